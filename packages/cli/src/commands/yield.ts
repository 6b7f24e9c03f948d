import {
  dependsOnDelays,
  flatten,
  isLevelProtocol,
  nominalSubject,
  parsePeriod,
  parseQuantity,
  parseRange,
  parseTime,
  settlingTime,
  type Subject,
  subjectProtocol,
  type Time,
} from "@tickwave/core";
import type { Command } from "commander";
import { addCampaignOptions, type CampaignFlags } from "../campaign/flags.ts";
import { runCampaign } from "../campaign/run.ts";
import type { YieldJob } from "../campaign/schema.ts";
import { addSubjectOptions, designsOf, type SubjectFlags, unpackSubject } from "../campaign/subject-data.ts";
import { CAMPAIGN_VERSION } from "../campaign/version.ts";
import type { Context } from "../command.ts";
import { integerOption, parsedOption } from "../options/common.ts";
import { rangedSettings } from "../yield/axes.ts";
import { loadSubjects, SFQ_LINK } from "../yield/subjects.ts";

interface YieldFlags extends CampaignFlags, SubjectFlags {
  readonly period?: Time[];
  readonly spread?: number[];
  readonly jitter?: Time[];
  readonly chips: number;
}

const DEFAULT_SPREADS = [0.05, 0.1, 0.2];
/** Times the slowest design's own period. */
const DEFAULT_PERIODS = [1, 1.1, 1.25, 1.5, 2];
const DEFAULT_CHIPS = 100;

function parseSpread(text: string): number {
  return text.endsWith("%") ? parseQuantity(text.slice(0, -1), "", 2) : parseQuantity(text, "");
}

/** A range of clock rates takes even steps in the rate. */
function parsePeriods(text: string): Time[] {
  return text
    .split(",")
    .flatMap((item) =>
      /Hz\s*$/.test(item)
        ? parseRange(item, (rate) => parseQuantity(rate, "Hz")).map((rate) => parsePeriod(`${rate}Hz`))
        : parseRange(item, parsePeriod),
    );
}

function ownPeriod(subject: Subject): Time {
  const protocol = subjectProtocol(nominalSubject(subject));
  // Plain gates are given a round period with room to spare, which would hide where the yield falls.
  const isPlain = !subject.technology && isLevelProtocol(protocol) && !protocol.clock;
  return (isPlain && settlingTime(flatten(subject.design))) || protocol.period;
}

async function run(specs: readonly string[], flags: YieldFlags, context: Context): Promise<void> {
  const { seed, chips, spread, jitter } = flags;
  const packed = await loadSubjects(specs, flags, context);
  const designs = designsOf(packed);
  const oneOfEach = new Map(packed.map(({ data }) => [data.label, data])).values();
  const subjects = await Promise.all([...oneOfEach].map((data) => unpackSubject(data, seed, designs)));
  const unmoved = subjects.filter((subject) => !dependsOnDelays(subject));
  const hasRanges = packed.length > subjects.length;
  for (const { design } of spread || jitter || !hasRanges ? unmoved : []) {
    context.warn(
      `Spread and jitter have no effect on "${design.name}": its cells have no delays, or take them from device physics.`,
    );
  }
  const slowest = Math.max(...subjects.map(ownPeriod));
  const job: YieldJob = {
    ...{ version: CAMPAIGN_VERSION, command: "yield", seed, chips },
    periods: flags.period ?? DEFAULT_PERIODS.map((factor) => Math.round(factor * slowest)),
    spreads: spread ?? (jitter || unmoved.length === subjects.length ? [0] : DEFAULT_SPREADS),
    jitters: jitter ?? [0],
    subjects: packed.map(({ data }) => data),
  };
  await runCampaign({ job, designs, files: [...specs, flags.stimulus, flags.code] }, flags, context);
}

function letSettingsTakeRanges(command: Command): void {
  for (const { name } of rangedSettings()) {
    const option = command.options.find((each) => each.attributeName() === name);
    const parseOne = option?.parseArg;
    if (parseOne) option.argParser((text) => parseRange(text, (value) => parseOne(value, 0)));
  }
}

export function configure(command: Command, context: Context): void {
  command
    .argument("<designs...>", `netlists, <code>:<part>, a <code> for its link, or ${SFQ_LINK.name}`)
    .addOption(
      parsedOption(
        "--period <range>",
        "periods or clock rates (default: one to two times the design's own)",
        parsePeriods,
      ),
    )
    .addOption(
      parsedOption(
        "--spread <range>",
        "standard deviations of each cell's delays, like 0:20%:5% (default: 5%,10%,20%)",
        (text) => parseRange(text, parseSpread),
      ),
    )
    .addOption(
      parsedOption("--jitter <range>", "standard deviations of noise on every delay", (text) =>
        parseRange(text, parseTime),
      ),
    )
    .addOption(integerOption("--chips <n>", "chips at each point", 1).default(DEFAULT_CHIPS));
  letSettingsTakeRanges(addSubjectOptions(command));
  addCampaignOptions(command).action((specs: string[], flags: YieldFlags) => run(specs, flags, context));
}
