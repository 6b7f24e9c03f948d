import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { devNull } from "node:os";
import { SimulationError } from "@tickwave/core";

export type CommandLine = readonly [program: string, ...args: string[]];

/** A little more than the time asked for is aimed at, so that one more run is rarely needed. */
const OVERSHOOT = 1.15;
const MAX_GROWTH = 30;
const LEAST_SECONDS = 1e-3;
const SHOWN_ERROR_CHARS = 600;

/** Linux's own peak is taken where there is one, since `maxRSS` also counts the parent at the time of the fork. */
const REPORT_PEAK = String.raw`
import { existsSync, readFileSync, writeSync } from "node:fs";
process.on("exit", () => {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  writeSync(3, String(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS));
});`;

/** This very program, run afresh. */
export function tickwave(...args: string[]): CommandLine {
  return [process.execPath, ...process.execArgv, process.argv[1], ...args];
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ["-V"], { stdio: "ignore" }).error === undefined;
}

function run([program, ...args]: CommandLine, outputPath: string): { seconds: number; report: string } {
  const output = openSync(outputPath, "w");
  const start = performance.now();
  const result = spawnSync(program, args, { stdio: ["ignore", output, "pipe", "pipe"], maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (result.status === 0) return { seconds, report: String(result.output[3]) };
  const reason =
    result.error?.message ?? result.signal ?? String(result.stderr).trim().slice(-SHOWN_ERROR_CHARS);
  throw new SimulationError(`A benchmark's run of ${program} failed: ${reason}`);
}

/** The wall time of a whole process, whose standard output goes to a file. Throws a SimulationError if it fails. */
export function secondsToRun(command: CommandLine, outputPath = devNull): number {
  return run(command, outputPath).seconds;
}

/** As `secondsToRun`, for a Node program, with its peak resident memory in bytes. */
export function costToRun(
  [node, ...args]: CommandLine,
  outputPath = devNull,
): { seconds: number; memory: number } {
  const hook = `--import=data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const { seconds, report } = run([node, hook, ...args], outputPath);
  return { seconds, memory: 1024 * Number(report) };
}

/** Tries ever larger counts, from `first` up to `most`, until a run takes `target` seconds. Returns that last run. */
export function runFor(
  target: number,
  [first, most]: readonly [number, number],
  secondsFor: (count: number) => number,
): { count: number; seconds: number } {
  for (let count = first, before = { count: 0, seconds: 0 }; ;) {
    const seconds = Math.max(secondsFor(count), LEAST_SECONDS);
    if (seconds >= target || count >= most) return { count, seconds };
    // The slope leaves out the time to start, unless noise hides it.
    const slope = Math.max((seconds - before.seconds) / (count - before.count), seconds / count / MAX_GROWTH);
    before = { count, seconds };
    count = Math.min(most, MAX_GROWTH * count, count + Math.ceil((OVERSHOOT * target - seconds) / slope));
  }
}
