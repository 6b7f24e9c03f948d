import { FALSE, type Literal, nodeOf, Random } from "@tickwave/core";
import { sharedXors } from "../../blocks/xor-network.ts";
import type { Functions } from "../../rewriting/functions.ts";
import { copyGate, rebuild } from "./rewrite.ts";

/** Terms for each node of the network, past which listing the sums would take more than linear time. */
const MAX_TERMS_PER_NODE = 32;
/** Small networks are planned several times, with the inputs in different orders. */
const MAX_PLANS = 16;
const NODES_FOR_ALL_PLANS = 2_000;

function symmetricDifference(a: readonly number[], b: readonly number[]): number[] {
  const terms = new Set(a);
  for (const term of b) if (!terms.delete(term)) terms.add(term);
  return [...terms];
}

/** By node, for those that are XORs of inputs: which inputs. Undefined if that is too much to list. */
function listSums({ network, inputs, outputs }: Functions): Map<number, number[]> | undefined {
  const sums = new Map(inputs.map((input, i) => [nodeOf(input), [i]]));
  const used = network.usedBy(outputs);
  let room = MAX_TERMS_PER_NODE * network.size;
  for (let node = 1; node < network.size && room >= 0; node++) {
    if (!used[node] || network.kindOf(node) !== "xor") continue;
    const [a, b] = network.operandsOf(node).map((operand) => sums.get(nodeOf(operand)));
    if (!a || !b) continue;
    sums.set(node, symmetricDifference(a, b));
    room -= a.length + b.length;
  }
  return room >= 0 ? sums : undefined;
}

/** The XORs of inputs that an output, or a gate of another kind, reads. */
function neededSums({ network, outputs }: Functions, sums: ReadonlyMap<number, unknown>): number[] {
  const read = new Set(outputs.map(nodeOf));
  network.usedBy(outputs).forEach((isUsed, node) => {
    if (isUsed && !sums.has(node)) for (const operand of network.operandsOf(node)) read.add(nodeOf(operand));
  });
  return [...read].filter((node) => sums.has(node) && network.kindOf(node) === "xor");
}

/** Versions of `source` whose XORs of inputs, as in an encoder or a syndrome, are shared afresh at the least depth. */
export function* replanParities(source: Functions): Generator<Functions, void> {
  const sums = listSums(source);
  const needed = sums ? neededSums(source, sums) : [];
  if (!sums || needed.length === 0) return;
  const plans = Math.min(MAX_PLANS, Math.ceil(NODES_FOR_ALL_PLANS / source.network.size));
  const random = new Random(0, "parities");
  const placeOf = source.inputs.map((_, input) => input);
  for (let plan = 0; plan < plans; plan++) {
    const terms = needed.map((node) => (sums.get(node) ?? []).map((input) => placeOf[input]));
    let planned: Map<number, Literal> | undefined;
    yield rebuild(source, (node, copy) => {
      if (!sums.has(node)) return copyGate(source.network, node, copy);
      if (!planned) {
        const reordered = [...copy.inputs];
        copy.inputs.forEach((input, i) => (reordered[placeOf[i]] = input));
        planned = new Map(sharedXors(copy.network, reordered, terms).map((sum, i) => [needed[i], sum]));
      }
      return planned.get(node) ?? FALSE;
    });
    placeOf.forEach((_, i) => {
      const other = random.below(i + 1);
      [placeOf[i], placeOf[other]] = [placeOf[other], placeOf[i]];
    });
  }
}
