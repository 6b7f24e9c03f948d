import { didYouMean, FAULT_KINDS, type FaultKind, InputError, parsePeriod, type Time } from "@tickwave/core";
import type { Command } from "commander";
import { loadJudgingCode } from "../campaign/code-data.ts";
import { addCampaignOptions, type CampaignFlags, listOption } from "../campaign/flags.ts";
import { runCampaign } from "../campaign/run.ts";
import type { BlockCodeData, FaultsJob } from "../campaign/schema.ts";
import {
  addSubjectOptions,
  designsOf,
  hasStimulus,
  packSubject,
  type SubjectFlags,
  unpackSubject,
} from "../campaign/subject-data.ts";
import { CAMPAIGN_VERSION } from "../campaign/version.ts";
import type { Context } from "../command.ts";
import { affordableSample } from "../faults/budget.ts";
import { isFile } from "../load/code.ts";
import { loadTarget } from "../load/design.ts";
import { parsedOption } from "../options/common.ts";

interface FaultsFlags extends CampaignFlags, SubjectFlags {
  readonly kinds?: FaultKind[];
  readonly sample?: number | "all";
  readonly period?: Time;
}

/** With no stimulus, a design with this few input bits gets every vector, and any other this many at random. */
const MAX_EXHAUSTIVE_BITS = 8;
const RANDOM_VECTORS = 128;

function parseKinds(text: string): FaultKind[] {
  const names = text.split(",").map((name) => name.trim().toLowerCase());
  const stranger = names.find((name) => !FAULT_KINDS.some((kind) => kind === name));
  if (stranger === undefined) return FAULT_KINDS.filter((kind) => names.includes(kind));
  throw new InputError(
    `There is no kind of fault "${stranger}".${didYouMean(stranger, FAULT_KINDS)} Choose from ${FAULT_KINDS.join(", ")}.`,
  );
}

function parseSample(text: string): number | "all" {
  if (text === "all") return text;
  if (Number.isSafeInteger(Number(text)) && Number(text) >= 1) return Number(text);
  throw new InputError(`"${text}" is neither "all" nor a whole number, 1 or more.`);
}

/** The code of `--code`, or the one whose encoder, decoder or corrector `spec` names. */
function chooseCode(spec: string, flags: FaultsFlags, context: Context): BlockCodeData | undefined {
  if (flags.code !== undefined) return loadJudgingCode(flags.code, flags, context);
  const name = /^(.+):(?:encoder|decoder|corrector)$/i.exec(spec)?.[1];
  if (name === undefined || isFile(spec)) return undefined;
  try {
    // Its warnings were given when the design was built.
    return loadJudgingCode(name, flags, { ...context, warn: () => undefined });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    context.warn(`What the code masks is left out. ${error.message}`);
    return undefined;
  }
}

async function run(spec: string, flags: FaultsFlags, context: Context): Promise<void> {
  const { seed, period, kinds } = flags;
  const target = await loadTarget(spec, flags, context);
  const subject = await packSubject(
    {
      ...target,
      label: target.design.name,
      code: chooseCode(spec, flags, context),
      defaultStimulus: (width, isClocked) =>
        width <= MAX_EXHAUSTIVE_BITS && !isClocked ? { exhaustive: true } : { random: RANDOM_VECTORS },
    },
    flags,
    context,
  );
  const designs = designsOf([subject]);
  const sample =
    flags.sample ??
    (hasStimulus(flags) ? "all" : affordableSample(await unpackSubject(subject.data, seed, designs)));
  const job: FaultsJob = {
    ...{ version: CAMPAIGN_VERSION, command: "faults", seed, subject: subject.data, period, kinds },
    sample: sample === "all" ? undefined : sample,
  };
  await runCampaign({ job, designs, files: [spec, flags.stimulus, flags.code] }, flags, context);
}

export function configure(command: Command, context: Context): void {
  command
    .argument("<design>", "a netlist, a TypeScript module, or <code>:<part>")
    .addOption(
      parsedOption("--kinds <list>", `of ${FAULT_KINDS.join(", ")} (default: all that fit)`, parseKinds),
    )
    .addOption(
      parsedOption(
        "--sample <n|all>",
        "try this many faults, drawn at random (default: all; with no stimulus, as many as take seconds)",
        parseSample,
      ),
    )
    .addOption(
      parsedOption("--period <time>", "time between vectors (default: one that is safe)", parsePeriod),
    )
    .addOption(listOption());
  addCampaignOptions(addSubjectOptions(command)).action((spec: string, flags: FaultsFlags) =>
    run(spec, flags, context),
  );
}
