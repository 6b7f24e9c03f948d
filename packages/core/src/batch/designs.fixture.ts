import fc from "fast-check";
import {
  constantCell,
  DesignDraft,
  gateCell,
  MAJORITY,
  MUX,
  NOT,
  Random,
  registerCell,
  type RegisterFeatures,
} from "../index.ts";

const KINDS = ["and", "nand", "or", "nor", "xor", "xnor"] as const;
const CELLS = [
  NOT,
  MUX,
  MAJORITY,
  constantCell(1),
  ...KINDS.flatMap((kind) => [2, 2, 3].map((n) => gateCell(kind, n))),
];

export interface Shape {
  readonly seed: number;
  readonly inputs: number;
  readonly outputs: number;
  readonly gates: number;
  readonly registers?: readonly RegisterFeatures[];
}

/** Large enough to span several functions, and several words of a row. */
export const shapes = fc.record({
  seed: fc.nat(),
  inputs: fc.integer({ min: 1, max: 70 }),
  outputs: fc.integer({ min: 1, max: 70 }),
  gates: fc.oneof(fc.nat(20), fc.nat(2_000)),
});

export const flipFlops = fc.array(
  fc.record({ enable: fc.boolean(), reset: fc.boolean(), set: fc.boolean() }),
  {
    minLength: 1,
    maxLength: 8,
  },
);

/** Gates that mostly read their neighbours, and so form clusters. Registers are reset and set straight from inputs. */
export function randomDesign({ seed, inputs, outputs, gates, registers = [] }: Shape) {
  const random = new Random(seed);
  const draft = new DesignDraft("random");
  const clock = registers.length > 0 ? draft.input("clk") : [];
  const states = registers.map(() => draft.net());
  const data = draft.input("a", [inputs - 1, 0]);
  const nets = [...data, ...states];
  const any = (from = nets) => from[random.below(from.length)];
  const near = () => any(random.below(3) > 0 ? nets.slice(-4) : nets);
  for (let gate = 0; gate < gates; gate++) {
    const cell = CELLS[random.below(CELLS.length)];
    nets.push(...draft.place(cell, cell.inputPins.map(near)));
  }
  registers.forEach((features, i) => {
    const { enable, reset, set } = features;
    const controls = [enable && any(), reset && any(data), set && any(data)].filter(
      (net) => typeof net === "number",
    );
    const params = random.bit() ? { init: random.bit() } : undefined;
    draft.add(registerCell(features), [any(), ...clock, ...controls, states[i]], { params });
  });
  draft.output(
    "y",
    Array.from({ length: outputs }, () => any()),
    [outputs - 1, 0],
  );
  return draft.finish();
}
