import type { Gauge } from "../kernel/process.ts";
import type { Simulator } from "../kernel/simulator.ts";
import type { Port } from "../netlist/design.ts";
import { InputError } from "../support/errors.ts";

/** Something to trace: a net, a bus, or a gauge inside a cell. */
export interface TracedSignal extends Pick<Port, "name" | "nets" | "range"> {
  /** Set on a top-level port. */
  readonly direction?: Port["direction"];
  /** Set on a gauge, which has no nets. */
  readonly gauge?: Gauge;
}

/** `*` stands for any run of characters, and `?` for one. Nothing else is special, so `a[*]` is every bit of `a`. */
function matchesGlob(pattern: string, name: string): boolean {
  let [at, lastStar, resumeAt] = [0, -1, 0];
  for (let i = 0; i < name.length;) {
    if (pattern[at] === "*") [lastStar, resumeAt] = [at++, i];
    else if (pattern[at] === "?" || pattern[at] === name[i]) [at, i] = [at + 1, i + 1];
    else if (lastStar >= 0) [at, i] = [lastStar + 1, ++resumeAt];
    else return false;
  }
  return /^\**$/.test(pattern.slice(at));
}

function signalsMatching(simulator: Simulator, pattern: string): TracedSignal[] {
  const { netlist } = simulator;
  const gauges = simulator.gauges
    .filter(({ name }) => matchesGlob(pattern, name))
    .map((gauge) => ({ name: gauge.name, nets: [], gauge }));
  if (!/[*?]/.test(pattern)) {
    if (gauges.length > 0) return gauges;
    const nets = netlist.find(pattern);
    return [{ name: pattern, nets, range: nets.length > 1 ? [nets.length - 1, 0] : undefined }];
  }
  const found: TracedSignal[] = [];
  for (const [name, net] of netlist.namedNets())
    if (matchesGlob(pattern, name)) found.push({ name, nets: [net] });
  if (found.length + gauges.length > 0) return [...found, ...gauges];
  throw new InputError(
    `No net or gauge of "${netlist.design.name}" matches "${pattern}". "*" matches them all.`,
  );
}

/**
 * The top-level ports, inputs first, followed by the inner nets, buses and gauges that `probes` name or match with `*` and `?`.
 * Throws an InputError for a probe that matches nothing.
 */
export function selectSignals(simulator: Simulator, probes: readonly string[] = []): TracedSignal[] {
  const { inputs, outputs, design } = simulator.netlist;
  const signals: TracedSignal[] = [...inputs, ...outputs];
  const taken = new Set(
    design.ports.flatMap((port) => [port.name, ...port.nets.map((net) => design.nets[net])]),
  );
  for (const signal of probes.flatMap((pattern) => signalsMatching(simulator, pattern))) {
    if (!taken.has(signal.name)) signals.push(signal);
    taken.add(signal.name);
  }
  return signals;
}

/** A gauge's value as a person reads it. */
export function formatGauge(
  { kind, states }: { readonly kind: string; readonly states?: readonly string[] },
  value: number,
): string {
  return (kind === "state" ? states?.[value] : undefined) ?? String(value);
}
