import { type Design, extractLogic, InputError, type LogicPort, type Params, Random } from "@tickwave/core";
import type { Functions } from "../rewriting/functions.ts";
import { bitNamesByLine, claimName, type LinePort, type ReversibleCircuit, sortLines } from "./circuit.ts";
import { reversibleDesign } from "./design.ts";
import { totalQuantumCost } from "./gates.ts";
import { planByDecoder } from "./synthesis/by-decoder.ts";
import { planByGate } from "./synthesis/by-gate.ts";
import { MAX_SEARCH_KEYS, planBySearch } from "./synthesis/by-search.ts";
import { type FinishedPlan, finishPlan } from "./synthesis/finish.ts";
import { computeKeys, findKeys, type KeyedLogic } from "./synthesis/keys.ts";
import { isTractable, synthesiseLinear } from "./synthesis/linear.ts";
import { bestOf, type Plan } from "./synthesis/plan.ts";
import { rewriteWithXors } from "./synthesis/rewrite.ts";
import { setBits } from "./tables.ts";

const KEPT_CUTS = 6;
/** Larger networks are built as they stand. */
const MAX_REWRITTEN_NODES = 100_000;
/** Trials of the search, times the square of the number of outputs that each must make. */
const SEARCH_WORK = 25_000;
const MAX_SEARCH_TRIALS = 500;
/** Bit operations to solve for the outputs in terms of the lines, once. */
const MAX_SOLVING_WORK = 1e9;

/** The plan for logic that is all XORs, unless it is too large to optimise. */
function planLinear({ inputCount, keys, outputs }: KeyedLogic, random: Random): Plan | undefined {
  if (keys.length > 0) return undefined;
  const sums = outputs.map(({ inputs, table }) => ({ lines: setBits(inputs), inverted: table === 1n }));
  return isTractable(sums, inputCount) ? synthesiseLinear(sums, inputCount, "lightest", random) : undefined;
}

function* planByKeys(logic: KeyedLogic, random: Random): Generator<Plan> {
  const keyCount = logic.keys.length;
  const size = logic.inputCount + logic.outputs.length;
  if (size ** 2 * (2 ** keyCount + size) > MAX_SOLVING_WORK) return;
  const trials = Math.min(MAX_SEARCH_TRIALS, Math.floor(SEARCH_WORK / logic.outputs.length ** 2));
  for (const overwrite of ["any", "lightest", "none"] as const) {
    const stage = computeKeys(logic, overwrite, random);
    if (keyCount <= MAX_SEARCH_KEYS && trials > 0 && overwrite !== "none")
      yield planBySearch(stage, trials, random);
    for (let lowKeys = keyCount; lowKeys >= keyCount / 2; lowKeys--) {
      const plan = planByDecoder(stage, lowKeys, random);
      if (plan) yield plan;
    }
  }
}

/** Every way that we have to compute the functions. Linear logic has just one, which leaves the least garbage. */
function* plansFor(functions: Functions): Generator<Plan> {
  const random = new Random(1, "reversible synthesis");
  const forms = [rewriteWithXors(functions, 0)];
  if (functions.network.size <= MAX_REWRITTEN_NODES) forms.push(rewriteWithXors(functions, KEPT_CUTS));
  const keyed = forms
    .flatMap((form) => findKeys(form) ?? [])
    .sort((a, b) => a.keys.length - b.keys.length)
    .at(0);
  const linear = keyed && planLinear(keyed, random);
  if (linear) return yield linear;
  for (const form of forms) yield planByGate(form);
  if (keyed?.keys.length) yield* planByKeys(keyed, random);
}

function cheapestPlan(functions: Functions, isCleaned: boolean): FinishedPlan {
  const finished = Array.from(plansFor(functions), (plan) =>
    finishPlan(plan, functions.inputs.length, isCleaned),
  );
  return bestOf(finished, ({ gates, lineCount }) => [
    totalQuantumCost(gates, lineCount),
    lineCount,
    gates.length,
  ]);
}

/** The ports over `lines`, which are in the order that words are written. */
function toLinePorts(ports: readonly LogicPort[], lines: readonly number[]): LinePort[] {
  let end = 0;
  return ports.map(({ name, range, bits }) => ({
    name,
    ...(range && { range }),
    lines: lines.slice(end, (end += bits.length)).reverse(),
  }));
}

/** The cheapest circuit that we find for feed-forward logic. Throws an InputError for registers or loops. */
function synthesise(design: Design, isCleaned: boolean): ReversibleCircuit {
  const logic = extractLogic(design);
  if (logic.registers.length > 0) {
    throw new InputError(
      `"${design.name}" has ${logic.registers.length} flip-flop${logic.registers.length > 1 ? "s or latches" : " or latch"}, ` +
        "but a reversible circuit has no memory and allows no feedback. Map the logic between them on its own.",
    );
  }
  const [inputBits, outputBits] = [logic.inputs, logic.outputs].map((ports) =>
    ports.flatMap(({ bits }) => bits.toReversed()),
  );
  const best = cheapestPlan({ network: logic.network, inputs: inputBits, outputs: outputBits }, isCleaned);

  const inputs = toLinePorts(logic.inputs, [...inputBits.keys()]);
  const inputNames = bitNamesByLine(inputs);
  const taken = new Set(inputNames.values());
  const lines = [
    ...inputBits.map((_, line) => ({ name: inputNames.get(line) ?? "" })),
    ...best.constants.map((start, at) => ({ name: claimName(`line${at}`, taken), ...start })),
  ];
  return sortLines({
    name: design.name,
    lines,
    gates: best.gates,
    inputs,
    outputs: toLinePorts(logic.outputs, best.outputs),
  });
}

export function mapToReversible(design: Design, settings: Params = {}): Design {
  return reversibleDesign(synthesise(design, settings.uncompute === true));
}
