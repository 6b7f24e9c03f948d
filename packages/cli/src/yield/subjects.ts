import { technologies } from "@tickwave/cells";
import { codecEnd, encoderCircuit } from "@tickwave/codes";
import {
  checkCount,
  type Design,
  InputError,
  type Params,
  type Subject,
  subjectProtocol,
} from "@tickwave/core";
import { blockCodeFrom, loadJudgingCode } from "../campaign/code-data.ts";
import type { BlockCodeData } from "../campaign/schema.ts";
import { type PackedSubject, packSubject, type SubjectFlags } from "../campaign/subject-data.ts";
import type { Context } from "../command.ts";
import { extensionOf } from "../io/read.ts";
import { isCodeName, isFile } from "../load/code.ts";
import { loadDesign } from "../load/design.ts";
import { settingsFrom, warnOfStraySettings } from "../options/technology.ts";

/** Four bits leave an SFQ chip through output converters, bare or in each of the codes that arXiv:2509.00962 compares. */
export const SFQ_LINK = {
  name: "sfq-link",
  codes: ["uncoded-4", "hamming-7-4", "hamming-8-4", "rm-1-3"],
  tech: "sfq",
  settings: { dcOutputs: true },
};

const RANDOM_VECTORS = 100;
/** Each is mapped, and travels in the job. */
const MAX_SUBJECTS = 1_000;

interface Source {
  readonly label: string;
  readonly source: Design;
  readonly code: BlockCodeData | undefined;
}

/** A bare code stands for a link: its encoder, and then an ideal decoder. */
async function loadSource(spec: string, flags: SubjectFlags, context: Context): Promise<Source> {
  const isCode = (isCodeName(spec) && !spec.includes(":")) || [".alist", ".qc"].includes(extensionOf(spec));
  const codeSpec = isCode ? spec : flags.code;
  const code = codeSpec === undefined ? undefined : loadJudgingCode(codeSpec, flags, context);
  if (code && isCode) return { label: code.name, source: encoderCircuit(blockCodeFrom(code)), code };
  const source = await loadDesign(spec, flags, context);
  return { label: source.name, source, code };
}

function checkIsEncoder(code: BlockCodeData, subject: Subject): void {
  if (codecEnd(blockCodeFrom(code), subjectProtocol(subject)) === "encoder") return;
  throw new InputError(
    `"${subject.design.name}" is a decoder, so nothing stands behind it to repair its errors. Leave out --code.`,
  );
}

/** Every way to take one value of each setting that was given a range. */
function combinationsOf(flags: SubjectFlags, designs: number): Params[] {
  const choices = Object.entries(settingsFrom(flags)).map(([name, value]) =>
    [value].flat().map((each) => ({ [name]: each })),
  );
  const count = choices.reduce((product, { length }) => product * length, designs);
  checkCount("The number of designs times settings", count, MAX_SUBJECTS);
  return choices.reduce<Params[]>(
    (all, choice) => all.flatMap((some) => choice.map((one) => ({ ...some, ...one }))),
    [{}],
  );
}

/** Each design under each combination of settings, mapped anew for each since mapping may depend on them. */
export async function loadSubjects(
  specs: readonly string[],
  flags: SubjectFlags,
  context: Context,
): Promise<PackedSubject[]> {
  const link = specs.findIndex((spec) => spec === SFQ_LINK.name && !isFile(spec));
  if (link >= 0) {
    const linkFlags = {
      tech: technologies.get(SFQ_LINK.tech),
      ...(flags.tech ? {} : SFQ_LINK.settings),
      ...flags,
    };
    return loadSubjects(specs.toSpliced(link, 1, ...SFQ_LINK.codes), linkFlags, context);
  }
  const combinations = combinationsOf(flags, specs.length);
  const subjects: PackedSubject[] = [];
  for (const spec of specs) {
    const loaded = await loadSource(spec, flags, context);
    const { source } = loaded;
    const label = subjects.some(({ data }) => data.label === loaded.label) ? spec : loaded.label;
    const technology = flags.tech ?? technologies.of(source);
    warnOfStraySettings(combinations[0], technology, context);
    for (const settings of combinations) {
      const design = flags.tech ? technologies.realise(source, flags.tech, settings) : source;
      if (loaded.code) checkIsEncoder(loaded.code, { design, technology, settings, clock: flags.clock });
      const request = {
        ...loaded,
        label,
        design,
        technology,
        settings,
        defaultStimulus: () => ({ random: RANDOM_VECTORS }),
      };
      subjects.push(await packSubject(request, flags, context));
    }
  }
  return subjects;
}
