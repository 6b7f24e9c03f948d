import {
  and,
  circuit,
  type Design,
  instantiate,
  levelProtocol,
  not,
  type Params,
  randomVectors,
  type Signal,
  simulatorFor,
  streamVectors,
  xor,
} from "@tickwave/core";
import benny from "benny";
import { singleElectron } from "../technology.ts";

const GOALS = { speedUp: 15, growth: 2 };
const POSITIONS = [1, 2, 3, 4, 5, 6, 7];
const CHECKS = [1, 2, 4];

const corrector = circuit("hamming_corrector", { received: 7 }, ({ received }) => {
  const checks = CHECKS.map((check) => xor(...received.filter((_, i) => POSITIONS[i] & check)));
  const isAt = (position: number): Signal =>
    and(...checks.map((check, i) => (position & CHECKS[i] ? check : not(check))));
  return { codeword: received.map((bit, i) => xor(bit, isAt(POSITIONS[i]))) };
});

/** Correctors in one coupled network, each with its own word. */
function correctors(count: number): Design {
  return circuit("correctors", { received: 7 * count }, ({ received }) => ({
    codeword: Array.from(
      { length: count },
      (_, i) => instantiate(corrector, { received: received.slice(7 * i, 7 * i + 7) }).codeword,
    ).flat(),
  }));
}

interface Case {
  readonly name: string;
  /** Corrects one more word, and throws if it comes out wrong. */
  step(): void;
  jumpsPerStep(): number;
}

function prepare(source: Design, settings: Params): Case {
  const protocol = singleElectron.protocol(singleElectron.map(source), { settings });
  const simulator = simulatorFor(protocol);
  const rows = streamVectors(protocol, randomVectors(protocol.inputs, Infinity, 1), simulator);
  const wanted = streamVectors(levelProtocol(source), randomVectors(protocol.inputs, Infinity, 1));
  return {
    name: `${settings.solver}, ${singleElectron.cost(protocol.design).metrics.junctions} junctions`,
    step() {
      if (rows.next().value?.outputs.join() !== wanted.next().value?.outputs.join())
        throw new Error("A word came out wrong.");
    },
    jumpsPerStep: () => (simulator.totals().jumps * protocol.period) / simulator.now,
  };
}

const cases = [
  prepare(correctors(1), { solver: "reference" }),
  prepare(correctors(1), { solver: "fast" }),
  prepare(correctors(10), { solver: "fast" }),
];
// The compiler's first passes are not what is being measured.
for (const each of cases) for (let word = 0; word < 10; word++) each.step();

await benny.suite(
  "Hamming(7,4) correctors at device level",
  ...cases.map(({ name, step }) => benny.add(name, step)),
  benny.configure({ cases: { maxTime: 3 } }),
  benny.complete(({ results }) => {
    const costs = results.map(({ details }, i) => details.mean / cases[i].jumpsPerStep());
    const lines = [
      ...cases.map(({ name }, i) => `${name}: ${Math.round(costs[i] * 1e9)} ns for each tunnelling event`),
      `fast over reference: ${(costs[0] / costs[1]).toFixed(1)}x (goal: ${GOALS.speedUp}x)`,
      `cost at ten times the size: ${(costs[2] / costs[1]).toFixed(2)}x (goal: at most ${GOALS.growth}x)`,
    ];
    // eslint-disable-next-line no-restricted-globals
    console.log(lines.join("\n"));
  }),
);
