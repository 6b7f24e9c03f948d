import {
  ARITHMETICS,
  type MinSumOptions,
  minSumSettings,
  PAPER_NODE_DEGREE,
  SCHEDULES,
} from "@tickwave/codes";
import { InputError, parseNumber } from "@tickwave/core";
import { type Command, Option } from "commander";
import type { Context } from "../command.ts";
import { integerOption, parsedOption } from "../options/common.ts";
import type { TechnologyFlags } from "../options/technology.ts";

export interface DecoderFlags extends MinSumOptions, TechnologyFlags {
  readonly maxDegree?: number;
  readonly paperNode?: boolean;
}

/** Plain data, for any of the three decoders. */
export interface DecoderOptions extends MinSumOptions {
  readonly maxDegree?: number;
}

const GROUP = "Min-sum decoding:";

/** Adds the flags of the min-sum decoder. */
export function addDecoderOptions(command: Command): Command {
  const usual = minSumSettings();
  const options = [
    integerOption("--iterations <n>", `the most passes over the rows (default: ${usual.iterations})`),
    parsedOption(
      "--alpha <factor>",
      `the factor on each check's minimum (default: ${usual.alpha})`,
      parseNumber,
    ),
    new Option("--arithmetic <kind>", "default: float, or fixed with --tech").choices(ARITHMETICS),
    new Option("--schedule <kind>", `default: ${usual.schedule}`).choices(SCHEDULES),
    new Option("--no-early-stop", "run every iteration, even once all checks are satisfied"),
    parsedOption(
      "--llr-scale <steps>",
      `fixed point: steps in one unit of LLR (default: ${usual.llrScale})`,
      parseNumber,
    ),
    integerOption("--width <bits>", `fixed point: bits in a posterior (default: ${usual.width})`),
    integerOption("--message-width <bits>", "fixed point: bits in a check's message (default: 2 fewer)"),
    integerOption(
      "--max-degree <n>",
      `with --tech: the node's largest degree (default: ${PAPER_NODE_DEGREE}, or as the code needs)`,
    ),
    new Option(
      "--paper-node",
      `with --tech: keep to the node of Awais et al., of degree ${PAPER_NODE_DEGREE}`,
    ).conflicts("maxDegree"),
  ];
  for (const option of options) command.addOption(option.helpGroup(GROUP));
  return command;
}

/** The decoder's flags that were typed, such as `--alpha`. */
export function typedDecoderFlags(command: Command): string[] {
  return command.options
    .filter(
      (option) =>
        option.helpGroupHeading === GROUP && command.getOptionValueSource(option.attributeName()) === "cli",
    )
    .flatMap((option) => option.long ?? []);
}

/** The decoder that the flags ask for, with defaults filled in. Warns of flags that will do nothing. */
export function decoderOptionsFrom(flags: DecoderFlags, context: Context): DecoderOptions {
  const { tech, llrScale, width, messageWidth, arithmetic = tech ? "fixed" : "float" } = flags;
  const maxDegree = flags.paperNode ? PAPER_NODE_DEGREE : flags.maxDegree;
  if (maxDegree !== undefined && !tech) {
    const flag = flags.paperNode ? "--paper-node" : "--max-degree";
    throw new InputError(`${flag} sizes a simulated check node. Choose its technology with --tech.`);
  }
  const fixedOnly = { "--llr-scale": llrScale, "--width": width, "--message-width": messageWidth };
  for (const [flag, value] of Object.entries(fixedOnly)) {
    if (value !== undefined && arithmetic === "float")
      context.warn(`${flag} has no effect without --arithmetic fixed.`);
  }
  return { ...minSumSettings({ ...flags, arithmetic }), maxDegree };
}
