import { BlockCode, hasFewChecks } from "@tickwave/codes";
import { formatCount, InputError, parsePeriod, parseQuantity, parseRange, type Time } from "@tickwave/core";
import { type Command, Option } from "commander";
import { blockCodeData, ldpcCodeData } from "../campaign/code-data.ts";
import { addCampaignOptions, addReferenceOption, type CampaignFlags } from "../campaign/flags.ts";
import { runCampaign } from "../campaign/run.ts";
import type { BerJob } from "../campaign/schema.ts";
import { CAMPAIGN_VERSION } from "../campaign/version.ts";
import type { Context } from "../command.ts";
import {
  addDecoderOptions,
  type DecoderFlags,
  decoderOptionsFrom,
  typedDecoderFlags,
} from "../ldpc/options.ts";
import { addCodeArgument, type CodeFlags, loadAnyCode, loadChecks } from "../load/code.ts";
import { integerOption, parsedOption, seedOption } from "../options/common.ts";
import { addTechnologyOptions, settingsFrom, warnOfStraySettings } from "../options/technology.ts";
import { checkPeriodFlag } from "../words/command.ts";

interface BerFlags extends CampaignFlags, CodeFlags, DecoderFlags {
  readonly channel?: BerJob["channel"];
  readonly p?: number[];
  readonly ebn0?: number[];
  readonly frameErrors?: number;
  readonly maxFrames?: number;
  readonly soft?: boolean;
  readonly period?: Time;
  readonly seed: number;
}

const DEFAULT_FRAME_ERRORS = 100;
const DEFAULT_MAX_FRAMES = 10_000_000;

function parseProbabilities(text: string): number[] {
  const values = parseRange(text, (value) => parseQuantity(value, ""));
  const stray = values.find((p) => p < 0 || p > 1);
  if (stray === undefined) return values;
  throw new InputError(`${stray} is not a probability from 0 to 1.`);
}

function parseDecibels(text: string): number[] {
  return parseRange(text, (value) => parseQuantity(value.replace(/\s*dB$/i, ""), ""));
}

function chooseChannel({
  p,
  ebn0,
  channel = p ? "bsc" : "awgn",
}: BerFlags): Pick<BerJob, "channel" | "noise"> {
  const noise = channel === "bsc" ? p : ebn0;
  if (noise) return { channel, noise };
  throw new InputError(
    "Say how noisy the channel is: --channel bsc --p 0.01,0.02, or --channel awgn --ebn0 0:4:0.5.",
  );
}

/** Chooses between syndrome and min-sum decoding as `decode` does. */
function chooseDecoder(
  spec: string,
  flags: BerFlags,
  minSumFlag: string | undefined,
  context: Context,
): Pick<BerJob, "code" | "decoder"> {
  const code = (flags.soft ? loadChecks : loadAnyCode)(spec, flags, context);
  if (code instanceof BlockCode) {
    if (!minSumFlag) return { code: blockCodeData(code, spec, flags) };
    throw new InputError(
      `${minSumFlag} is for min-sum decoding, but "${code.name}" is decoded by syndrome. Add --soft.`,
    );
  }
  const isForTable =
    flags.p && !flags.soft && !minSumFlag && hasFewChecks(code) && code.punctured.length === 0;
  if (isForTable) return { code: blockCodeData(code, spec, flags) };
  return { code: ldpcCodeData(code), decoder: decoderOptionsFrom(flags, context) };
}

function toJob(spec: string, flags: BerFlags, minSumFlag: string | undefined, context: Context): BerJob {
  const { seed, tech, period, maxFrames } = flags;
  const settings = settingsFrom(flags);
  checkPeriodFlag(flags);
  warnOfStraySettings(settings, tech, context);
  return {
    version: CAMPAIGN_VERSION,
    command: "ber",
    ...chooseChannel(flags),
    ...chooseDecoder(spec, flags, minSumFlag, context),
    maxFrames: maxFrames ?? DEFAULT_MAX_FRAMES,
    frameErrors: flags.frameErrors ?? (maxFrames === undefined ? DEFAULT_FRAME_ERRORS : undefined),
    ...{ seed, tech: tech?.name, settings, period },
  };
}

export function configure(command: Command, context: Context): void {
  addCodeArgument(command)
    .addOption(
      new Option("--channel <kind>", "default: the one that --p or --ebn0 is for").choices(["bsc", "awgn"]),
    )
    .addOption(
      parsedOption("--p <list>", "bsc: probabilities of a bit flip", parseProbabilities).conflicts("ebn0"),
    )
    .addOption(parsedOption("--ebn0 <range>", "awgn: Eb/N0 in dB, like 0:4:0.5", parseDecibels))
    .addOption(
      integerOption(
        "--frame-errors <n>",
        `end a point at this many (default: ${DEFAULT_FRAME_ERRORS}, unless --max-frames is given)`,
        1,
      ),
    )
    .addOption(
      integerOption(
        "--max-frames <n>",
        `or at this many frames (default: ${formatCount(DEFAULT_MAX_FRAMES)})`,
        1,
      ),
    )
    .option("--soft", "decode any code by min-sum")
    .addOption(
      parsedOption("--period <time>", "with --tech: the time between words, or their rate", parsePeriod),
    )
    .addOption(seedOption());
  addTechnologyOptions(
    addReferenceOption(command),
    "go through the timed simulation of the circuits in a technology",
  );
  addCampaignOptions(addDecoderOptions(command)).action((spec: string, flags: BerFlags) => {
    const job = toJob(spec, flags, typedDecoderFlags(command).at(0), context);
    return runCampaign({ job, files: [spec] }, flags, context);
  });
}
