import {
  DEFAULT_SHOTS,
  measureAll,
  outcomeProbabilities,
  type QuantumNoise,
  runShots,
} from "@tickwave/cells";
import { InputError, parseNumber } from "@tickwave/core";
import { type Command, Option } from "commander";
import type { Context } from "../command.ts";
import { integerOption, parsedOption } from "../options/common.ts";
import type { SimFlags } from "../sim/flags.ts";
import { printHistogram } from "./histogram.ts";
import { loadOption, loadQuantumCircuit, namesQuantumCircuit, type QuantumFlags } from "./load.ts";

export interface ShotFlags extends SimFlags, QuantumFlags, QuantumNoise {
  readonly shots?: number;
  readonly exact?: boolean;
}

const QUANTUM_FLAGS = ["shots", "exact", "load", "bitFlip", "phaseFlip", "readout"] as const;
/** Each of these asks for a timed run on the event kernel. */
const TIMED_FLAGS = [
  "stimulus",
  "random",
  "exhaustive",
  "period",
  "until",
  "jitter",
  "vcd",
  "html",
  "wave",
  "probe",
] as const;

function parseProbability(text: string): number {
  const value = parseNumber(text);
  if (value !== undefined && value >= 0 && value <= 1) return value;
  throw new InputError(`"${text}" is not a probability from 0 to 1.`);
}

export function addShotOptions(command: Command): Command {
  const options = [
    integerOption("--shots <n>", `run on the quantum simulator (default for OpenQASM: ${DEFAULT_SHOTS})`, 1),
    new Option("--exact", "print exact probabilities instead of shots").conflicts("shots"),
    loadOption(),
    parsedOption("--bit-flip <p>", "chance of an X after each gate, on each of its qubits", parseProbability),
    parsedOption("--phase-flip <p>", "likewise of a Z", parseProbability),
    parsedOption("--readout <p>", "chance that a measurement is written down wrongly", parseProbability),
  ];
  for (const option of options)
    command.addOption(option.conflicts([...TIMED_FLAGS]).helpGroup("Quantum circuits:"));
  return command;
}

export function wantsShots(spec: string, flags: ShotFlags): boolean {
  const hasAny = (names: readonly (keyof ShotFlags)[]): boolean =>
    names.some((name) => flags[name] !== undefined);
  return hasAny(QUANTUM_FLAGS) || (namesQuantumCircuit(spec, flags) && !hasAny(TIMED_FLAGS));
}

export async function simulateShots(spec: string, flags: ShotFlags, context: Context): Promise<void> {
  let circuit = await loadQuantumCircuit(spec, flags, context);
  if (!circuit.operations.some(({ kind }) => kind === "measure")) {
    context.warn(`"${circuit.name}" measures nothing, so every qubit is measured at the end.`);
    circuit = measureAll(circuit);
  }
  const { shots = DEFAULT_SHOTS, seed, format, bitFlip, phaseFlip, readout } = flags;
  const noise = { bitFlip, phaseFlip, readout };
  const about = {
    design: circuit.name,
    registers: circuit.bitRegisters.map(({ name }) => name).reverse(),
    violations: [],
  };
  if (flags.exact) {
    const values = outcomeProbabilities(circuit, { noise });
    return printHistogram(context, format, { about, kind: "probabilities", values });
  }
  const { counts, events } = runShots(circuit, { shots, seed, noise });
  printHistogram(context, format, {
    about: { ...about, shots, seed, events },
    kind: "counts",
    values: counts,
  });
}
