import { papers } from "@tickwave/codes";
import { parse } from "csv-parse/sync";
import { afterEach, expect, test, vi } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";

afterEach(() => vi.restoreAllMocks());

test("a paper's values stand beside ours, with a verdict and its reason", async () => {
  const { status, stdout } = await tickwave("reproduce", "Narula");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Corrector on 1011011 +1001011 +1001011 +agrees$/m);
  expect(stdout).toMatch(/^P2 for data 1000 +2 +1 +differs\n {2}> A misprint/m);
  expect(stdout).toContain("All is as documented");
  expect(stdout.split("\n").filter((line) => line.length > 120)).toEqual([]);
});

test("CSV and JSON hold the same findings", async () => {
  const [{ findings }] = JSON.parse(
    (await tickwave("reproduce", "sfq-encoders", "--format", "json")).stdout,
  ).papers;
  const rows = parse((await tickwave("reproduce", "sfq-encoders", "--format", "csv")).stdout, {
    columns: true,
  });
  expect(findings.length).toBeGreaterThan(5);
  expect(rows).toMatchObject(findings.map((finding: object) => ({ ...finding, asDocumented: "true" })));
});

// Each paper's own findings are tested beside it.
test("with no name all five run, and one surprise exits with 1", async () => {
  const long = "a value that is far too long for its column, ".repeat(2) + "1".repeat(40);
  for (const paper of papers) {
    const asDocumented = paper.name !== "gope";
    vi.spyOn(paper, "reproduce").mockReturnValue([
      { item: "Table 1", paper: long, ours: "7", verdict: "differs", reason: long.repeat(2), asDocumented },
    ]);
  }
  const { status, stdout, stderr } = await tickwave("reproduce");
  expect(stdout.match(/^[\w-]+(?=: [A-Z])/gm)).toEqual([
    "homakesav",
    "narula",
    "gope",
    "awais",
    "sfq-encoders",
  ]);
  expect(stdout.split("\n").filter((line) => line.length > 120)).toEqual([]);
  expect(stdout).not.toContain("All is as documented");
  expect(stderr).toContain('gope: "Table 1" gives 7, which is not as documented.');
  expect(status).toBe(1);
});

test("a misspelt paper gets a suggestion", async () => {
  expect(await tickwave("reproduce", "awias")).toMatchObject({
    status: 2,
    stderr:
      'error: There is no paper "awias". Did you mean "awais"? Choose from homakesav, narula, gope, awais, sfq-encoders.\n',
  });
});
