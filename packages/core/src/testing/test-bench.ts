import type { SimulatorOptions } from "../kernel/options.ts";
import { Simulator } from "../kernel/simulator.ts";
import { checkTime, formatTime, type Time } from "../kernel/time.ts";
import type { Violation } from "../kernel/violations.ts";
import type { Design } from "../netlist/design.ts";
import { formatLevels, toLevels, type Value } from "../netlist/level.ts";
import { formatCount, InputError } from "../support/errors.ts";
import { type DrawOptions, drawWaveforms } from "../trace/draw.ts";
import { formatGauge, selectSignals } from "../trace/signals.ts";
import { valueAt, type Waveform } from "../trace/waveform.ts";
import { type DiffLine, ExpectationError, expectNoDifference } from "./mismatch.ts";

export interface TestBenchOptions extends SimulatorOptions {
  /** The inner nets and gauges to record, by name or with `*` and `?`. Default: all, up to 10,000 nets; past that, none. */
  readonly probes?: readonly string[];
}

export interface Tolerance {
  /** How far a time may be from the one expected. Default: 0. */
  readonly within?: Time;
}

/** A time, and a signal's value from then on. */
export type TimedValue<T = string> = readonly [time: Time, value: T];

const RECORD_ALL_NETS = 10_000;

/** Walks two lists in time order, pairing entries whose values agree and whose times are close enough. */
function diffTimed(expected: readonly TimedValue[], found: readonly TimedValue[], within: Time): DiffLine[] {
  const diff: DiffLine[] = [];
  const add = (mark: DiffLine["mark"], [time, value]: TimedValue): unknown =>
    diff.push({ mark, text: `${formatTime(time)}  ${value}`.trimEnd() });
  for (let e = 0, f = 0; e < expected.length || f < found.length;) {
    const lead = (expected.at(e)?.[0] ?? Infinity) - (found.at(f)?.[0] ?? Infinity);
    if (Math.abs(lead) <= within && expected[e][1] === found[f][1]) {
      add(" ", found[f++]);
      e++;
    } else if (lead <= 0) add("-", expected[e++]);
    else add("+", found[f++]);
  }
  return diff;
}

function listViolations(violations: readonly Violation[], count: number): string {
  const shown = violations.slice(0, 10).map(({ message }) => `\n  ${message}`);
  return shown.join("") + (count > shown.length ? `\n  (${formatCount(count - shown.length)} more)` : "");
}

/**
 * A simulator that records what happens, and checks it. A failed `expect...` throws an ExpectationError, so any test
 * runner will do; misuse throws an InputError. A bench that has not been run is run to rest before it is read.
 */
export class TestBench extends Simulator {
  private readonly netWaves = new Map<number, Waveform>();
  private readonly gaugeWaves = new Map<string, Waveform>();

  constructor(design: Design, options: TestBenchOptions = {}) {
    super(design, options);
    const { netCount } = this.netlist;
    const { probes = netCount > 0 && netCount <= RECORD_ALL_NETS ? ["*"] : [] } = options;
    for (const { name, nets, gauge } of selectSignals(this, probes)) {
      if (gauge) this.gaugeWaves.set(name, this.probe(name));
      for (const net of nets)
        if (!this.netWaves.has(net)) this.netWaves.set(net, this.probe(this.netlist.netName(net)));
    }
  }

  /** The times of a net's pulses. */
  pulses(name: string): Time[] {
    const bits = this.wavesOf(name);
    if (bits.length > 1)
      throw new InputError(`"${name}" is a bus. Name one of its bits, like "${bits[0].name}".`);
    if (bits[0].kind !== "pulse")
      throw new InputError(`"${name}" carries no pulses. Look at its transitions.`);
    return [...bits[0].times];
  }

  /** Each change of a net, bus or gauge, with its new value as text. */
  transitions(name: string): TimedValue[] {
    const bits = this.levelWavesOf(name);
    const times = [...new Set(bits.flatMap((bit) => bit.times))].sort((a, b) => a - b);
    return times.map((time) => [time, this.textAt(bits, time)]);
  }

  /** Text waveforms of the named signals; by default, of the ports. */
  draw(
    names: readonly string[] = selectSignals(this).map(({ name }) => name),
    options: DrawOptions = {},
  ): string {
    const waves = names.map((name) => {
      const bits = this.wavesOf(name);
      return bits.length === 1 ? { ...bits[0], name } : { name, bits };
    });
    return drawWaveforms(waves, options);
  }

  /** The net pulses at these times, and at no others. */
  expectPulses(name: string, times: readonly Time[], { within = 0 }: Tolerance = {}): void {
    const timed = (list: readonly Time[]): TimedValue[] =>
      list.toSorted((a, b) => a - b).map((time) => [checkTime(time), ""]);
    this.expectSame(
      `"${name}" does not pulse as expected`,
      name,
      timed(times),
      timed(this.pulses(name)),
      within,
    );
  }

  /** From time `from` on, the signal makes these changes, and no others. */
  expectTransitions(
    name: string,
    changes: readonly TimedValue<Value>[],
    { within = 0, from = 0 }: Tolerance & { readonly from?: Time } = {},
  ): void {
    const expected = changes.map(([time, value]): TimedValue => [checkTime(time), this.spell(name, value)]);
    const found = this.transitions(name).filter(([time]) => time >= from);
    this.expectSame(`"${name}" does not change as expected`, name, expected, found, within);
  }

  /** The signal has this value once everything at time `at` has happened; by default, now. */
  expectValue(name: string, value: Value, at?: Time): void {
    const bits = this.levelWavesOf(name);
    const time = at ?? this.now;
    if (time > this.now) this.run(time);
    const [expected, found] = [this.spell(name, value), this.textAt(bits, time)];
    if (found === expected) return;
    throw new ExpectationError(
      `"${name}" is ${found} at ${formatTime(time)}, not ${expected}.\n\n${this.pictureOf(name)}`,
      expected,
      found,
    );
  }

  /** In the run so far, the signal does not change after `time`, and rests at `value`; by default, at anything but x. */
  expectSettledBy(name: string, time: Time, value?: Value): void {
    this.runIfUnstarted();
    if (time > this.now) this.run(time);
    const last = this.transitions(name).at(-1);
    const resting = this.textAt(this.levelWavesOf(name), this.now);
    const isUnknown = value === undefined && !this.gaugeWaves.has(name) && resting.includes("x");
    const fault =
      last && last[0] > time
        ? `it changes to ${last[1]} at ${formatTime(last[0])}`
        : isUnknown && `it is still ${resting}`;
    if (fault)
      throw new ExpectationError(
        `"${name}" has not settled by ${formatTime(time)}: ${fault}.\n\n${this.pictureOf(name)}`,
      );
    if (value !== undefined) this.expectValue(name, value, time);
  }

  expectNoViolations(): void {
    this.runIfUnstarted();
    const count = this.violationCount;
    if (count > 0)
      throw new ExpectationError(
        `Expected no violations, but found ${formatCount(count)}:${listViolations(this.violations, count)}`,
      );
  }

  /** Some violation has all the given fields. Returns the first that does. */
  expectViolation(
    wanted: Partial<Pick<Violation, "kind" | "instance" | "time">> & Tolerance = {},
  ): Violation {
    this.runIfUnstarted();
    const { kind, instance, time, within = 0 } = wanted;
    const found = this.violations.find(
      (each) =>
        (kind ?? each.kind) === each.kind &&
        (instance ?? each.instance) === each.instance &&
        Math.abs((time ?? each.time) - each.time) <= within,
    );
    if (found) return found;
    const description = [
      kind,
      "violation",
      instance && `in "${instance}"`,
      time !== undefined && `at ${formatTime(time)}`,
    ];
    const others =
      this.violationCount === 0 ? "none." : `only:${listViolations(this.violations, this.violationCount)}`;
    throw new ExpectationError(`Expected a ${description.filter(Boolean).join(" ")}, but found ${others}`);
  }

  private expectSame(
    headline: string,
    name: string,
    expected: TimedValue[],
    found: TimedValue[],
    within: Time,
  ): void {
    const tolerance = checkTime(within, "A tolerance") > 0 ? `, within ${formatTime(within)}` : "";
    expectNoDifference(headline + tolerance, diffTimed(expected, found, within), () => this.pictureOf(name));
  }

  private pictureOf(name: string): string {
    const inputs = this.netlist.inputs.slice(0, 8).map((port) => port.name);
    return this.draw([...new Set([...inputs, name])], { width: 60 }).trimEnd();
  }

  private runIfUnstarted(): void {
    if (this.now === 0 && this.events === 0) this.run();
  }

  private wavesOf(name: string): Waveform[] {
    this.runIfUnstarted();
    const gauge = this.gaugeWaves.get(name);
    if (gauge) return [gauge];
    return this.netlist.find(name).map((net) => {
      const wave = this.netWaves.get(net);
      if (wave) return wave;
      throw new InputError(`"${name}" was not recorded. Add it to the bench's probes.`);
    });
  }

  private levelWavesOf(name: string): Waveform[] {
    const bits = this.wavesOf(name);
    if (bits.some(({ kind }) => kind === "pulse"))
      throw new InputError(`"${name}" carries pulses, not levels. Look at its pulses.`);
    return bits;
  }

  private textAt(bits: readonly Waveform[], time: Time): string {
    const values = bits.map((bit) => valueAt(bit, time));
    return bits[0].kind === "level" ? formatLevels(values) : formatGauge(bits[0], values[0]);
  }

  private spell(name: string, value: Value): string {
    return this.gaugeWaves.has(name)
      ? String(value)
      : formatLevels(toLevels(value, this.netlist.find(name).length, name));
  }
}
