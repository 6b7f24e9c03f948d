import { X } from "../netlist/level.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { grown, saveArrays } from "../support/arrays.ts";
import { Drives } from "./drives.ts";
import { compileDelays, compileGates, type GateTables, type NetDelays } from "./gate-tables.ts";
import {
  ACTION_BITS,
  ACTION_MASK,
  CANCELLED,
  FORCED,
  HAS_LISTENERS,
  HAS_PROCESSES,
  NONE,
  PULSE,
  REFRESH,
  SHIFT_BITS,
  SHIFT_MASK,
  WAKE,
  WATCHED,
} from "./layout.ts";
import { ListenerBank } from "./listeners.ts";
import { firingDelays, MachineBank } from "./machines.ts";
import type { SimulatorOptions } from "./options.ts";
import { DeltaGuard, SUSPECT_DELTAS } from "./oscillation.ts";
import { ProcessBank } from "./processes.ts";
import { EventQueue } from "./queue.ts";
import { MAX_TIME, type Time } from "./time.ts";
import { Variation } from "./variation.ts";
import { ViolationLog } from "./violations.ts";
import { Watchers } from "./watchers.ts";

/** Up to about a thousand instances' delays, for sizing the wheel. */
function sampleDelays(netlist: Netlist, variation: Variation): Time[] {
  const delays: Time[] = variation.jitter > 0 ? [1] : [];
  const count = netlist.instances.length;
  for (let instance = 0; instance < count; instance += Math.ceil(count / 1009)) {
    const { rise, fall } = netlist.delayOf(instance);
    for (const delay of [rise, fall, ...firingDelays(netlist.cellOf(instance))])
      delays.push(variation.scaled(instance, delay));
  }
  return delays;
}

/**
 * The event loop, over numbered nets. Each delta cycle applies all the events that are due,
 * and only then evaluates the cells that they reach, so the order of either cannot matter.
 */
export class Kernel {
  /** Changes of level, pulses, and what processes count. */
  events = 0;
  /** By net: its level (a pulse toggles it), how often that has changed, and its bits from `layout.ts`. */
  readonly level: Uint8Array;
  readonly activity: Float64Array;
  readonly attention: Uint8Array;

  readonly queue: EventQueue;
  readonly drives: Drives;
  readonly delays: NetDelays;
  readonly variation: Variation;
  readonly violations = new ViolationLog();
  readonly watchers: Watchers;
  readonly processes: ProcessBank;
  private readonly machines: MachineBank;
  private readonly listeners: ListenerBank;
  private readonly gates: GateTables;

  private hasStarted = false;
  /** How far the caller lets the run go without looking at it. */
  private unobservedUntil: Time = 0;
  private forced = new Map<number, number>();
  /** The first `dueCount` are gates whose output may have to change. One may be listed twice. */
  private dueGates = new Int32Array(256);
  private dueCount = 0;
  /** The first `lateCount` are payloads that wait until the instant is otherwise over: registers' changes, doubled pulses. */
  private readonly late: number[] = [];
  private lateCount = 0;

  constructor(
    readonly netlist: Netlist,
    readonly options: SimulatorOptions,
  ) {
    const { netCount, carriesPulses } = netlist;
    this.level = carriesPulses.map((isPulse) => (isPulse ? 0 : X));
    this.activity = new Float64Array(netCount);
    this.attention = new Uint8Array(netCount);
    this.variation = new Variation(netlist, options);
    this.queue = new EventQueue(sampleDelays(netlist, this.variation));
    this.drives = new Drives(this.queue, netCount);
    this.watchers = new Watchers(this.level, this.attention, carriesPulses);
    this.gates = compileGates(netlist);
    this.delays = compileDelays(netlist, this.variation);
    this.machines = new MachineBank(this);
    this.listeners = new ListenerBank(this);
    this.processes = new ProcessBank(this);
    const { tables, row } = this.gates;
    for (let net = 0; net < netCount; net++) if (tables[row[net]] !== X) this.drive(net, tables[row[net]]);
  }

  /** Sends a net's driver towards `level`, with the driver's own delay. */
  drive(net: number, level: number): void {
    const { drives, delays } = this;
    if (level === drives.projected[net]) return;
    const delay = this.variation.jittered(net, this.queue.now, delays.toLevel[4 * net + level]);
    if (delays.isTransport[net] === 0) drives.inertial(net, level, delay);
    else drives.transport(net, level, delay);
  }

  /** As `drive`, but with no delay it acts like Verilog's `<=`: after the clock has reached every other register. */
  driveLate(net: number, level: number): void {
    // The delay to X is the shortest of a net's delays.
    if (this.delays.toLevel[4 * net + X] > 0) this.drive(net, level);
    else this.late[this.lateCount++] = (net << ACTION_BITS) | level;
  }

  /** Holds a net at `level` from now on, or with `undefined` gives it back to its driver. A held pulse net is silent. */
  force(net: number, level: number | undefined): void {
    if (level === undefined) {
      this.forced.delete(net);
      this.attention[net] &= ~FORCED;
    } else {
      this.forced.set(net, level);
      this.attention[net] |= FORCED;
    }
    if (!this.netlist.carriesPulses[net]) this.queue.push(this.queue.now, (net << ACTION_BITS) | REFRESH);
  }

  forcedLevel(net: number): number | undefined {
    return this.forced.get(net);
  }

  /** Changes at once an unforced net whose readers need not be told. */
  setUnread(net: number, level: number): void {
    this.drives.driven[net] = this.drives.projected[net] = level;
    if (this.level[net] === level) return;
    this.level[net] = level;
    this.activity[net]++;
    this.events++;
    if (this.attention[net] & WATCHED) this.watchers.noteChange(net);
  }

  /** Runs up to `maxInstants` instants that are due by `until`, and returns how many it ran. */
  advance(until: Time, maxInstants: number): number {
    if (!this.hasStarted) {
      this.hasStarted = true;
      this.processes.start();
    }
    const { queue, violations } = this;
    let instants = 0;
    this.unobservedUntil = maxInstants > 1 ? until : 0;
    let time = this.nextTime(until);
    let lastActive = queue.now;
    while (time <= until && instants < maxInstants && !this.isStopped) {
      this.processes.showThrough(time - 1);
      queue.now = time;
      if (time === this.processes.idleTime) this.processes.queueIdleAlarms();
      if (this.runInstant()) {
        lastActive = time;
        instants++;
        this.watchers.endInstant(time);
        violations.endInstant();
      }
      time = this.nextTime(until);
    }
    // An instant whose events had all been cancelled did not happen.
    queue.now = lastActive;
    return instants;
  }

  /** See `ProcessHost.horizon`. */
  get horizon(): Time {
    const { queue } = this;
    if (this.lateCount > 0 || this.watchers.hasNews || this.isStopped) return queue.now;
    return Math.max(
      queue.now,
      Math.min(this.unobservedUntil, queue.nextTime() - 1, this.processes.idleTime - 1),
    );
  }

  /** Whether nothing is pending and nothing is forced. */
  get isAtRest(): boolean {
    return this.forced.size === 0 && this.queue.nextTime() === Infinity;
  }

  /** Takes on `count` toggles of a two-state net that another engine has simulated. Call `restAt` after the last. */
  addChanges(net: number, count: number): void {
    const { driven, projected } = this.drives;
    this.activity[net] += count;
    this.events += count;
    if ((count & 1) === 0) return;
    this.level[net] = projected[net] = driven[net] ^= 1;
    const { row, fanOut } = this.gates;
    for (let i = fanOut.start[net]; i < fanOut.start[net + 1]; i++) {
      row[fanOut.items[i] >> SHIFT_BITS] ^= 1 << (fanOut.items[i] & SHIFT_MASK);
    }
  }

  /** Moves to `time`, taking the nets' levels as having long been settled. */
  restAt(time: Time): void {
    this.queue.now = time;
    this.listeners.rest();
  }

  get isStopped(): boolean {
    return this.violations.count > 0 && this.options.stopOnViolation === true;
  }

  /** Returns a function that puts the whole run back as it is now. Only between instants. */
  save(): () => void {
    const { events, hasStarted } = this;
    const forced = [...this.forced];
    const parts = [this.queue, this.drives, this.violations, this.machines, this.listeners, this.processes];
    const restores = [
      saveArrays(this.level, this.activity, this.gates.row),
      ...parts.map((part) => part.save()),
    ];
    return () => {
      for (const restore of restores) restore();
      for (const net of this.forced.keys()) this.attention[net] &= ~FORCED;
      for (const [net] of forced) this.attention[net] |= FORCED;
      [this.events, this.hasStarted, this.forced] = [events, hasStarted, new Map(forced)];
      this.watchers.resynchronise();
    };
  }

  /** Idle alarms ring only on the way to something else: an end time, or another event. */
  private nextTime(until: Time): Time {
    const queued = this.queue.nextTime();
    const { idleTime } = this.processes;
    return idleTime < queued && (until < MAX_TIME || queued < Infinity) ? idleTime : queued;
  }

  /** Runs delta cycles until nothing more is due now. Returns whether anything happened. */
  private runInstant(): boolean {
    const { queue, machines, listeners, processes } = this;
    let guard: DeltaGuard | undefined;
    let applied = 0;
    for (let deltas = 0; ; deltas++) {
      const first = queue.takeDue();
      if (first === NONE) {
        if (this.lateCount === 0) return applied > 0;
        this.releaseLate();
        continue;
      }
      applied += this.applyEvents(first);
      if (this.dueCount > 0) this.evaluateGates();
      if (machines.dueCount > 0) machines.evaluate();
      if (listeners.dueCount > 0) listeners.evaluate();
      if (processes.dueCount > 0) processes.evaluate();
      if (deltas >= SUSPECT_DELTAS) {
        guard ??= new DeltaGuard(this.netlist, this.activity, this.events);
        guard.check(queue.now, this.events, processes.lastWoken);
        processes.lastWoken = undefined;
      }
    }
  }

  private releaseLate(): void {
    for (let i = 0; i < this.lateCount; i++) {
      const payload = this.late[i];
      if ((payload & ACTION_MASK) === PULSE) this.queue.push(this.queue.now, payload);
      else this.drive(payload >> ACTION_BITS, payload & ACTION_MASK);
    }
    this.lateCount = 0;
  }

  /** Applies a list of events, and returns how many had not been cancelled. */
  private applyEvents(first: number): number {
    const { queue, attention } = this;
    const { payload, next } = queue;
    const { driven, pending } = this.drives;
    let applied = 0;
    let last = first;
    for (let event = first; event !== NONE; event = next[event]) {
      last = event;
      if (payload[event] === CANCELLED) continue;
      applied++;
      const action = payload[event] & ACTION_MASK;
      const target = payload[event] >> ACTION_BITS;
      if (action < PULSE) {
        if (pending[target] === event) pending[target] = NONE;
        driven[target] = action;
        if ((attention[target] & FORCED) === 0) this.setLevel(target, action);
      } else if (action === PULSE) {
        this.pulse(target);
      } else if (action === WAKE) {
        this.processes.noteAlarm(target);
      } else {
        this.setLevel(target, this.forced.get(target) ?? driven[target]);
      }
    }
    queue.recycle(first, last);
    return applied;
  }

  private setLevel(net: number, level: number): void {
    const flipped = this.level[net] ^ level;
    if (flipped === 0) return;
    this.level[net] = level;
    this.activity[net]++;
    this.events++;

    const { tables, row, fanOut } = this.gates;
    const { start, items } = fanOut;
    const { projected } = this.drives;
    const end = start[net + 1];
    let { dueCount, dueGates } = this;
    if (dueCount + end - start[net] > dueGates.length)
      dueGates = this.dueGates = grown(dueGates, 2 * (dueCount + end - start[net]));
    for (let i = start[net]; i < end; i++) {
      const gate = items[i] >> SHIFT_BITS;
      const output = tables[(row[gate] ^= flipped << (items[i] & SHIFT_MASK))];
      // Keeps the gate only if its output differs. That is a coin toss, which a branch would often mispredict.
      dueGates[dueCount] = gate;
      dueCount += -(output ^ projected[gate]) >>> 31;
    }
    this.dueCount = dueCount;

    const attention = this.attention[net];
    if (attention === 0) return;
    if (attention & HAS_LISTENERS) this.listeners.noteChange(net);
    if (attention & HAS_PROCESSES) this.processes.noteChange(net);
    if (attention & WATCHED) this.watchers.noteChange(net);
  }

  private pulse(net: number): void {
    const attention = this.attention[net];
    if (attention & FORCED) return;
    if (!this.machines.acceptPulse(net)) {
      this.late[this.lateCount++] = (net << ACTION_BITS) | PULSE;
      return;
    }
    this.level[net] ^= 1;
    this.activity[net]++;
    this.events++;
    if (attention & HAS_PROCESSES) this.processes.noteChange(net);
    if (attention & WATCHED) this.watchers.noteChange(net);
  }

  private evaluateGates(): void {
    const { tables, row } = this.gates;
    const { dueGates, dueCount } = this;
    for (let i = 0; i < dueCount; i++) this.drive(dueGates[i], tables[row[dueGates[i]]]);
    this.dueCount = 0;
  }
}
