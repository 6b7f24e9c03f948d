import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Block, blocksOf, matchesShown, sessionOf } from "./support/markdown.ts";
import { ROOT } from "./support/needs.ts";
import { scratch } from "./support/scratch.ts";

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md") && existsSync(join(ROOT, name)));

/** A folder like a user's project, with this checkout installed in it as `npm test` has built it. */
function userProject() {
  const project = scratch();
  cpSync(join(ROOT, "examples"), project.path("examples"), { recursive: true });
  mkdirSync(project.path("node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, project.path("node_modules/tickwave"));
  symlinkSync(join(ROOT, "dist/bin.js"), project.path("node_modules/.bin/tickwave"));
  for (const name of ["vitest", "@types"])
    symlinkSync(join(ROOT, "node_modules", name), project.path(`node_modules/${name}`));
  project.write("package.json", '{ "type": "module" }');
  project.write(
    "tsconfig.json",
    JSON.stringify({ extends: join(ROOT, "tsconfig.base.json"), include: ["*.ts"] }),
  );
  const PATH = [project.path("node_modules/.bin"), join(ROOT, "node_modules/.bin"), process.env.PATH].join(
    delimiter,
  );
  return {
    ...project,
    run(command: string) {
      const env = { ...process.env, PATH, NO_COLOR: "1" };
      const { status, stdout, stderr } = spawnSync("sh", ["-c", command], {
        cwd: project.folder,
        env,
        encoding: "utf8",
      });
      return { status, output: stdout + stderr };
    },
  };
}

function expectRun(
  result: { status: number | null; output: string },
  shown: { status: number; output: string },
  where: string,
) {
  if (!matchesShown(result.output, shown.output))
    expect.soft(result.output.trimEnd(), where).toBe(shown.output.trimEnd());
  expect.soft(result.status, `${where}\n${result.output}`).toBe(shown.status);
}

function runModule(
  project: ReturnType<typeof userProject>,
  block: Block,
  next: Block | undefined,
  where: string,
) {
  const isTest = block.text.includes('from "vitest"');
  const name = block.file ?? `line${block.line}${isTest ? ".test" : ""}.ts`;
  project.write(name, block.text);
  const command = `${isTest ? "vitest run" : "tsx"} ${name}`;
  expectRun(
    project.run(command),
    { status: 0, output: next?.language === "text" && !next.file ? next.text : "..." },
    where,
  );
}

describe.each(pages)("%s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = blocksOf(text);

  test("links lead somewhere", () => {
    const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map((match) => match[1]);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  if (!blocks.some(({ language }) => language === "console" || language === "ts")) return;

  test("examples run as shown", () => {
    const project = userProject();
    blocks.forEach((block, i) => {
      const where = `${page}:${block.line}`;
      if (block.language === "ts") runModule(project, block, blocks[i + 1], where);
      else if (block.file) project.write(block.file, block.text);
      if (block.language !== "console") return;
      for (const step of sessionOf(block))
        expectRun(project.run(step.command), step, `${where}: ${step.command}`);
    });
    if (blocks.some(({ language }) => language === "ts"))
      expect(project.run("tsc")).toEqual({ status: 0, output: "" });
  });
});
