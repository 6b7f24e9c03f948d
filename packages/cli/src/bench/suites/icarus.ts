import { readFileSync, writeFileSync } from "node:fs";
import {
  flatten,
  isLevelProtocol,
  type LevelProtocol,
  NEUTRAL,
  randomVectors,
  widthOf,
} from "@tickwave/core";
import { RowPrinter } from "../../sim/printers.ts";
import { isInstalled, runFor, secondsToRun, tickwave } from "../processes.ts";
import { saveVerilog } from "../subjects.ts";
import { type Bench, checkAnswers, type Figure, figuresOf, geometricMean, type Goal } from "../suite.ts";
import { icarusTestbench } from "../testbench.ts";

const GOALS = { all: 8, combinational: 25, sequential: 12 };
/** On shorter runs, the time to start counts for too much. */
const GOAL_SECONDS = 10;
const FIRST_VECTORS = 20;
/** Bounds the files, which are compared in memory. */
const MAX_BITS = 100_000_000;

function linesOf(path: string): string[] {
  return readFileSync(path, "utf8").trimEnd().split("\n");
}

/** The digits of each of the last `count` lines of a table. */
function digitsOf(csvPath: string, count: number): string[] {
  return linesOf(csvPath)
    .slice(-count)
    .map((line) => line.replaceAll(",", ""));
}

function writeStimulus({ inputs }: LevelProtocol, count: number, seed: number, path: string): void {
  const pieces: Buffer[] = [];
  const printer = new RowPrinter({ out: (piece) => pieces.push(Buffer.from(piece)) }, "csv", inputs, []);
  for (const vector of randomVectors(inputs, count, seed)) printer.add(vector, vector);
  printer.finish({});
  writeFileSync(path, Buffer.concat(pieces));
}

/** Runs both simulators on one Verilog file and the same vectors, compares their outputs, and returns their times. */
function race(
  name: string,
  protocol: LevelProtocol,
  { seconds, seed, scratch }: Bench,
): { count: number; icarus: number; ours: number } {
  const [stimulus, vectors, testbench, compiled, theirRows, ourRows] = [
    "in.csv",
    "in.txt",
    "testbench.v",
    "testbench.vvp",
    "out.txt",
    "out.csv",
  ].map(scratch);
  const netlist = saveVerilog(protocol.design, scratch("icarus.v"));
  const inputBits = widthOf(protocol.inputs);
  const most = Math.ceil(MAX_BITS / (inputBits + widthOf(protocol.outputs)));
  const { count, seconds: icarus } = runFor(seconds, [FIRST_VECTORS, most], (size) => {
    writeStimulus(protocol, size, seed, stimulus);
    writeFileSync(vectors, digitsOf(stimulus, size).join("\n"));
    writeFileSync(testbench, icarusTestbench(protocol, vectors, size));
    secondsToRun(["iverilog", "-s", "testbench", "-o", compiled, testbench, netlist]);
    return secondsToRun(["vvp", "-n", compiled], theirRows);
  });
  // Icarus's one long run averages out the machine's noise. Ours is short, so a long race takes the median of several.
  const sim = tickwave("sim", netlist, "--stimulus", stimulus, "--format", "csv");
  const times = Array.from({ length: seconds >= GOAL_SECONDS ? 5 : 1 }, () => secondsToRun(sim, ourRows));
  const ours = times.sort((a, b) => a - b)[times.length >> 1];
  const answers = digitsOf(ourRows, count).map((digits) => digits.slice(inputBits));
  checkAnswers(`On ${name}, Tickwave and Icarus`, answers, linesOf(theirRows));
  return { count, icarus, ours };
}

/** The whole process of `sim` against that of `vvp`. The time that `iverilog` takes to compile is not counted. */
export function* icarusSuite(bench: Bench): Generator<Figure> {
  if (!["iverilog", "vvp"].every(isInstalled))
    return bench.note("Icarus Verilog is not installed, so it was not run.");
  const isLongEnough = bench.seconds >= GOAL_SECONDS;
  const goal = (group: keyof typeof GOALS): Goal | undefined =>
    isLongEnough ? { atLeast: GOALS[group] } : undefined;
  const ratios: Record<"all" | "combinational", number[]> = { all: [], combinational: [] };
  for (const { name, protocol } of bench.subjects) {
    if (
      !isLevelProtocol(protocol) ||
      flatten(protocol.design).instances.some(({ of }) => of.technology !== NEUTRAL)
    ) {
      bench.note(`Icarus was not run on ${name}, which is not plain logic.`);
      continue;
    }
    const { count, icarus, ours } = race(name, protocol, bench);
    const figure = figuresOf(name);
    yield figure("Icarus", count / icarus, "vectors/s");
    yield figure("sim", count / ours, "vectors/s");
    yield figure("run of Icarus", icarus, "s");
    yield figure("sim / Icarus", icarus / ours, "x", protocol.clock && goal("sequential"));
    ratios.all.push(icarus / ours);
    if (!protocol.clock) ratios.combinational.push(icarus / ours);
  }
  for (const group of ["combinational", "all"] as const) {
    if (ratios[group].length > 0)
      yield figuresOf(`geometric mean, ${group}`)(
        "sim / Icarus",
        geometricMean(ratios[group]),
        "x",
        goal(group),
      );
  }
  if (ratios.all.length === 0 || isLongEnough) return;
  bench.note(
    `Runs this short mostly time the start of Node. With --seconds ${GOAL_SECONDS} or more, the goals against Icarus are ` +
      `${GOALS.combinational}x on combinational circuits, ${GOALS.sequential}x on sequential ones, and ${GOALS.all}x over all.`,
  );
}
