import fc from "fast-check";
import { BUF, DesignDraft, gateCell, type Cell, MAJORITY, MUX, NOT, TRISTATE_BUFFERS } from "../index.ts";

const KINDS = ["and", "nand", "or", "nor", "xor", "xnor"] as const;

const CELLS: Cell[] = [
  ...[BUF, NOT, MUX, MAJORITY, TRISTATE_BUFFERS.bufif1],
  ...KINDS.flatMap((kind) => [2, 2, 3, 7].map((inputs) => gateCell(kind, inputs))),
];

/** Delays that collide often, fall off any grid, or overshoot the timing wheel. */
const time = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 0, max: 6 }).map((steps) => steps * 1_000) },
  { weight: 2, arbitrary: fc.integer({ min: 1, max: 9_000 }) },
  { weight: 1, arbitrary: fc.constantFrom(50_000_000, 50_001_000) },
);

export const INPUT_COUNT = 3;

/** Feed-forward gates; each reads inputs or earlier gates. */
export const gatePlans = fc.array(
  fc.record({
    cell: fc.constantFrom(...CELLS),
    sources: fc.array(fc.nat(), { minLength: 7, maxLength: 7 }),
    delay: fc.record({ rise: time, fall: time, transport: fc.nat(3).map((n) => n === 0) }),
  }),
  { minLength: 1, maxLength: 25, size: "max" },
);

export type GatePlan = typeof gatePlans extends fc.Arbitrary<(infer Plan)[]> ? Plan : never;

/** Net `n${i}` is input i, or gate i - INPUT_COUNT. */
export const sourcesOf = ({ cell, sources }: GatePlan, gate: number) =>
  cell.inputPins.map((_, input) => sources[input] % (INPUT_COUNT + gate));

export function designOf(plans: GatePlan[], order = [...plans.keys()]) {
  const draft = new DesignDraft("random");
  for (let i = 0; i < INPUT_COUNT; i++) draft.input(`n${i}`);
  plans.forEach((_, gate) => draft.net(`n${INPUT_COUNT + gate}`));
  for (const gate of order) {
    const plan = plans[gate];
    draft.add(plan.cell, [...sourcesOf(plan, gate), INPUT_COUNT + gate], {
      name: `g${gate}`,
      delay: plan.delay,
    });
  }
  return draft.finish();
}

/** At most one change for each input at each time. */
export const inputChanges = fc.uniqueArray(
  fc.record({
    time: fc.tuple(fc.nat(30), time).map(([steps, offset]) => steps * 1_000 + offset),
    net: fc.nat(INPUT_COUNT - 1),
    level: fc.constantFrom(0, 1, 0, 1, 0, 1, 2, 3),
  }),
  { maxLength: 40, size: "max", selector: ({ time, net }) => `${time} ${net}` },
);
