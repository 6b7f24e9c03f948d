import {
  DEFAULT_SEED,
  ELEMENTARY_CHARGE,
  type Level,
  MAX_TIME,
  type Process,
  type ProcessHost,
  Random,
  saveArrays,
  type Time,
  X,
} from "@tickwave/core";
import type { TunnelNetwork } from "../physics/network.ts";
import type { TunnelSolver } from "../physics/solver.ts";
import { createSolver } from "../physics/solvers.ts";
import type { SingleElectronSettings } from "../settings.ts";
import { type Devices, devicesOf } from "./devices.ts";
import { checkInputKnown, inputLevel, PowerOn } from "./power-on.ts";
import { type Wiring, wiringOf } from "./wiring.ts";

/** After crossing half the supply, a net must go this share of it further, either way, before it is read again. */
const HYSTERESIS = 0.05;
/** A forced net's island is kept within this share of the supply from its rail. */
const CLAMP_RANGE = 0.03;
/** A run with no end time ends when no level has changed for this many of the network's longest RC times. */
const QUIET_TIME_CONSTANTS = 300;

function quietTime(network: TunnelNetwork): Time {
  const size = (node: number): number => (network.isSource[node] ? 0 : network.capacitanceOf(node));
  const longest = network.conductance.reduce(
    (most, each, junction) =>
      Math.max(most, size(network.from[junction]) / each, size(network.to[junction]) / each),
    0,
  );
  return Math.ceil(QUIET_TIME_CONSTANTS * longest);
}

/**
 * Runs the cells as islands and junctions. Nets that come in are voltage sources, and each net that the cells drive
 * shows which side of half the supply its island is on. A jump belongs to the first whole femtosecond not before it.
 */
export class DeviceModel implements Process {
  private readonly wiring: Wiring;
  private readonly devices: Devices;
  private readonly powerOn: PowerOn;
  private readonly solver: TunnelSolver;
  private readonly vdd: number;
  private readonly quietTime: Time;
  /** By net: the level last driven, and 1 if a force is holding the island at the other one. */
  private readonly driven: Uint8Array;
  private readonly isClamped: Uint8Array;
  private lastChange: Time = 0;

  constructor(
    private readonly host: ProcessHost,
    { solver, temperature, vdd, offsetCharge }: SingleElectronSettings,
  ) {
    const { netlist } = host;
    this.wiring = wiringOf(netlist);
    this.devices = devicesOf(netlist);
    this.powerOn = new PowerOn(host, this.wiring);
    const { network, biases } = this.devices;
    this.solver = createSolver(solver, network, temperature, host.random);
    this.vdd = vdd;
    this.quietTime = quietTime(network);
    this.driven = new Uint8Array(netlist.netCount);
    this.isClamped = new Uint8Array(netlist.netCount);
    this.solver.setSource(this.wiring.vdd, vdd);
    for (const [source, volts] of biases) this.solver.setSource(source, volts);
    if (offsetCharge > 0) this.drawOffsetCharges(offsetCharge);
    for (const net of [...this.wiring.inputs, ...this.wiring.outputs]) host.listen(net);
    this.addGauges();
  }

  start(): void {
    this.precharge();
    this.host.wakeAt(0);
  }

  update(changed: readonly number[]): void {
    const { host, solver, wiring } = this;
    const { now } = host;
    do {
      this.tunnel(now);
      this.readTripped();
    } while (solver.time < now);
    if (this.powerOn.isChangedBy(changed)) this.precharge();
    for (const net of changed) {
      if (wiring.isOutput(net)) this.noteForce(net);
      else {
        checkInputKnown(host, net);
        solver.setSource(net, inputLevel(host, net) * this.vdd);
      }
      this.lastChange = now;
    }
    this.readTripped();
    for (const gauge of host.watchedGauges) gauge.changed();
    this.workAhead();
  }

  totals(): Record<string, number> {
    return { heat: this.solver.heat * ELEMENTARY_CHARGE, jumps: this.solver.jumps };
  }

  save(): () => void {
    const { lastChange } = this;
    const restores = [this.solver.save(), saveArrays(this.driven, this.isClamped)];
    return () => {
      this.lastChange = lastChange;
      for (const restore of restores) restore();
    };
  }

  /** Jumps for as long as the kernel has nothing else to do, up to the first that changes a level. */
  private workAhead(): void {
    const { host, solver } = this;
    const quietAt = this.lastChange + this.quietTime;
    const { horizon } = host;
    this.tunnel(horizon < MAX_TIME ? horizon : Math.min(Math.max(quietAt, host.now), MAX_TIME));
    const next = Math.ceil(solver.tripped.length > 0 ? solver.time : solver.nextTime);
    if (next > MAX_TIME) host.wakeAt(Infinity);
    else if (next <= quietAt || solver.tripped.length > 0) host.wakeAt(next);
    else if (host.now < quietAt && quietAt <= MAX_TIME) host.wakeAt(quietAt);
    else host.idleUntil(next);
  }

  private tunnel(until: Time): void {
    const { host, solver } = this;
    const before = solver.jumps;
    if (host.watchedGauges.length === 0) solver.advance(until);
    else this.tunnelTraced(until);
    host.countEvents(solver.jumps - before);
  }

  private tunnelTraced(until: Time): void {
    const { host, solver } = this;
    for (;;) {
      const { jumps } = solver;
      solver.advance(until, jumps + 1);
      if (solver.jumps === jumps) return;
      for (const gauge of host.watchedGauges) gauge.changed(Math.ceil(solver.time));
    }
  }

  private readTripped(): void {
    const { tripped } = this.solver;
    for (let net = tripped.pop(); net !== undefined; net = tripped.pop()) {
      if (this.isClamped[net]) this.clamp(net);
      else this.sense(net);
    }
  }

  private sense(net: number): void {
    const { solver } = this;
    const [threshold, margin] = [this.vdd / 2, HYSTERESIS * this.vdd];
    const volts = solver.potential(net);
    const level = volts > threshold ? 1 : 0;
    if (Math.abs(volts - threshold) < margin) solver.watch(net, threshold - margin, threshold + margin);
    else if (level === 1) solver.watch(net, threshold, Infinity);
    else solver.watch(net, -Infinity, threshold);
    if (level !== this.driven[net]) this.drive(net, level);
  }

  private drive(net: number, level: Level): void {
    this.driven[net] = level;
    this.lastChange = this.host.now;
    if (this.host.driveNow(net, level) === (level ^ 1)) this.clamp(net);
  }

  /** A net that differs from what it was driven to is forced. It comes back to that level when it is released. */
  private noteForce(net: number): void {
    if (this.host.read(net) === (this.driven[net] ^ 1)) this.clamp(net);
    else if (this.isClamped[net]) {
      this.isClamped[net] = 0;
      this.sense(net);
    }
  }

  /** Feeds a forced net's island with electrons, as a short to the rail would. */
  private clamp(net: number): void {
    const { solver } = this;
    const range = CLAMP_RANGE * this.vdd;
    this.isClamped[net] = 1;
    solver.watch(net, -Infinity, Infinity);
    solver.chargeTo(net, (this.driven[net] ^ 1) * this.vdd);
    solver.watch(net, solver.potential(net) - range, solver.potential(net) + range);
  }

  private precharge(): void {
    const { host, solver, wiring, vdd } = this;
    const levels = this.powerOn.levels();
    for (const net of wiring.inputs) solver.setSource(net, inputLevel(host, net) * vdd);
    // Charging one island nudges its neighbours, which a second pass puts right.
    for (let pass = 0; pass < 2; pass++)
      for (const { output } of wiring.stages) solver.chargeTo(output, levels[output] * vdd);
    this.driven.fill(X);
    this.isClamped.fill(0);
    for (const net of wiring.outputs) this.sense(net);
  }

  /** From a stream of its own, so that one seed is one chip whatever the stimulus. */
  private drawOffsetCharges(most: number): void {
    const { network, islandNames } = this.devices;
    const seed = this.host.options.seed ?? DEFAULT_SEED;
    for (const island of network.islands) {
      const random = new Random(seed, "offset charge", islandNames[island]);
      this.solver.addOffsetCharge(island, (2 * random.uniform() - 1) * most);
    }
  }

  private addGauges(): void {
    const { host, solver } = this;
    const { network, islandNames, junctionNames } = this.devices;
    for (const island of network.islands) {
      const name = islandNames[island];
      host.addGauge({ name: `${name}.electrons`, kind: "count", read: () => solver.electrons[island] });
      host.addGauge({
        name: `${name}.voltage`,
        kind: "real",
        unit: "V",
        read: () => solver.potential(island),
      });
    }
    junctionNames.forEach((name, junction) =>
      host.addGauge({ name: `${name}.passed`, kind: "count", read: () => solver.passed[junction] }),
    );
  }
}
