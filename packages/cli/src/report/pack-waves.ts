import { constants, deflateSync } from "node:zlib";
import type { PackedWaves } from "./browser/signals.ts";
import type { WavesBlock } from "./report.ts";

/** Puts a recording in the compact form that the page unpacks. */
export function packWaves({ recorded, end, focus = end, violations }: WavesBlock): PackedWaves {
  const traces = recorded.waves.flatMap(({ bits }) => bits);
  const numbers = new Float64Array(traces.reduce((sum, { times }) => sum + 2 * times.length, 0));
  let at = 0;
  for (const { times, values } of traces) {
    for (let i = 0; i < times.length; i++) numbers[at++] = times[i] - (i > 0 ? times[i - 1] : 0);
    numbers.set(values, at);
    at += values.length;
  }
  const last = Math.max(1, recorded.cutAt ?? end);
  return {
    signals: recorded.waves.map(({ name, bits }) => ({
      name,
      bits: bits.map(({ name, kind, unit, states, initial, times }) => ({
        ...{ name, kind, unit, states, initial },
        changes: times.length,
      })),
    })),
    changes: deflateSync(numbers, { level: constants.Z_BEST_SPEED }).toString("base64"),
    end: last,
    focus: Math.max(1, Math.min(focus, last)),
    violations: violations.map(({ time, first, second }) => ({
      time,
      span: first && second ? Math.abs(second.time - first.time) : 0,
    })),
  };
}
