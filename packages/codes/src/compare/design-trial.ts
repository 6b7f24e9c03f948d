import { technologies } from "@tickwave/cells";
import {
  bitNames,
  type Design,
  Evaluation,
  flatten,
  InputError,
  isRegister,
  LEVEL_CHARS,
  levelProtocol,
  type Protocol,
  type ProtocolOptions,
  type Vector,
  widthOf,
  X,
} from "@tickwave/core";
import { START } from "./contender.ts";
import {
  DEFAULT_VECTORS,
  MAX_SHUFFLED,
  type Stream,
  type Trial,
  type TrialOptions,
  wordSource,
} from "./trial.ts";

/** Says which of the design's ports carry data. */
function protocolOf(design: Design, { clock, settings }: ProtocolOptions): Protocol {
  const options = { clock, settings };
  return technologies.of(design)?.protocol(design, options) ?? levelProtocol(design, options);
}

/**
 * Vectors go through the mapped design, which must answer as its source does.
 * Throws an InputError if the source cannot be driven with vectors, or has no outputs.
 */
export function designTrial(design: Design, options: TrialOptions & ProtocolOptions): Trial {
  const netlist = flatten(design);
  const source = protocolOf(design, options);
  const { inputs, outputs } = source;
  if (outputs.length === 0)
    throw new InputError(`"${design.name}" has no outputs, so there is nothing to check.`);
  const [width, outputNames] = [widthOf(inputs), bitNames(outputs)];
  const hasState = netlist.instances.some((_, instance) => isRegister(netlist, instance));
  const { vectors = Math.min(hasState ? Infinity : 2 ** width, DEFAULT_VECTORS), seed } = options;
  const inFull = !hasState && 2 ** width <= Math.min(vectors, MAX_SHUFFLED);
  const cases = inFull ? "Every input vector is" : "Random vectors are";
  const notes = new Set([
    `${cases} sent, back to back, and checked against the source logic${hasState ? ", with registers starting at 0" : ""}. ` +
      "A word is one vector, and throughput counts its bits.",
  ]);

  function* stimulus(mayGoOn: (sent: number) => boolean): Generator<Vector, void> {
    const vectorAt = wordSource(width, inFull, seed);
    for (let index = 0; mayGoOn(index); index++) yield vectorAt(index);
  }

  function problemWith(found: Vector, right: Vector): string | undefined {
    if (right.some((level) => level >= X))
      notes.add("The source gives x or z on some outputs, and there any level passes.");
    const bit = found.findIndex((level, each) => right[each] < X && level !== right[each]);
    if (bit >= 0)
      return `"${outputNames[bit]}" is ${LEVEL_CHARS[found[bit]]}, not ${LEVEL_CHARS[right[bit]]}`;
  }

  function* run(
    [stream]: readonly Stream[],
    mayGoOn: (sent: number) => boolean,
  ): Generator<string | undefined, void> {
    const reference = new Evaluation(source, { ...START, seed });
    if (reference.timedBecause)
      notes.add(
        `The right answers come from simulating the source as written, since ${reference.timedBecause}.`,
      );
    const found = stream(stimulus(mayGoOn))[Symbol.iterator]();
    for (const right of reference.rows(stimulus((sent) => sent < vectors))) {
      const { done, value } = found.next();
      if (done) return;
      yield problemWith(value.outputs, right.outputs);
    }
    // The simulation finishes its last period.
    found.next();
  }

  return {
    name: design.name,
    parts: [{ name: design.name, design, inputs, outputs }],
    bitsPerVector: width,
    vectors,
    notes,
    run,
  };
}
