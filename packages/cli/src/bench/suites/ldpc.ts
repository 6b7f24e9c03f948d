import { createTransmitter, type LlrDecoder, scalarDecoder, simdDecoder, wimaxCode } from "@tickwave/codes";
import { Random } from "@tickwave/core";
import { ratesOf } from "../rates.ts";
import { type Bench, checkAnswers, type Figure, figuresOf } from "../suite.ts";

const GOAL = { atLeast: 10 };
const FRAMES = 32;
/** As in AFF3CT's published trace for this code. */
const FLOAT = { iterations: 100, earlyStop: false } as const;
const FIXED = { ...FLOAT, arithmetic: "fixed" } as const;

/** Min-sum decoding in SIMD across frames, against the scalar decoder at equal iterations. */
export async function* ldpcSuite({ seconds, seed, note }: Bench): AsyncGenerator<Figure> {
  const code = wimaxCode("wimax-576-288");
  const transmit = (await createTransmitter(code.n))({ kind: "awgn", ebn0: 2 }, code.rate, new Random(seed));
  const zeros = new Int32Array(code.n);
  const frames = Array.from({ length: FRAMES }, () => transmit(zeros, 0).slice());
  const posteriorsOf = (decoder: LlrDecoder): string[] =>
    Array.from(decoder.decode(frames), ({ index, posteriors }) => `${index}: ${posteriors.join()}`).sort();
  const decoders = [scalarDecoder(code, FLOAT)];
  for (const options of [FLOAT, FIXED]) {
    const simd = await simdDecoder(code, options);
    checkAnswers(
      "The SIMD and scalar decoders",
      posteriorsOf(simd),
      posteriorsOf(scalarDecoder(code, options)),
    );
    decoders.push(simd);
  }
  const [scalar, float, fixed, noise] = await ratesOf(
    [
      ...decoders.map((decoder) => () => code.n * [...decoder.decode(frames)].length),
      () => transmit(zeros, 0).length,
    ],
    seconds,
  );
  const figure = figuresOf(code.name);
  yield figure("scalar, floating point", scalar, "b/s");
  yield figure("SIMD, floating point", float, "b/s");
  yield figure("SIMD, fixed point", fixed, "b/s");
  yield figure("noise alone", noise, "b/s");
  yield figure("SIMD fixed / scalar floating", fixed / scalar, "x", GOAL);
  note(
    `LDPC rates are of coded bits, at ${FLOAT.iterations} full iterations. ` +
      "AFF3CT's published trace for this code has 0.21 to 0.32 Mb/s a thread, in scalar floating point.",
  );
}
