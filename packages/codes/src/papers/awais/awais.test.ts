import { expect, test } from "vitest";
import { awaisPaper } from "./index.ts";

test("every example and table entry comes out as documented", async () => {
  const findings = await awaisPaper.reproduce();
  expect(findings.filter((finding) => !finding.asDocumented)).toEqual([]);
  expect(findings.filter(({ verdict, reason }) => verdict !== "agrees" && !reason)).toEqual([]);

  const table = findings.filter(({ item }) => item.startsWith("Table III"));
  expect(table).toHaveLength(24);
  for (const { ours } of table) expect(ours).toMatch(/\((derived|calibrated|quoted)\)$/);

  expect(findings[0]).toMatchObject({ ours: "65,536 of 65,536 right in QCA", verdict: "agrees" });
  // 27 mm of 500 x 600 nm copper is 1.51 kilohms.
  expect(findings.find(({ item }) => item.includes("at its 10 mA"))).toMatchObject({
    paper: "1.6 mW",
    ours: "151 mW (derived)",
    verdict: "differs",
  });
});
