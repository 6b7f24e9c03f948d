import { technologies } from "@tickwave/cells";
import {
  checkEquivalence,
  type CounterExample,
  type Design,
  type DesignFormat,
  type Equivalence,
  flatten,
  formatCount,
  InputError,
  LEVEL_CHARS,
  levelProtocol,
  needOfTiming,
  type Params,
  PortMismatchError,
  type Protocol,
  SimulationError,
  timedDifference,
  widthOf,
} from "@tickwave/core";
import { counted } from "../io/metrics.ts";
import type { Target } from "../load/design.ts";

/** Timed simulation is thousands of times slower than compiled logic. */
const TIMED_VECTORS = 256;
/** A counter-example is cut to what a person can read. */
const MAX_SHOWN_CYCLES = 8;
const MAX_SHOWN_CHARS = 2_000;

interface Outcome {
  /** Follows "Checked". */
  readonly how: string;
  readonly counterExample: CounterExample | undefined;
}

function describeMethod({ method, vectors, cycles }: Equivalence): string {
  if (method === "exhaustive") return `on all ${counted(vectors, "vector")}`;
  if (method === "random") return `on ${formatCount(vectors)} random and corner vectors`;
  return `on ${formatCount(vectors / cycles)} random runs of ${cycles} cycles`;
}

function describeCounterExample({ inputs, output, levels }: CounterExample): string {
  const first = Math.max(0, inputs.length - MAX_SHOWN_CYCLES);
  const lines = inputs.slice(first).map((values, i) => {
    const text = Object.entries(values)
      .map(([name, value]) => `${name}=${value}`)
      .join(" ");
    const cut = text.length > MAX_SHOWN_CHARS ? `${text.slice(0, MAX_SHOWN_CHARS)}...` : text;
    return `\n  ${inputs.length > 1 ? `cycle ${first + i}: ` : ""}${cut}`;
  });
  const [wanted, found] = levels.map((level) => LEVEL_CHARS[level]);
  return `output "${output}" is ${found}, not ${wanted}, for${lines.join("")}`;
}

function protocolOf(design: Design, settings: Params): Protocol {
  return technologies.of(design)?.protocol(design, { settings }) ?? levelProtocol(design);
}

function compare({ source, settings }: Target, result: Design): Outcome {
  const reason = needOfTiming(source) ?? needOfTiming(result);
  if (reason === undefined) {
    const equivalence = checkEquivalence(source, result);
    return { how: describeMethod(equivalence), counterExample: equivalence.counterExample };
  }
  return {
    how: `by timed simulation of ${TIMED_VECTORS} random vectors, because ${reason}`,
    counterExample: timedDifference(
      protocolOf(source, settings),
      protocolOf(result, settings),
      TIMED_VECTORS,
    ),
  };
}

function failure(path: string, problem: string): SimulationError {
  return new SimulationError(
    `Did not write ${path}, because ${problem}\n--no-verify writes it all the same.`,
  );
}

/** The design that a reader of the text will get; for a format that cannot be read, the one that was written. */
async function readBack(
  target: Target,
  format: DesignFormat,
  path: string,
  bytes: Uint8Array,
): Promise<Design> {
  try {
    const design =
      (await format.read?.({ name: path, bytes }, { library: technologies.library })) ?? target.design;
    return flatten(design).design;
  } catch (error) {
    throw error instanceof InputError ? failure(path, `it cannot be read back: ${error.message}`) : error;
  }
}

/** A format that respells names keeps the order of the bits. This gives `result` the ports of `written` in that order. */
function withPortsOf(written: Design, result: Design): Design | undefined {
  const [inputs, outputs] = (["input", "output"] as const).map((direction) =>
    result.ports.flatMap((port) => (port.direction === direction ? port.nets.toReversed() : [])).reverse(),
  );
  const ports = written.ports.map((port) => ({
    ...port,
    nets: (port.direction === "input" ? inputs : outputs).splice(-port.nets.length),
  }));
  const widths = [written.ports, result.ports, ports].map(widthOf);
  return new Set(widths).size === 1 ? { ...result, ports } : undefined;
}

/** Ports are matched by name, or where the file has lost the names, by their order. */
function compareFile(target: Target, result: Design): Outcome {
  try {
    return compare(target, result);
  } catch (error) {
    const renamed = error instanceof PortMismatchError && withPortsOf(target.design, result);
    if (!renamed) throw error;
    const outcome = compare(target, renamed);
    return { ...outcome, how: `${outcome.how}, with its respelt ports matched by order` };
  }
}

function runsCleanly(target: Target): boolean {
  try {
    return !compare(target, target.source).counterExample;
  } catch (error) {
    if (error instanceof SimulationError) return false;
    throw error;
  }
}

/**
 * Compares the text that is about to be written with the target's source, and returns a sentence that says how,
 * or why that cannot be done. Throws a SimulationError if they differ.
 */
export async function verifyWritten(
  target: Target,
  format: DesignFormat,
  path: string,
  bytes: Uint8Array,
): Promise<string> {
  const result = await readBack(target, format, path, bytes);
  if (result === target.source) return "Not checked: it is a picture of the design as it was given.";
  let outcome: Outcome;
  try {
    outcome = compareFile(target, result);
  } catch (error) {
    if (error instanceof PortMismatchError)
      throw failure(path, `its ports differ from the source's. ${error.message}`);
    if (error instanceof SimulationError && runsCleanly(target))
      throw failure(path, `it fails where the source does not. ${error.message}`);
    if (error instanceof InputError || error instanceof SimulationError)
      return `Not checked: ${error.message}`;
    throw error;
  }
  const { how, counterExample } = outcome;
  if (counterExample)
    throw failure(path, `it differs from the source: ${describeCounterExample(counterExample)}`);
  return `Checked the ${format.read ? "file" : "design that it shows"} against the source ${how}.`;
}
