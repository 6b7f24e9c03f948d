import type { Process, ProcessHost } from "../kernel/process.ts";
import type { Time } from "../kernel/time.ts";
import type { LogicOps } from "../logic/ops.ts";
import { InputError } from "../support/errors.ts";
import type { Delay } from "./delay.ts";
import type { Level } from "./level.ts";

/** What a net carries: a level that stays, or instantaneous pulses. */
export type SignalKind = "level" | "pulse";

export interface CellPort {
  readonly name: string;
  readonly direction: "input" | "output";
  /** Default: "level". */
  readonly kind?: SignalKind;
  readonly clock?: boolean;
  /** Set where the net on this port may have only one reader: the advice to give when it has more. */
  readonly noFanOut?: string;
}

/** Outputs follow the inputs after the instance's delay. */
export interface GateBehaviour {
  readonly kind: "gate";
  /** The level of one output. Default: the cell's `logic`, worked out in four states. */
  readonly evaluate?: (inputs: Uint8Array, output: number) => Level;
}

/** A flip-flop or latch, with ports `d`, `clk`, `q` and any of `en`, `reset`, `set` (the last two asynchronous). */
export interface RegisterBehaviour {
  readonly kind: "register";
  /** Transparent while `clk` is 1, rather than triggered by its rising edge. */
  readonly latch: boolean;
}

/** What a pulse on `input` does to a machine in `state`. */
export interface Transition {
  readonly state: number;
  readonly input: string;
  readonly next: number;
  /** Outputs that pulse, each after its delay. */
  readonly fire?: Readonly<Record<string, Time>>;
  /** Inputs on which a pulse is a violation, each for this long. */
  readonly windows?: Readonly<Record<string, Time>>;
}

/** A state machine over pulses that starts in state 0. A pulse with no transition changes nothing. */
export interface MachineBehaviour {
  readonly kind: "machine";
  readonly states: number;
  readonly transitions: readonly Transition[];
}

/** Code that runs on the kernel's timeline. `defineCell` is the convenient way to write one. */
export interface ProcessBehaviour {
  readonly kind: "process";
  /** One process runs all the instances whose cells hold this same object: a coupled network, a common clock. */
  readonly shared?: boolean;
  readonly create: (host: ProcessHost) => Process;
}

export type Behaviour = GateBehaviour | RegisterBehaviour | MachineBehaviour | ProcessBehaviour;

/** A Boolean function from a cell's inputs to its outputs, both in port order, over any representation of a bit. */
export type CellLogic = <Bit>(ops: LogicOps<Bit>, inputs: readonly Bit[]) => readonly Bit[];

/** Everything that the kernel, the mappers, the file formats and the manual know about a kind of cell. */
export interface CellRecord {
  /** Unique over all libraries; saved designs refer to cells by it. */
  readonly name: string;
  /** The family it belongs to: "logic" for the neutral cells, else "sfq", "qca" and so on. */
  readonly technology: string;
  readonly summary: string;
  /** Where its numbers come from, or that they are assumed. */
  readonly source: string;
  /** In positional order. */
  readonly ports: readonly CellPort[];
  readonly behaviour: Behaviour;
  /** What it computes once timing and pipelining are taken away. A cell without this cannot be mapped or evaluated. */
  readonly logic?: CellLogic;
  /** It stands for a flip-flop or latch, with a register's ports, although its behaviour is a process. */
  readonly register?: Pick<RegisterBehaviour, "latch">;
  /** Used by instances that give none. */
  readonly delay?: Delay;
  /** In SI units. */
  readonly cost?: Readonly<Record<string, number>>;
  /** Verilog module names that it answers to; the first is the one written. */
  readonly modules?: readonly string[];
  /** The Verilog gate primitive that it is. */
  readonly primitive?: string;
  /** Its output can float, so it may share a net with others like it. */
  readonly tristate?: boolean;
}

export interface Cell extends CellRecord {
  readonly kind: "cell";
  /** Positions in `ports`. */
  readonly inputPins: readonly number[];
  readonly outputPins: readonly number[];
}

/** Checks a record and makes it a cell. Throws an InputError if two ports share a name. */
export function createCell(record: CellRecord): Cell {
  const seen = new Set<string>();
  for (const { name } of record.ports) {
    if (seen.has(name))
      throw new InputError(`Cell "${record.name}" has two ports named "${name}". Rename one.`);
    seen.add(name);
  }
  const pins = (direction: CellPort["direction"]): number[] =>
    record.ports.flatMap((port, pin) => (port.direction === direction ? [pin] : []));
  return Object.freeze({ ...record, kind: "cell", inputPins: pins("input"), outputPins: pins("output") });
}

/** What kind of register a cell is, or stands for. */
export function registerKind({ behaviour, register }: Cell): CellRecord["register"] {
  return behaviour.kind === "register" ? behaviour : register;
}

/** Ports by name, inputs first, all with the same `traits`. */
export function cellPorts(
  inputs: readonly string[],
  outputs: readonly string[],
  traits: Pick<CellPort, "kind" | "noFanOut"> = {},
): CellPort[] {
  return [
    ...inputs.map((name): CellPort => ({ name, direction: "input", ...traits })),
    ...outputs.map((name): CellPort => ({ name, direction: "output", ...traits })),
  ];
}
