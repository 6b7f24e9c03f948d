import { technologies } from "@tickwave/cells";
import {
  bitName,
  type Design,
  findClock,
  flatten,
  formatCount,
  InputError,
  isRegister,
  LEVEL_CHARS,
  levelProtocol,
  type Params,
  simulatorFor,
  streamBatched,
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

export interface DesignTrialOptions extends TrialOptions {
  readonly clock?: string;
  readonly settings?: Params;
}

/** Vectors go through the mapped design, which must answer as its source does. Throws an InputError if the clock is unclear. */
export function designTrial(design: Design, options: DesignTrialOptions): Trial {
  const netlist = flatten(design);
  const { outputs } = netlist;
  const clock = findClock(netlist, options.clock);
  const inputs = netlist.inputs.filter((port) => port !== clock);
  const width = widthOf(inputs);
  if (outputs.length === 0)
    throw new InputError(`"${design.name}" has no outputs, so there is nothing to check.`);
  const hasState = netlist.instances.some((_, instance) => isRegister(netlist, instance));
  const { vectors = Math.min(hasState ? Infinity : 2 ** width, DEFAULT_VECTORS), seed, settings } = options;
  const inFull = !hasState && 2 ** width <= Math.min(vectors, MAX_SHUFFLED);
  const outputNames = outputs.flatMap((port) => port.nets.map((_, bit) => bitName(port, bit)));

  function* stimulus(mayGoOn: (sent: number) => boolean): Generator<Vector, void> {
    const vectorAt = wordSource(width, inFull, seed);
    for (let index = 0; mayGoOn(index); index++) yield vectorAt(index);
  }

  function* run(
    [stream]: readonly Stream[],
    mayGoOn: (sent: number) => boolean,
  ): Generator<string | undefined, void> {
    const protocolOptions = { clock: options.clock, settings };
    const source =
      technologies.of(design)?.protocol(design, protocolOptions) ?? levelProtocol(design, protocolOptions);
    const answers = streamBatched(
      source,
      stimulus((sent) => sent < vectors),
      simulatorFor(source, START),
    );
    for (const { outputs: found } of stream(stimulus(mayGoOn))) {
      const right = answers.next().value?.outputs ?? [];
      // Where the source gives x or z, any level will do.
      const bit = found.findIndex((level, each) => level !== right[each] && !(right[each] >= X));
      yield bit < 0
        ? undefined
        : `"${outputNames[bit]}" is ${LEVEL_CHARS[found[bit]]}, not ${LEVEL_CHARS[right[bit]]}`;
    }
  }

  const cases = inFull ? `All ${formatCount(2 ** width)} input vectors` : "Random vectors";
  return {
    name: design.name,
    parts: [{ name: design.name, design, inputs, outputs }],
    bitsPerVector: width,
    vectors,
    notes: [
      `${cases} are sent back to back, and checked against the source logic${hasState ? ", with registers starting at 0" : ""}. ` +
        "A word is one vector, and throughput counts its bits.",
    ],
    run,
  };
}
