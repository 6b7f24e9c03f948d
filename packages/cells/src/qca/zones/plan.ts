import {
  type Design,
  feedForwardOrder,
  flatten,
  formatCount,
  InputError,
  type Netlist,
  type Params,
} from "@tickwave/core";
import { describeInstance, phasesOf } from "../clock.ts";
import { UNCLOCKED } from "../display.ts";

/** What a QCA net does with its sources. */
export const COPY = 0;
export const INVERT = 1;
export const VOTE = 2;
export const FIXED_0 = 3;
export const FIXED_1 = 4;

const OPERATIONS: ReadonlyMap<string, number> = new Map([
  ["qca.wire", COPY],
  ["qca.delay", COPY],
  ["qca.fanout2", COPY],
  ["qca.fanout3", COPY],
  ["qca.cross", COPY],
  ["qca.inv", INVERT],
  ["qca.maj", VOTE],
  ["qca.fixed0", FIXED_0],
  ["qca.fixed1", FIXED_1],
]);

/** Zones in one wire, and on one path. */
const MAX_ZONES = 10_000_000;

const LOOP_ADVICE =
  "Gate-level QCA circuits must be feed-forward: draw a memory loop at cell level, in a .qca file.";

/** One output of a QCA gate, and when vector 0 passes through it. Ticks are those of a ZoneClock. */
export interface Stage {
  readonly net: number;
  readonly instance: number;
  readonly operation: number;
  /** The nets that it reads; undefined for one that is always null when this stage switches. */
  readonly sources: readonly (number | undefined)[];
  /** The source that arrives last. */
  readonly critical?: number;
  /** Its first zone, and how many it spans. */
  readonly zone: number;
  readonly length: number;
  /** How many gates come before it within its zone. */
  readonly rank: number;
  /** It depends on fixed cells alone, and so suits any cycle. */
  readonly isSteady: boolean;
  /** The tick at which it has taken in vector 0. */
  readonly start: number;
  /** The ticks at which its net holds the answer to vector 0, by the longest and the shortest path. */
  readonly ready: number;
  readonly earliest: number;
  /** What a delay line starts full of: its own `init`, or the run's. Absent on any other cell. */
  readonly preload?: 0 | 1 | "default";
}

/** A fault in the way that zones are assigned, whatever the data. */
export interface ZoneProblem {
  readonly instance: number;
  readonly kind: "unbalanced" | "zone";
  readonly message: string;
}

/** One input of a gate, with the ticks at which the gate would take in vector 0 from it. */
interface Feed {
  readonly port: string;
  readonly net: number;
  readonly latest: number;
  readonly earliest: number;
  readonly rank: number;
}

/** Which zone every gate-level QCA cell of a design is in, and in which cycle data reaches it. */
export class ZonePlan {
  /** Each after those that feed it. */
  readonly stages: Stage[] = [];
  /** By net. Any other net is an input of the circuit, which changes at the start of a cycle. */
  readonly stageOf: (Stage | undefined)[];
  readonly problems: ZoneProblem[] = [];

  constructor(
    readonly netlist: Netlist,
    readonly phases: number,
  ) {
    this.stageOf = new Array<Stage | undefined>(netlist.netCount).fill(undefined);
    const isQca = (_: number, reader: number): boolean => OPERATIONS.has(netlist.cellOf(reader).name);
    for (const instance of feedForwardOrder(netlist, LOOP_ADVICE, isQca)) {
      const { name, inputPins } = netlist.cellOf(instance);
      const operation = OPERATIONS.get(name);
      if (operation === undefined) continue;
      netlist.outputNets(instance).forEach((net, output) => {
        const stage = this.planStage(net, instance, operation, name === "qca.cross" ? [output] : inputPins);
        this.stages.push((this.stageOf[net] = stage));
      });
    }
  }

  /** The zone that a net comes out of. */
  lastZoneOf(net: number): number {
    const stage = this.stageOf[net];
    return !stage || stage.isSteady ? UNCLOCKED : (stage.zone + stage.length - 1) % this.phases;
  }

  private planStage(net: number, instance: number, operation: number, pins: readonly number[]): Stage {
    const { netlist, phases } = this;
    const { of, params } = netlist.instances[instance];
    const nets = pins.map((pin) => netlist.pins[netlist.pinStart[instance] + pin]);
    const isDelay = of.name === "qca.delay";
    const length = this.lengthOf(instance);
    const zone =
      this.count(instance, "zone", 0, phases - 1) ??
      nets.reduce((latest, source) => Math.max(latest, this.stageOf[source]?.ready ?? 0), 0) % phases;

    const sources = nets.map((source, i) =>
      this.canRead(instance, zone, source, pins[i]) ? source : undefined,
    );
    const feeds = nets.flatMap((source, i) => this.feed(zone, source, of.ports[pins[i]].name) ?? []);
    const last = feeds.reduce((a, b) => (b.latest > a.latest ? b : a), feeds[0]) as Feed | undefined;
    const first = feeds.reduce((a, b) => (b.latest < a.latest ? b : a), feeds[0]);
    if (last && first.latest < last.latest) this.reportUnbalanced(instance, first, last);

    const isSteady = !last && !isDelay;
    const start = last?.latest ?? zone + 1;
    // A delay line's zones are meant to make data late, so they do not count towards its arrival.
    const transit = isDelay ? -1 : length - 1;
    if (start + transit > MAX_ZONES) {
      throw new InputError(
        `A path to "${netlist.instanceName(instance)}" runs through more than ${formatCount(MAX_ZONES)} zones, which is the limit.`,
      );
    }
    const init = params?.init;
    return {
      net,
      instance,
      operation,
      sources,
      critical: last?.net,
      zone,
      length,
      rank: feeds.reduce((most, { rank }) => Math.max(most, rank), 0),
      isSteady,
      start,
      ready: isSteady ? 0 : start + transit,
      earliest: isSteady ? 0 : feeds.reduce((least, feed) => Math.min(least, feed.earliest), start) + transit,
      preload: !isDelay ? undefined : init === 0 || init === 1 ? init : "default",
    };
  }

  private lengthOf(instance: number): number {
    const { name } = this.netlist.cellOf(instance);
    if (name === "qca.wire") return this.count(instance, "length", 1, MAX_ZONES) ?? 1;
    if (name !== "qca.delay") return 1;
    return this.phases * (this.count(instance, "cycles", 1, MAX_ZONES / this.phases) ?? 1);
  }

  /** Zones from the one that `source` comes out of, forward to `zone`. */
  private stepTo(zone: number, source: number): number {
    return (zone - this.lastZoneOf(source) + this.phases) % this.phases;
  }

  private feed(zone: number, net: number, port: string): Feed | undefined {
    const source = this.stageOf[net];
    if (!source) return { port, net, latest: zone + 1, earliest: zone + 1, rank: 0 };
    if (source.isSteady) return undefined;
    const step = this.stepTo(zone, net);
    const rank = step === 0 && source.length === 1 ? source.rank + 1 : 0;
    return { port, net, latest: source.ready + step, earliest: source.earliest + step, rank };
  }

  /** Data moves within a zone or on to the next. Any other zone has let go of it before this one switches. */
  private canRead(instance: number, zone: number, source: number, pin: number): boolean {
    const sourceZone = this.lastZoneOf(source);
    if (sourceZone === UNCLOCKED || this.stepTo(zone, source) <= 1) return true;
    const { netlist } = this;
    this.report(
      instance,
      "zone",
      `is in zone ${zone}, but its input ${netlist.cellOf(instance).ports[pin].name} comes from zone ${sourceZone}, ` +
        `which no longer holds when zone ${zone} switches. Put a wire in each zone between them.`,
    );
    return false;
  }

  private reportUnbalanced(instance: number, first: Feed, last: Feed): void {
    const zones = last.latest - first.latest;
    const cycles = zones / this.phases;
    this.report(
      instance,
      "unbalanced",
      `has unbalanced paths: "${this.netlist.netName(last.net)}" reaches input ${last.port} ` +
        `${cycles} cycle${cycles === 1 ? "" : "s"} after "${this.netlist.netName(first.net)}" reaches input ${first.port}, ` +
        `so it mixes different vectors. Add ${zones} zones of wire before input ${first.port}.`,
    );
  }

  private report(instance: number, kind: ZoneProblem["kind"], problem: string): void {
    const message = `${describeInstance(this.netlist, instance)} ${problem}`;
    // Every output of a fan-out finds the same fault.
    if (this.problems.at(-1)?.message !== message) this.problems.push({ instance, kind, message });
  }

  /** A whole-number parameter, if the instance has it. */
  private count(instance: number, name: string, least: number, most: number): number | undefined {
    const value = this.netlist.instances[instance].params?.[name];
    if (value === undefined) return undefined;
    if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InputError(
      `The ${name} of "${this.netlist.instanceName(instance)}" is ${value}. ` +
        `Give a whole number from ${least} to ${formatCount(Math.floor(most))}.`,
    );
  }
}

const plans = new WeakMap<Design, ZonePlan>();

/** Throws an InputError for a loop, or for a zone or length that cannot be. */
export function planZones(design: Design, settings?: Params): ZonePlan {
  const phases = phasesOf(design, settings);
  let plan = plans.get(design);
  if (plan?.phases !== phases) plans.set(design, (plan = new ZonePlan(flatten(design), phases)));
  return plan;
}
