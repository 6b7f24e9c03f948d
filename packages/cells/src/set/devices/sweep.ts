import { DEFAULT_SEED, didYouMean, formatCount, InputError, listNames, Random } from "@tickwave/core";
import { NetworkDraft } from "../physics/draft.ts";
import type { TunnelNetwork } from "../physics/network.ts";
import { checkTemperature, NOMINAL } from "../settings.ts";
import { type Averages, BiasedNetwork } from "./biased.ts";
import { sourceCurrents } from "./currents.ts";
import { checkDevice, checkVolts, type Device, GROUND, nodesOf } from "./device.ts";
import { solveMasterEquation } from "./master-equation.ts";
import { estimateByMonteCarlo } from "./monte-carlo.ts";

export const SWEEP_METHODS = ["auto", "master-equation", "monte-carlo"] as const;

const MAX_POINTS = 250_000;

type ByName<Value> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;

export interface SweepOptions {
  /** The potentials of each source, in volts. The first varies slowest. "gnd" is a source already. */
  readonly sources: ByName<number | readonly number[]>;
  /** In kelvin. Default: 4.2. */
  readonly temperature?: number;
  /** In e: one for every island, or for each that is named. Default: 0. */
  readonly offsetCharge?: number | ByName<number>;
  /** Default: "auto", which is the master equation until a point has too many states for it. */
  readonly method?: (typeof SWEEP_METHODS)[number];
  /** For Monte Carlo: the seed, and the most jumps at a point (default: two million, or fewer past 50 junctions). */
  readonly seed?: number;
  readonly jumps?: number;
}

/** A device's stationary state at one setting of its sources. */
export interface SweepPoint {
  /** By source: volts, and amperes into the circuit. */
  readonly sources: Readonly<Record<string, number>>;
  readonly currents: Readonly<Record<string, number>>;
  /** By island: the mean number of extra electrons, and the mean potential. */
  readonly electrons: Readonly<Record<string, number>>;
  readonly voltages: Readonly<Record<string, number>>;
  readonly method: "master-equation" | "monte-carlo";
  /** From Monte Carlo: the standard error of each current. */
  readonly currentErrors?: Readonly<Record<string, number>>;
}

function entriesOf<Value>(byName: ByName<Value>): [string, Value][] {
  return byName instanceof Map ? [...byName] : Object.entries(byName);
}

function checkNamed(name: string, what: string, names: readonly string[], device: Device): void {
  if (names.includes(name)) return;
  throw new InputError(
    `"${device.name}" has no ${what} "${name}".${didYouMean(name, names)} It has ${listNames(names)}.`,
  );
}

/** A device with its sources chosen, ready to be swept. Iterating it solves one point after another. */
export class DeviceSweep implements Iterable<SweepPoint> {
  /** Each source, gnd last, with the potentials that it takes. */
  readonly sources: ReadonlyMap<string, readonly number[]>;
  readonly islands: readonly string[];
  readonly temperature: number;
  readonly size: number;
  private readonly network: TunnelNetwork;
  private readonly offsets: readonly number[];

  /** Throws an InputError for an unknown name, a floating island, a value out of range, or too many points. */
  constructor(
    readonly device: Device,
    private readonly options: SweepOptions,
  ) {
    const nodes = nodesOf(device);
    const sources = new Map(entriesOf(options.sources).map(([name, volts]) => [name, [volts].flat()]));
    if (sources.get(GROUND)?.some((volts) => volts !== 0))
      throw new InputError("gnd is always at 0 V. Move another source.");
    for (const [name, values] of sources) {
      checkNamed(name, "node", nodes, device);
      for (const volts of values) checkVolts(name, volts);
    }
    if (nodes.includes(GROUND)) sources.set(GROUND, [0]);
    this.sources = sources;
    this.islands = nodes.filter((node) => !sources.has(node));
    this.temperature = checkTemperature(options.temperature ?? NOMINAL.temperature);
    this.size = [...sources.values()].reduce((product, { length }) => product * length, 1);
    if (this.size > MAX_POINTS) {
      const limit = formatCount(MAX_POINTS);
      throw new InputError(
        `The sweep has ${formatCount(this.size)} points, but the limit is ${limit}. Use larger steps.`,
      );
    }

    const { offsetCharge = 0 } = options;
    const named = new Map(typeof offsetCharge === "number" ? [] : entriesOf(offsetCharge));
    for (const name of named.keys()) checkNamed(name, "island", this.islands, device);
    this.offsets = this.islands.map((name) =>
      typeof offsetCharge === "number" ? offsetCharge : (named.get(name) ?? 0),
    );
    if (!this.offsets.every((offset) => Math.abs(offset) <= 1_000))
      throw new InputError("An offset charge is counted in e, and must be within 1,000 either way.");
    checkDevice(device, new Set(sources.keys()), new Set(named.keys()));

    // The nodes are numbered as `bias` lists them: the sources, then the islands.
    const draft = new NetworkDraft();
    const numbers = [...sources.keys(), ...this.islands].map(
      (name) => [name, draft.node(sources.has(name) ? "source" : "island")] as const,
    );
    draft.place(device.elements, new Map(numbers));
    this.network = draft.finish();
  }

  /** Throws an InputError if the master equation is asked for and the device is too large for it. */
  *[Symbol.iterator](): Iterator<SweepPoint> {
    const { method = "auto", seed = DEFAULT_SEED, jumps } = this.options;
    let isSmall = method !== "monte-carlo";
    for (let index = 0; index < this.size; index++) {
      const bias = Float64Array.from([...this.voltsAt(index), ...this.offsets]);
      const biased = new BiasedNetwork(this.network, this.temperature, bias);
      const exact: Averages | undefined = isSmall ? solveMasterEquation(biased) : undefined;
      isSmall = exact !== undefined;
      if (exact) yield { ...this.describe(biased, exact), method: "master-equation" };
      else if (method === "master-equation") {
        throw new InputError(
          `"${this.device.name}" has too many charge states for the master equation. Use Monte Carlo (--method monte-carlo).`,
        );
      } else {
        const estimate = estimateByMonteCarlo(biased, new Random(seed, "sweep", index), jumps);
        yield {
          ...this.describe(biased, estimate),
          method: "monte-carlo",
          currentErrors: this.bySource(estimate.errors),
        };
      }
    }
  }

  private voltsAt(index: number): number[] {
    let stride = this.size;
    return [...this.sources.values()].map(
      (values) => values[Math.floor(index / (stride /= values.length)) % values.length],
    );
  }

  private bySource(byNode: Float64Array): Record<string, number> {
    return Object.fromEntries([...this.sources.keys()].map((name, node) => [name, byNode[node]]));
  }

  private describe(biased: BiasedNetwork, { electrons, flows }: Averages): Omit<SweepPoint, "method"> {
    const byIsland = (values: Float64Array): Record<string, number> =>
      Object.fromEntries(this.islands.map((name, place) => [name, values[place]]));
    return {
      sources: this.bySource(biased.bias),
      currents: this.bySource(sourceCurrents(this.network, flows)),
      electrons: byIsland(electrons),
      voltages: byIsland(biased.potentialsIn(electrons).subarray(this.sources.size)),
    };
  }
}
