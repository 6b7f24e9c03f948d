import { constantCell, WIRE } from "../logic/gates.ts";
import { didYouMean, InputError } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import type { Cell } from "./cell.ts";
import type { Design, Port } from "./design.ts";
import { DesignDraft, type InstanceOptions } from "./draft.ts";

/** One bit inside the circuit that is being described. */
export interface Signal {
  readonly kind: "signal";
}

/** Signals, lowest bit first. */
export type Bus = readonly Signal[];

/** Declares a scalar input; a number declares a bus of that width. */
export const bit = "bit";

export type InputShape = Readonly<Record<string, typeof bit | number>>;
export type Signals = Readonly<Record<string, Signal | Bus>>;
export type SignalsOf<Shape extends InputShape> = {
  readonly [Name in keyof Shape]: Shape[Name] extends typeof bit ? Signal : Bus;
};

/** A design whose port types the compiler remembers, for `instantiate`. */
export interface Circuit<Inputs = Signals, Outputs = Signals> extends Design {
  /** Never present at run time. */
  readonly signature?: (inputs: Inputs) => Outputs;
}

class NetSignal implements Signal {
  readonly kind = "signal";
  constructor(
    readonly draft: DesignDraft,
    readonly net: number,
  ) {}
}

/** The circuits whose functions are running, innermost last. */
const open: DesignDraft[] = [];

/** Well inside the call stack, so that a function that describes itself is refused by name. */
const MAX_NESTING = 200;

function currentDraft(): DesignDraft {
  const draft = open.at(-1);
  if (!draft)
    throw new InputError("Signals exist only inside the function given to circuit(). Move this call there.");
  return draft;
}

function netOf(signal: Signal | Bus | undefined, use: string): number {
  const draft = currentDraft();
  if (!(signal instanceof NetSignal)) {
    const found = Array.isArray(signal) ? `a bus of ${signal.length}` : String(signal);
    throw new InputError(`${use} in "${draft.name}" takes one signal, but is given ${found}.`);
  }
  if (signal.draft !== draft) {
    throw new InputError(
      `${use} in "${draft.name}" is given a signal of "${signal.draft.name}". Pass it in through a port.`,
    );
  }
  return signal.net;
}

function isBus(value: Signal | Bus | undefined): value is Bus {
  return Array.isArray(value);
}

function netsOf(value: Signal | Bus | undefined, use: string): number[] {
  return isBus(value) ? value.map((signal) => netOf(signal, use)) : [netOf(value, use)];
}

function signalsOn(nets: readonly number[], isWide: boolean): Signal | Bus {
  const draft = currentDraft();
  return isWide ? nets.map((net) => new NetSignal(draft, net)) : new NetSignal(draft, nets[0]);
}

function rangeOf(name: string, width: number): Port["range"] {
  checkLimit("busWidth", width, `Bus "${name}"`);
  if (Number.isInteger(width) && width > 0) return [width - 1, 0];
  throw new InputError(`Bus "${name}" has a width of ${width}. A width is a whole number, 1 or more.`);
}

/**
 * Describes a circuit as a plain function from its inputs to its outputs.
 * Throws an InputError on a width mismatch or on recursion without end.
 */
export function circuit<Shape extends InputShape, Outputs extends Signals>(
  name: string,
  inputs: Shape,
  describe: (inputs: SignalsOf<Shape>) => Outputs,
): Circuit<SignalsOf<Shape>, Outputs> {
  if (open.length >= MAX_NESTING) {
    throw new InputError(
      `Circuit "${name}" is described ${MAX_NESTING} levels inside others. Does it contain itself? End the recursion.`,
    );
  }
  const draft = new DesignDraft(name);
  open.push(draft);
  try {
    const signals = Object.entries(inputs).map(([port, width]) => {
      const range = width === bit ? undefined : rangeOf(port, width);
      return [port, signalsOn(draft.input(port, range), width !== bit)];
    });
    const outputs = describe(Object.fromEntries(signals) as SignalsOf<Shape>);
    for (const [port, value] of Object.entries(outputs)) {
      draft.output(
        port,
        netsOf(value, `Output "${port}"`),
        isBus(value) ? rangeOf(port, value.length) : undefined,
      );
    }
    return draft.finish();
  } finally {
    open.pop();
  }
}

/** Adds a cell or a sub-circuit, with its inputs by port name, and returns its outputs by port name. */
export function instantiate(
  cell: Cell,
  inputs: Readonly<Record<string, Signal>>,
  options?: InstanceOptions,
): Record<string, Signal>;
export function instantiate<Inputs = Signals, Outputs = Signals>(
  design: Circuit<Inputs, Outputs>,
  inputs: NoInfer<Inputs>,
  options?: InstanceOptions,
): Outputs;
export function instantiate(of: Cell | Design, inputs: Signals, options?: InstanceOptions): Signals {
  const draft = currentDraft();
  const inputNames = new Set(of.ports.filter((port) => port.direction === "input").map((port) => port.name));
  const stranger = Object.keys(inputs).find((name) => !inputNames.has(name));
  if (stranger !== undefined) {
    throw new InputError(`"${of.name}" has no input "${stranger}".${didYouMean(stranger, inputNames)}`);
  }
  const outputs: [string, Signal | Bus][] = [];
  const pins = of.ports.flatMap((port) => {
    const width = "nets" in port ? port.nets.length : 1;
    if (port.direction === "output") {
      const nets = Array.from({ length: width }, () => draft.net());
      outputs.push([port.name, signalsOn(nets, "range" in port)]);
      return nets;
    }
    const nets = netsOf(inputs[port.name], `Input "${port.name}" of "${of.name}"`);
    if (nets.length === width) return nets;
    throw new InputError(
      `Input "${port.name}" of "${of.name}" has a width of ${width}, but is given ${nets.length} bits in "${draft.name}".`,
    );
  });
  draft.add(of, pins, options);
  return Object.fromEntries(outputs);
}

/** Adds a cell with its inputs in port order, and returns its outputs in port order. */
export function place(cell: Cell, inputs: Bus, options?: InstanceOptions): Bus {
  const draft = currentDraft();
  const nets = inputs.map((signal) => netOf(signal, `An input of "${cell.name}"`));
  return draft.place(cell, nets, options).map((net) => new NetSignal(draft, net));
}

/** A signal or bus that `connect` will drive later: the way to close a loop. */
export function wire(): Signal;
export function wire(width: number): Bus;
export function wire(width?: number): Signal | Bus {
  const draft = currentDraft();
  if (width !== undefined) rangeOf("wire", width);
  return signalsOn(
    Array.from({ length: width ?? 1 }, () => draft.net()),
    width !== undefined,
  );
}

/** Drives `target`, which came from `wire`, with `source`. */
export function connect<T extends Signal | Bus>(target: T, source: T): void {
  const draft = currentDraft();
  const [to, from] = [netsOf(target, "connect()"), netsOf(source, "connect()")];
  if (to.length !== from.length) {
    throw new InputError(
      `connect() in "${draft.name}" drives ${to.length} bits with ${from.length}. The widths must be equal.`,
    );
  }
  to.forEach((net, i) => draft.add(WIRE, [from[i], net]));
}

/** Names a signal or bus, so that it can be probed, forced and edited. Returns it. */
export function named<T extends Signal | Bus>(name: string, value: T): T {
  const draft = currentDraft();
  netsOf(value, `named("${name}")`).forEach((net, i) => {
    const netName = isBus(value) ? `${name}[${i}]` : name;
    if (!draft.offerName(net, netName)) draft.add(WIRE, [net, draft.net(netName)]);
  });
  return value;
}

/** A fixed 0 or 1. */
export function constant(level: 0 | 1): Signal {
  return place(constantCell(level), [])[0];
}
