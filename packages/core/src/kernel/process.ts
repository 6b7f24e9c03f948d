import type { Level } from "../netlist/level.ts";
import type { Netlist } from "../netlist/netlist.ts";
import type { Random } from "../support/random.ts";
import type { SimulatorOptions } from "./options.ts";
import type { Time } from "./time.ts";
import type { Violation } from "./violations.ts";

/** Code on the kernel's timeline, for cells that are neither gates, registers nor pulse machines. */
export interface Process {
  /** Called once, at time 0, after the probes are in place. */
  start?(): void;
  /**
   * Called when nets that it listens to have changed or pulsed, or its alarm has rung, after all changes of that
   * delta cycle are applied. The order of `changed` means nothing, and the array is reused.
   */
  update(changed: readonly number[], woken: boolean): void;
  /** Returns a function that puts the process back as it is now, any number of times. */
  save(): () => void;
  /**
   * For periodic detail that only waveforms show, such as a clock's null phase: reports all of it up to and including
   * `time`, through `show` and gauges. Called as time moves on. It takes no events, so it cannot change a run.
   */
  showThrough?(time: Time): void;
  /** Running totals in SI units, such as `heat`. The simulator adds up those of all processes. */
  totals?(): Readonly<Record<string, number>>;
}

/** A quantity inside a process that can be probed like a net: an island's charge, a clock zone's phase. */
export interface Gauge {
  readonly name: string;
  /** A whole number, a measurement in `unit`, or an index into `states`. */
  readonly kind: "count" | "real" | "state";
  readonly unit?: string;
  readonly states?: readonly string[];
  read(): number;
}

export interface GaugeChannel {
  readonly watched: boolean;
  /** Call after the gauge's value may have changed. The time is for `showThrough`, and for working ahead. */
  changed(time?: Time): void;
}

/** A process's view of the kernel. Nets and instances are numbers in `netlist`. */
export interface ProcessHost {
  readonly netlist: Netlist;
  /** The instances that this process runs, sorted by name. */
  readonly instances: readonly number[];
  readonly options: SimulatorOptions;
  /** A stream of its own, from the run's seed and the first instance's name. */
  readonly random: Random;
  readonly now: Time;

  /** Asks for `update` when the net changes or pulses. Only while the process is being created. */
  listen(net: number): void;
  read(net: number): Level;
  /** Whether anyone is recording the net, so that detail nobody sees can be skipped. */
  isWatched(net: number): boolean;
  /** Every net that is being recorded. The same array, until that changes. */
  readonly watchedNets: readonly number[];
  /** From `showThrough`: tells those who record an unforced net that it shows `level`. The net keeps its own level. */
  show(net: number, level: Level, time: Time): void;
  /**
   * Drives an output with no delay, and returns the level that the net takes: another one if it is forced.
   * A net that only this process's cells read bypasses the queue, and causes no `update`.
   */
  driveNow(net: number, level: Level): Level;
  /** Drives an output with the instance's own delay, inertial or transport, varied as the run's options say. */
  drive(net: number, level: Level): void;
  /** Drives an output after exactly `delay`, by transport. Do not mix with an inertial `drive` on one net. */
  driveAfter(net: number, level: Level, delay: Time): void;
  pulseAfter(net: number, delay: Time): void;
  /** `delay` as the run's delay spread and jitter make it for the instance that drives `net`. */
  vary(net: number, delay: Time): Time;

  /** Sets the process's one alarm, replacing any that is set. Infinity clears it. */
  wakeAt(time: Time): void;
  /** As `wakeAt`, but the alarm does not keep a run with no end time alive: for activity that never stops. */
  idleUntil(time: Time): void;
  /** Inside `update`: the last time up to which nothing else happens and nobody looks, so that a process may work ahead. */
  readonly horizon: Time;
  /** Adds events that happened inside the process, such as tunnelling, to the run's count. */
  countEvents(count: number): void;
  reportViolation(instance: number, violation: Omit<Violation, "time" | "instance">): void;
  /** Makes a gauge available to probes. Only while the process is being created. */
  addGauge(gauge: Gauge): GaugeChannel;
  /** Those of its gauges that are being recorded. */
  readonly watchedGauges: readonly GaugeChannel[];
}
