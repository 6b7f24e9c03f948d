import { buildLists, listOf, type Lists } from "../support/arrays.ts";
import { didYouMean, InputError } from "../support/errors.ts";
import type { Cell, SignalKind } from "./cell.ts";
import { type Delay, NO_DELAY } from "./delay.ts";
import { bitName, type Design, type Port } from "./design.ts";
import type { CellInstance, Expansion, Scope } from "./expand.ts";

/** In `Netlist.driver`: a net that no cell drives. In a checked netlist that is an input, or a net nobody reads. */
export const NO_DRIVER = -1;

const UNNAMED = -1;

function indexPorts(ports: readonly Port[]): Map<string, readonly number[]> {
  const byName = new Map<string, readonly number[]>();
  for (const port of ports) port.nets.forEach((net, bit) => byName.set(bitName(port, bit), [net]));
  for (const port of ports) byName.set(port.name, port.nets);
  return byName;
}

/** A design flattened into arrays: cells only, each net with one driver. Made, and checked, by `flatten`. */
export class Netlist {
  readonly netCount: number;
  /** Use `pins`, not the instances' own, which are numbered within their modules. */
  readonly instances: readonly CellInstance[];
  /** Instance `i` has the nets `pins[pinStart[i]]` onwards, in port order. */
  readonly pinStart: Int32Array;
  readonly pins: Int32Array;
  /** The top-level ports, over this netlist's nets. Here two ports can share a net. */
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  /** By net: the instance that drives it, or NO_DRIVER. */
  readonly driver: Int32Array;
  /** By net: the instances that read it, once for each pin. */
  readonly readers: Lists;
  /** By net: 1 if it carries pulses. */
  readonly carriesPulses: Uint8Array;

  private readonly scopes: readonly Scope[];
  private readonly scopeOf: Int32Array;
  private readonly netOfSlot: Int32Array;
  private slotOfNet: Int32Array | undefined;
  private portsByName: Map<string, readonly number[]> | undefined;
  private netsByName: Map<string, number> | undefined;

  constructor(
    readonly design: Design,
    expansion: Expansion,
  ) {
    this.netCount = expansion.netCount;
    this.instances = expansion.instances;
    this.scopes = expansion.scopes;
    this.scopeOf = expansion.scopeOf;
    this.netOfSlot = expansion.netOfSlot;
    const pins = (this.pins = expansion.pins);
    const pinStart = (this.pinStart = expansion.pinStart);
    const ports = design.ports.map((port) => ({
      ...port,
      nets: Array.from(port.nets, (net) => this.netOfSlot[net]),
    }));
    this.inputs = ports.filter((port) => port.direction === "input");
    this.outputs = ports.filter((port) => port.direction === "output");

    this.driver = new Int32Array(this.netCount).fill(NO_DRIVER);
    this.carriesPulses = new Uint8Array(this.netCount);
    this.instances.forEach(({ of }, instance) => {
      for (let pin = 0; pin < of.ports.length; pin++) {
        const net = pins[pinStart[instance] + pin];
        if (of.ports[pin].direction === "output") this.driver[net] = instance;
        if (of.ports[pin].kind === "pulse") this.carriesPulses[net] = 1;
      }
    });
    this.readers = buildLists(this.netCount, (add) =>
      this.instances.forEach(({ of }, instance) => {
        for (let i = 0; i < of.inputPins.length; i++)
          add(pins[pinStart[instance] + of.inputPins[i]], instance);
      }),
    );
    this.markBarePulseInputs();
  }

  cellOf(instance: number): Cell {
    return this.instances[instance].of;
  }

  /** The instance's own delay, else its cell's. */
  delayOf(instance: number): Delay {
    const { delay, of } = this.instances[instance];
    return delay ?? of.delay ?? NO_DELAY;
  }

  inputNets(instance: number): number[] {
    return this.cellOf(instance).inputPins.map((pin) => this.pins[this.pinStart[instance] + pin]);
  }

  outputNets(instance: number): number[] {
    return this.cellOf(instance).outputPins.map((pin) => this.pins[this.pinStart[instance] + pin]);
  }

  /** The net on the named port of an instance, if its cell has such a port. */
  netOn(instance: number, port: string): number | undefined {
    const pin = this.cellOf(instance).ports.findIndex(({ name }) => name === port);
    return pin < 0 ? undefined : this.pins[this.pinStart[instance] + pin];
  }

  readersOf(net: number): Int32Array {
    return listOf(this.readers, net);
  }

  kindOf(net: number): SignalKind {
    return this.carriesPulses[net] ? "pulse" : "level";
  }

  /** The path from the top, such as `adder.carry`. */
  instanceName(instance: number): string {
    return this.scopes[this.scopeOf[instance]].prefix + this.instances[instance].name;
  }

  /** The best of a net's names. One that has none is named after the pin that it is on. */
  netName(net: number): string {
    const slot = (this.slotOfNet ??= this.chooseNames())[net];
    if (slot !== UNNAMED) {
      let [low, high] = [0, this.scopes.length - 1];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (this.scopes[middle].firstSlot <= slot) low = middle;
        else high = middle - 1;
      }
      const { module, prefix, firstSlot } = this.scopes[low];
      return prefix + module.nets[slot - firstSlot];
    }
    const instance = this.driver[net] === NO_DRIVER ? this.readersOf(net).at(0) : this.driver[net];
    if (instance === undefined) return "(unconnected)";
    const pin = this.pins.indexOf(net, this.pinStart[instance]) - this.pinStart[instance];
    return `${this.instanceName(instance)}.${this.cellOf(instance).ports[pin].name}`;
  }

  /** Every name of every net, from the top down. */
  *namedNets(): Generator<readonly [name: string, net: number]> {
    for (const { module, prefix, firstSlot } of this.scopes) {
      for (let i = 0; i < module.nets.length; i++)
        yield [prefix + module.nets[i], this.netOfSlot[firstSlot + i]];
    }
  }

  /** The nets of a port, a bit of a port, or an inner net or bus, lowest bit first. Throws an InputError if there is none. */
  find(name: string): readonly number[] {
    this.portsByName ??= indexPorts([...this.inputs, ...this.outputs]);
    const port = this.portsByName.get(name);
    if (port) return port;
    this.netsByName ??= new Map(this.namedNets());
    const net = this.netsByName.get(name);
    if (net !== undefined) return [net];
    const bits = [...this.netsByName]
      .filter(([each]) => each.startsWith(name) && /^\[-?\d+\]$/.test(each.slice(name.length)))
      .map(([each, bitNet]) => ({ index: Number(each.slice(name.length + 1, -1)), bitNet }));
    if (bits.length > 0) return bits.sort((a, b) => a.index - b.index).map(({ bitNet }) => bitNet);
    const hint = didYouMean(name, [...this.portsByName.keys(), ...this.netsByName.keys()]);
    throw new InputError(`"${this.design.name}" has no net "${name}".${hint}`);
  }

  /** An input that touches no cell has no kind of its own. Where every cell works with pulses, so does it. */
  private markBarePulseInputs(): void {
    const isPulseCell = ({ of }: CellInstance): boolean => of.ports.some((port) => port.kind === "pulse");
    if (this.instances.length === 0 || !this.instances.every(isPulseCell)) return;
    for (const port of this.inputs)
      for (const net of port.nets) if (this.readersOf(net).length === 0) this.carriesPulses[net] = 1;
  }

  /** Inputs name their nets, then outputs, then the highest name that a person chose, then any. */
  private chooseNames(): Int32Array {
    const slotOfNet = new Int32Array(this.netCount).fill(UNNAMED);
    const offer = (slot: number): void => {
      if (slotOfNet[this.netOfSlot[slot]] === UNNAMED) slotOfNet[this.netOfSlot[slot]] = slot;
    };
    for (const direction of ["input", "output"]) {
      for (const port of this.design.ports) if (port.direction === direction) port.nets.forEach(offer);
    }
    for (const { module, firstSlot } of this.scopes) {
      module.nets.forEach((name, i) => name.startsWith("_") || offer(firstSlot + i));
    }
    for (let slot = 0; slot < this.netOfSlot.length; slot++) offer(slot);
    return slotOfNet;
  }
}
