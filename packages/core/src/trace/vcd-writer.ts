import type { Simulator } from "../kernel/simulator.ts";
import type { Time } from "../kernel/time.ts";
import { formatLevels, LEVEL_CHARS } from "../netlist/level.ts";
import { currentValue, type SignalValue, watchSignals } from "./changes.ts";
import { formatGauge, type TracedSignal } from "./signals.ts";

/** The printable characters, less `#` and `$`, which simple readers take for a time or a keyword. */
const CODE_CHARS = Array.from({ length: 94 }, (_, i) => String.fromCharCode(33 + i)).filter(
  (char) => !"#$".includes(char),
);
const GAUGE_TYPES = { count: "integer 32", real: "real 64", state: "string 1" };

function codeOf(signal: number): string {
  const rest = Math.floor(signal / CODE_CHARS.length);
  return CODE_CHARS[signal % CODE_CHARS.length] + (rest > 0 ? codeOf(rest - 1) : "");
}

/** A VCD word cannot hold a blank. */
function asWord(text: string): string {
  return text.replace(/[\s\p{Cc}]/gu, "_");
}

/** Any name but a plain identifier is escaped as in Verilog, so that readers do not take `[` or `:` for a range. */
function identifier(name: string): string {
  return /^[A-Za-z_][\w$]*$/.test(name) ? name : `\\${asWord(name)}`;
}

function declaration({ nets, range, gauge }: TracedSignal, name: string, code: string): string {
  const type = gauge ? GAUGE_TYPES[gauge.kind] : `wire ${nets.length}`;
  return `$var ${type} ${code} ${identifier(name)}${range ? ` [${range.join(":")}]` : ""} $end\n`;
}

/** Ports lie in the top scope, and inner signals in scopes named by their paths. */
function* declarations(top: string, signals: readonly TracedSignal[]): Generator<string, void> {
  const entries = signals.map((signal, index) => {
    const isPath = !signal.direction && !/^\.|\.\.|\.$/.test(signal.name);
    const path = [top, ...(isPath ? signal.name.split(".") : [signal.name])];
    return { signal, index, name: path.pop() ?? "", path, key: path.join("\0") };
  });
  let open: readonly string[] = [];
  for (const { signal, index, name, path } of entries.sort((a, b) =>
    a.key < b.key ? -1 : Number(a.key > b.key),
  )) {
    let shared = 0;
    while (shared < open.length && open[shared] === path[shared]) shared++;
    yield "$upscope $end\n".repeat(open.length - shared);
    for (const scope of path.slice(shared)) yield `$scope module ${identifier(scope)} $end\n`;
    yield declaration(signal, name, codeOf(index));
    open = path;
  }
  yield "$upscope $end\n".repeat(open.length);
}

function valueText({ gauge }: TracedSignal, value: SignalValue): string {
  if (!gauge) return value.length === 1 ? LEVEL_CHARS[value[0]] : `b${formatLevels(value)} `;
  if (gauge.kind === "count") return `b${(value[0] >>> 0).toString(2)} `;
  return gauge.kind === "real" ? `r${value[0]} ` : `s${asWord(formatGauge(gauge, value[0]))} `;
}

/**
 * Streams `signals` to `write` as a VCD file while the simulator runs. Times are in femtoseconds, so none is rounded,
 * and a pulse is a toggle from an initial 0. Call the returned function when the run is over.
 */
export function streamVcd(
  simulator: Simulator,
  signals: readonly TracedSignal[],
  write: (text: string) => void,
): () => void {
  const { netlist, now: start } = simulator;
  const codes = signals.map((_, signal) => codeOf(signal));
  const lineOf = (signal: number, value: SignalValue): string =>
    `${valueText(signals[signal], value)}${codes[signal]}\n`;
  // As in Verilog, $dumpvars has the levels at the end of the first instant. Pulses in that instant follow it.
  const initial = signals.map((each, signal) => lineOf(signal, currentValue(simulator, each)));
  const firstPulses: string[] = [];
  let written: Time | undefined;

  function moveTo(time: Time): void {
    if (written === undefined)
      write(`#${(written = start)}\n$dumpvars\n${initial.join("")}$end\n${firstPulses.join("")}`);
    if (time > written) write(`#${(written = time)}\n`);
  }

  write("$version Tickwave $end\n$timescale 1fs $end\n");
  for (const text of declarations(netlist.design.name, signals)) write(text);
  write("$enddefinitions $end\n");
  const flush = watchSignals(simulator, signals, (time, signal, value) => {
    if (time > start) {
      moveTo(time);
      write(lineOf(signal, value));
    } else if (signals[signal].nets.some((net) => netlist.carriesPulses[net]))
      firstPulses.push(lineOf(signal, value));
    else initial[signal] = lineOf(signal, value);
  });
  return () => {
    flush();
    moveTo(simulator.now);
  };
}
