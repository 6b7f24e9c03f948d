import { clamp } from "./arithmetic.ts";
import type { LdpcCode } from "./code.ts";
import { type DecodedFrame, Frame, type LlrDecoder } from "./frame.ts";
import { type MinSumOptions, minSumSettings } from "./options.ts";

/** Updates every check in turn. `q` is room for one row. */
function updateChecks({ rows, rowCount }: LdpcCode, frame: Frame, isLayered: boolean, q: Float64Array): void {
  const { start, items } = rows;
  const { posteriors, messages } = frame;
  const { limit, normalise } = frame.arithmetic;
  for (let row = 0; row < rowCount; row++) {
    const first = start[row];
    const degree = start[row + 1] - first;
    let min1 = limit;
    let min2 = limit;
    let parity = 0;
    for (let i = 0; i < degree; i++) {
      q[i] = clamp(posteriors[items[first + i]] - messages[first + i], limit);
      parity ^= Number(q[i] < 0);
      const magnitude = Math.abs(q[i]);
      if (magnitude >= min2) continue;
      min2 = Math.max(min1, magnitude);
      min1 = Math.min(min1, magnitude);
    }
    const scaled1 = normalise(min1);
    const scaled2 = normalise(min2);
    for (let i = 0; i < degree; i++) {
      const sign = 1 - 2 * (parity ^ Number(q[i] < 0));
      const message = sign * (Math.abs(q[i]) > min1 ? scaled1 : scaled2);
      messages[first + i] = message;
      if (isLayered) posteriors[items[first + i]] = clamp(q[i] + message, limit);
    }
  }
}

/**
 * Normalised min-sum, one frame at a time: the model that the SIMD decoder and the check node must equal.
 * Throws an InputError for an option out of range.
 */
export function scalarDecoder(code: LdpcCode, options?: MinSumOptions): LlrDecoder {
  const settings = minSumSettings(options);
  return {
    *decode(frames) {
      const frame = new Frame(code, settings);
      const q = new Float64Array(code.maxDegree);
      let index = 0;
      for (const llrs of frames) {
        frame.load(index++, llrs);
        while (!frame.isFinished) {
          updateChecks(code, frame, settings.schedule === "layered", q);
          frame.endIteration();
        }
        yield frame.result();
      }
    },
  };
}

/** Decodes one frame of LLRs, in which positive means 0. Throws an InputError for a bad frame or option. */
export function decodeLlrs(code: LdpcCode, llrs: ArrayLike<number>, options?: MinSumOptions): DecodedFrame {
  const [decoded] = scalarDecoder(code, options).decode([llrs]);
  return decoded;
}
