import { sharedXors } from "@tickwave/cells";
import { FALSE, type Literal, type LogicNetwork, TRUE } from "@tickwave/core";
import type { BlockCode } from "./code.ts";
import { patternsOfWeight } from "./patterns.ts";

/** What the position decoder makes of a syndrome. */
export interface Located {
  /** By column: flip this bit. */
  readonly error: readonly Literal[];
  readonly corrected: Literal;
  readonly uncorrectable: Literal;
}

type Match = Pick<Located, "error" | "corrected">;

/**
 * Returns a test that `bits` differ from a target in at most `slack` places. Tests are built from those on each half,
 * which the network makes only once, so many targets cost little more than a gate each.
 */
function nearness(
  network: LogicNetwork,
  bits: readonly Literal[],
): (target: string, slack: number) => Literal {
  const known = new Map<string, Literal>();
  const within = (start: number, target: string, slack: number): Literal => {
    if (slack >= target.length) return TRUE;
    if (target.length === 1) return target === "1" ? bits[start] : network.not(bits[start]);
    const key = `${start} ${target} ${slack}`;
    let test = known.get(key);
    if (test === undefined) {
      const half = target.length >> 1;
      const ways: Literal[] = [];
      for (let left = Math.max(0, slack - (target.length - half)); left <= Math.min(slack, half); left++) {
        const halves = [
          within(start, target.slice(0, half), left),
          within(start + half, target.slice(half), slack - left),
        ];
        ways.push(network.and(halves));
      }
      known.set(key, (test = network.or(ways)));
    }
    return test;
  };
  return (target, slack) => within(0, target, slack);
}

/** A line for each position, which is 1 when the syndrome is that position's column of H. */
function matchColumns(network: LogicNetwork, code: BlockCode, syndrome: readonly Literal[]): Match {
  const isNear = nearness(network, syndrome);
  const columns = code.parityCheck.transpose().toStrings();
  const error = columns.map(() => FALSE);
  for (const [column] of code.table.errors) error[column] = isNear(columns[column], 0);
  return { error, corrected: network.or(error) };
}

/**
 * For several errors, a line for each would be large. With H made the identity on the check columns, an error there
 * shows in the syndrome as it is. So there is a line for each error on the information set alone, which is 1 when
 * its syndrome is near enough to the one received for errors in check bits to explain the rest.
 */
function trapErrors(network: LogicNetwork, code: BlockCode, syndrome: readonly Literal[]): Match {
  const { informationSet, radius, parityCheck } = code;
  const checkColumns = code.generator.reduce(informationSet).free;
  const plain = sharedXors(network, syndrome, parityCheck.selectColumns(checkColumns).inverse().ones());
  const checks = parityCheck.reduce(checkColumns).matrix.selectColumns(informationSet);
  const isNear = nearness(network, plain);

  const lines: Literal[] = [];
  const linesOf = informationSet.map((): Literal[] => []);
  for (let weight = 0; weight <= radius; weight++) {
    for (const pattern of patternsOfWeight(code.k, weight)) {
      const flips = new Uint8Array(code.k);
      for (const bit of pattern) flips[bit] = 1;
      const line = isNear(checks.apply(flips).join(""), radius - weight);
      lines.push(line);
      for (const bit of pattern) linesOf[bit].push(line);
    }
  }

  const isFound = network.or(lines);
  const informationErrors = linesOf.map((each) => network.or(each));
  const error = new Array<Literal>(code.n);
  informationSet.forEach((column, bit) => (error[column] = informationErrors[bit]));
  sharedXors(network, informationErrors, checks.ones()).forEach((explained, check) => {
    error[checkColumns[check]] = network.and([isFound, network.xor([plain[check], explained])]);
  });
  return { error, corrected: network.and([isFound, network.or(syndrome)]) };
}

/** The logic of `code.table`. Throws an InputError if the code is too large for table decoding. */
export function locateErrors(network: LogicNetwork, code: BlockCode, syndrome: readonly Literal[]): Located {
  const isPerfect = code.table.errors.length === 2 ** syndrome.length - 1;
  const { error, corrected } = (code.radius > 1 ? trapErrors : matchColumns)(network, code, syndrome);
  const isWrong = network.or(syndrome);
  if (isPerfect) return { error, corrected: isWrong, uncorrectable: FALSE };
  return { error, corrected, uncorrectable: network.and([isWrong, network.not(corrected)]) };
}
