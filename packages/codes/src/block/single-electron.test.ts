import { singleElectron } from "@tickwave/cells";
import { expect, test } from "vitest";
import { checkCorrection, checkDetection } from "./codec.fixture.ts";
import { namedCode } from "./names.ts";

test("single-electron codecs pass the full sweeps at gate level, and a wide one a sample at device level", () => {
  const gateLevel = { technology: singleElectron, settings: { gateLevel: true } };
  expect(checkCorrection(namedCode("hamming-7-4"), gateLevel)).toEqual({ words: 128, failures: [] });
  expect(checkDetection(namedCode("hamming-8-4"), gateLevel)).toEqual({ words: 448, failures: [] });
  for (const name of ["hsiao-72-64", "golay-23-12"])
    expect(checkCorrection(namedCode(name), { ...gateLevel, sample: 146 })).toEqual({
      words: 146,
      failures: [],
    });
  expect(checkCorrection(namedCode("hsiao-72-64"), { technology: singleElectron, sample: 4 })).toEqual({
    words: 4,
    failures: [],
  });
});
