import { singleElectron } from "@tickwave/cells";
import {
  and,
  circuit,
  type Design,
  instantiate,
  levelProtocol,
  not,
  randomVectors,
  type Signal,
  simulatorFor,
  streamVectors,
  xor,
} from "@tickwave/core";
import { type Job, ratesOf } from "../rates.ts";
import { type Bench, checkAnswers, type Figure, figuresOf } from "../suite.ts";

const GOALS = { speedUp: { atLeast: 15 }, growth: { atMost: 2 } };
/** The compiler's first passes are not what is being measured. */
const WARMING_WORDS = 10;
const CASES = [
  { count: 1, solver: "reference" },
  { count: 1, solver: "fast" },
  { count: 10, solver: "fast" },
];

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

/** A job that corrects one more word and checks it. Its work is the tunnelling events. */
function correcting(source: Design, solver: string, seed: number): { junctions: number; job: Job } {
  const protocol = singleElectron.protocol(singleElectron.map(source), { settings: { solver } });
  const simulator = simulatorFor(protocol, { seed });
  const rows = streamVectors(protocol, randomVectors(protocol.inputs, Infinity, seed), simulator);
  const wanted = streamVectors(levelProtocol(source), randomVectors(protocol.inputs, Infinity, seed));
  const job = (): number => {
    const before = simulator.totals().jumps ?? 0;
    const [found, right] = [rows, wanted].map((each) => [each.next().value?.outputs.join("")]);
    checkAnswers(`The ${solver} solver and the logic`, found, right);
    return simulator.totals().jumps - before;
  };
  for (let word = 0; word < WARMING_WORDS; word++) job();
  return { junctions: singleElectron.cost(protocol.design).metrics.junctions, job };
}

/** The fast tunnelling solver against the reference one, and against itself on ten times the junctions. */
export async function* setSuite({ seconds, seed }: Bench): AsyncGenerator<Figure> {
  const cases = CASES.map(({ count, solver }) => correcting(correctors(count), solver, seed));
  const rates = await ratesOf(
    cases.map(({ job }) => job),
    seconds,
  );
  const figures = cases.map(({ junctions }) => figuresOf(`${junctions} junctions`));
  yield* CASES.map(({ solver }, i) => figures[i](`${solver} solver`, rates[i], "events/s"));
  const [reference, small, large] = rates;
  yield figures[1]("fast / reference", small / reference, "x", GOALS.speedUp);
  yield figures[2]("cost of an event against a tenth of the size", small / large, "x", GOALS.growth);
}
