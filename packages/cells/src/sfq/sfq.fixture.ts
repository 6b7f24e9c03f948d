import { readdirSync, readFileSync } from "node:fs";
import {
  type Design,
  joinLibraries,
  levelProtocol,
  logicCells,
  type Protocol,
  ps,
  readVerilog,
  type SimulatorOptions,
  simulatorFor,
  randomVectors,
  streamVectors,
  TestBench,
} from "@tickwave/core";
import { shared } from "../../../../test/support/needs.ts";
import { sfq } from "./technology.ts";

export const library = joinLibraries([logicCells, sfq.library]);

export const readShared = (...path: string[]) =>
  readVerilog(readFileSync(shared(...path), "utf8"), { library });

/** Times are in ps. */
export interface GoldenCase {
  name: string;
  stimulus: Record<string, number[]>;
  pulses: Record<string, number[]>;
  violation: { time: number; instances: string[] } | null;
  quirks?: string[];
  period?: number;
  codewordsCorrect?: boolean;
}

export function golden(name: string) {
  const text = readFileSync(shared("sfq", "golden", `${name}.json`), "utf8");
  return { design: readShared("sfq", "golden", `${name}.v`), cases: JSON.parse(text).cases as GoldenCase[] };
}

export const goldenNames = () =>
  readdirSync(shared("sfq", "golden")).flatMap((file) => (file.endsWith(".v") ? [file.slice(0, -2)] : []));

/** A bench that has been sent pulses at the given times in ps. */
export function pulsed(design: Design, stimulus: Record<string, number[]>) {
  const bench = new TestBench(design, { probes: [] });
  for (const [input, times] of Object.entries(stimulus)) bench.pulse(input, times.map(ps));
  return bench;
}

/** The answers to seeded random vectors, and the kinds of violation met. */
export function stream(protocol: Protocol, count: number, options: SimulatorOptions = {}) {
  const simulator = simulatorFor(protocol, options);
  const vectors = randomVectors(protocol.inputs, count, 1);
  const answers = Array.from(streamVectors(protocol, vectors, simulator), ({ outputs }) => outputs.join(""));
  return { answers, violations: [...new Set(simulator.violations.map(({ kind }) => kind))] };
}

/** What `stream` should give: the source logic's answers, simulated in levels. */
export const streamSource = (source: Design, count: number) => stream(levelProtocol(source), count);
