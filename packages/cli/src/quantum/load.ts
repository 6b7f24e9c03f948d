import {
  loadWord,
  type QuantumCircuit,
  readQasm,
  readReal,
  reversible,
  reversibleCircuitOf,
  toQuantumCircuit,
} from "@tickwave/cells";
import { decodeText, InputError, type SourceFile } from "@tickwave/core";
import { Option } from "commander";
import type { Context } from "../command.ts";
import { extensionOf, readSource } from "../io/read.ts";
import { isFile, loadCode } from "../load/code.ts";
import { type DesignFlags, loadTarget } from "../load/design.ts";
import { sniffExtension } from "../load/sniff.ts";
import type { TechnologyFlags } from "../options/technology.ts";
import { QUANTUM_PARTS, type QuantumPart } from "./parts.ts";

export interface QuantumFlags extends DesignFlags, TechnologyFlags {
  readonly load?: string;
  readonly uncompute?: boolean;
}

export function loadOption(): Option {
  return new Option("--load <word>", "start a quantum circuit with X gates that load this word");
}

function quantumPartOf(spec: string): { code: string; build: QuantumPart } | undefined {
  const [, code, part = ""] = /^(.+):([\w-]+)$/.exec(spec) ?? [];
  const build = QUANTUM_PARTS.get(part.toLowerCase());
  return build && !isFile(spec) ? { code, build } : undefined;
}

export function statedExtension(spec: string, { designFormat }: DesignFlags): string {
  return designFormat?.toLowerCase().replace(/^\.?/, ".") ?? extensionOf(spec);
}

/** Whether `--tech` leaves a circuit in its own gates. */
export function keepsGates({ tech, uncompute }: QuantumFlags): boolean {
  return tech === undefined || (tech === reversible && !uncompute);
}

/** Whether a `<design>` is a quantum circuit by its name alone, and is to stay one. */
export function namesQuantumCircuit(spec: string, flags: QuantumFlags): boolean {
  return keepsGates(flags) && (quantumPartOf(spec) !== undefined || statedExtension(spec, flags) === ".qasm");
}

function readCircuit(file: SourceFile, extension: string): QuantumCircuit {
  if (extension === ".qasm") return readQasm(decodeText(file), file.name);
  if (extension === ".real") return toQuantumCircuit(readReal(decodeText(file), file.name));
  throw new InputError(`It is neither OpenQASM nor a RevLib file. Name its format, like --design-format v.`, {
    file: file.name,
  });
}

async function findCircuit(spec: string, flags: QuantumFlags, context: Context): Promise<QuantumCircuit> {
  const named = quantumPartOf(spec);
  if (named) return named.build(loadCode(named.code, flags, context));
  const extension = statedExtension(spec, flags);
  const isUnnamed = extension === "" && (spec === "-" || isFile(spec));
  if (keepsGates(flags) && (isUnnamed || [".qasm", ".real"].includes(extension))) {
    const file = readSource(spec);
    return readCircuit(file, extension || sniffExtension(file));
  }
  const { design } = await loadTarget(spec, { ...flags, tech: reversible }, context);
  return toQuantumCircuit(reversibleCircuitOf(design));
}

/** Any `<design>` as a quantum circuit: logic is mapped to reversible gates first. */
export async function loadQuantumCircuit(
  spec: string,
  flags: QuantumFlags,
  context: Context,
): Promise<QuantumCircuit> {
  if (flags.tech && flags.tech !== reversible)
    throw new InputError(
      `A quantum circuit is made of reversible gates, not ${flags.tech.name} cells. Leave --tech out.`,
    );
  const circuit = await findCircuit(spec, flags, context);
  return flags.load === undefined ? circuit : loadWord(circuit, flags.load);
}
