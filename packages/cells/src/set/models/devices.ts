import { formatCount, InputError, type Netlist } from "@tickwave/core";
import { pinsOfStage, PRIMITIVE_ELEMENTS } from "../gates/primitives.ts";
import { FAMILY } from "../gates/structure.ts";
import { NetworkDraft } from "../physics/draft.ts";
import { derivedOnce, type TunnelNetwork } from "../physics/network.ts";
import { type Placement, type Wiring, wiringOf } from "./wiring.ts";

const MAX_JUNCTIONS = 2_000_000;

/** A design's single-electron cells as one network. Its first nodes are those of the Wiring. */
export interface Devices {
  readonly network: TunnelNetwork;
  /** By node: an island's name. One on a net is named after the net, and any other by its path. */
  readonly islandNames: readonly string[];
  readonly junctionNames: readonly string[];
  /** The sources inside users' cells, with their potentials. */
  readonly biases: ReadonlyMap<number, number>;
}

function checkSize({ placements, netlist }: Wiring): void {
  const junctions = placements.reduce((sum, { cell }) => sum + (cell.cost?.junctions ?? 0), 0);
  if (junctions <= MAX_JUNCTIONS) return;
  throw new InputError(
    `"${netlist.design.name}" has ${formatCount(junctions)} junctions, but the limit at device level is ` +
      `${formatCount(MAX_JUNCTIONS)}. Simulate it at gate level (--gate-level).`,
  );
}

/** An island that feeds an output converter goes by the converter's net, so that port `y` has the gauge `y.voltage`. */
function netIslandName(netlist: Netlist, net: number): string {
  const converter = netlist.readersOf(net).find((reader) => netlist.cellOf(reader).name === `${FAMILY}.OUT`);
  return netlist.netName(converter === undefined ? net : netlist.outputNets(converter)[0]);
}

function buildDevices(netlist: Netlist): Devices {
  const wiring = wiringOf(netlist);
  checkSize(wiring);
  const draft = new NetworkDraft();
  const islandNames = new Array<string>(wiring.nodeCount).fill("");
  const junctionNames: string[] = [];
  const biases = new Map<number, number>();
  for (let node = 0; node < wiring.nodeCount; node++) draft.node(node > wiring.vdd ? "island" : "source");
  for (const net of wiring.outputs) {
    draft.roles[net] = "output";
    islandNames[net] = netIslandName(netlist, net);
  }
  const nameIslands = (prefix: string, nodes: Placement["nodes"]): void => {
    for (const [name, node] of nodes) if (node > wiring.vdd) islandNames[node] ||= `${prefix}.${name}`;
  };

  for (const { name, nodes } of wiring.placements) nameIslands(name, nodes);
  for (const { name, cell, nodes, firstStage } of wiring.placements) {
    const { stages, elements = [], sources = [] } = cell.structure;
    for (const stage of wiring.stages.slice(firstStage, firstStage + stages.length)) {
      const pins = pinsOfStage(stage, wiring.vdd, wiring.gnd);
      draft.place(PRIMITIVE_ELEMENTS[stage.gate], pins);
      nameIslands(stages.length > 1 ? `${name}.${stage.name}` : name, pins);
    }
    const pins = new Map(nodes);
    for (const [source, volts] of sources) {
      const node = draft.node("source");
      pins.set(source, node);
      biases.set(node, volts);
    }
    draft.place(elements, pins);
    nameIslands(name, pins);
    for (let count = 1; count <= (cell.cost?.junctions ?? 0); count++)
      junctionNames.push(`${name}.J${count}`);
  }
  return { network: draft.finish(), islandNames, junctionNames, biases };
}

/** Throws an InputError if there are too many junctions. */
export const devicesOf = derivedOnce(buildDevices);
