import {
  bitName,
  type Cell,
  type Design,
  escapeXml,
  flatten,
  formatCount,
  InputError,
  pinsOf,
  type Port,
  type Technology,
  WIRE,
} from "@tickwave/core";
import type { Graph } from "@viz-js/viz";
import type { FigureBlock, NotesBlock } from "./report.ts";

/** Past these, a drawing is slow to lay out and too fine to read. */
const MAX = { boxes: 250, wires: 500, cellsInOwnStyle: 1_000 };
/** A wider bus is one box. */
const MAX_SPLIT_BUS = 16;
const MAX_LABEL_LENGTH = 40;

const LOOKS = {
  port: { shape: "cds", fillcolor: "#ffffff", color: "#5d6878", height: 0.36, margin: "0.12,0.04" },
  cell: { fillcolor: "#e8f0f9", color: "#1f5fa8" },
  clocked: { fillcolor: "#fbf0dd", color: "#b4690e" },
  module: { fillcolor: "#e3f4ee", color: "#17795e", height: 0.6 },
  wire: { shape: "point", width: 0.04, height: 0.04 },
};

const STYLE: Graph = {
  graphAttributes: { rankdir: "LR", nodesep: 0.14, ranksep: 0.42, pad: 0.1, nslimit: 8, nslimit1: 8 },
  nodeAttributes: {
    ...{ shape: "box", style: "filled,rounded", width: 0.4, height: 0.28, margin: "0.07,0.03" },
    ...{ fontname: "Helvetica", fontsize: 11 },
  },
  edgeAttributes: { color: "#5d6878", arrowsize: 0.5, penwidth: 0.8 },
};
const CLOCK_WIRE = { color: "#b4690e", style: "dashed" };

interface Box {
  readonly label: string;
  readonly look: keyof typeof LOOKS;
  readonly inputs: readonly { readonly net: number; readonly isClock?: boolean }[];
  readonly outputs: readonly number[];
}

interface Placed {
  readonly name: string;
  readonly of: Cell | Design;
  readonly pins: ArrayLike<number>;
}

function portBoxes(port: Port): Box[] {
  const groups = port.nets.length > MAX_SPLIT_BUS ? [port.nets] : port.nets.map((net) => [net]);
  return groups.map((nets, bit) => ({
    label: nets.length > 1 ? port.name : bitName(port, bit),
    look: "port",
    inputs: port.direction === "output" ? nets.map((net) => ({ net })) : [],
    outputs: port.direction === "input" ? nets : [],
  }));
}

function instanceBox({ name, of, pins }: Placed): Box {
  const joined = pinsOf(of).map((port, pin) => ({
    isInput: port.direction === "input",
    isClock: of.kind === "cell" && of.ports[pin].clock,
    net: pins[pin],
  }));
  const inputs = joined.filter(({ isInput }) => isInput);
  const outputs = joined.filter(({ isInput, net }) => !isInput && net >= 0).map(({ net }) => net);
  if (of.kind === "design") return { label: `${name}: ${of.name}`, look: "module", inputs, outputs };
  const look = of === WIRE ? "wire" : inputs.some(({ isClock }) => isClock) ? "clocked" : "cell";
  return { label: of.name.replace(`${of.technology}.`, ""), look, inputs, outputs };
}

/** Graphviz reads entities and backslash escapes even in a plain label. */
function toLabel(text: string): string {
  const short = text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH - 1)}…` : text;
  return escapeXml(short).replaceAll("\\", "\\\\");
}

/** Undefined if it would be too large. */
function graphOf(ports: readonly Port[], instances: readonly Placed[]): Graph | undefined {
  const boxes = [...ports.flatMap(portBoxes), ...instances.slice(0, MAX.boxes + 1).map(instanceBox)];
  if (boxes.length > MAX.boxes) return undefined;
  const drivers = new Map<number, number[]>();
  boxes.forEach(({ outputs }, box) => {
    for (const net of outputs) drivers.set(net, [...(drivers.get(net) ?? []), box]);
  });
  const edges = boxes.flatMap(({ inputs }, head) => {
    const tails = inputs.flatMap(
      ({ net, isClock }) => drivers.get(net)?.map((tail) => [tail, isClock] as const) ?? [],
    );
    return [...new Map(tails)].map(([tail, isClock]) => ({
      tail: `n${tail}`,
      head: `n${head}`,
      attributes: {
        ...(isClock && CLOCK_WIRE),
        ...(boxes[tail].look === "port" && { tailport: "e" }),
        ...(boxes[head].look === "port" && { headport: "w" }),
      },
    }));
  });
  const nodes = boxes.map(({ label, look }, box) => ({
    name: `n${box}`,
    attributes: { ...LOOKS[look], label: toLabel(label) },
  }));
  const portsOn = (rank: string, side: "inputs" | "outputs"): Graph => ({
    graphAttributes: { rank },
    nodes: nodes.filter((_, box) => boxes[box].look === "port" && boxes[box][side].length > 0),
  });
  const subgraphs = [portsOn("source", "outputs"), portsOn("sink", "inputs")];
  return edges.length > MAX.wires ? undefined : { ...STYLE, nodes, edges, subgraphs };
}

function flatGraph(design: Design): Graph | undefined {
  const { inputs, outputs, instances, pins, pinStart } = flatten(design);
  if (instances.length > MAX.boxes) return undefined;
  const placed = instances.map((instance, i) => ({ ...instance, pins: pins.subarray(pinStart[i]) }));
  return graphOf([...inputs, ...outputs], placed);
}

async function layOut(graph: Graph): Promise<string> {
  const viz = await (await import("@viz-js/viz")).instance();
  // The titles would show as tooltips, and hold only the boxes' numbers.
  return viz.renderString(graph, { format: "svg" }).replace(/<title>.*<\/title>\n/g, "");
}

async function drawInOwnStyle(
  design: Design,
  technology: Technology | undefined,
): Promise<string | undefined> {
  const format = technology?.formats?.find(({ extensions, write }) => write && extensions.includes(".svg"));
  if (!format?.write || flatten(design).instances.length > MAX.cellsInOwnStyle) return undefined;
  try {
    return [...(await format.write(design))].join("");
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The technology's own drawing if it has one, else a graph of the cells, else of the top module, else why there is none. */
export async function schematicBlock(
  title: string,
  design: Design,
  technology?: Technology,
): Promise<FigureBlock | NotesBlock> {
  const svg = await drawInOwnStyle(design, technology);
  if (svg !== undefined) return { kind: "figure", title, svg };
  const flat = flatGraph(design);
  if (flat) return { kind: "figure", title, svg: await layOut(flat) };
  const tooLarge =
    `"${design.name}" has ${formatCount(flatten(design).instances.length)} cells, ` +
    `and a schematic is drawn for at most ${MAX.boxes} cells and ports with ${MAX.wires} wires.`;
  const top = graphOf(design.ports, design.instances);
  if (!top) return { kind: "notes", title, notes: [tooLarge] };
  return { kind: "figure", title, svg: await layOut(top), caption: `The top module only: ${tooLarge}` };
}
