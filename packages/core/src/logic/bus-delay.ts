import type { Process, ProcessHost } from "../kernel/process.ts";
import type { Time } from "../kernel/time.ts";
import { type Cell, cellPorts, createCell, type ProcessBehaviour } from "../netlist/cell.ts";
import { delayTo } from "../netlist/delay.ts";
import { type Level, X } from "../netlist/level.ts";
import { checkLimit } from "../support/limits.ts";
import { NEUTRAL } from "./gates.ts";

/** A value of the whole bus, and when the outputs take it. */
interface Arrival {
  readonly levels: readonly Level[];
  readonly time: Time;
}

function isSame(a: readonly Level[], b: readonly Level[]): boolean {
  return a.every((level, bit) => level === b[bit]);
}

function createProcess(host: ProcessHost): Process {
  const [instance] = host.instances;
  const [inputs, outputs] = [host.netlist.inputNets(instance), host.netlist.outputNets(instance)];
  const delay = host.netlist.delayOf(instance);
  let shown: readonly Level[] = inputs.map(() => X);
  let latest: Arrival = { levels: shown, time: 0 };
  /** What `latest` was when `instant` began, so that a glitch of no width does not restart the delay. */
  let earlier = latest;
  let instant = 0;

  const arrivalOf = (levels: readonly Level[]): Arrival => {
    if (earlier.time > host.now && isSame(levels, earlier.levels)) return earlier;
    const longest = levels.reduce<Time>(
      (most, level, bit) => (level === shown[bit] ? most : Math.max(most, delayTo(delay, level))),
      0,
    );
    return { levels, time: host.now + (longest > 0 ? host.vary(outputs[0], longest) : 0) };
  };

  const update = (): void => {
    const levels = inputs.map((net) => host.read(net));
    if (delay.transport) return outputs.forEach((net, bit) => host.drive(net, levels[bit]));
    if (isSame(levels, latest.levels)) return;
    if (latest.time <= host.now) shown = latest.levels;
    if (instant < host.now) [instant, earlier] = [host.now, latest];
    const replaced = latest;
    latest = arrivalOf(levels);
    outputs.forEach((net, bit) => {
      // Driving the level that is shown, at once, calls off the change that is on its way.
      if (replaced.levels[bit] !== shown[bit]) host.driveAfter(net, shown[bit], 0);
      if (levels[bit] !== shown[bit]) host.driveAfter(net, levels[bit], latest.time - host.now);
    });
  };

  for (const net of inputs) host.listen(net);
  return {
    start: update,
    update,
    save: () => {
      const saved = [shown, latest, earlier, instant] as const;
      return () => void ([shown, latest, earlier, instant] = saved);
    },
  };
}

const behaviour: ProcessBehaviour = { kind: "process", create: createProcess };
const cellsByWidth = new Map<number, Cell>();

/**
 * Verilog's `assign #d y = a` on a bus: `busdelay2` has ports a0, a1, y0 and y1. A new value replaces the one on its
 * way, and takes the longest delay among the bits that it changes at the output. Throws an InputError if it is too wide.
 */
export function busDelayCell(width: number): Cell {
  let cell = cellsByWidth.get(width);
  if (!cell) {
    const name = `busdelay${width}`;
    checkLimit("busWidth", width, `Cell "${name}"`);
    const bits = (bus: string): string[] => Array.from({ length: width }, (_, bit) => `${bus}${bit}`);
    cell = createCell({
      name,
      technology: NEUTRAL,
      summary: `Delays ${width} bits as one value`,
      source: "A delayed assignment to a vector, as Icarus Verilog 11 runs it",
      ports: cellPorts(bits("a"), bits("y")),
      behaviour,
      logic: (_, inputs) => inputs,
      tristate: true,
    });
    cellsByWidth.set(width, cell);
  }
  return cell;
}

export function isBusDelay(cell: Cell): boolean {
  return cell.behaviour === behaviour;
}
