import { bitName, formatCount, InputError, type Port } from "@tickwave/core";
import { controlsOf, GATE_KINDS, invertGates, moveGate, type ReversibleGate } from "./gates.ts";

/** Past this, 2^n - 3 is no longer a finite cost. */
export const MAX_GATE_LINES = 1000;

export interface ReversibleLine {
  readonly name: string;
  /** What it starts as, unless it is an input. */
  readonly constant?: 0 | 1;
  /** A constant line that is no output, and always ends as it began. It is not garbage. */
  readonly restored?: boolean;
}

/** A port over a circuit's lines. */
export interface LinePort extends Pick<Port, "name" | "range"> {
  /** Lowest bit first. */
  readonly lines: readonly number[];
}

/** A cascade of gates over numbered lines. A line that is neither in an output nor restored is garbage. */
export interface ReversibleCircuit {
  readonly name: string;
  readonly lines: readonly ReversibleLine[];
  readonly gates: readonly ReversibleGate[];
  readonly inputs: readonly LinePort[];
  readonly outputs: readonly LinePort[];
}

/** The lines of `ports` as a word is written: port after port, each with its highest bit first. */
export function linesLeftToRight(ports: readonly LinePort[]): number[] {
  return ports.flatMap((port) => port.lines.toReversed());
}

/** By line: the name of the port bit on it. */
export function bitNamesByLine(ports: readonly LinePort[]): Map<number, string> {
  return new Map(ports.flatMap((port) => port.lines.map((line, bit) => [line, bitName(port, bit)] as const)));
}

/** Adds `name` to `taken` and returns it, with a number after it if it was there already. */
export function claimName(name: string, taken: Set<string>): string {
  let free = name;
  for (let count = 2; taken.has(free); count = Math.max(count + 1, taken.size)) free = `${name}_${count}`;
  taken.add(free);
  return free;
}

/** A one-bit port for each input and output line. An output on an input's line is named `<line>_out`. */
export function scalarPorts(
  lines: readonly ReversibleLine[],
  outputLines: readonly number[],
): Pick<ReversibleCircuit, "inputs" | "outputs"> {
  const taken = new Set(lines.map(({ name }) => name));
  return {
    inputs: lines.flatMap(({ name, constant }, line) =>
      constant === undefined ? [{ name, lines: [line] }] : [],
    ),
    outputs: outputLines.map((line) => {
      const { name, constant } = lines[line];
      return { name: constant === undefined ? claimName(`${name}_out`, taken) : name, lines: [line] };
    }),
  };
}

/** Throws an InputError unless the gate has the right number of lines, all different. */
export function checkGate(gate: ReversibleGate, lines: readonly ReversibleLine[]): void {
  const { title, targets, size } = GATE_KINDS[gate.kind];
  const count = gate.lines.length;
  const refuse = (problem: string): never => {
    throw new InputError(`This ${title} gate ${problem}.`);
  };
  if (size !== undefined && count !== size) refuse(`takes ${size} lines, but is given ${count}`);
  if (count < targets)
    refuse(`takes at least ${targets} line${targets > 1 ? "s" : ""}, but is given ${count}`);
  if (count > MAX_GATE_LINES)
    refuse(`has ${formatCount(count)} lines, but the limit is ${formatCount(MAX_GATE_LINES)}. Split it`);
  gate.lines.forEach((line, at) => {
    if (!(line in lines)) refuse(`is on line ${line}, but the circuit has lines 0 to ${lines.length - 1}`);
    if (gate.lines.indexOf(line) < at)
      refuse(`uses line "${lines[line].name}" twice, so it cannot be undone. Give it different lines`);
  });
  for (const line of gate.negative ?? []) {
    if (size !== undefined) refuse("cannot have a negative control. Put NOT gates on both sides of it");
    if (!controlsOf(gate).includes(line)) refuse("has a negative target. Only controls can be negative");
  }
}

/** Throws an InputError unless every gate is sound, and every line is either a constant or one input bit. */
export function checkStructure({ name, lines, gates, inputs, outputs }: ReversibleCircuit): void {
  for (const gate of gates) checkGate(gate, lines);
  const constants = [...lines.keys()].filter((line) => lines[line].constant !== undefined);
  const isOnceEach = (some: number[]): boolean =>
    new Set(some).size === some.length && some.every((line) => line in lines);
  const starts = constants.concat(linesLeftToRight(inputs));
  if (starts.length !== lines.length || !isOnceEach(starts))
    throw new InputError(`Each line of "${name}" must start as either a constant or one input bit.`);
  if (!isOnceEach(linesLeftToRight(outputs)))
    throw new InputError(
      `Each output bit of "${name}" needs a line of its own. Copy it with a Feynman gate.`,
    );
}

/**
 * The circuit run backwards. Its inputs are the outputs and then the garbage, as `<line>_garbage`.
 * Its outputs are the inputs, and the lines that were constants end as those constants.
 */
export function invertCircuit(circuit: ReversibleCircuit): ReversibleCircuit {
  const taken = new Set([...circuit.inputs, ...circuit.outputs].map(({ name }) => name));
  const garbage = garbageLines(circuit).map((line) => ({
    name: claimName(`${circuit.lines[line].name}_garbage`, taken),
    lines: [line],
  }));
  const inputs = [...circuit.outputs, ...garbage];
  const names = bitNamesByLine(inputs);
  return {
    name: `${circuit.name}_inverse`,
    lines: circuit.lines.map((each, line) => {
      const name = names.get(line);
      return name === undefined ? { name: each.name, constant: each.constant } : { name };
    }),
    gates: invertGates(circuit.gates),
    inputs,
    outputs: circuit.inputs,
  };
}

export function garbageLines({ lines, outputs }: ReversibleCircuit): number[] {
  const outputLines = new Set(linesLeftToRight(outputs));
  return [...lines.keys()].filter((line) => !outputLines.has(line) && !lines[line].restored);
}

/** Layers, where gates that share a line never share a layer. */
export function layerCount(gateLines: Iterable<readonly number[]>, lineCount: number): number {
  const depthOf = new Int32Array(lineCount);
  let deepest = 0;
  for (const lines of gateLines) {
    const depth = 1 + lines.reduce((most, line) => Math.max(most, depthOf[line]), 0);
    for (const line of lines) depthOf[line] = depth;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/**
 * The same circuit with its lines in an order that shows the inputs, and if it can be done the outputs too,
 * from left to right. Lines move no more than that needs.
 */
export function sortLines(circuit: ReversibleCircuit): ReversibleCircuit {
  const [inputs, outputs] = [linesLeftToRight(circuit.inputs), linesLeftToRight(circuit.outputs)];
  const [isInput, isOutput] = [new Set(inputs), new Set(outputs)];
  const others = [...circuit.lines.keys()].filter((line) => !isInput.has(line) && !isOutput.has(line));
  const queues = [inputs, outputs, others].map((queue) => queue.toReversed());
  const placeOf = new Map<number, number>();
  while (placeOf.size < circuit.lines.length) {
    const [input, output, other] = queues.map((queue) => {
      while (placeOf.has(queue[queue.length - 1])) queue.pop();
      return queue.at(-1) ?? Infinity;
    });
    const isReady = (line: number): boolean => !isInput.has(line) || !isOutput.has(line) || input === output;
    const next = Math.min(...[input, output, other].filter(isReady));
    placeOf.set(next === Infinity ? input : next, placeOf.size);
  }
  const moved = (line: number): number => placeOf.get(line) ?? line;
  const movedPort = (port: LinePort): LinePort => ({ ...port, lines: port.lines.map(moved) });
  return {
    name: circuit.name,
    lines: [...placeOf.keys()].map((line) => circuit.lines[line]),
    gates: circuit.gates.map((gate) => moveGate(gate, moved)),
    inputs: circuit.inputs.map(movedPort),
    outputs: circuit.outputs.map(movedPort),
  };
}
