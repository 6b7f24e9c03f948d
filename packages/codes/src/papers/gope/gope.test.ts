import { expect, test } from "vitest";
import { gopePaper } from "./index.ts";

test("every finding is as documented", async () => {
  const findings = await gopePaper.reproduce();
  expect(findings.filter(({ asDocumented }) => !asDocumented)).toEqual([]);
  const ours = (start: string) =>
    findings.filter(({ item }) => item.startsWith(start)).map((each) => each.ours);
  expect(ours("Example, at device level")).toEqual(["1101111", "111", "3", "1101"]);
  expect(ours("Single errors corrected")).toEqual(["96 of 112", "112 of 112"]);
  expect(ours("Table 2")).toHaveLength(14);
});
