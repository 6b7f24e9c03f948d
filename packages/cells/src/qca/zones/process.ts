import { type Level, type Process, type ProcessHost, saveArrays, type Time, X } from "@tickwave/core";
import { ZoneClock } from "../clock.ts";
import { ClockDisplay } from "../display.ts";
import { planZones, type ZonePlan } from "./plan.ts";
import { compileZones, READER_MASK, READER_SHIFT, type ZoneTables } from "./tables.ts";
import { TransitWheel } from "./transit.ts";

// What is in transit is a net above either the level that will come out on it, or RECONSIDER.
const ACTION_BITS = 2;
const ACTION_MASK = 3;
const RECONSIDER = 3;

/** Ticks that are searched for the next arrival. Without a bound, every cycle would search the length of a long wire. */
const LOOK_AHEAD = 256;

/**
 * Runs all the gate-level QCA cells of a design. As a zone's switch phase ends, its gates take in what the zone
 * before holds. Only gates whose value changes are visited, and the process sleeps when there are none.
 */
export class ZoneProcess implements Process {
  private readonly plan: ZonePlan;
  private readonly clock: ZoneClock;
  private readonly display: ClockDisplay;
  private readonly tables: ZoneTables;
  private readonly transit: TransitWheel;
  /** Whether any cell can be too slow for the clock. */
  private readonly canFail: boolean;

  private tick = 0;
  /** By net: what its stage last took in, and what its readers last saw. They differ along a wire, or if it is forced. */
  private readonly taken: Uint8Array;
  private readonly seen: Uint8Array;
  /** By net: 1 if its stage is in `due`, or will be put there. */
  private readonly isDue: Uint8Array;
  /** The stages that must switch: those of each group lie from its `groupStart` up to its `dueEnd`. */
  private readonly due: Int32Array;
  private readonly dueEnd: Int32Array;

  constructor(private readonly host: ProcessHost) {
    const { netlist, options } = host;
    const plan = (this.plan = planZones(netlist.design, options.settings));
    const clock = (this.clock = new ZoneClock(netlist.design, options.settings));
    const zoneOfNet = Int8Array.from(plan.stageOf, (_, net) => plan.lastZoneOf(net));
    this.display = new ClockDisplay(host, clock, zoneOfNet);
    this.tables = compileZones(plan);
    this.transit = new TransitWheel(
      plan.stages.reduce((most, { start, length }) => Math.max(most, start, length), clock.phases),
    );
    this.canFail = clock.phaseTime < clock.switchingTime || !!options.delayScale || !!options.jitter;
    this.taken = new Uint8Array(netlist.netCount).fill(X);
    this.seen = this.taken.slice();
    this.isDue = new Uint8Array(netlist.netCount).fill(1);
    this.due = new Int32Array(plan.stages.length);
    this.dueEnd = this.tables.groupStart.slice();
    const { start } = this.tables.readers;
    for (let net = 0; net < netlist.netCount; net++) if (start[net + 1] > start[net]) host.listen(net);
  }

  /** No gate switches before vector 0 reaches it, so that delay lines give out their first contents undisturbed. */
  start(): void {
    const { host, transit, tables } = this;
    for (const { instance, ...problem } of this.plan.problems) host.reportViolation(instance, problem);
    const defaultPreload = host.options.init === "x" ? X : (host.options.init ?? 0);
    for (const { net, isSteady, start, ready, preload } of this.plan.stages) {
      if (isSteady) {
        this.isDue[net] = 0;
        this.emit(net, (this.taken[net] = tables.outputs[tables.row[net]]));
        continue;
      }
      transit.add(start, (net << ACTION_BITS) | RECONSIDER);
      if (preload === undefined) continue;
      this.taken[net] = preload === "default" ? defaultPreload : preload;
      transit.add(ready, (net << ACTION_BITS) | this.taken[net]);
    }
    host.wakeAt(0);
  }

  /** The zones move first, so an input that changes just as a switch phase ends is too late for it. */
  update(changed: readonly number[], woken: boolean): void {
    const { host, clock } = this;
    this.tick = clock.tickAt(host.now);
    if (woken) {
      this.transit.drain(this.tick, this.receive);
      this.switchZone(this.zoneEndingAt(this.tick));
    }
    for (let i = 0; i < changed.length; i++) this.spread(changed[i], host.read(changed[i]));
    host.wakeAt(this.nextAlarm());
  }

  showThrough(time: Time): void {
    this.display.showThrough(time);
  }

  save(): () => void {
    const arrays = saveArrays(this.tables.row, this.taken, this.seen, this.isDue, this.due, this.dueEnd);
    const restores = [arrays, this.transit.save(), this.display.save()];
    return () => restores.forEach((restore) => restore());
  }

  private zoneEndingAt(tick: number): number {
    return this.clock.phaseOf(1, tick);
  }

  private nextAlarm(): Time {
    const { transit, clock } = this;
    const endOfCycle = this.tick + clock.phases;
    let tick = this.tick + 1;
    for (; tick <= endOfCycle; tick++)
      if (transit.has(tick) || this.hasDue(this.zoneEndingAt(tick))) return clock.timeOf(tick);
    if (transit.size === 0) return Infinity;
    while (tick < endOfCycle + LOOK_AHEAD && !transit.has(tick)) tick++;
    return clock.timeOf(tick);
  }

  private hasDue(zone: number): boolean {
    const { firstGroup, groupStart } = this.tables;
    for (let group = firstGroup[zone]; group < firstGroup[zone + 1]; group++)
      if (this.dueEnd[group] > groupStart[group]) return true;
    return false;
  }

  private readonly receive = (payload: number): void => {
    const net = payload >> ACTION_BITS;
    if ((payload & ACTION_MASK) === RECONSIDER) this.due[this.dueEnd[this.tables.group[net]]++] = net;
    else this.emit(net, payload & ACTION_MASK);
  };

  private switchZone(zone: number): void {
    const { outputs, row, length, firstGroup, groupStart } = this.tables;
    const { due, dueEnd, isDue, taken, canFail } = this;
    for (let group = firstGroup[zone]; group < firstGroup[zone + 1]; group++) {
      for (let i = groupStart[group], end = dueEnd[group]; i < end; i++) {
        const net = due[i];
        isDue[net] = 0;
        let level = outputs[row[net]];
        if (canFail && level !== taken[net] && level !== X && !this.switchesInTime(net)) level = X;
        if (level === taken[net]) continue;
        taken[net] = level;
        if (length[net] === 1) this.emit(net, level);
        else this.transit.add(this.tick + length[net] - 1, (net << ACTION_BITS) | level);
      }
      dueEnd[group] = groupStart[group];
    }
  }

  private emit(net: number, level: number): void {
    this.spread(net, this.host.driveNow(net, level as Level));
  }

  /** Shows a net's level to its readers, and makes due those whose result is no longer what they hold. */
  private spread(net: number, level: number): void {
    const { outputs, row, group, readers } = this.tables;
    const { due, dueEnd, isDue, taken, seen } = this;
    const flipped = seen[net] ^ level;
    seen[net] = level;
    for (let i = readers.start[net], end = readers.start[net + 1]; i < end; i++) {
      const reader = readers.items[i] >> READER_SHIFT;
      const output = outputs[(row[reader] ^= flipped << (readers.items[i] & READER_MASK))];
      if (output === taken[reader] || isDue[reader] === 1) continue;
      isDue[reader] = 1;
      due[dueEnd[group[reader]]++] = reader;
    }
  }

  /** Reports a cell that is too slow. One that only jitter made so tries again in the next cycle. */
  private switchesInTime(net: number): boolean {
    const { host, clock } = this;
    // Varied times are whole femtoseconds, which a third of a period is not.
    const nominal = Math.round(clock.switchingTime);
    const needed = clock.switchingTime + (host.vary(net, nominal) - nominal);
    if (needed <= clock.phaseTime) return true;
    const instance = host.netlist.driver[net];
    clock.reportSlowSwitch(host, instance, needed);
    if (
      host.options.jitter &&
      clock.switchingTime * (host.options.delayScale?.[instance] ?? 1) <= clock.phaseTime
    ) {
      this.isDue[net] = 1;
      this.transit.add(this.tick + clock.phases, (net << ACTION_BITS) | RECONSIDER);
    }
    return false;
  }
}
