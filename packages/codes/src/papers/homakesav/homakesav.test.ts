import { reversible } from "@tickwave/cells";
import { describe, expect, test } from "vitest";
import { correctorCircuit, encoderCircuit, syndromeCircuit } from "../../block/circuits.ts";
import { checkCorrection, checkDetection, randomCode } from "../../block/codec.fixture.ts";
import { namedCode } from "../../block/names.ts";
import { compareHomakesavCodecs, homakesavPaper, homakesavCodec } from "./index.ts";

describe("the paper's codec", () => {
  test("its examples and errata are as documented", async () => {
    const findings = await homakesavPaper.reproduce();
    expect(findings.filter(({ asDocumented }) => !asDocumented)).toEqual([]);
    expect(findings.filter(({ verdict }) => verdict === "differs").map(({ ours }) => ours)).toEqual([
      "0 of 336 right",
      "not linear",
    ]);
  });

  test("its encoder is FG and F2G gates alone, and its decoder needs no constant", () => {
    const { encoder, decoder } = homakesavCodec();
    expect(reversible.cost(encoder).cells).toEqual({ "rev.doubleFeynman": 3, "rev.feynman": 2 });
    expect(reversible.cost(decoder).metrics).toMatchObject({
      gates: 9,
      quantumCost: 61,
      constants: 0,
      garbage: 0,
    });
  });

  test("measured delays stay within static timing, and only the clocked codecs switch while idle", () => {
    const busy = compareHomakesavCodecs({ cycles: 300, utilisation: 1 });
    for (const part of ["encoder", "decoder"] as const) {
      expect(busy.reversible[part].mismatches).toBe(0);
      expect(busy.reversible[part].delay).toBeGreaterThan(0);
      expect(busy.reversible[part].delay).toBeLessThanOrEqual(
        reversible.timing(homakesavCodec()[part]).latency,
      );
      expect(busy.conventional[part].delay).toBeGreaterThan(busy.unregistered[part].delay);
    }
    const [brief, long] = [10, 100].map((cycles) => compareHomakesavCodecs({ cycles, utilisation: 0 }));
    expect(long.reversible).toEqual(brief.reversible);
    expect(long.conventional.encoder.transitions).toBeGreaterThan(long.gated.encoder.transitions);
  });
});

describe("the general mapper, beside it", () => {
  const hamming = namedCode("hamming-7-4");
  const metricsOf = (design: Parameters<typeof reversible.map>[0]) =>
    reversible.cost(reversible.map(design)).metrics;

  test("finds the proven minima for Hamming(7,4), and a corrector below ham7's 49", () => {
    expect(metricsOf(encoderCircuit(hamming))).toMatchObject({
      quantumCost: 8,
      gates: 5,
      constants: 3,
      garbage: 0,
    });
    expect(metricsOf(syndromeCircuit(hamming))).toMatchObject({ quantumCost: 9, gates: 5, constants: 0 });
    expect(metricsOf(correctorCircuit(hamming)).quantumCost).toBeLessThan(40);
  });

  test.each([
    ["hamming-8-4", Infinity],
    ["hsiao-72-64", 146],
    ["golay-23-12", 20],
  ])("%s corrects its errors", (name, sample) => {
    expect(checkCorrection(namedCode(name), { technology: reversible, sample }).failures).toEqual([]);
  });

  test("with its scratch lines cleaned, Hamming(8,4) flags every double error", () => {
    const trial = { technology: reversible, settings: { uncompute: true } };
    expect(checkDetection(namedCode("hamming-8-4"), trial)).toEqual({ words: 16 * 28, failures: [] });
  });

  test.each([21, 22, 23, 24, 25, 26, 27, 28])(
    "random code %i has an encoder with no garbage, and corrects its errors",
    (seed) => {
      const code = randomCode(seed);
      expect(metricsOf(encoderCircuit(code))).toMatchObject({ garbage: 0, constants: code.n - code.k });
      expect(checkCorrection(code, { technology: reversible, sample: 200 }).failures).toEqual([]);
    },
  );
});
