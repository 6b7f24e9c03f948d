import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Design,
  Evaluation,
  flatten,
  levelProtocol,
  needOfTiming,
  NEUTRAL,
  widthOf,
} from "@tickwave/core";
import { type CommandLine, isInstalled, runFor, secondsToRun, tickwave } from "../processes.ts";
import { saveVerilog, type Subject } from "../subjects.ts";
import { type Bench, checkAnswers, type Figure, figuresOf, geometricMean } from "../suite.ts";
import { verilatorProgram, verilatorTop } from "../testbench.ts";

const GOAL = { atLeast: 30 };
const CHECKED_VECTORS = 1_000;
const VECTOR_RANGE = [100_000, 1e12] as const;

/** Verilator's own advice for speed, with the C++ at -O3 too. */
const VERILATOR_FLAGS = [
  ...[
    "--cc",
    "--exe",
    "--build",
    "-O3",
    "--x-assign",
    "fast",
    "--x-initial",
    "fast",
    "--noassert",
    "--no-timing",
  ],
  ...["-MAKEFLAGS", "OPT_FAST=-O3", "-Wno-fatal", "-Wno-lint", "--top-module", "top"],
];

/** Other cells are written as models with timing, which would hold Verilator back. */
function isGatePrimitives(design: Design): boolean {
  return flatten(design).instances.every(
    ({ of }) => of.primitive !== undefined || (of.technology === NEUTRAL && of.inputPins.length === 0),
  );
}

interface Pace {
  /** Seconds for a process that takes one vector. */
  readonly start: number;
  /** Vectors a second over a whole process that runs for the bench's seconds more. */
  readonly rate: number;
}

function paceOf({ seconds }: Bench, command: (count: string) => CommandLine): Pace {
  const secondsFor = (count: number): number => secondsToRun(command(String(count)));
  const start = secondsFor(1);
  const run = runFor(seconds, VECTOR_RANGE, (count) => secondsFor(count) - start);
  return { start, rate: run.count / (run.seconds + start) };
}

/** Builds Verilator's model, and checks that it answers as the compiled logic does. */
function verilate(
  { name, source }: Subject,
  evaluation: Evaluation,
  { scratch }: Bench,
): { program: string; seconds: number } {
  const protocol = levelProtocol(source);
  const [top, main, rows, folder] = ["top.v", "main.cpp", "rows.txt", "verilated"].map(scratch);
  const netlist = saveVerilog(source, scratch("verilator.v"));
  writeFileSync(top, verilatorTop(protocol));
  writeFileSync(main, verilatorProgram(widthOf(protocol.inputs), widthOf(protocol.outputs)));
  rmSync(folder, { recursive: true, force: true });
  const seconds = secondsToRun(["verilator", ...VERILATOR_FLAGS, "--Mdir", folder, top, netlist, main]);
  const program = join(folder, "Vtop");
  secondsToRun([program, String(CHECKED_VECTORS), "rows"], rows);
  const theirs = readFileSync(rows, "utf8").trimEnd().split("\n");
  const vectors = theirs.map((line) => Uint8Array.from(line.split(" ")[0], Number));
  const ours = Array.from(
    evaluation.rows(vectors),
    ({ inputs, outputs }) => `${inputs.join("")} ${outputs.join("")}`,
  );
  checkAnswers(`On ${name}, Tickwave and Verilator`, ours, theirs);
  return { program, seconds };
}

/** The whole process of `eval --random`, loading and compiling included, against a Verilator model that is built already. */
export function* evalSuite(bench: Bench): Generator<Figure> {
  const hasVerilator = isInstalled("verilator");
  if (!hasVerilator) bench.note("Verilator is not installed, so it was not run.");
  const ratios: number[] = [];
  for (const subject of bench.subjects) {
    const { name, source, protocol } = subject;
    const obstacle = needOfTiming(source);
    if (obstacle !== undefined) {
      bench.note(`eval was not run on ${name}, because ${obstacle}.`);
      continue;
    }
    const figure = figuresOf(name);
    const start = performance.now();
    const evaluation = new Evaluation(protocol);
    // V8 compiles a function when it is first called.
    evaluation.rows({ random: 1, seed: bench.seed }).next();
    yield figure("eval compiles in", (performance.now() - start) / 1000, "s");
    const file = saveVerilog(protocol.design, bench.scratch("eval.v"));
    const [summary, csv] = [["--summary"], ["--format", "csv"]].map((flags) =>
      paceOf(bench, (count) => tickwave("eval", file, "--random", count, ...flags)),
    );
    yield figure("eval starts, loads and compiles in", summary.start, "s");
    yield figure("eval --summary", summary.rate, "vectors/s");
    yield figure("eval --format csv", csv.rate, "vectors/s");
    if (!hasVerilator) continue;
    if (!isGatePrimitives(source)) {
      bench.note(`Verilator was not run on ${name}, which has cells other than Verilog's gates.`);
      continue;
    }
    const { program, seconds } = verilate(subject, evaluation, bench);
    const verilator = paceOf(bench, (count) => [program, count]).rate;
    yield figure("Verilator compiles in", seconds, "s");
    yield figure("Verilator", verilator, "vectors/s");
    yield figure("eval / Verilator", summary.rate / verilator, "x");
    ratios.push(summary.rate / verilator);
  }
  if (ratios.length > 0)
    yield figuresOf("geometric mean")("eval / Verilator", geometricMean(ratios), "x", GOAL);
}
