import {
  checkTime,
  type Design,
  formatTime,
  InputError,
  type Netlist,
  type Params,
  type ProcessHost,
  type Time,
} from "@tickwave/core";
import { MAGNETIC, MOLECULAR } from "./presets.ts";

/** What a zone does, from the start of its own cycle. With three phases it has no time to relax. */
export const PHASE_NAMES = ["switch", "hold", "release", "relax"] as const;
export const HOLD = 1;

const MAX_HOLD_CYCLES = 100_000;

/** The number of phases: the one asked for, else the design's own, else four. Throws an InputError for any other. */
export function phasesFor(design: Design, settings: Params = {}): number {
  const phases = settings.phases ?? design.attributes?.phases ?? 4;
  if (Number(phases) === 3 || Number(phases) === 4) return Number(phases);
  throw new InputError(`A QCA clock has 3 or 4 phases, not ${phases}.`);
}

/** As `phasesFor`, for a design whose zones are fixed. Throws an InputError if they are drawn for another number. */
export function phasesOf(design: Design, settings?: Params): number {
  const [asked, own] = [phasesFor(design, settings), design.attributes?.phases];
  if (own === undefined || Number(own) === asked) return asked;
  throw new InputError(
    `The zones of "${design.name}" are drawn for ${own} phases, not ${asked}. Leave --phases out, or map its source again.`,
  );
}

/** The clock cycles for which each vector is to be held, if that is asked for. Throws an InputError if it is no count. */
export function holdCyclesIn({ holdCycles }: Params = {}): number | undefined {
  if (holdCycles === undefined) return undefined;
  const cycles = Number(holdCycles);
  if (Number.isInteger(cycles) && cycles >= 1 && cycles <= MAX_HOLD_CYCLES) return cycles;
  throw new InputError(`A vector is held for 1 to ${MAX_HOLD_CYCLES} whole cycles, not ${holdCycles}.`);
}

/** `carry (qca.maj)`, as a violation begins. */
export function describeInstance(netlist: Netlist, instance: number): string {
  return `${netlist.instanceName(instance)} (${netlist.cellOf(instance).name})`;
}

/** Divides time into ticks, one a phase. From tick n to the next, zone n mod `phases` is switching. */
export class ZoneClock {
  readonly phases: number;
  /** The time between vectors, which is `holdCycles` cycles of the clock. */
  readonly period: Time;
  readonly holdCycles: number;
  /** How long a phase lasts, and how long a cell needs to switch. Neither need be a whole number. */
  readonly phaseTime: number;
  readonly switchingTime: number;
  private readonly ticksPerPeriod: number;

  /**
   * Reads the settings `preset`, `period`, `phases` and `holdCycles`.
   * Throws an InputError if the phases cannot be told apart.
   */
  constructor(design: Design, settings: Params = {}) {
    const preset =
      (settings.preset ?? design.attributes?.technology) === MAGNETIC.name ? MAGNETIC : MOLECULAR;
    this.phases = phasesOf(design, settings);
    this.holdCycles = holdCyclesIn(settings) ?? 1;
    this.period = checkTime(Number(settings.period ?? this.holdCycles * preset.period), "The period");
    this.ticksPerPeriod = this.holdCycles * this.phases;
    this.phaseTime = this.period / this.ticksPerPeriod;
    this.switchingTime = preset.period / this.phases;
    if (this.phaseTime < 2) {
      throw new InputError(
        `A period of ${formatTime(this.period)} is too short to divide into phases. ` +
          `"${design.name}" needs ${formatTime(this.holdCycles * preset.period)} or more.`,
      );
    }
  }

  /** Exact at the start of every period, however long the run. */
  timeOf(tick: number): Time {
    const periods = Math.floor(tick / this.ticksPerPeriod);
    return periods * this.period + Math.round((tick - periods * this.ticksPerPeriod) * this.phaseTime);
  }

  /** The last tick that is not after `time`. */
  tickAt(time: Time): number {
    let tick = Math.floor(time / this.phaseTime) + 1;
    while (this.timeOf(tick) > time) tick--;
    return tick;
  }

  /** An index into PHASE_NAMES. */
  phaseOf(zone: number, tick: number): number {
    return (((tick - zone) % this.phases) + this.phases) % this.phases;
  }

  /** Reports a cell that takes `needed` to switch, which is more than a phase. */
  reportSlowSwitch(host: ProcessHost, instance: number, needed: number): void {
    const name = describeInstance(host.netlist, instance);
    host.reportViolation(instance, {
      kind: "switching",
      message:
        `${name} needs ${formatTime(Math.ceil(needed))} to switch at ${formatTime(host.now)}, ` +
        `but a phase of the clock lasts ${formatTime(Math.floor(this.phaseTime))}. Use a longer period.`,
      shortfall: Math.ceil(needed - this.phaseTime),
    });
  }
}
