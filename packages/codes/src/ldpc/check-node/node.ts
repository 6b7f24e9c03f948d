import { delayLine, differs, majorityComparator, rippleAdd, rippleSubtract } from "@tickwave/cells";
import {
  and,
  bit,
  type Bus,
  type Circuit,
  circuit,
  type Design,
  dff,
  InputError,
  instantiate,
  type Signal,
} from "@tickwave/core";
import { checkWhole, type MinSumOptions, minSumSettings, type WordWidths } from "../options.ts";
import { compareSelect, magnitudeOf, normaliser, saturating, signRestorer } from "./edge.ts";
import { type Framing, holdMux, laterGroups, twoMinimumExtractor } from "./minima.ts";

export const EDGES_PER_CYCLE = 4;

/** The largest degree that the node of Awais et al. takes. */
export const PAPER_NODE_DEGREE = 20;
const MAX_NODE_DEGREE = 512;

export interface CheckNodeOptions extends Pick<MinSumOptions, "alpha" | "width" | "messageWidth"> {
  /** The most edges in one check; rounded up to a multiple of 4. Default: 20, as in the paper. */
  readonly maxDegree?: number;
}

export interface CheckNode extends WordWidths {
  /**
   * Inputs: `clk`; `first`, which is 1 with the first four edges of each check and while idle; posteriors `so0` to
   * `so3`; old messages `r0` to `r3`. Outputs: `newSo0` to `newSo3` and `newR0` to `newR3`.
   */
  readonly design: Design;
  readonly maxDegree: number;
  /** Clock cycles from four edges going in to their results, at every degree, before a technology adds its own. */
  readonly latency: number;
}

/** The s for which `x - (x >> s)` scales by `alpha`. */
function shiftFor(alpha: number): number {
  const shift = Math.log2(1 / (1 - alpha));
  if (shift === Infinity || (Number.isInteger(shift) && shift > 0)) return shift;
  throw new InputError(
    `The check node scales by one shift and a subtraction, so it cannot take an alpha of ${alpha}. Use 0.5, 0.75, 0.875, 0.9375 or 1.`,
  );
}

/** The sign of each edge's message: the parity of the whole check's signs, less the edge's own. */
function signPath(groups: number): Circuit<Framing & { signs: Bus; delayed: Bus }, { negative: Bus }> {
  const ports = { clk: bit, first: bit, signs: EDGES_PER_CYCLE, delayed: EDGES_PER_CYCLE } as const;
  const hold = holdMux(1, groups);
  return circuit("sign_path", ports, ({ clk, first, signs: [a, b, c, d], delayed }) => {
    const parity = laterGroups({ clk, first }, groups).reduce(
      (now, isItsTurn) => differs(now, and(isItsTurn, dff(now, clk))),
      differs(differs(a, b), differs(c, d)),
    );
    const { held } = instantiate(hold, { clk, first, result: [parity] }, { name: "hold" });
    return { negative: delayed.map((sign) => differs(sign, held[0])) };
  });
}

/** Places one `block` for each of the four edges, named `name0` to `name3`, and gives the one output of each. */
function perEdge<Inputs>(
  name: string,
  block: Circuit<Inputs, Record<string, Bus>>,
  inputsOf: (edge: number) => NoInfer<Inputs>,
): Bus[] {
  return Array.from(
    { length: EDGES_PER_CYCLE },
    (_, edge) => Object.values(instantiate(block, inputsOf(edge), { name: `${name}${edge}` }))[0],
  );
}

function numbered<T>(name: string, values: readonly T[]): Record<string, T> {
  return Object.fromEntries(values.map((value, edge) => [`${name}${edge}`, value]));
}

function describeNode(widths: WordWidths, groups: number, shift: number): Design {
  const { width, messageWidth } = widths;
  const size = width - 1;
  const cmp = majorityComparator(size);
  const magnitude = magnitudeOf(width);
  const four = (each: number): number[] => Array<number>(EDGES_PER_CYCLE).fill(each);
  const ports = {
    clk: bit,
    first: bit,
    ...numbered("so", four(width)),
    ...numbered("r", four(messageWidth)),
  } as const;
  const signsOf = (values: readonly Bus[]): Signal[] => values.map((value) => value[size]);

  return circuit("check_node", ports, ({ clk, first, ...rest }) => {
    const words: Record<string, Bus> = rest;
    const subtractor = saturating("subtractor", rippleSubtract, widths);
    const q = perEdge("subtract", subtractor, (i) => ({ a: words[`so${i}`], r: words[`r${i}`] }));
    const late = perEdge("delay", delayLine(width, groups - 1), (i) => ({ clk, d: q[i] }));

    const [a, b, c, d] = perEdge("magnitude", magnitude, (i) => ({ q: q[i] }));
    const tme = instantiate(
      twoMinimumExtractor(size, groups, cmp),
      { clk, first, a, b, c, d },
      { name: "tme" },
    );
    const result = [...tme.min1, ...tme.min2];
    const { held } = instantiate(holdMux(2 * size, groups), { clk, first, result }, { name: "hold" });
    const minima = { min1: held.slice(0, size), min2: held.slice(size) };
    const signs = { clk, first, signs: signsOf(q), delayed: signsOf(late) };
    const { negative } = instantiate(signPath(groups), signs, { name: "sign" });

    // Taking the magnitude again costs less than a second set of delay lines.
    const own = perEdge("lateMagnitude", magnitude, (i) => ({ q: late[i] }));
    const chosen = perEdge("select", compareSelect(size, cmp), (i) => ({ own: own[i], ...minima }));
    const scaled = perEdge("normalise", normaliser(widths, shift), (i) => ({ x: chosen[i] }));
    const restorer = signRestorer(messageWidth);
    const r = perEdge("restore", restorer, (i) => ({ magnitude: scaled[i], negative: negative[i] }));
    const so = perEdge("add", saturating("adder", rippleAdd, widths), (i) => ({ a: late[i], r: r[i] }));
    return { ...numbered("newSo", so), ...numbered("newR", r) };
  });
}

/**
 * The min-sum check node of Awais et al. at gate level, for any technology: four edges a cycle, and no feedback.
 * Throws an InputError for a width or degree out of range, or an alpha that is not 1 - 2^-s.
 */
export function checkNode({ maxDegree = PAPER_NODE_DEGREE, ...options }: CheckNodeOptions = {}): CheckNode {
  const { width, messageWidth, alpha } = minSumSettings(options);
  checkWhole("The check node's largest degree", maxDegree, 1, MAX_NODE_DEGREE);
  const groups = Math.ceil(maxDegree / EDGES_PER_CYCLE);
  const design = describeNode({ width, messageWidth }, groups, shiftFor(alpha));
  return { design, width, messageWidth, maxDegree: groups * EDGES_PER_CYCLE, latency: groups - 1 };
}
