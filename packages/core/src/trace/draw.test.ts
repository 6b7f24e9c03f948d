import { expect, test } from "vitest";
import { drawWaveforms, ps, type Waveform, X, Z } from "../index.ts";

const wave = (
  name: string,
  kind: Waveform["kind"],
  initial: number,
  changes: Record<number, number>,
): Waveform => {
  const sorted = Object.entries(changes).sort(([a], [b]) => Number(a) - Number(b));
  return {
    name,
    kind,
    initial,
    times: sorted.map(([time]) => ps(Number(time))),
    values: sorted.map(([, value]) => value),
  };
};

test("each kind of signal is drawn in its own terms", () => {
  const bits = [0, 1, 2, 3, 4].map((i) => wave(`b[${i}]`, "level", X, { 2: i % 2, 12: 1, 17: 0 }));
  const text = drawWaveforms(
    [
      wave("level", "level", X, { 3: 0, 6: 1, 10: 0, 14.2: 1, 14.7: 0, 18: Z }),
      wave("pulse", "pulse", 0, { 0: 1, 8: 0, 15.1: 1, 15.9: 0 }),
      { name: "bus", bits },
      wave("charge", "count", 0, { 5: -1, 20: 12 }),
      { ...wave("volts", "real", 0.074, { 12: 0 }), unit: "V" },
      { ...wave("zone", "state", 0, { 10: 1, 14: 0 }), states: ["switch", "release"] },
    ],
    { to: ps(24), step: ps(1) },
  );
  expect(`\n${text}`).toBe(`
        |0 ps     |10 ps    |20 ps
level   xxx\\__/‾‾‾\\___#___------
pulse   ┴───────┴──────╨────────
bus     |x|01010    |0x1f|00000
charge  |0   |-1            |12
volts   |74 mV      |0 V
zone    |switch   |rel|switch
`);
});

test("by default the step is round, and the last change shows", () => {
  expect(drawWaveforms([wave("q", "pulse", 0, { 100: 1 })], { width: 30 })).toBe(
    "   |0 ps     |50 ps    |100 ps\nq  ────────────────────┴──\n",
  );
});

test("a step that is far too short is refused", () => {
  expect(() => drawWaveforms([], { to: ps(1000), step: 1 })).toThrow("too short to draw 1 ns");
});
