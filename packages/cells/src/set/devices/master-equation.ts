import type { Averages, BiasedNetwork } from "./biased.ts";
import { type Link, stationaryProbabilities } from "./stationary.ts";

/** A state is left out only if less than this share of all jumps would enter it. */
const TOLERANCE = 1e-12;
/** The search follows a path from a known state until its likelihood falls below this. */
const SEARCH_DEPTH = 1e-15;
const MAX_STATES = 10_000;
/** States times junctions times islands: what a search may cost before it is given up. */
const MAX_SEARCH_COST = 2e6;
const MAX_DESCENT = 10_000;

interface State {
  readonly electrons: readonly number[];
  /** By jump: its rate, and the key of the state that it leads to. */
  readonly rates: readonly number[];
  readonly targets: readonly string[];
}

/** A state that is yet to be included, with the share of all jumps that is thought to enter it. */
interface Lead {
  readonly electrons: readonly number[];
  readonly share: number;
}

const keyOf = (electrons: readonly number[]): string => electrons.join();

/** Takes the likeliest jump until that leads in a circle, which is near the stationary state. */
function descend(biased: BiasedNetwork, steps: number): number[] {
  const seen = new Set<string>();
  let electrons = Array.from(biased.network.islands, () => 0);
  while (seen.size < steps && !seen.has(keyOf(electrons))) {
    seen.add(keyOf(electrons));
    const rates = biased.ratesIn(electrons);
    const likeliest = rates.reduce((best, rate, jump) => (rate > rates[best] ? jump : best), 0);
    if (rates[likeliest] > 0) electrons = biased.after(electrons, likeliest);
  }
  return electrons;
}

/** Adds the leads, and the states likely to follow them. False if there are more than `most`. */
function explore(biased: BiasedNetwork, states: Map<string, State>, leads: Lead[], most: number): boolean {
  for (const { electrons, share } of leads) {
    if (states.has(keyOf(electrons))) continue;
    if (states.size >= most) return false;
    const rates = biased.ratesIn(electrons);
    const total = rates.reduce((sum, rate) => sum + rate, 0);
    const targets = rates.map((rate, jump) => {
      const next = { electrons: biased.after(electrons, jump), share: (share * rate) / total };
      if (next.share > SEARCH_DEPTH) leads.push(next);
      return keyOf(next.electrons);
    });
    states.set(keyOf(electrons), { electrons, rates, targets });
  }
  return true;
}

/** With the island of widest range varying slowest, so that a jump never leads far down the list. */
function inBandOrder(states: readonly State[]): State[] {
  const ranges = states[0].electrons.map(
    (_, place) => new Set(states.map((state) => state.electrons[place])).size,
  );
  const places = [...ranges.keys()].sort((a, b) => ranges[b] - ranges[a]);
  return states.toSorted((a, b) => {
    const place = places.find((each) => a.electrons[each] !== b.electrons[each]) ?? 0;
    return a.electrons[place] - b.electrons[place];
  });
}

/** The averages over the known states, and the unknown ones that too many jumps lead to. */
function solveOver(
  biased: BiasedNetwork,
  states: readonly State[],
): (Averages & { leads: Lead[] }) | undefined {
  const numberOf = new Map(states.map(({ electrons }, number) => [keyOf(electrons), number]));
  const links: Link[] = [];
  states.forEach(({ rates, targets }, from) =>
    targets.forEach((target, jump) =>
      links.push({ from, to: numberOf.get(target) ?? from, rate: rates[jump] }),
    ),
  );
  const probabilities = stationaryProbabilities(states.length, links);
  if (!probabilities) return undefined;
  const electrons = new Float64Array(biased.network.islands.length);
  const flows = new Float64Array(2 * biased.network.junctionCount);
  const exits: { state: State; jump: number; flow: number }[] = [];
  states.forEach((state, number) => {
    state.electrons.forEach((count, place) => (electrons[place] += probabilities[number] * count));
    state.rates.forEach((rate, jump) => {
      const flow = probabilities[number] * rate;
      if (numberOf.has(state.targets[jump])) flows[jump] += flow;
      else exits.push({ state, jump, flow });
    });
  });
  const total = flows.reduce((sum, flow) => sum + flow, 0);
  const leads = exits
    .filter(({ flow }) => flow > TOLERANCE * total)
    .map(({ state, jump, flow }) => ({
      electrons: biased.after(state.electrons, jump),
      share: flow / (total + flow),
    }));
  return { electrons, flows, leads };
}

/** The stationary state by the master equation, or undefined if too many charge states matter. */
export function solveMasterEquation(biased: BiasedNetwork): Averages | undefined {
  const { islands, junctionCount } = biased.network;
  const affordable = MAX_SEARCH_COST / (islands.length * junctionCount);
  const states = new Map<string, State>();
  let leads: Lead[] = [{ electrons: descend(biased, Math.min(MAX_DESCENT, affordable)), share: 1 }];
  while (explore(biased, states, leads, Math.min(MAX_STATES, affordable))) {
    const solution = solveOver(biased, inBandOrder([...states.values()]));
    if (!solution || solution.leads.length === 0) return solution;
    leads = solution.leads;
  }
  return undefined;
}
