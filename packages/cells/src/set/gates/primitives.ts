import type { DeviceElement } from "../physics/network.ts";

/** The gates that are drawn as transistors. Every cell is made of them. */
export type Primitive = "not" | "nand" | "nor";

/** Assumed, and found by search: complementary transistors in the style of Tucker's inverter. In farads and ohms. */
const PARAMETERS = {
  railJunction: 0.2e-18,
  outputJunction: 0.6e-18,
  resistance: 1e6,
  input: 0.85e-18,
  bias: 0.35e-18,
  load: 100e-18,
  /** On the node between two transistors in series. */
  seriesLoad: 50e-18,
};

/** The share by which each gate input on a net adds to its capacitance, and so to its driver's delay. */
export const LOAD_PER_INPUT = (2 * PARAMETERS.input) / PARAMETERS.load;

type Rail = "vdd" | "gnd";

/** One island that pulls `output` towards `rail`, through `railSide` if it is in series with another. */
function transistor(rail: Rail, input: string, output = "y", railSide: string = rail): DeviceElement[] {
  const { resistance } = PARAMETERS;
  const island = `${rail === "vdd" ? "p" : "n"}${input}`;
  return [
    { from: railSide, to: island, capacitance: PARAMETERS.railJunction, resistance },
    { from: island, to: output, capacitance: PARAMETERS.outputJunction, resistance },
    { from: input, to: island, capacitance: PARAMETERS.input },
    { from: rail === "vdd" ? "gnd" : "vdd", to: island, capacitance: PARAMETERS.bias },
  ];
}

const LOAD: DeviceElement = { from: "y", to: "gnd", capacitance: PARAMETERS.load };

function twoInputGate(parallel: Rail, series: Rail): DeviceElement[] {
  return [
    ...transistor(parallel, "a"),
    ...transistor(parallel, "b"),
    ...transistor(series, "a", "y", "m"),
    ...transistor(series, "b", "m"),
    { from: "m", to: series, capacitance: PARAMETERS.seriesLoad },
    LOAD,
  ];
}

/** Over the nodes vdd, gnd, a, b and y. The rest are the gate's own islands. */
export const PRIMITIVE_ELEMENTS: Readonly<Record<Primitive, readonly DeviceElement[]>> = {
  not: [...transistor("vdd", "a"), ...transistor("gnd", "a"), LOAD],
  nand: twoInputGate("vdd", "gnd"),
  nor: twoInputGate("gnd", "vdd"),
};

/** One primitive in a larger circuit. Of two inputs the second copes better with a slow edge. */
export interface Stage<Node = string> {
  readonly gate: Primitive;
  readonly inputs: readonly Node[];
  readonly output: Node;
  /** Its first input is steady whenever the other lets it through, so no timing path runs from there. */
  readonly samples?: boolean;
}

export function stage(output: string, gate: Primitive, ...inputs: string[]): Stage {
  return { gate, inputs, output };
}

/** The input level that alone decides a gate's output. */
export function controllingLevel(gate: Primitive): 0 | 1 {
  return gate === "nor" ? 1 : 0;
}

/** The output of a stage whose inputs are 0 or 1, by node in `levels`. */
export function outputLevel({ gate, inputs }: Stage<number>, levels: Uint8Array): 0 | 1 {
  const [a, b] = [levels[inputs[0]], levels[inputs[inputs.length - 1]]];
  return (gate === "nor" ? a | b : a & b) === 1 ? 0 : 1;
}

/** The nodes that a primitive's elements are placed on. */
export function pinsOfStage(
  { inputs, output }: Stage<number>,
  vdd: number,
  gnd: number,
): Map<string, number> {
  const pins = new Map<string, number>().set("vdd", vdd).set("gnd", gnd).set("y", output);
  inputs.forEach((node, pin) => pins.set("ab"[pin], node));
  return pins;
}
