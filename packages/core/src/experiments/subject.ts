import type { SimulatorOptions } from "../kernel/options.ts";
import type { Time } from "../kernel/time.ts";
import type { Design, Params } from "../netlist/design.ts";
import { X } from "../netlist/level.ts";
import { InputError, SimulationError } from "../support/errors.ts";
import { levelProtocol } from "../technology/level-protocol.ts";
import { type Protocol, simulatorFor, type Vector } from "../technology/protocol.ts";
import type { Technology } from "../technology/technology.ts";
import { streamBatched } from "../waves/stream.ts";

/** What became of a message whose vector was answered wrongly: it came through, was known to be lost, or neither. */
export type Reception = "recovered" | "flagged" | "corrupted";

/** Judges wrong outputs by what a code makes of them. */
export type Receiver = (inputs: Vector, outputs: Vector) => Reception;

/** A design, and how to drive it. */
export interface Subject {
  readonly design: Design;
  /** The technology whose cells it is built from. Without one it is driven with plain levels. */
  readonly technology?: Technology;
  readonly settings?: Params;
  readonly clock?: string | false;
  /** Where registers start. Default: 0, since a design full of x would agree with anything. */
  readonly init?: SimulatorOptions["init"];
}

export interface TestedSubject extends Subject {
  /** Applied back to back in every run. Each must be an array of its own. */
  readonly vectors: readonly Vector[];
  readonly receiver?: Receiver;
  /** Default: 1. */
  readonly seed?: number;
}

/** The reference run takes this many times the default period, so that chance plays no part in it. */
const REFERENCE_SLOWDOWN = 4;

/** Its timing is that of the nominal design, whatever is then done to the cells. */
export function subjectProtocol({ design, technology, settings, clock }: Subject, period?: Time): Protocol {
  const options = { settings, clock, period };
  return technology ? technology.protocol(design, options) : levelProtocol(design, options);
}

/** The subject at its technology's own temperature, supply and so on. */
export function nominalSubject(subject: Subject): Subject {
  const quantities = subject.technology?.settings?.filter((each) => each.kind === "quantity" && each.unit);
  const kept = Object.entries(subject.settings ?? {}).filter(
    ([name]) => !quantities?.some((each) => each.name === name),
  );
  return { ...subject, settings: Object.fromEntries(kept) };
}

/** The right answers: those of the nominal design with time to spare. Throws a SimulationError if even that fails. */
export function referenceAnswers(subject: TestedSubject): Vector[] {
  const { design, vectors, receiver, seed, init = 0 } = subject;
  if (vectors.length === 0) throw new InputError(`There is no vector to test "${design.name}" with.`);
  const nominal = nominalSubject(subject);
  const protocol = subjectProtocol(nominal, REFERENCE_SLOWDOWN * subjectProtocol(nominal).period);
  const simulator = simulatorFor(protocol, { seed, init });
  const answers = Array.from(streamBatched(protocol, vectors, simulator), ({ outputs }) => outputs.slice());
  if (simulator.violationCount > 0) {
    throw new SimulationError(
      `"${design.name}" breaks a timing rule even with time to spare: ${simulator.violations[0].message}`,
    );
  }
  const lost = answers.findIndex((answer, i) => receiver && receiver(vectors[i], answer) !== "recovered");
  if (lost >= 0) {
    throw new InputError(
      `With nothing wrong in it, "${design.name}" loses the message of vector ${lost}. Is it built for this code?`,
    );
  }
  if (answers.some((answer) => answer.some((level) => level < X))) return answers;
  throw new InputError(
    `No output of "${design.name}" is ever 0 or 1, so nothing can be checked. Reset it, or start its registers at 0.`,
  );
}

/** How many of the bits that should be 0 or 1 are anything else. */
export function countWrongBits(outputs: Vector, right: Vector): number {
  let wrong = 0;
  for (let bit = 0; bit < right.length; bit++) if (outputs[bit] !== right[bit] && right[bit] < X) wrong++;
  return wrong;
}
