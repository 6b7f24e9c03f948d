import type { Design } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { formatLevels, type Level, toLevels, type Value } from "../netlist/level.ts";
import { type Netlist, NO_DRIVER } from "../netlist/netlist.ts";
import { InputError } from "../support/errors.ts";
import { Recording, type Waveform } from "../trace/waveform.ts";
import { Kernel } from "./kernel.ts";
import { ACTION_BITS, PULSE } from "./layout.ts";
import type { SimulatorOptions } from "./options.ts";
import { endlessRunError } from "./oscillation.ts";
import type { Gauge } from "./process.ts";
import type { GaugeListener } from "./host.ts";
import { checkTime, formatTime, MAX_TIME, type Time } from "./time.ts";
import type { Violation } from "./violations.ts";
import type { NetListener } from "./watchers.ts";

/** A moment of a run, to which the simulator that took it can return any number of times. */
export interface Snapshot {
  readonly time: Time;
}

const BASE_EVENT_LIMIT = 10_000_000;
const EVENT_LIMIT_PER_NET = 100;
const INSTANTS_BETWEEN_CHECKS = 32;

const kernels = new WeakMap<Simulator, Kernel>();

/** For the engines that stand in for the kernel over part of a run. */
export function kernelOf(simulator: Simulator): Kernel {
  return kernels.get(simulator) as Kernel;
}

/**
 * A timed run of a design. Signals are named by port, by bit (`a[3]`) or by path (`adder.carry`);
 * an unknown name throws an InputError. The methods that end in `Net` take a net's number in `netlist`, for inner loops.
 */
export class Simulator {
  readonly netlist: Netlist;
  private readonly kernel: Kernel;
  private readonly probes: { readonly recording: Recording; readonly read: () => number }[] = [];
  private readonly snapshots = new WeakMap<Snapshot, () => void>();

  /** Throws an InputError if the design fails the checks of `flatten`. */
  constructor(design: Design, options: SimulatorOptions = {}) {
    this.netlist = flatten(design);
    this.kernel = new Kernel(this.netlist, options);
    kernels.set(this, this.kernel);
  }

  get now(): Time {
    return this.kernel.queue.now;
  }

  /** Changes of level and pulses so far, on all nets, plus cells' inner events such as tunnelling. */
  get events(): number {
    return this.kernel.events;
  }

  /** The first thousand violations. */
  get violations(): readonly Violation[] {
    return this.kernel.violations.kept;
  }

  get violationCount(): number {
    return this.kernel.violations.count;
  }

  /** Whether `stopOnViolation` has ended the run. */
  get stopped(): boolean {
    return this.kernel.isStopped;
  }

  /** By net number, and live: its level now. */
  get levels(): ArrayLike<number> {
    return this.kernel.level;
  }

  /** By net number, and live: its changes or pulses so far. */
  get netActivity(): ArrayLike<number> {
    return this.kernel.activity;
  }

  /** The quantities inside cells that can be probed. */
  get gauges(): Gauge[] {
    return [...this.kernel.processes.gauges.values()].map(({ gauge }) => gauge);
  }

  /** What the cells have added up so far, such as `heat`, in SI units. */
  totals(): Record<string, number> {
    return this.kernel.processes.totals();
  }

  /** Changes an input, now or at a later time. */
  set(name: string, value: Value, at: Time = this.now): void {
    const nets = this.netlist.find(name);
    const levels = toLevels(value, nets.length, name);
    for (const net of nets) {
      if (this.netlist.driver[net] !== NO_DRIVER)
        throw new InputError(`"${name}" is not an input. Use force() to override a cell.`);
      if (this.netlist.carriesPulses[net])
        throw new InputError(`"${name}" carries pulses, not levels. Use pulse().`);
    }
    nets.forEach((net, bit) => this.setNet(net, levels[bit], at));
  }

  /** Sends a pulse into an input, or any other pulse net, now or at the given times. */
  pulse(name: string, at: Time | readonly Time[] = this.now): void {
    const net = this.findNet(name);
    if (!this.netlist.carriesPulses[net])
      throw new InputError(`"${name}" carries levels, not pulses. Use set().`);
    for (const time of typeof at === "number" ? [at] : at) this.pulseNet(net, time);
  }

  setNet(net: number, level: number, at: Time): void {
    this.kernel.queue.push(this.checkAhead(at), (net << ACTION_BITS) | level);
  }

  pulseNet(net: number, at: Time): void {
    this.kernel.queue.push(this.checkAhead(at), (net << ACTION_BITS) | PULSE);
  }

  /** A signal's levels as text, highest bit first: `"10x1"`. */
  read(name: string): string {
    return formatLevels(this.netlist.find(name).map((net) => this.kernel.level[net]));
  }

  /** A signal's value, or undefined if any bit is x or z. */
  readNumber(name: string): bigint | undefined {
    const digits = this.read(name);
    return /[xz]/.test(digits) ? undefined : BigInt(`0b${digits}`);
  }

  /** How often a signal's bits have changed or pulsed. */
  activity(name: string): number {
    return this.netlist.find(name).reduce((sum, net) => sum + this.kernel.activity[net], 0);
  }

  /** Holds a signal at `value`, whatever drives it, until `release`. A forced pulse net passes no pulses. */
  force(name: string, value: Value): void {
    const nets = this.netlist.find(name);
    const levels = toLevels(value, nets.length, name);
    nets.forEach((net, bit) => this.forceNet(net, levels[bit] as Level));
  }

  release(name: string): void {
    for (const net of this.netlist.find(name)) this.forceNet(net, undefined);
  }

  /** With `undefined`, releases the net. */
  forceNet(net: number, level: Level | undefined): void {
    this.kernel.force(net, level);
  }

  /** Adds a violation that was found from outside the cells, as when a protocol sees data in the wrong cycle. */
  reportViolation(violation: Violation): void {
    this.kernel.violations.add(() => violation);
    this.kernel.violations.endInstant();
  }

  /** Records one net or gauge from now on. The waveform grows as the run goes on. */
  probe(name: string): Waveform {
    const gauge = this.kernel.processes.gauges.get(name)?.gauge;
    const net = gauge ? -1 : this.findNet(name);
    const read = (): number => gauge?.read() ?? this.kernel.level[net];
    const recording = new Recording(gauge ?? { name, kind: this.netlist.kindOf(net) }, read());
    if (gauge) this.watchGauge(gauge, (time, value) => recording.add(time, value));
    else this.watchNet(net, (time, level) => recording.add(time, level));
    this.probes.push({ recording, read });
    return recording;
  }

  /** Calls `listener` on each change, keeping nothing. Returns a function that stops it. */
  watchNet(net: number, listener: NetListener): () => void {
    return this.kernel.watchers.add(net, listener);
  }

  /** Calls `listener` whenever one of `gauges` may have changed. Returns a function that stops it. */
  watchGauge({ name }: Gauge, listener: GaugeListener): () => void {
    const channel = this.kernel.processes.gauges.get(name);
    if (!channel) throw new InputError(`"${this.netlist.design.name}" has no gauge "${name}".`);
    return channel.add(listener);
  }

  /**
   * Runs everything due up to and including `until`; without it, until nothing is pending.
   * Throws an OscillationError for a zero-delay loop, or when a run with no end passes `eventLimit`.
   */
  run(until?: Time): void {
    if (until === undefined) this.runWatching(() => false, undefined, INSTANTS_BETWEEN_CHECKS);
    else this.runThrough(this.checkAhead(until), until);
  }

  /** Runs up to `time`, but leaves what is due at that instant, so that inputs can still join it. */
  runBefore(time: Time): void {
    this.runThrough(this.checkAhead(time) - 1, time);
  }

  /** Runs the next instant, with all its delta cycles. Returns false if nothing was pending. */
  step(): boolean {
    return this.kernel.advance(MAX_TIME, 1) > 0;
  }

  /** Runs until `condition` holds between two instants, and returns true; false if `until`, or rest, comes first. */
  runUntil(condition: () => boolean, until?: Time): boolean {
    return this.runWatching(condition, until, 1);
  }

  snapshot(): Snapshot {
    const restoreKernel = this.kernel.save();
    const restoreRecordings = this.probes.map(({ recording }) => recording.save());
    const snapshot = { time: this.now };
    this.snapshots.set(snapshot, () => {
      restoreKernel();
      for (const restore of restoreRecordings) restore();
      for (const { recording, read } of this.probes.slice(restoreRecordings.length))
        recording.restart(read());
    });
    return snapshot;
  }

  /** Goes back to a snapshot: levels, pending events, cells' states, random streams, counts and probes. */
  restore(snapshot: Snapshot): void {
    const restore = this.snapshots.get(snapshot);
    if (!restore) throw new InputError("That snapshot was taken by another simulator. Restore it there.");
    restore();
  }

  /** Looks at `condition`, and at the event limit, after every `stride` instants. */
  private runWatching(condition: () => boolean, until: Time | undefined, stride: number): boolean {
    const { kernel, netlist } = this;
    const end = until === undefined ? MAX_TIME : this.checkAhead(until);
    const limit =
      until !== undefined
        ? Infinity
        : (kernel.options.eventLimit ?? BASE_EVENT_LIMIT + EVENT_LIMIT_PER_NET * netlist.netCount);
    const eventsBefore = kernel.events;
    let halfway: Float64Array | undefined;
    for (let instants = 0; !condition(); instants += stride) {
      // Instants count too, since a cell may wake for ever and change nothing.
      const spent = Math.max(instants, kernel.events - eventsBefore);
      if (spent > limit / 2) halfway ??= kernel.activity.slice();
      if (halfway && spent > limit) throw endlessRunError(netlist, this.now, limit, halfway, kernel.activity);
      if (kernel.advance(end, stride) === 0) {
        if (until !== undefined) this.run(until);
        return false;
      }
    }
    return true;
  }

  private runThrough(last: Time, end: Time): void {
    this.kernel.advance(last, Infinity);
    if (this.stopped) return;
    this.kernel.processes.showThrough(last);
    this.kernel.queue.now = end;
  }

  private checkAhead(time: Time): Time {
    if (checkTime(time) >= this.now) return time;
    throw new InputError(
      `${formatTime(time)} is past: the run is at ${formatTime(this.now)}. Restore a snapshot to go back.`,
    );
  }

  private findNet(name: string): number {
    const nets = this.netlist.find(name);
    if (nets.length === 1) return nets[0];
    throw new InputError(
      `"${name}" is a bus of ${nets.length} bits. Name one of them, like "${this.netlist.netName(nets[0])}".`,
    );
  }
}
