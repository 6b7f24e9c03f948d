// The cost of many shots against one, and the memory of a dense state. Usage: tsx shots.bench.ts

import { readQasm, runShots } from "@tickwave/cells";
import benny from "benny";

const MEMORY_GOAL_MB = 300;
/** The time for a million shots, over that for one. */
const TIME_GOAL = 1.5;

const dense = readQasm(`include "qelib1.inc"; qreg q[22]; creg c[2];
  h q; t q; cx q[0],q[21]; measure q[0] -> c[0]; measure q[21] -> c[1];`);

const shares = Object.values(runShots(dense, { shots: 1e6 }).counts).map((count) => count / 1e6);
if (shares.length !== 4 || shares.some((share) => Math.abs(share - 0.25) > 0.003))
  throw new Error("The four outcomes are not equally likely.");
const megabytes = process.resourceUsage().maxRSS / 1024;

await benny.suite(
  "A dense state of 22 qubits",
  ...[1, 1e6].map((shots) => benny.add(`${shots} shots`, () => runShots(dense, { shots }))),
  benny.configure({ cases: { minSamples: 3, maxTime: 1 } }),
  benny.complete(({ results: [one, many] }) => {
    const ratio = many.details.median / one.details.median;
    console.log(`a million shots / one: ${ratio.toFixed(2)}x (goal: at most ${TIME_GOAL}x)`);
    console.log(`peak memory of the process: ${megabytes.toFixed(0)} MB (goal: under ${MEMORY_GOAL_MB} MB)`);
  }),
);
