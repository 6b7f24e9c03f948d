import { InputError, type Process, type ProcessHost, type Time, X } from "@tickwave/core";
import { HOLD, ZoneClock } from "../clock.ts";
import { ClockDisplay, UNCLOCKED } from "../display.ts";
import { cellsOfLayout, LAYOUT_ZONES, type PlacedCell } from "./layout.ts";
import { coupleCells, physicsFrom } from "./physics.ts";
import { BistableSolver, HOLD_TICK } from "./solver.ts";

/** A cell on a net. */
interface Terminal {
  readonly cell: number;
  readonly net: number;
}

/** Runs a cell layout on the timeline. It wakes at each tick to read the outputs that hold, until its cycles repeat. */
export class BistableProcess implements Process {
  private readonly cells: readonly PlacedCell[];
  private readonly inputs: readonly Terminal[];
  private readonly outputs: readonly Terminal[];
  private readonly clock: ZoneClock;
  private readonly display: ClockDisplay;
  private readonly solver: BistableSolver;
  private isAsleep = false;

  constructor(private readonly host: ProcessHost) {
    const { netlist, options } = host;
    const cells = (this.cells = cellsOfLayout(netlist.design));
    const physics = physicsFrom(options.settings);
    this.solver = new BistableSolver(cells, coupleCells(cells, physics), physics);
    this.clock = new ZoneClock(netlist.design, options.settings);
    if (this.clock.phases !== LAYOUT_ZONES)
      throw new InputError(
        `"${netlist.design.name}" is a cell layout, whose clock has 4 phases. Leave --phases out.`,
      );
    [this.inputs, this.outputs] = ["input", "output"].map((wanted) =>
      cells.flatMap(({ role, net }, cell) => (role === wanted && net !== undefined ? [{ cell, net }] : [])),
    );
    for (const { net } of this.inputs) host.listen(net);
    const zoneOfNet = new Int8Array(netlist.netCount).fill(UNCLOCKED);
    for (const { cell, net } of this.outputs) zoneOfNet[net] = cells[cell].zone;
    this.display = new ClockDisplay(host, this.clock, zoneOfNet, HOLD_TICK - HOLD);
  }

  start(): void {
    const { host, clock } = this;
    if (this.isTooFast) clock.reportSlowSwitch(host, host.instances[0], clock.switchingTime);
    host.wakeAt(clock.timeOf(1));
  }

  update(changed: readonly number[], woken: boolean): void {
    const { host, clock, solver } = this;
    const tick = clock.tickAt(host.now);
    if (this.isAsleep) solver.skipTo(Math.floor(tick / LAYOUT_ZONES));
    solver.runTo((tick + (host.now - clock.timeOf(tick)) / clock.phaseTime) / LAYOUT_ZONES);
    if (woken) this.readOutputs(tick);
    this.isAsleep = woken && tick % LAYOUT_ZONES === 0 && solver.endCycle() && changed.length === 0;
    if (changed.length > 0) for (const { cell, net } of this.inputs) solver.setInput(cell, host.read(net));
    host.wakeAt(this.isAsleep ? Infinity : clock.timeOf(tick + 1));
  }

  showThrough(time: Time): void {
    this.display.showThrough(time);
  }

  save(): () => void {
    const { isAsleep } = this;
    const restores = [this.solver.save(), this.display.save(), () => (this.isAsleep = isAsleep)];
    return () => restores.forEach((restore) => restore());
  }

  /** The model itself knows no speed, so the preset's limit is applied to it. */
  private get isTooFast(): boolean {
    return this.clock.phaseTime < this.clock.switchingTime;
  }

  private readOutputs(tick: number): void {
    for (const { cell, net } of this.outputs) {
      if (this.clock.phaseOf(this.cells[cell].zone, tick) === HOLD_TICK)
        this.host.driveNow(net, this.isTooFast ? X : this.solver.levelOf(cell));
    }
  }
}
