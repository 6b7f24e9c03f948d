// Two workers against one, as whole processes. Usage: tsx threads.bench.ts [dist/bin.js], after a build.

import { execFileSync } from "node:child_process";
import benny from "benny";

const GOAL = 1.7;
const BIN = process.argv[2] ?? "dist/bin.js";
const JOB = "ber wimax-576-288 --ebn0 2,2.5 --max-frames 5e5 --format json".split(" ");

const results = new Set<string>();
const withWorkers = (workers: number): ReturnType<typeof benny.add> =>
  benny.add(
    `${workers} workers`,
    () =>
      results.add(
        execFileSync(process.execPath, [BIN, ...JOB, "--workers", String(workers)], { encoding: "utf8" }),
      ),
    { minSamples: 2, maxTime: 1 },
  );

const summary = await benny.suite("An error-rate campaign", withWorkers(1), withWorkers(2));
if (results.size !== 1) throw new Error("The counts depend on the number of workers.");
const [one, two] = summary.results.map(({ details }) => details.min);
console.log(
  `One worker ${one.toFixed(1)} s, two ${two.toFixed(1)} s: ${(one / two).toFixed(2)}x (goal: ${GOAL}x)`,
);
