import type { ProcessBehaviour } from "../netlist/cell.ts";
import type { Level } from "../netlist/level.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { InputError } from "../support/errors.ts";
import { Random } from "../support/random.ts";
import type { Kernel } from "./kernel.ts";
import { ACTION_BITS, CANCELLED, FORCED, HAS_PROCESSES, NONE, PULSE, WAKE, WATCHED } from "./layout.ts";
import { DEFAULT_SEED, type SimulatorOptions } from "./options.ts";
import type { Gauge, GaugeChannel, Process, ProcessHost } from "./process.ts";
import type { ProcessBank } from "./processes.ts";
import { checkTime, formatTime, type Time } from "./time.ts";
import type { Violation } from "./violations.ts";

export type GaugeListener = (time: Time, value: number) => void;

/** A gauge with those who watch it. */
export class WatchedGauge implements GaugeChannel {
  private listeners: GaugeListener[] = [];

  constructor(
    readonly gauge: Gauge,
    private readonly host: Host,
  ) {}

  get watched(): boolean {
    return this.listeners.length > 0;
  }

  /** Returns a function that removes the listener. */
  add(listener: GaugeListener): () => void {
    const { host } = this;
    if (!this.watched) host.watchedGauges.push(this);
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((each) => each !== listener);
      if (!this.watched) host.watchedGauges = host.watchedGauges.filter((each) => each !== this);
    };
  }

  changed(time = this.host.now): void {
    for (const listener of this.listeners) listener(time, this.gauge.read());
  }
}

function netsReadOutside(netlist: Netlist, instances: readonly number[]): Uint8Array {
  const inside = new Set(instances);
  const isRead = new Uint8Array(netlist.netCount);
  for (const instance of netlist.instances.keys())
    if (!inside.has(instance)) for (const net of netlist.inputNets(instance)) isRead[net] = 1;
  return isRead;
}

/** One process, and what the kernel does for it. */
export class Host implements ProcessHost {
  readonly netlist: Netlist;
  readonly options: SimulatorOptions;
  readonly name: string;
  readonly random: Random;
  readonly process: Process;
  readonly changed: number[] = [];
  woken = false;
  alarm = NONE;
  watchedGauges: GaugeChannel[] = [];
  /** By net: 1 if a cell outside this process reads it. Made on first use. */
  private readOutside: Uint8Array | undefined;

  constructor(
    private readonly kernel: Kernel,
    private readonly bank: ProcessBank,
    private readonly index: number,
    readonly instances: readonly number[],
    behaviour: ProcessBehaviour,
  ) {
    this.netlist = kernel.netlist;
    this.options = kernel.options;
    this.name = this.netlist.instanceName(instances[0]);
    this.random = new Random(this.options.seed ?? DEFAULT_SEED, this.name);
    this.process = behaviour.create(this);
  }

  get now(): Time {
    return this.kernel.queue.now;
  }

  listen(net: number): void {
    const hosts = this.bank.listeners.get(net) ?? [];
    if (hosts.at(-1) !== this) hosts.push(this);
    this.bank.listeners.set(net, hosts);
    this.kernel.attention[net] |= HAS_PROCESSES;
  }

  read(net: number): Level {
    return this.kernel.level[net] as Level;
  }

  isWatched(net: number): boolean {
    return (this.kernel.attention[net] & WATCHED) !== 0;
  }

  get watchedNets(): readonly number[] {
    return this.kernel.watchers.nets;
  }

  show(net: number, level: Level, time: Time): void {
    if ((this.kernel.attention[net] & FORCED) === 0) this.kernel.watchers.report(net, level, time);
  }

  driveNow(net: number, level: Level): Level {
    const { kernel } = this;
    this.readOutside ??= netsReadOutside(this.netlist, this.instances);
    if (this.readOutside[net] === 0 && (kernel.attention[net] & FORCED) === 0) {
      kernel.setUnread(net, level);
      return level;
    }
    this.driveAfter(net, level, 0);
    return (kernel.forcedLevel(net) ?? level) as Level;
  }

  drive(net: number, level: Level): void {
    this.kernel.drive(net, level);
  }

  driveAfter(net: number, level: Level, delay: Time): void {
    const { drives } = this.kernel;
    checkTime(delay, "A delay");
    if (delay > 0 || level !== drives.projected[net] || drives.pending[net] !== NONE)
      drives.transport(net, level, delay);
  }

  pulseAfter(net: number, delay: Time): void {
    this.kernel.queue.push(this.now + checkTime(delay, "A delay"), (net << ACTION_BITS) | PULSE);
  }

  vary(net: number, delay: Time): Time {
    const { variation } = this.kernel;
    return variation.jittered(net, this.now, variation.scaled(this.netlist.driver[net], delay));
  }

  wakeAt(time: Time): void {
    this.clearAlarm(time);
    if (time !== Infinity) this.alarm = this.kernel.queue.push(time, (this.index << ACTION_BITS) | WAKE);
  }

  idleUntil(time: Time): void {
    this.clearAlarm(time);
    if (time !== Infinity) this.bank.setIdle(this, time);
  }

  get horizon(): Time {
    return this.bank.dueCount > 1 ? this.now : this.kernel.horizon;
  }

  /** Clears the alarm, to make way for one at `time`. */
  private clearAlarm(time: Time): void {
    const { queue } = this.kernel;
    if (time !== Infinity && checkTime(time, "A wake-up time") < queue.now) {
      throw new InputError(
        `"${this.name}" asks at ${formatTime(queue.now)} to wake at ${formatTime(time)}, which is past.`,
      );
    }
    if (this.alarm !== NONE) queue.payload[this.alarm] = CANCELLED;
    this.alarm = NONE;
    if (this.bank.idleTime !== Infinity) this.bank.setIdle(this, Infinity);
  }

  countEvents(count: number): void {
    this.kernel.events += count;
  }

  reportViolation(instance: number, { kind, ...details }: Omit<Violation, "time" | "instance">): void {
    this.kernel.violations.add(() => ({
      kind,
      time: this.now,
      instance: this.netlist.instanceName(instance),
      ...details,
    }));
  }

  addGauge(gauge: Gauge): GaugeChannel {
    const channel = new WatchedGauge(gauge, this);
    this.bank.gauges.set(gauge.name, channel);
    return channel;
  }
}
