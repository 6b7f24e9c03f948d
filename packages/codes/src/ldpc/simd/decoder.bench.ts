import { Random } from "@tickwave/core";
import benny from "benny";
import { createTransmitter } from "../../channels/channel.ts";
import type { LlrDecoder } from "../frame.ts";
import { scalarDecoder } from "../scalar.ts";
import { wimaxCode } from "../wimax.ts";
import { simdDecoder } from "./decoder.ts";

const GOAL = 10;
const FRAMES = 32;
// As in AFF3CT's trace for this code, which gives 0.21 to 0.32 Mb/s a thread in scalar floating point.
const FLOAT = { iterations: 100, earlyStop: false } as const;
const FIXED = { ...FLOAT, arithmetic: "fixed" } as const;

const code = wimaxCode("wimax-576-288");
const transmit = (await createTransmitter(code.n))({ kind: "awgn", ebn0: 2 }, code.rate, new Random(1));
const zeros = new Int32Array(code.n);
const frames = Array.from({ length: FRAMES }, () => transmit(zeros, 0).slice());

function posteriorsOf(decoder: LlrDecoder): string {
  return Array.from(decoder.decode(frames), ({ index, posteriors }) => `${index}: ${posteriors.join()}`)
    .sort()
    .join("\n");
}

async function checkedSimd(options: typeof FLOAT): Promise<LlrDecoder> {
  const decoder = await simdDecoder(code, options);
  if (posteriorsOf(decoder) === posteriorsOf(scalarDecoder(code, options))) return decoder;
  throw new Error("The SIMD decoder differs from the scalar one.");
}

const decoders = {
  "scalar float": scalarDecoder(code, FLOAT),
  "SIMD float": await checkedSimd(FLOAT),
  "SIMD fixed": await checkedSimd(FIXED),
};

await benny.suite(
  `${code.name}, ${FLOAT.iterations} full iterations`,
  ...Object.entries(decoders).map(([name, decoder]) => benny.add(name, () => [...decoder.decode(frames)])),
  benny.add("noise alone", () => frames.forEach(() => transmit(zeros, 0))),
  benny.configure({ cases: { maxTime: 1 } }),
  benny.complete(({ results }) => {
    const rates = results.map(({ details }) => (FRAMES * code.n) / details.median / 1e6);
    const lines = results.map(({ name }, i) => `${name}: ${rates[i].toPrecision(3)} Mb/s of coded bits`);
    // eslint-disable-next-line no-restricted-globals
    console.log(
      `${lines.join("\n")}\nSIMD fixed / scalar float: ${(rates[2] / rates[0]).toFixed(1)}x (goal: ${GOAL}x)`,
    );
  }),
);
