import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { blocksOf } from "../../../../test/support/markdown.ts";
import { ROOT } from "../../../../test/support/needs.ts";

export const words = (line: string) => line.split(" ");

/** The JSON result of a command that must succeed. */
export async function jsonOf(...args: string[]) {
  const { status, stdout, stderr } = await tickwave(...args, "--format", "json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The message of a command that must be refused. */
export async function refusalOf(...args: string[]) {
  const { status, stdout, stderr } = await tickwave(...args);
  expect({ status, stdout }, stderr).toEqual({ status: 2, stdout: "" });
  return stderr;
}

export const until = (condition: () => unknown) =>
  vi.waitUntil(condition, { timeout: 120_000, interval: 10 });

/** Starts a program, which is killed when the test ends. */
export function start(program: string, args: string[]) {
  const child = spawn(program, args, { cwd: ROOT });
  const exited = once(child, "close");
  const running = {
    output: "",
    /** Resolves with its exit status. */
    async kill(signal: NodeJS.Signals = "SIGKILL") {
      child.kill(signal);
      return (await exited)[0];
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (running.output += text));
  onTestFinished(() => running.kill());
  return running;
}

/** The command line in a process of its own. */
export function startTickwave(...args: string[]) {
  return start(process.execPath, ["--import", "tsx", join(ROOT, "packages/cli/src/bin.ts"), ...args]);
}

/** The chunks that a checkpoint file has counted. */
export function chunksIn(path: string): number {
  if (!existsSync(path)) return 0;
  const { points } = JSON.parse(readFileSync(path, "utf8"));
  return points.reduce((sum: number, point: { chunks: number }) => sum + point.chunks, 0);
}

/** A loopback port on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** The arguments of each command in the manual's shell example that mentions `flag`. These need a cluster as they stand. */
export function manualCommands(flag: string) {
  const blocks = blocksOf(readFileSync(join(ROOT, "docs/campaigns.md"), "utf8"));
  const { text } = blocks.find((block) => block.language === "sh" && block.text.includes(flag))!;
  return [...text.replaceAll("\\\n", "").matchAll(/^tickwave ([^#\n]*)/gm)].map((match) =>
    match[1].trim().split(/ +/),
  );
}
