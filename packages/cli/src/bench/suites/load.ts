import { readFileSync } from "node:fs";
import { formatCount, Random } from "@tickwave/core";
import { writeAtomically } from "../../io/write.ts";
import { multiplier } from "../circuits.ts";
import { costToRun, secondsToRun, tickwave } from "../processes.ts";
import { prepareSubject, saveVerilog } from "../subjects.ts";
import { type Bench, checkAnswers, type Figure, figuresOf } from "../suite.ts";

const GOALS = {
  memory: { atMost: 1e9 },
  time: { atMost: 15 },
  // The garbage collector's timing moves the peak a little.
  growth: { atMost: 1.25 },
};
/** The first size stands for the time to start, which is taken off the others. */
const GATES = [10, 100_000, 1_000_000];
const RUN_LENGTHS = [200_000, 2_000_000];

/** The columns of the inputs' truth table, with the first vector as the lowest bit. */
const INPUTS = [0b1100, 0b1010];

/** Writes gates with delays, each on two earlier nets. Returns the output for each vector of `--exhaustive`. */
function writeNetlist(path: string, gates: number, random: Random): string[] {
  const tables = new Uint8Array(INPUTS.length + gates);
  tables.set(INPUTS);
  function* lines(): Generator<string> {
    yield "`timescale 1ps/1ps\nmodule generated(input n0, n1, output y);\n";
    for (let net = INPUTS.length; net < tables.length; net++) {
      const [a, b, rise, fall] = [net, net, 40, 40].map((bound) => random.below(bound));
      const gate = random.bit() ? "xor" : "nand";
      tables[net] = gate === "xor" ? tables[a] ^ tables[b] : ~(tables[a] & tables[b]);
      yield `wire n${net};\n${gate} #(${1 + rise}, ${1 + fall}) g${net} (n${net}, n${a}, n${b});\n`;
    }
    yield `assign y = n${tables.length - 1};\nendmodule\n`;
  }
  writeAtomically(path, lines());
  return [0, 1, 2, 3].map((vector) => String((tables[tables.length - 1] >> vector) & 1));
}

/** How the time and memory of `sim` grow with the size of a Verilog file, and with the length of a run. */
export function* loadSuite({ seed, scratch }: Bench): Generator<Figure> {
  const [file, rows] = ["load.v", "load.csv"].map(scratch);
  const [start, small, large] = GATES.map((gates) => {
    const expected = writeNetlist(file, gates, new Random(seed, "load"));
    const cost = costToRun(tickwave("sim", file, "--exhaustive", "--format", "csv"), rows);
    const outputs = readFileSync(rows, "utf8").match(/(?<=^[01],[01],).$/gm) ?? [];
    checkAnswers(`On ${formatCount(gates)} gates, the simulation and the truth table`, outputs, expected);
    // The run's events grow faster than the gates do, so loading is timed with no stimulus.
    return { ...cost, loading: secondsToRun(tickwave("sim", file)) };
  });
  const figure = figuresOf(`${formatCount(GATES[2])} gates`);
  yield figure("load", large.loading, "s");
  yield figure("load and run", large.seconds, "s");
  yield figure("peak memory", large.memory, "B", GOALS.memory);
  const growth = (large.loading - start.loading) / (small.loading - start.loading);
  yield figure("load time against a tenth of the gates", growth, "x", GOALS.time);

  saveVerilog(prepareSubject(multiplier(8), seed).protocol.design, file);
  const [short, long] = RUN_LENGTHS.map((count) =>
    costToRun(tickwave("sim", file, "--random", String(count))),
  );
  const longRun = figuresOf(`${formatCount(RUN_LENGTHS[1])} vectors`);
  yield longRun("peak memory against a tenth of the run", long.memory / short.memory, "x", GOALS.growth);
}
