import type { CommandEntry } from "./command.ts";

/** In the order in which `--help` lists them. */
export const COMMANDS: readonly CommandEntry[] = [
  {
    name: "compare",
    summary: "Map a design or code to every technology, simulate each, and tabulate them",
    load: () => import("./commands/compare.ts"),
  },
  { name: "sim", summary: "Simulate a design with timing", load: () => import("./commands/sim.ts") },
  {
    name: "eval",
    summary: "Evaluate a design without timing, many vectors at once",
    load: () => import("./commands/eval.ts"),
  },
  {
    name: "map",
    summary: "Map a design to a technology, or convert it, and write it",
    load: () => import("./commands/map.ts"),
  },
  {
    name: "cost",
    summary: "Count a design's cells, area, power and energy",
    load: () => import("./commands/cost.ts"),
  },
  {
    name: "timing",
    summary: "Find slack, latency and the top clock rate",
    load: () => import("./commands/timing.ts"),
  },
  {
    name: "code",
    summary: "Describe a code: n, k, distance and matrices",
    load: () => import("./commands/code.ts"),
  },
  { name: "encode", summary: "Encode messages", load: () => import("./commands/encode.ts") },
  { name: "decode", summary: "Decode received words", load: () => import("./commands/decode.ts") },
  { name: "iv", summary: "Sweep a single-electron device", load: () => import("./commands/iv.ts") },
  {
    name: "ber",
    summary: "Measure a code's bit and frame error rates",
    load: () => import("./commands/ber.ts"),
  },
  {
    name: "faults",
    summary: "Inject faults, and report coverage and the most harmful sites",
    load: () => import("./commands/faults.ts"),
  },
  {
    name: "yield",
    summary: "Measure yield under delay spread and jitter",
    load: () => import("./commands/yield.ts"),
  },
  {
    name: "worker",
    summary: "Run campaign jobs from a Redis queue",
    load: () => import("./commands/worker.ts"),
  },
  { name: "merge", summary: "Join the shards of a campaign", load: () => import("./commands/merge.ts") },
  {
    name: "reproduce",
    summary: "Run the papers' examples and tables beside their printed values",
    load: () => import("./commands/reproduce.ts"),
  },
  {
    name: "bench",
    summary: "Measure speed and memory, beside other simulators",
    load: () => import("./commands/bench.ts"),
  },
  { name: "cells", summary: "List the cells, or describe one", load: () => import("./commands/cells.ts") },
];
