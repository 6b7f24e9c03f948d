import type { ProcessBehaviour } from "../netlist/cell.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { Host, type WatchedGauge } from "./host.ts";
import type { Kernel } from "./kernel.ts";
import { NONE } from "./layout.ts";
import type { Process } from "./process.ts";
import type { Time } from "./time.ts";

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
  /** The earliest idle alarm. Those wait outside the queue until their time comes. */
  idleTime: Time = Infinity;
  private idleAlarms = new Map<Host, Time>();
  private readonly due: Host[] = [];
  private readonly hosts: Host[];
  private readonly showing: Process[];

  constructor(kernel: Kernel) {
    this.hosts = groupInstances(kernel.netlist).map(
      ([behaviour, instances], index) => new Host(kernel, this, index, instances, behaviour),
    );
    this.showing = this.hosts.map(({ process }) => process).filter((process) => process.showThrough);
  }

  showThrough(time: Time): void {
    for (let i = 0; i < this.showing.length; i++) this.showing[i].showThrough?.(time);
  }

  start(): void {
    for (const { process } of this.hosts) process.start?.();
  }

  setIdle(host: Host, time: Time): void {
    this.idleAlarms.set(host, time);
    this.idleTime = Infinity;
    for (const each of this.idleAlarms.values()) this.idleTime = Math.min(this.idleTime, each);
  }

  /** Moves the earliest idle alarms into the queue. */
  queueIdleAlarms(): void {
    const due = this.idleTime;
    for (const [host, time] of this.idleAlarms) if (time === due) host.wakeAt(due);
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
    const [idleTime, idleAlarms] = [this.idleTime, [...this.idleAlarms]];
    return () => {
      for (const restore of restores) restore();
      [this.idleTime, this.idleAlarms] = [idleTime, new Map(idleAlarms)];
    };
  }

  private makeDue(host: Host): void {
    if (!host.woken && host.changed.length === 0) this.due[this.dueCount++] = host;
  }
}
