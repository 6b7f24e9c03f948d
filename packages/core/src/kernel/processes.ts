import type { ProcessBehaviour } from "../netlist/cell.ts";
import type { Level } from "../netlist/level.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { InputError } from "../support/errors.ts";
import { Random } from "../support/random.ts";
import { ACTION_BITS, HAS_PROCESSES, PULSE, WAKE, WATCHED } from "./events.ts";
import type { Kernel } from "./kernel.ts";
import { DEFAULT_SEED, type SimulatorOptions } from "./options.ts";
import type { Gauge, GaugeChannel, Process, ProcessHost } from "./process.ts";
import { CANCELLED, NONE } from "./queue.ts";
import { checkTime, formatTime, type Time } from "./time.ts";
import type { Violation } from "./violations.ts";

export type GaugeListener = (time: Time, value: number) => void;

/** A gauge with those who watch it. */
export class WatchedGauge implements GaugeChannel {
  listeners: GaugeListener[] = [];

  constructor(
    readonly gauge: Gauge,
    private readonly host: ProcessHost,
  ) {}

  get watched(): boolean {
    return this.listeners.length > 0;
  }

  changed(): void {
    for (const listener of this.listeners) listener(this.host.now, this.gauge.read());
  }
}

class Host implements ProcessHost {
  readonly netlist: Netlist;
  readonly options: SimulatorOptions;
  readonly name: string;
  readonly random: Random;
  readonly process: Process;
  readonly changed: number[] = [];
  woken = false;
  alarm = NONE;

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
    const { queue } = this.kernel;
    if (this.alarm !== NONE) queue.payload[this.alarm] = CANCELLED;
    this.alarm = NONE;
    if (time === Infinity) return;
    if (checkTime(time, "A wake-up time") < queue.now) {
      throw new InputError(
        `"${this.name}" asks at ${formatTime(queue.now)} to wake at ${formatTime(time)}, which is past.`,
      );
    }
    this.alarm = queue.push(time, (this.index << ACTION_BITS) | WAKE);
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

/** The instances of each process: one, or all that share a behaviour, sorted by name. */
function groupInstances(netlist: Netlist): [ProcessBehaviour, number[]][] {
  const alone: [ProcessBehaviour, number[]][] = [];
  const shared = new Map<ProcessBehaviour, { name: string; instance: number }[]>();
  netlist.instances.forEach(({ of: { behaviour } }, instance) => {
    if (behaviour.kind !== "process") return;
    if (!behaviour.shared) return void alone.push([behaviour, [instance]]);
    if (!shared.has(behaviour)) shared.set(behaviour, []);
    shared.get(behaviour)?.push({ name: netlist.instanceName(instance), instance });
  });
  for (const [behaviour, members] of shared) {
    members.sort((a, b) => (a.name < b.name ? -1 : 1));
    alone.push([behaviour, members.map(({ instance }) => instance)]);
  }
  return alone;
}

/** Runs the cells that are written as code. */
export class ProcessBank {
  readonly listeners = new Map<number, Host[]>();
  readonly gauges = new Map<string, WatchedGauge>();
  /** The first `dueCount` hosts await an update. */
  dueCount = 0;
  /** The name of the process whose alarm rang last. */
  lastWoken: string | undefined;
  private readonly due: Host[] = [];
  private readonly hosts: Host[];

  constructor(kernel: Kernel) {
    this.hosts = groupInstances(kernel.netlist).map(
      ([behaviour, instances], index) => new Host(kernel, this, index, instances, behaviour),
    );
  }

  start(): void {
    for (const { process } of this.hosts) process.start?.();
  }

  noteChange(net: number): void {
    for (const host of this.listeners.get(net) ?? []) {
      this.makeDue(host);
      host.changed.push(net);
    }
  }

  noteAlarm(process: number): void {
    const host = this.hosts[process];
    this.makeDue(host);
    host.woken = true;
    this.lastWoken = host.name;
    host.alarm = NONE;
  }

  evaluate(): void {
    for (let i = 0; i < this.dueCount; i++) {
      const host = this.due[i];
      host.process.update(host.changed, host.woken);
      while (host.changed.length > 0) host.changed.pop();
      host.woken = false;
    }
    this.dueCount = 0;
  }

  totals(): Record<string, number> {
    const totals: Record<string, number> = {};
    for (const { process } of this.hosts) {
      for (const [name, value] of Object.entries(process.totals?.() ?? {}))
        totals[name] = (totals[name] ?? 0) + value;
    }
    return totals;
  }

  save(): () => void {
    const restores = this.hosts.flatMap((host) => {
      const { alarm } = host;
      return [host.process.save(), host.random.save(), () => (host.alarm = alarm)];
    });
    return () => restores.forEach((restore) => restore());
  }

  private makeDue(host: Host): void {
    if (!host.woken && host.changed.length === 0) this.due[this.dueCount++] = host;
  }
}
