import { technologies } from "@tickwave/cells";
import { codecEnd, codeReceiver, receivedVectors } from "@tickwave/codes";
import {
  type Design,
  flatten,
  formatCount,
  formatLevels,
  InputError,
  LEVEL_CHARS,
  openStimulus,
  readDesignJson,
  registerKind,
  type Subject,
  subjectProtocol,
  type TestedSubject,
  type Vector,
  type VectorTable,
  widthOf,
  writeDesignJson,
} from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { streamSource } from "../io/read.ts";
import { addDesignOptions, type DesignFlags, type Target } from "../load/design.ts";
import { addTechnologyOptions, type TechnologyFlags } from "../options/technology.ts";
import { addStimulusOptions, initFrom, type StimulusFlags } from "../sim/flags.ts";
import { vectorsFor } from "../sim/vector-run.ts";
import { blockCodeFrom } from "./code-data.ts";
import type { LoadedDesigns } from "./job.ts";
import type { BlockCodeData, SubjectData } from "./schema.ts";

/** Every fault or chip meets all the vectors, which are kept with their answers and travel with the job. */
const MAX_VECTORS = 2 ** 17;

export interface SubjectFlags extends DesignFlags, TechnologyFlags, StimulusFlags {
  readonly code?: string;
}

export interface SubjectRequest extends Target {
  readonly label: string;
  /** Set if its outputs are to be judged by the messages of this code. */
  readonly code?: BlockCodeData;
  /** What to apply if the flags do not say, given the number of input bits and whether there are registers. */
  defaultStimulus(width: number, isClocked: boolean): Pick<StimulusFlags, "random" | "exhaustive">;
}

/** The job's data for a subject, and the design that it stands for. */
export interface PackedSubject {
  readonly data: SubjectData;
  readonly design: Design;
}

/** Adds the options that say what is tested, and with which vectors. */
export function addSubjectOptions(command: Command): Command {
  addStimulusOptions(command, "a CSV table of vectors; - is standard input", "0");
  command.option(
    "--code <code>",
    "the design is this code's encoder or decoder: judge it by the messages too",
  );
  return addTechnologyOptions(addDesignOptions(command));
}

export function hasStimulus({ stimulus, random, exhaustive }: StimulusFlags): boolean {
  return stimulus !== undefined || random !== undefined || exhaustive === true;
}

async function openTable(path: string, design: Design, context: Context): Promise<VectorTable> {
  const stimulus = await openStimulus(streamSource(path), design, { warn: context.warn });
  if (stimulus.kind === "vectors") return stimulus;
  throw new InputError("A campaign compares answers vector by vector. Give a CSV table, not a VCD file.", {
    file: path,
  });
}

function vectorTexts(vectors: Iterable<Vector>): string[] {
  const texts: string[] = [];
  for (const vector of vectors) {
    if (texts.push(formatLevels(vector)) <= MAX_VECTORS) continue;
    throw new InputError(
      `A campaign takes at most ${formatCount(MAX_VECTORS)} vectors. Give fewer with --random.`,
    );
  }
  return texts;
}

function chooseVectors(
  request: SubjectRequest,
  subject: Subject,
  table: VectorTable | undefined,
  flags: StimulusFlags,
): Iterable<Vector> {
  const protocol = subjectProtocol(subject);
  const isClocked = flatten(subject.design).instances.some(({ of }) => registerKind(of));
  const chosen = hasStimulus(flags)
    ? flags
    : { ...flags, ...request.defaultStimulus(widthOf(protocol.inputs), isClocked) };
  const code = request.code && blockCodeFrom(request.code);
  // Random bits are almost never a word that a decoder could correct.
  if (code && codecEnd(code, protocol) === "decoder" && chosen.random !== undefined)
    return receivedVectors(code, protocol, Math.min(chosen.random, MAX_VECTORS + 1), flags.seed);
  return vectorsFor(table, protocol.inputs, chosen);
}

/** Turns a design and the stimulus that the flags ask for into plain data. */
export async function packSubject(
  request: SubjectRequest,
  flags: StimulusFlags,
  context: Context,
): Promise<PackedSubject> {
  const { label, design, technology, settings, code } = request;
  const table = flags.stimulus === undefined ? undefined : await openTable(flags.stimulus, design, context);
  // A table with a column for every input drives the clock itself.
  const clock = flags.clock ?? (table?.covers(flatten(design).inputs) ? false : undefined);
  const vectors = vectorTexts(chooseVectors(request, { design, technology, settings, clock }, table, flags));
  const [tech, init] = [technology?.name, initFrom(flags)];
  return {
    design,
    data: { label, design: writeDesignJson(design), tech, settings, clock, init, vectors, code },
  };
}

export async function unpackSubject(
  data: SubjectData,
  seed: number,
  designs: LoadedDesigns,
): Promise<TestedSubject> {
  const { tech, settings, clock, init, code } = data;
  const design =
    designs.get(data.design) ?? (await readDesignJson(data.design, { library: technologies.library }));
  const subject = {
    design,
    technology: tech === undefined ? undefined : technologies.get(tech),
    settings,
    clock,
    init,
  };
  const vectors = data.vectors.map((text) =>
    Uint8Array.from(text, (level) => LEVEL_CHARS.indexOf(level)).reverse(),
  );
  const receiver = code && codeReceiver(blockCodeFrom(code), subjectProtocol(subject));
  return { ...subject, vectors, receiver, seed };
}

export function designsOf(subjects: readonly PackedSubject[]): LoadedDesigns {
  return new Map(subjects.map(({ data, design }) => [data.design, design]));
}
