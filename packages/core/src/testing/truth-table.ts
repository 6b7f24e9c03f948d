import { DEFAULT_SEED, type SimulatorOptions } from "../kernel/options.ts";
import { type Design, type Port, widthOf } from "../netlist/design.ts";
import { formatLevels, toLevels, type Value } from "../netlist/level.ts";
import { didYouMean, formatCount, InputError } from "../support/errors.ts";
import { levelProtocol } from "../technology/level-protocol.ts";
import { type ProtocolOptions, simulatorFor, streamVectors } from "../technology/protocol.ts";
import { TechnologyRegistry } from "../technology/registry.ts";
import type { Technology } from "../technology/technology.ts";
import { exhaustiveVectors, fromVector, randomVectors } from "../technology/vectors.ts";
import { type DiffLine, ExpectationError, expectNoDifference } from "./mismatch.ts";

export interface TruthTableOptions extends SimulatorOptions, ProtocolOptions {
  /** Runs the design in this technology, mapping it first unless it is built from its cells already. */
  readonly technology?: Technology;
  /** Tries this many seeded random vectors. Default: every vector up to 12 input bits, and 1,000 past that. */
  readonly random?: number;
}

/** Gives the outputs to check, for inputs given as numbers. It is called in order, so it may keep state. */
export type Model = (inputs: Readonly<Record<string, bigint>>) => Readonly<Record<string, Value>>;

const EXHAUSTIVE_BITS = 12;
const DEFAULT_RANDOM_VECTORS = 1_000;
const MAX_LISTED_VECTORS = 10;

function spellOutputs(outputs: readonly Port[], values: ReturnType<Model>): [string, string][] {
  const entries = Object.entries(values);
  if (entries.length === 0) throw new InputError("The model gave no outputs, so there is nothing to check.");
  return entries.map(([name, value]) => {
    const port = outputs.find((each) => each.name === name);
    if (!port)
      throw new InputError(
        `There is no output "${name}".${didYouMean(
          name,
          outputs.map((each) => each.name),
        )}`,
      );
    return [name, formatLevels(toLevels(value, port.nets.length, name))];
  });
}

function describe(values: readonly (readonly [string, string])[]): string {
  return values.map(([name, digits]) => `${name}=${digits}`).join(" ");
}

/**
 * Streams vectors through the timed simulation, and checks each answer against `model`.
 * Throws an ExpectationError for a wrong answer or a timing violation, and an InputError if the technology cannot take the design.
 */
export function expectTruthTable(design: Design, model: Model, options: TruthTableOptions = {}): void {
  const { technology, period, clock, settings, random, ...simulatorOptions } = options;
  const timing = { period, clock, settings };
  const protocol = technology
    ? technology.protocol(new TechnologyRegistry([technology]).realise(design, technology, settings), timing)
    : levelProtocol(design, timing);
  const count = random ?? (widthOf(protocol.inputs) > EXHAUSTIVE_BITS ? DEFAULT_RANDOM_VECTORS : undefined);
  if (count !== undefined && !(count >= 1))
    throw new InputError(`${count} random vectors check nothing. Ask for 1 or more.`);
  const vectors =
    count === undefined
      ? exhaustiveVectors(protocol.inputs)
      : randomVectors(protocol.inputs, count, options.seed ?? DEFAULT_SEED);
  const simulator = simulatorFor(protocol, simulatorOptions);
  const diff: DiffLine[] = [];
  let [tried, wrong] = [0, 0];
  for (const row of streamVectors(protocol, vectors, simulator)) {
    const inputs = Object.entries(fromVector(protocol.inputs, row.inputs));
    const outputs = fromVector(protocol.outputs, row.outputs);
    const answer = model(Object.fromEntries(inputs.map(([name, digits]) => [name, BigInt(`0b${digits}`)])));
    const expected = spellOutputs(protocol.outputs, answer);
    tried++;
    if (expected.every(([name, digits]) => outputs[name] === digits) || ++wrong > MAX_LISTED_VECTORS)
      continue;
    diff.push({ mark: "-", text: `${describe(inputs)} -> ${describe(expected)}` });
    diff.push({
      mark: "+",
      text: `${describe(inputs)} -> ${describe(expected.map(([name]) => [name, outputs[name]]))}`,
    });
  }
  const subject = `"${design.name}"${technology ? ` in ${technology.name}` : ""}`;
  expectNoDifference(
    `${subject} answers ${formatCount(wrong)} of ${formatCount(tried)} vectors wrongly`,
    diff,
  );
  if (simulator.violationCount > 0)
    throw new ExpectationError(`${subject} breaks a timing rule: ${simulator.violations[0].message}`);
}
