import { type Design, formatCount, type ProtocolOptions, type Timing } from "@tickwave/core";
import { ZoneClock } from "./clock.ts";
import type { QcaPreset } from "./presets.ts";
import { clockSettings, pacingNotes } from "./protocol.ts";
import type { Response } from "./response.ts";

const MAX_LISTED_PROBLEMS = 20;

/** The clock alone sets the pace. A design with a fault in its zones has no period at which it runs cleanly. */
export function qcaTiming(
  design: Design,
  preset: QcaPreset,
  response: Response,
  options: ProtocolOptions = {},
): Timing {
  const clock = new ZoneClock(design, clockSettings(preset, response, options));
  const { problems, readyTicks } = response;
  const lastTick = readyTicks.reduce((most, tick) => Math.max(most, tick), 0);
  const isSound = problems.length === 0 && clock.holdCycles >= response.holdCycles;
  const unlisted = problems.length - MAX_LISTED_PROBLEMS;
  return {
    minPeriod: isSound ? clock.holdCycles * preset.period : Infinity,
    period: clock.period,
    latency: clock.timeOf(lastTick),
    // Data that comes in the wrong cycle misses by a whole one.
    slack: Math.floor(isSound ? clock.phaseTime - clock.switchingTime : -clock.phases * clock.phaseTime),
    criticalPath: response.criticalPath(clock),
    notes: [
      ...problems.slice(0, MAX_LISTED_PROBLEMS),
      ...(unlisted > 0 ? [`${formatCount(unlisted)} more gates have such faults.`] : []),
      ...response.notes,
      ...pacingNotes(design, response, clock),
      `The top clock rate is the one that Awais et al. assume. Slack is the time to spare in one of its ${clock.phases} phases.`,
    ],
  };
}
