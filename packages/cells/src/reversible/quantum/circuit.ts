import { didYouMean, excerpt, formatCount, InputError } from "@tickwave/core";
import { type LinePort, linesLeftToRight } from "../circuit.ts";
import { gateNamed } from "./gates.ts";

export const QUANTUM_LIMITS = {
  /** Qubits in a circuit, and likewise classical bits. */
  qubits: 100_000,
  /** With gate definitions and whole-register arguments expanded. */
  operations: 2_000_000,
  /** Qubits whose every amplitude can be held: 1 GiB. */
  denseQubits: 26,
  /** Non-zero amplitudes of a wider circuit of up to 128 qubits. Past that, fewer in proportion. */
  sparseAmplitudes: 2 ** 20,
} as const;

/** Qubits, or classical bits, `start` to `start + size - 1`. */
export interface QuantumRegister {
  readonly name: string;
  readonly start: number;
  readonly size: number;
}

/** Holds when a classical register, read with bit 0 lowest, equals `value`. */
export interface QuantumCondition {
  readonly register: QuantumRegister;
  readonly value: bigint;
}

export type QuantumOperation = {
  readonly qubits: readonly number[];
  readonly condition?: QuantumCondition;
} & (
  | { readonly kind: "gate"; readonly name: string; readonly params: readonly number[] }
  | { readonly kind: "measure"; readonly bit: number }
  | { readonly kind: "reset" | "barrier" }
);

/** Where words go in and come out. Qubits that are in no input start at 0. */
export interface QuantumPorts {
  readonly inputs: readonly LinePort[];
  readonly outputs: readonly LinePort[];
}

export interface QuantumCircuit {
  readonly name: string;
  readonly qubitRegisters: readonly QuantumRegister[];
  readonly bitRegisters: readonly QuantumRegister[];
  readonly operations: readonly QuantumOperation[];
  /** Without them a word covers every qubit, the highest leftmost. */
  readonly ports?: QuantumPorts;
}

export function sizeOf(registers: readonly QuantumRegister[]): number {
  const last = registers.at(-1);
  return last ? last.start + last.size : 0;
}

export function membersOf({ start, size }: QuantumRegister): number[] {
  return Array.from({ length: size }, (_, index) => start + index);
}

/** `q[0]`, `q[1]` and so on, by number. */
export function memberNames(registers: readonly QuantumRegister[]): string[] {
  return registers.flatMap(({ name, size }) =>
    Array.from({ length: size }, (_, index) => `${name}[${index}]`),
  );
}

/** The qubits of a word that goes in or comes out, from left to right. */
export function wordQubits({ qubitRegisters, ports }: QuantumCircuit, side: keyof QuantumPorts): number[] {
  return ports ? linesLeftToRight(ports[side]) : qubitRegisters.flatMap(membersOf).reverse();
}

/** The qubits that are 1 in a word. Throws an InputError unless it has a 0 or 1 for each of `qubits`. */
export function onesOfWord(word: string, qubits: readonly number[]): number[] {
  if (word.length === qubits.length && /^[01]*$/.test(word))
    return qubits.filter((_, at) => word[at] === "1");
  throw new InputError(
    `"${excerpt(word)}" is no word for this circuit, which takes ${qubits.length} digits 0 or 1.`,
  );
}

/** The circuit after X gates that load `word`. Throws an InputError if the word does not fit its inputs. */
export function loadWord(circuit: QuantumCircuit, word: string): QuantumCircuit {
  const loading = onesOfWord(word, wordQubits(circuit, "inputs")).map((qubit): QuantumOperation => ({
    kind: "gate",
    name: "x",
    params: [],
    qubits: [qubit],
  }));
  return { ...circuit, operations: loading.concat(circuit.operations) };
}

/** For a circuit that measures nothing: its classical registers give way to `meas`, which reads every qubit at the end. */
export function measureAll(circuit: QuantumCircuit): QuantumCircuit {
  const meas = { name: "meas", start: 0, size: sizeOf(circuit.qubitRegisters) };
  // With nothing measured, every register is 0 throughout.
  const operations = circuit.operations.flatMap(({ condition, ...operation }) =>
    condition?.value ? [] : operation,
  );
  const measurements = membersOf(meas).map((bit): QuantumOperation => ({
    kind: "measure",
    qubits: [bit],
    bit,
  }));
  return { ...circuit, bitRegisters: [meas], operations: [...operations, ...measurements] };
}

/** Throws an InputError unless a gate that takes so many parameters and qubits is given as many. */
export function checkArity(
  name: string,
  takes: { readonly params: number; readonly qubits: number },
  params: number,
  qubits: number,
): void {
  for (const [noun, wanted, given] of [
    ["parameter", takes.params, params],
    ["qubit", takes.qubits, qubits],
  ] as const) {
    if (given !== wanted)
      throw new InputError(
        `Gate "${name}" takes ${wanted} ${noun}${wanted === 1 ? "" : "s"}, but is given ${given}.`,
      );
  }
}

/** Puts a circuit together. Each method throws an InputError for what is unsound or past `QUANTUM_LIMITS`. */
export class QuantumBuilder {
  private readonly qubitRegisters: QuantumRegister[] = [];
  private readonly bitRegisters: QuantumRegister[] = [];
  private readonly registers = new Map<string, { register: QuantumRegister; isQuantum: boolean }>();
  private readonly operations: QuantumOperation[] = [];
  private condition: QuantumCondition | undefined;

  constructor(private readonly name: string) {}

  /** Declares a register of qubits, all 0, and returns their numbers. */
  qubits(name: string, size: number): number[] {
    return this.declare(name, size, true);
  }

  /** Declares a register of classical bits, all 0, and returns their numbers. */
  bits(name: string, size: number): number[] {
    return this.declare(name, size, false);
  }

  register(name: string, kind: "qreg" | "creg"): QuantumRegister {
    const found = this.registers.get(name);
    if (found?.isQuantum === (kind === "qreg")) return found.register;
    if (found)
      throw new InputError(
        `"${name}" is a ${found.isQuantum ? "qreg" : "creg"}, but a ${kind} is needed here.`,
      );
    const advice = didYouMean(name, this.registers.keys()) || ` Declare it first, with ${kind}.`;
    throw new InputError(`Register "${name}" is not declared.${advice}`);
  }

  /** A gate of qelib1.inc, or `c5x`, `c6x` and so on. Controls come first, and angles are in radians. */
  gate(name: string, qubits: readonly number[], params: readonly number[] = []): void {
    checkArity(name, gateNamed(name), params.length, qubits.length);
    if (!params.every(Number.isFinite))
      throw new InputError(
        `Gate "${name}" is given the angles ${params.join(", ")}, but they must be finite.`,
      );
    this.checkDistinct(name, qubits);
    this.add({ kind: "gate", name, params, qubits });
  }

  measure(qubit: number, bit: number): void {
    this.checkMember("bit", bit, this.bitRegisters);
    this.add({ kind: "measure", qubits: [qubit], bit });
  }

  reset(qubit: number): void {
    this.add({ kind: "reset", qubits: [qubit] });
  }

  barrier(qubits: readonly number[]): void {
    this.add({ kind: "barrier", qubits: [...new Set(qubits)] });
  }

  /** Each operation that `body` adds happens only if the classical register then equals `value`. */
  when(register: string, value: number | bigint, body: () => void): void {
    if (this.condition) throw new InputError("Conditions cannot be nested. Test one wider register.");
    if (value < 0 || (typeof value === "number" && !Number.isInteger(value)))
      throw new InputError(`A register is compared with a whole number, 0 or more, not ${value}.`);
    this.condition = { register: this.register(register, "creg"), value: BigInt(value) };
    try {
      body();
    } finally {
      this.condition = undefined;
    }
  }

  checkDistinct(gate: string, qubits: readonly number[]): void {
    const repeated = qubits.find((qubit, at) => qubits.indexOf(qubit) < at);
    if (repeated === undefined) return;
    const name = memberNames(this.qubitRegisters)[repeated];
    throw new InputError(`Gate "${gate}" is given ${name} twice. Its qubits must differ.`);
  }

  finish(ports?: QuantumPorts): QuantumCircuit {
    for (const qubits of ports ? [ports.inputs, ports.outputs].map(linesLeftToRight) : []) {
      for (const qubit of qubits) this.checkMember("qubit", qubit, this.qubitRegisters);
      if (new Set(qubits).size < qubits.length)
        throw new InputError("Two bits of the ports are on one qubit.");
    }
    return {
      name: this.name,
      qubitRegisters: [...this.qubitRegisters],
      bitRegisters: [...this.bitRegisters],
      operations: [...this.operations],
      ...(ports && { ports }),
    };
  }

  private declare(name: string, size: number, isQuantum: boolean): number[] {
    const registers = isQuantum ? this.qubitRegisters : this.bitRegisters;
    const start = sizeOf(registers);
    if (this.registers.has(name)) throw new InputError(`Register "${name}" is declared twice. Rename one.`);
    if (start + size > QUANTUM_LIMITS.qubits) {
      throw new InputError(
        `Register "${name}" brings the circuit to ${formatCount(start + size)} ${isQuantum ? "qubits" : "bits"}, ` +
          `but the limit is ${formatCount(QUANTUM_LIMITS.qubits)}. Check its size.`,
      );
    }
    if (!Number.isInteger(size) || size < 1)
      throw new InputError(`Register "${name}" has size ${size}, but needs a whole number, 1 or more.`);
    const register = { name, start, size };
    registers.push(register);
    this.registers.set(name, { register, isQuantum });
    return membersOf(register);
  }

  private checkMember(noun: string, member: number, registers: readonly QuantumRegister[]): void {
    if (Number.isInteger(member) && member >= 0 && member < sizeOf(registers)) return;
    throw new InputError(
      `There is no ${noun} ${member}: "${this.name}" has ${sizeOf(registers)}, counted from 0.`,
    );
  }

  private add(operation: QuantumOperation): void {
    for (const qubit of operation.qubits) this.checkMember("qubit", qubit, this.qubitRegisters);
    checkOperationCount(this.operations.length + 1);
    const { condition } = this;
    this.operations.push(condition && operation.kind !== "barrier" ? { ...operation, condition } : operation);
  }
}

export function checkOperationCount(count: number): void {
  if (count <= QUANTUM_LIMITS.operations) return;
  throw new InputError(
    `This takes the circuit past the limit of ${formatCount(QUANTUM_LIMITS.operations)} operations, ` +
      "counted with gate definitions and whole registers expanded.",
  );
}

/** The places of the measurements that can wait until the end, because nothing after them depends on them. */
export function finalMeasurements({ operations }: QuantumCircuit): Set<number> {
  const final = new Set<number>();
  const [busyQubits, busyBits] = [new Set<number>(), new Set<number>()];
  const tested = new Set<number>();
  for (let at = operations.length - 1; at >= 0; at--) {
    const operation = operations[at];
    const { kind, qubits, condition } = operation;
    if (kind === "barrier") continue;
    if (kind === "measure" && !condition && !busyQubits.has(qubits[0]) && !busyBits.has(operation.bit)) {
      final.add(at);
      continue;
    }
    for (const qubit of qubits) busyQubits.add(qubit);
    if (kind === "measure") busyBits.add(operation.bit);
    if (condition && !tested.has(condition.register.start)) {
      tested.add(condition.register.start);
      for (const bit of membersOf(condition.register)) busyBits.add(bit);
    }
  }
  return final;
}
