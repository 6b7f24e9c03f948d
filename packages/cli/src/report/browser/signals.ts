import { formatGauge, formatLevels, formatQuantity, type Time, type Waveform, Z } from "@tickwave/core";

type TraceFacts = Omit<Waveform, "times" | "values">;

/** A recording as it lies in the page. */
export interface PackedWaves {
  readonly signals: readonly {
    readonly name: string;
    readonly bits: readonly (TraceFacts & { readonly changes: number })[];
  }[];
  /** Doubles, deflated, in base 64. For each bit in turn: the gaps between its changes, and then its values. */
  readonly changes: string;
  readonly end: Time;
  readonly focus: Time;
  /** `span` is the time between the two arrivals that clashed, or 0. */
  readonly violations: readonly { readonly time: Time; readonly span: Time }[];
}

/** One net or gauge. */
export interface Trace extends TraceFacts {
  readonly times: Float64Array;
  readonly values: Float64Array;
}

/** A line of the viewer: a net, a gauge or a bus. */
export interface Signal {
  readonly name: string;
  /** Lowest first. */
  readonly bits: readonly Trace[];
  /** When any of them changed. */
  readonly times: Float64Array;
}

/** A wider bus is written in hexadecimal, marked as in Verilog, since `0x` could be two bits. */
const MAX_BINARY_DIGITS = 16;

/** How many of the sorted `times` are at or before `time`. */
export function countThrough(times: Float64Array, time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function traceValue({ times, values, initial }: Trace, time: number): number {
  return values[countThrough(times, time) - 1] ?? initial;
}

function toHex(digits: string): string {
  const nibbles = digits.padStart(4 * Math.ceil(digits.length / 4), "0").match(/.{4}/g) ?? [];
  const toDigit = (nibble: string): string =>
    /^z+$/.test(nibble) ? "z" : /[xz]/.test(nibble) ? "x" : parseInt(nibble, 2).toString(16);
  return `'h${nibbles.map(toDigit).join("")}`;
}

export function isPulsed({ bits }: Signal): boolean {
  return bits.every(({ kind }) => kind === "pulse");
}

export function describeReading(gauge: Trace, value: number): string {
  return gauge.kind === "real" ? formatQuantity(value, gauge.unit ?? "", 3) : formatGauge(gauge, value);
}

/** Whether it is a count or a measurement, and so has a scale. */
export function isNumeric({ bits: [{ kind }] }: Signal): boolean {
  return kind === "count" || kind === "real";
}

/** The least and the greatest value from one time to another. */
export function rangeOf(trace: Trace, from: number, to: number): [least: number, most: number] {
  let least = traceValue(trace, from);
  let most = least;
  for (let i = countThrough(trace.times, from), end = countThrough(trace.times, to); i < end; i++) {
    least = Math.min(least, trace.values[i]);
    most = Math.max(most, trace.values[i]);
  }
  return [least, most];
}

/** A signal's value as a person reads it. For pulses, that is how many there have been. */
export function describeValue(signal: Signal, time: number): string {
  const { bits } = signal;
  if (isPulsed(signal)) {
    const count = bits.reduce((sum, { times }) => sum + countThrough(times, time), 0);
    return `${count} pulse${count === 1 ? "" : "s"}`;
  }
  const values = bits.map((bit) => traceValue(bit, time));
  const [first] = bits;

  if (first.kind !== "level" && first.kind !== "pulse") return describeReading(first, values[0]);
  if (values.every((value) => value === Z)) return "z";
  const digits = formatLevels(values);
  return digits.length > MAX_BINARY_DIGITS ? toHex(digits) : digits;
}

function mergeTimes(bits: readonly Trace[]): Float64Array {
  if (bits.length === 1) return bits[0].times;
  const all = new Float64Array(bits.reduce((sum, { times }) => sum + times.length, 0));
  let at = 0;
  for (const { times } of bits) {
    all.set(times, at);
    at += times.length;
  }
  return all.sort().filter((time, i) => time !== all[i - 1]);
}

async function inflate(base64: string): Promise<Float64Array> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Float64Array(await new Response(stream).arrayBuffer());
}

export async function unpackSignals(packed: PackedWaves): Promise<Signal[]> {
  const numbers = await inflate(packed.changes);
  let at = 0;
  const take = (count: number): Float64Array => numbers.subarray(at, (at += count));
  return packed.signals.map((signal) => {
    const bits = signal.bits.map((bit) => {
      const times = take(bit.changes);
      for (let i = 1; i < times.length; i++) times[i] += times[i - 1];
      return { ...bit, times, values: take(bit.changes) };
    });
    return { name: signal.name, bits, times: mergeTimes(bits) };
  });
}
