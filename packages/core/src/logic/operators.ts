import type { Time } from "../kernel/time.ts";
import { type Bus, place, type Signal } from "../netlist/builder.ts";
import type { InstanceOptions } from "../netlist/draft.ts";
import { InputError } from "../support/errors.ts";
import { BUF, gateCell, type GateKind, MAJORITY, MUX, NOT, TRISTATE_BUFFERS } from "./gates.ts";
import { registerCell } from "./registers.ts";

/** A gate's inputs, optionally followed by its name and delay: `nand(a, b, { delay: ps(12) })`. */
export type GateArguments = readonly Signal[] | readonly [...Signal[], InstanceOptions];

function isSignal(value: Signal | InstanceOptions): value is Signal {
  return typeof value !== "object" || Array.isArray(value) || "kind" in value;
}

function gate(kind: GateKind): (...inputs: GateArguments) => Signal {
  return (...given) => {
    const last = given.at(-1);
    const options = last === undefined || isSignal(last) ? undefined : last;
    const inputs = (options ? given.slice(0, -1) : given) as Bus;
    return place(gateCell(kind, inputs.length), inputs, options)[0];
  };
}

export const and = gate("and");
export const nand = gate("nand");
export const or = gate("or");
export const nor = gate("nor");
export const xor = gate("xor");
export const xnor = gate("xnor");

export function not(a: Signal, options?: InstanceOptions): Signal {
  return place(NOT, [a], options)[0];
}

export function buf(a: Signal, options?: InstanceOptions): Signal {
  return place(BUF, [a], options)[0];
}

export function majority(a: Signal, b: Signal, c: Signal, options?: InstanceOptions): Signal {
  return place(MAJORITY, [a, b, c], options)[0];
}

/** Drives `a` while `enable` is 1, and floats otherwise. Several may `connect` to one wire. */
export function tristate(a: Signal, enable: Signal, options?: InstanceOptions): Signal {
  return place(TRISTATE_BUFFERS.bufif1, [a, enable], options)[0];
}

/** Applies `make` to a signal, or to each bit of a bus, whose cells are then named `name[0]` and so on. */
function bitwise(
  value: Signal | Bus,
  options: InstanceOptions,
  make: (signal: Signal, index: number, options: InstanceOptions) => Signal,
): Signal | Bus {
  if ("kind" in value) return make(value, 0, options);
  return value.map((signal, i) =>
    make(signal, i, { ...options, name: options.name && `${options.name}[${i}]` }),
  );
}

/** `high` when `select` is 1, else `low`. */
export function mux(select: Signal, low: Signal, high: Signal, options?: InstanceOptions): Signal;
export function mux(select: Signal, low: Bus, high: Bus, options?: InstanceOptions): Bus;
export function mux(
  select: Signal,
  low: Signal | Bus,
  high: Signal | Bus,
  options: InstanceOptions = {},
): Signal | Bus {
  const [lows, highs] = [[low].flat(), [high].flat()];
  if (lows.length !== highs.length) {
    throw new InputError(
      `mux() chooses between ${lows.length} bits and ${highs.length}. The widths must be equal.`,
    );
  }
  return bitwise(low, options, (signal, i, each) => place(MUX, [select, signal, highs[i]], each)[0]);
}

export interface RegisterOptions extends Omit<InstanceOptions, "params"> {
  readonly enable?: Signal;
  /** Asynchronous and active high, as is `set`. */
  readonly reset?: Signal;
  readonly set?: Signal;
  /** The value at time 0. Default: the simulator's `init`, which is x. */
  readonly init?: 0 | 1;
  readonly setup?: Time;
  readonly hold?: Time;
}

function register(isLatch: boolean, d: Signal | Bus, clock: Signal, options: RegisterOptions): Signal | Bus {
  const { enable, reset, set, init, setup, hold, name, delay } = options;
  const cell = registerCell({ latch: isLatch, enable: !!enable, reset: !!reset, set: !!set });
  const controls = [enable, reset, set].filter((signal) => signal !== undefined);
  const given = Object.entries({ init, setup, hold }).filter(
    (entry): entry is [string, number] => entry[1] !== undefined,
  );
  const params = given.length > 0 ? Object.fromEntries(given) : undefined;
  return bitwise(
    d,
    { name, delay, params },
    (signal, _, each) => place(cell, [signal, clock, ...controls], each)[0],
  );
}

/** A flip-flop, or one for each bit of a bus, triggered by the rising edge of `clock`. */
export function dff(d: Signal, clock: Signal, options?: RegisterOptions): Signal;
export function dff(d: Bus, clock: Signal, options?: RegisterOptions): Bus;
export function dff(d: Signal | Bus, clock: Signal, options: RegisterOptions = {}): Signal | Bus {
  return register(false, d, clock, options);
}

/** A latch, or one for each bit of a bus, transparent while `gate` is 1. */
export function latch(d: Signal, gate: Signal, options?: RegisterOptions): Signal;
export function latch(d: Bus, gate: Signal, options?: RegisterOptions): Bus;
export function latch(d: Signal | Bus, gate: Signal, options: RegisterOptions = {}): Signal | Bus {
  return register(true, d, gate, options);
}
