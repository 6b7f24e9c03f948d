import {
  checkTime,
  type Design,
  findClock,
  flatten,
  formatTime,
  InputError,
  type Netlist,
  type Port,
  type Time,
} from "@tickwave/core";
import { checkSfqCells } from "../cells.ts";
import { RESOLUTION } from "./cell-timing.ts";
import { countCycles, type Cycles } from "./cycles.ts";
import { type Pulse, tracePulses } from "./pulses.ts";
import { type Clocking, forEachRule, type Rule, slackOf, timeOf } from "./rules.ts";

/** The tightest of a family of rules, with its slack when the period and the input time are both 0. */
interface Bound {
  readonly rule?: Rule;
  readonly slack: number;
}

const UNBOUNDED: Bound = { slack: Infinity };
const AT_ZERO: Clocking = { period: 0, inputTime: 0 };

/** Rules by how their slack moves: not at all, with the period, against the input time, or with both. */
type Family = "fixed" | "period" | "lateInput" | "earlyInput";

function familyOf({ first, second, periods }: Rule): Family {
  if (first.origin === second.origin) return periods === 0 ? "fixed" : "period";
  return periods === 0 ? "lateInput" : "earlyInput";
}

/** The static timing of a netlist of SFQ cells, found from its cells and wires alone. */
export class Analysis {
  readonly pulses: readonly (readonly Pulse[])[];
  /** The shortest period that meets every rule that a period can meet. */
  readonly shortestPeriod: Time;
  /** The tightest rule that no period meets. */
  readonly brokenRule: Rule | undefined;
  /** The rule that sets `shortestPeriod`. */
  readonly limitingRule: Rule | undefined;
  private readonly cycles: Cycles;
  private readonly bounds: Record<Family, Bound> = {
    fixed: UNBOUNDED,
    period: UNBOUNDED,
    lateInput: UNBOUNDED,
    earlyInput: UNBOUNDED,
  };

  constructor(
    readonly netlist: Netlist,
    readonly clock: Port | undefined,
  ) {
    const { bounds } = this;
    this.pulses = tracePulses(netlist, clock);
    this.cycles = countCycles(netlist, this.pulses);
    forEachRule(netlist, this.pulses, (rule) => {
      const [family, slack] = [familyOf(rule), slackOf(rule, AT_ZERO)];
      if (slack < bounds[family].slack) bounds[family] = { rule, slack };
    });
    const [forCells, forInputs] = [-bounds.period.slack, -bounds.lateInput.slack - bounds.earlyInput.slack];
    this.shortestPeriod = Math.max(forCells, forInputs, RESOLUTION);
    this.limitingRule = (forInputs > forCells ? bounds.lateInput : bounds.period).rule;
    this.brokenRule = bounds.fixed.slack < 0 ? bounds.fixed.rule : undefined;
  }

  /** What is wrong with the design at every period. */
  get warnings(): string[] {
    const { brokenRule, cycles } = this;
    if (!brokenRule) return [...cycles.warnings];
    const shortfall = formatTime(-slackOf(brokenRule, AT_ZERO));
    return [
      `No period is safe: ${this.describe(brokenRule)}, and is ${shortfall} short. Delay it.`,
      ...cycles.warnings,
    ];
  }

  /** Puts the inputs in the middle of the time that they have. Where they have none they are late, never early. */
  clocking(period: Time = this.shortestPeriod): Clocking {
    if (checkTime(period, "The period") === 0) throw new InputError("The period is 0. Give a longer one.");
    const latest = this.bounds.lateInput.slack;
    const earliest = -this.bounds.earlyInput.slack - period;
    const middle = Math.floor((earliest + latest) / 2);
    return { period, inputTime: Math.max(earliest, Number.isFinite(middle) ? middle : Math.min(latest, 0)) };
  }

  /** The least slack of any rule. */
  slack(clocking: Clocking): number {
    return Math.min(
      ...Object.values(this.bounds).map(({ rule }) => (rule ? slackOf(rule, clocking) : Infinity)),
    );
  }

  /** When the pulses that answer a vector can be on a net, counted from the clock pulse that takes the vector in. */
  answerTimes(net: number, clocking: Clocking): number[] {
    return this.pulses[net].map(
      (pulse) => (this.cycles.cycleOf(pulse) ?? 0) * clocking.period + timeOf(pulse, clocking),
    );
  }

  /** As a clause: `at "u3" (sfq.XOR), the pulse on a must follow the pulse on clk by 6.1 ps`. */
  describe({ instance, first, second, gap, periods }: Rule): string {
    const { netlist } = this;
    const { name, ports, inputPins } = netlist.cellOf(instance);
    const port = ({ net }: Pulse): string => ports[inputPins[netlist.inputNets(instance).indexOf(net)]].name;
    return (
      `at "${netlist.instanceName(instance)}" (${name}), the ${periods > 0 ? "next " : ""}pulse on ${port(second)} ` +
      `must follow the pulse on ${port(first)} by ${formatTime(gap)}`
    );
  }
}

const lastAnalysis = new WeakMap<Design, Analysis>();

/** Throws an InputError for a cell of another technology, an unclear clock, or a loop that no clock paces. */
export function analyse(design: Design, clockName?: string | false): Analysis {
  const netlist = flatten(design);
  checkSfqCells(netlist);
  const clock = findClock(netlist, clockName);
  let analysis = lastAnalysis.get(design);
  if (!analysis || analysis.clock !== clock)
    lastAnalysis.set(design, (analysis = new Analysis(netlist, clock)));
  return analysis;
}
