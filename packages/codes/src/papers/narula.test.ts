import { expect, test } from "vitest";
import { narulaPaper } from "./narula.ts";

test("the paper's examples hold, and its corrector halves the fidelity that the repaired one keeps", async () => {
  const findings = await narulaPaper.reproduce();
  expect(findings.map(({ ours }) => ours)).toEqual([
    "1001011 in 1024 shots",
    "1001011",
    "128 of 128",
    "1",
    "22",
    "0.5 as published, 1 repaired",
    "0.0625 as published, 1 repaired",
    "0",
  ]);
  expect(findings.filter(({ asDocumented }) => !asDocumented)).toEqual([]);
});
