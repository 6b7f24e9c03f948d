import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacks, ROOT } from "./support/needs.ts";
import { scratch } from "./support/scratch.ts";

const PROGRAM = `
import { encoderCircuit, namedCode, ps, sfq, Simulator } from "tickwave";
import { countCells, type Design } from "tickwave/core";
import { technologies } from "tickwave/cells";
import { compareTechnologies } from "tickwave/codes";
import { TestBench } from "tickwave/testing";

const encoder: Design = sfq.map(encoderCircuit(namedCode("hamming-8-4")));
// @ts-expect-error A time is a number.
export const misuse = () => ps("6");
console.log(countCells(encoder)["sfq.XOR"], technologies.get("sfq") === sfq, new TestBench(encoder) instanceof Simulator, typeof compareTechnologies);
`;

const DESIGN = `
import { bit, circuit, xor } from "tickwave";
export default circuit("parity", { a: bit, b: bit }, ({ a, b }) => ({ y: xor(a, b) }));
`;

/** Runs a program as a user would, with none of the settings of the npm that is running these tests. */
function run(cwd: string, command: string, ...args: string[]) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local)|^NODE_PATH$/.test(name),
    ),
  );
  env.PATH = env.PATH?.split(":")
    .filter((folder) => !folder.startsWith(ROOT))
    .join(":");
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

function expectUsable(spec: string) {
  const project = scratch();
  const inProject = (command: string, ...args: string[]) => run(project.folder, command, ...args);
  project.write("package.json", '{ "type": "module" }');
  inProject("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", spec);
  const tickwave = (...args: string[]) => inProject(project.path("node_modules/.bin/tickwave"), ...args);

  const { technologies } = JSON.parse(
    tickwave("compare", "hamming-7-4", "--format", "json", "--html", "report.html"),
  );
  expect(technologies.map(({ mismatches }: { mismatches: number }) => mismatches)).toEqual([
    0, 0, 0, 0, 0, 0,
  ]);
  expect(existsSync(project.path("report.html"))).toBe(true);
  expect(
    tickwave("sim", project.write("parity.ts", DESIGN), "--tech", "sfq", "--exhaustive", "--format", "csv"),
  ).toBe("a,b,y\n0,0,0\n0,1,1\n1,0,1\n1,1,0\n");
  const ber = (workers: string) =>
    tickwave(
      "ber",
      "hamming-7-4",
      "--channel",
      "bsc",
      "--p",
      "0.0001",
      "--max-frames",
      "2e7",
      "--format",
      "csv",
      "--workers",
      workers,
    );
  expect(ber("2")).toBe(ber("1"));

  project.write("main.ts", PROGRAM);
  inProject(
    join(ROOT, "node_modules/.bin/tsc"),
    "main.ts",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
  );
  expect(inProject("node", "main.js")).toBe("6 true true function\n");
}

describe.skipIf(lacks("git"))("installed outside the checkout", () => {
  test("from npm pack", () => {
    const { folder, path } = scratch();
    // `npm test` has just built dist/. Packing a copy keeps `prepare` from rebuilding it under the other tests.
    for (const name of ["dist", "package.json", "README.md", "LICENSE"])
      cpSync(join(ROOT, name), path(name), { recursive: true });
    run(folder, "npm", "pkg", "delete", "scripts.prepare");
    run(folder, "npm", "pack");
    expectUsable(path(readdirSync(folder).find((name) => name.endsWith(".tgz"))!));
  });

  test("from a git URL", { timeout: 900_000 }, () => {
    expectUsable(`git+file://${ROOT}`);
  });
});
