import { buildLists, type Lists, listOf, type Netlist, NO_DRIVER } from "@tickwave/core";
import { type Arc, type Corner, edgeOf, type GateFigures } from "../gates/characterise.ts";
import { LOAD_PER_INPUT, type Stage } from "../gates/primitives.ts";
import { isTunnelCell, type TunnelCell } from "../gates/structure.ts";
import { derivedOnce } from "../physics/network.ts";

/** One instance of a cell that is made of junctions. */
export interface Placement {
  readonly instance: number;
  readonly name: string;
  readonly cell: TunnelCell;
  /** The numbers of its rails, ports and gate outputs. */
  readonly nodes: ReadonlyMap<string, number>;
  /** Where its stages begin in `Wiring.stages`. */
  readonly firstStage: number;
}

export interface WiredStage extends Stage<number> {
  readonly instance: number;
  /** The name of its output inside its cell. */
  readonly name: string;
}

/** A design's single-electron cells, opened up into primitives. Its nodes are the nets, the two rails, then the rest. */
export class Wiring {
  readonly gnd: number;
  readonly vdd: number;
  nodeCount: number;
  /** By name, so that nothing depends on the order of declaration. */
  readonly placements: readonly Placement[];
  readonly stages: WiredStage[] = [];
  /** The nets that come in from other cells or ports, and those that these cells drive. */
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  /** By node: the stages that read it, and the one that drives it or NO_DRIVER. */
  readonly readers: Lists;
  readonly driver: Int32Array;

  constructor(readonly netlist: Netlist) {
    this.gnd = netlist.netCount;
    this.vdd = this.gnd + 1;
    this.nodeCount = this.vdd + 1;
    this.placements = netlist.instances
      .flatMap(({ of }, instance) =>
        isTunnelCell(of) ? [{ instance, name: netlist.instanceName(instance), cell: of }] : [],
      )
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((placed) => this.open(placed));
    this.outputs = this.placements.flatMap(({ instance }) => netlist.outputNets(instance));
    const read = new Set(this.placements.flatMap(({ instance }) => netlist.inputNets(instance)));
    this.inputs = [...read].filter((net) => !this.isOutput(net));
    this.readers = buildLists(this.nodeCount, (add) =>
      this.stages.forEach(({ inputs }, stage) => inputs.forEach((node) => add(node, stage))),
    );
    this.driver = new Int32Array(this.nodeCount).fill(NO_DRIVER);
    this.stages.forEach(({ output }, stage) => (this.driver[output] = stage));
  }

  isNet(node: number): boolean {
    return node < this.gnd;
  }

  isOutput(net: number): boolean {
    const driver = this.netlist.driver[net];
    return driver !== NO_DRIVER && isTunnelCell(this.netlist.cellOf(driver));
  }

  readersOf(node: number): Int32Array {
    return listOf(this.readers, node);
  }

  /** How long a stage takes to reach `level` after its input `pin` moves, with the load that it has here. */
  arcOf(
    { gate, inputs, output }: WiredStage,
    pin: number,
    level: number,
    figures: GateFigures,
    corner: Corner,
  ): Arc {
    const [driver, other] = [inputs[pin], inputs[inputs.length - 1 - pin]].map((node) => this.driver[node]);
    const edge = driver === NO_DRIVER ? "step" : edgeOf(this.stages[driver].gate, level ^ 1);
    const { mean, variance } = figures.arcOf(
      { gate, pin, edge, level, isOtherIdeal: other === NO_DRIVER },
      corner,
    );
    const scale = this.loadFactor(output);
    return { mean: mean * scale, variance: variance * scale ** 2 };
  }

  /** Joules for one change of a stage's output. */
  energyOf({ gate, output }: WiredStage, figures: GateFigures): number {
    return figures.powerOf(gate).switching * this.loadFactor(output);
  }

  /** Watts at rest, over all the stages. */
  leakage(figures: GateFigures): number {
    return this.stages.reduce((sum, { gate }) => sum + figures.powerOf(gate).leakage, 0);
  }

  private loadFactor(node: number): number {
    return 1 + LOAD_PER_INPUT * this.readersOf(node).length;
  }

  private open(placed: Pick<Placement, "instance" | "name" | "cell">): Placement {
    const { instance, cell } = placed;
    const { pins, pinStart } = this.netlist;
    const nodes = new Map<string, number>().set("gnd", this.gnd).set("vdd", this.vdd);
    cell.ports.forEach(({ name }, pin) => nodes.set(name, pins[pinStart[instance] + pin]));
    const nodeOf = (name: string): number => {
      const node = nodes.get(name) ?? this.nodeCount++;
      nodes.set(name, node);
      return node;
    };
    const firstStage = this.stages.length;
    for (const { gate, inputs, output, samples } of cell.structure.stages)
      this.stages.push({
        gate,
        inputs: inputs.map(nodeOf),
        output: nodeOf(output),
        samples,
        instance,
        name: output,
      });
    return { ...placed, nodes, firstStage };
  }
}

export const wiringOf = derivedOnce((netlist: Netlist) => new Wiring(netlist));
