import {
  type Cell,
  constantCell,
  type Design,
  DesignDraft,
  extractLogic,
  FALSE,
  flatten,
  type InstanceOptions,
  isInverted,
  type Literal,
  type Logic,
  type LogicRegister,
  type Netlist,
  nodeOf,
} from "@tickwave/core";
import { SET_CONVERTERS, SET_GATES, tunnelRegister } from "./cells.ts";
import { FAMILY } from "./gates/structure.ts";
import { distribute, MAX_LOAD, type Part, type Sink } from "./mapping/fan-out.ts";
import { lowerLogic } from "./mapping/lower.ts";
import { choosePolarities } from "./mapping/polarity.ts";
import { padAgainstSkew } from "./mapping/skew.ts";

const WITH_INVERTER = new Map<Cell | undefined, Cell>([
  [SET_GATES.NAND, SET_GATES.AND],
  [SET_GATES.NOR, SET_GATES.OR],
]);

function pinsOf({ d, clock, reset, set }: LogicRegister): Literal[] {
  return [d, clock, ...[reset, set].filter((control) => control !== FALSE)];
}

class Mapper {
  private readonly draft: DesignDraft;
  private readonly parts: Part[] = [];
  /** By literal: the part that puts it out, and the inputs that want it. */
  private readonly drivers = new Map<Literal, Part>();
  private readonly sinks = new Map<Literal, Sink[]>();

  constructor(
    private readonly netlist: Netlist,
    private readonly logic: Logic,
  ) {
    this.draft = new DesignDraft(netlist.design.name);
  }

  map(): Design {
    const { draft, logic } = this;
    const roots = [...logic.outputs.flatMap(({ bits }) => bits), ...logic.registers.flatMap(pinsOf)];
    const used = logic.network.usedBy(roots);
    this.addPorts(used);
    const registers = logic.registers.map((register) => this.addRegister(register));
    const made = choosePolarities(logic.network, roots, used);
    used.forEach((isUsed, node) => isUsed && this.addGate(node, made));
    this.connect();
    padAgainstSkew(registers, this.parts);
    const netOf = (part: Part): number => (part.net ??= draft.net());
    for (const part of this.parts)
      if (part.cell) draft.add(part.cell, [...part.inputs, part].map(netOf), part.options);
    this.keepNames();
    return draft.finish({ technology: FAMILY });
  }

  private add(cell: Cell, inputs: readonly Literal[], options?: InstanceOptions): Part {
    const part: Part = { cell, inputs: [], options };
    this.parts.push(part);
    inputs.forEach((literal, pin) => {
      const sinks = this.sinks.get(literal) ?? [];
      sinks.push({ part, pin });
      this.sinks.set(literal, sinks);
    });
    return part;
  }

  private addPorts(used: Uint8Array): void {
    const { draft, logic } = this;
    const ports = new Map([...logic.inputs, ...logic.outputs].map(({ name, bits }) => [name, bits]));
    for (const { name, direction, range } of this.netlist.design.ports) {
      const bits = ports.get(name) ?? [];
      if (direction === "output") {
        const nets = bits.map((literal) => (this.add(SET_CONVERTERS.OUT, [literal]).net = draft.net()));
        draft.output(name, nets, range);
        continue;
      }
      draft.input(name, range).forEach((net, bit) => {
        if (!used[nodeOf(bits[bit])]) return;
        const converter = this.add(SET_CONVERTERS.IN, []);
        converter.inputs.push({ inputs: [], net });
        this.drivers.set(bits[bit], converter);
      });
    }
  }

  private addRegister(register: LogicRegister): Part {
    const { instance, latch, reset, set, init } = register;
    const cell = tunnelRegister({ latch, reset: reset !== FALSE, set: set !== FALSE });
    const name = this.netlist.instanceName(instance);
    const params = init === undefined ? undefined : { init };
    const part = this.add(cell, pinsOf(register), { name: name.startsWith("_") ? undefined : name, params });
    this.drivers.set(register.q, part);
    return part;
  }

  private addGate(node: number, made: Int32Array): void {
    const { network } = this.logic;
    const kind = network.kindOf(node);
    if (kind !== "and" && kind !== "xor") return;
    // The later operand goes to the second pin, which copes better with a slow edge.
    const operands = network.operandsOf(node).sort((a, b) => this.lateness(a) - this.lateness(b));
    const output = made[node];
    if (kind === "xor") {
      const [a, b] = operands.map((operand) => made[nodeOf(operand)]);
      this.drivers.set(output, this.add(isInverted(a ^ b ^ output) ? SET_GATES.XNOR : SET_GATES.XOR, [a, b]));
    } else if (isInverted(output)) this.drivers.set(output, this.add(SET_GATES.NAND, operands));
    else
      this.drivers.set(
        output,
        this.add(
          SET_GATES.NOR,
          operands.map((operand) => operand ^ 1),
        ),
      );
  }

  /** An input's own literal is on a source, and so comes before anything that a gate or register puts out. */
  private lateness(literal: Literal): number {
    const node = nodeOf(literal);
    return this.drivers.get(2 * node)?.cell === SET_CONVERTERS.IN ? -1 : this.logic.network.depthOf(node);
  }

  private connect(): void {
    for (const level of [0, 1] as const)
      if (this.sinks.has(level))
        distribute(this.add(constantCell(level), []), this.sinksOf(level), [], this.parts);
    for (const [literal, driver] of [...this.drivers]) {
      const [same, inverse] = [this.sinksOf(literal), this.sinksOf(literal ^ 1)];
      const merged = same.length === 0 && inverse.length <= MAX_LOAD && WITH_INVERTER.get(driver.cell);
      if (merged) {
        driver.cell = merged;
        this.drivers.delete(literal);
        this.drivers.set(literal ^ 1, driver);
        distribute(driver, inverse, [], this.parts);
      } else distribute(driver, same, inverse, this.parts);
    }
  }

  private sinksOf(literal: Literal): Sink[] {
    return this.sinks.get(literal) ?? [];
  }

  /** Gives the source's names to the nets that still carry the same signals, so that they can be probed. */
  private keepNames(): void {
    const { netlist } = this;
    const ports = new Set([...netlist.inputs, ...netlist.outputs].flatMap(({ nets }) => nets));
    this.logic.literalOfNet.forEach((literal, net) => {
      const mapped = this.drivers.get(literal)?.net;
      if (mapped === undefined || ports.has(net)) return;
      const name = netlist.netName(net);
      if (!/(^|\.)_/.test(name)) this.draft.offerName(mapped, name);
    });
  }
}

/**
 * Builds a design's logic from tunnel-junction gates and registers, between converters.
 * Throws an InputError for a loop with no register in it, or a cell that has no Boolean function.
 */
export function mapToSingleElectron(design: Design): Design {
  return new Mapper(flatten(design), lowerLogic(extractLogic(design))).map();
}
