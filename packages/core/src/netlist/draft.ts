import type { Time } from "../kernel/time.ts";
import { WIRE } from "../logic/gates.ts";
import { InputError } from "../support/errors.ts";
import { checkLimit, LIMITS } from "../support/limits.ts";
import type { Cell } from "./cell.ts";
import { type Delay, toDelay } from "./delay.ts";
import {
  bitName,
  type Design,
  type Instance,
  type Params,
  type Port,
  UNCONNECTED,
  widthOf,
} from "./design.ts";

export interface InstanceOptions {
  /** Default: `_g` and a number. */
  readonly name?: string;
  readonly delay?: Delay | Time;
  readonly params?: Params;
}

/** A design being put together from numbered nets: what file readers, mappers and the builder write into. */
export class DesignDraft {
  private readonly nets: (string | undefined)[] = [];
  private readonly instances: Instance[] = [];
  private readonly ports = new Map<string, Port>();
  private readonly portNets = new Set<number>();

  constructor(readonly name: string) {}

  get netCount(): number {
    return this.nets.length;
  }

  /** A new net. One that is never named is called `_n` and its number. */
  net(name?: string): number {
    if (this.nets.length >= LIMITS.nets) checkLimit("nets", this.nets.length + 1, `Design "${this.name}"`);
    return this.nets.push(name) - 1;
  }

  /** Names a net, unless it has a name. Returns whether it took the name. */
  offerName(net: number, name: string): boolean {
    if (this.nets[net] !== undefined) return false;
    this.nets[net] = name;
    return true;
  }

  /** Declares an input and returns its new nets, lowest bit first. Without `range` it is a scalar. */
  input(name: string, range?: Port["range"]): number[] {
    const width = range ? Math.abs(range[0] - range[1]) + 1 : 1;
    checkLimit("busWidth", width, `Bus "${name}"`);
    const nets = Array.from({ length: width }, (_, bit) => this.net(bitName({ name, range }, bit)));
    this.port({ name, direction: "input", nets, range });
    return nets;
  }

  /** Declares an output that carries `sources`. A source that has a name of its own is wired to a new net. */
  output(name: string, sources: readonly number[], range?: Port["range"]): void {
    const nets = sources.map((source, bit) => {
      const netName = bitName({ name, range }, bit);
      if (this.offerName(source, netName)) return source;
      const net = this.net(netName);
      this.add(WIRE, [source, net]);
      return net;
    });
    this.port({ name, direction: "output", nets, range });
  }

  /** Declares a port over nets that exist already. */
  port({ name, direction, nets, range }: Port): void {
    const refuse = (problem: string): never => {
      throw new InputError(`Port "${name}" of "${this.name}" ${problem}.`);
    };
    if (this.ports.has(name)) refuse("is declared twice. Rename one");
    const width = range ? Math.abs(range[0] - range[1]) + 1 : 1;
    if (nets.length !== width) refuse(`has a width of ${width}, but is given ${nets.length} nets`);
    for (const net of nets) {
      if (!this.hasNet(net)) refuse(`refers to net ${net}, which does not exist`);
      if (this.portNets.has(net)) refuse("shares a net with another port. Join them with a wire");
      this.portNets.add(net);
    }
    this.ports.set(
      name,
      Object.freeze({ name, direction, nets: Object.freeze([...nets]), ...(range && { range }) }),
    );
  }

  /** Adds an instance, with a net or UNCONNECTED for each pin. The draft keeps, and freezes, `pins`. */
  add(of: Cell | Design, pins: readonly number[], options: InstanceOptions = {}): void {
    const count = this.instances.length;
    const name = options.name ?? `_g${count}`;
    if (count >= LIMITS.instances) checkLimit("instances", count + 1, `Design "${this.name}"`);
    const wanted = of.kind === "cell" ? of.ports.length : widthOf(of.ports);
    if (pins.length !== wanted) {
      throw new InputError(
        `Instance "${name}" connects ${pins.length} pins, but "${of.name}" has ${wanted}.`,
      );
    }
    for (const net of pins) {
      if (net !== UNCONNECTED && !this.hasNet(net)) {
        throw new InputError(`Instance "${name}" refers to net ${net}, which "${this.name}" does not have.`);
      }
    }
    if (of.kind === "design" && options.delay !== undefined) {
      throw new InputError(
        `Instance "${name}" is a module, and only cells have delays. Give the delay to a cell inside it.`,
      );
    }
    const delay = options.delay === undefined ? undefined : toDelay(options.delay);
    const params = options.params && Object.freeze({ ...options.params });
    this.instances.push(Object.freeze({ name, of, pins: Object.freeze(pins), delay, params }));
  }

  /** Adds a cell on the given inputs, in port order, and returns a new net for each of its outputs. */
  place(cell: Cell, inputs: readonly number[], options?: InstanceOptions): number[] {
    if (inputs.length !== cell.inputPins.length) {
      throw new InputError(
        `Cell "${cell.name}" takes ${cell.inputPins.length} inputs, but is given ${inputs.length}.`,
      );
    }
    const outputs = cell.outputPins.map(() => this.net());
    const pins = new Array<number>(cell.ports.length);
    cell.inputPins.forEach((pin, i) => (pins[pin] = inputs[i]));
    cell.outputPins.forEach((pin, i) => (pins[pin] = outputs[i]));
    this.add(cell, pins, options);
    return outputs;
  }

  finish(attributes?: Params): Design {
    // A design that was saved and read back already has names of the generated kind.
    const taken = new Set(this.nets.filter((name) => name?.startsWith("_n")));
    const nets = this.nets.map((given, net) => {
      if (given !== undefined) return given;
      let name = `_n${net}`;
      while (taken.size > 0 && taken.has(name)) name += "_";
      return name;
    });
    return Object.freeze({
      kind: "design",
      name: this.name,
      ports: Object.freeze([...this.ports.values()]),
      nets: Object.freeze(nets),
      instances: Object.freeze(this.instances),
      ...(attributes && { attributes: Object.freeze({ ...attributes }) }),
    });
  }

  private hasNet(net: number): boolean {
    return Number.isInteger(net) && net >= 0 && net < this.nets.length;
  }
}
