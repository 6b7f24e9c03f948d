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
  /** Call after the gauge's value may have changed. */
  changed(): void;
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
  /** Drives an output with the instance's own delay, inertial or transport, varied as the run's options say. */
  drive(net: number, level: Level): void;
  /** Drives an output after exactly `delay`, by transport. Do not mix with an inertial `drive` on one net. */
  driveAfter(net: number, level: Level, delay: Time): void;
  pulseAfter(net: number, delay: Time): void;
  /** `delay` as the run's delay spread and jitter make it for the instance that drives `net`. */
  vary(net: number, delay: Time): Time;

  /** Sets the process's one alarm, replacing any that is set. Infinity clears it. */
  wakeAt(time: Time): void;
  /** Adds events that happened inside the process, such as tunnelling, to the run's count. */
  countEvents(count: number): void;
  reportViolation(instance: number, violation: Omit<Violation, "time" | "instance">): void;
  /** Makes a gauge available to probes. Only while the process is being created. */
  addGauge(gauge: Gauge): GaugeChannel;
}
