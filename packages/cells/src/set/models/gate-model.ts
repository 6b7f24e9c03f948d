import {
  InputError,
  type Level,
  type Process,
  type ProcessHost,
  saveArrays,
  SECONDS_PER_FS,
  type Time,
} from "@tickwave/core";
import { Heap } from "heap-js";
import { type GateFigures, reliableGateFigures } from "../gates/characterise.ts";
import { outputLevel } from "../gates/primitives.ts";
import type { SingleElectronSettings } from "../settings.ts";
import { checkInputKnown, inputLevel, PowerOn } from "./power-on.ts";
import { type Wiring, wiringOf } from "./wiring.ts";

interface Toggle {
  readonly time: Time;
  readonly stage: number;
}

const NOT_DUE = -1;
/** `delays` has four entries for a stage: two pins, each with the output's fall and rise. */
const ARCS_PER_STAGE = 4;

/** Throws an InputError for what only the devices can show. */
export function gateLevelFigures(wiring: Wiring, settings: SingleElectronSettings): GateFigures {
  const custom = wiring.placements.find(({ cell }) => cell.structure.elements);
  if (custom) {
    throw new InputError(
      `"${custom.name}" is a ${custom.cell.name} cell, which is drawn as junctions and has no characterised delay. ` +
        "Simulate it at device level, with a period of your own.",
    );
  }
  if (settings.gateLevel && settings.offsetCharge > 0)
    throw new InputError(
      "Offset charge acts on islands, which a gate-level run lacks. Simulate at device level.",
    );
  return reliableGateFigures(settings);
}

/** Runs each primitive as a Boolean gate, with the inertial delay and the heat that the device model gives it. */
export class GateModel implements Process {
  private readonly wiring: Wiring;
  private readonly powerOn: PowerOn;
  private readonly delays: Float64Array;
  /** By stage: joules for a change of its output, and the net whose cell's delay spread and jitter it shares. */
  private readonly energies: Float64Array;
  private readonly variedAs: Int32Array;
  private readonly leakage: number;
  /** By node: the level that its readers see. By stage: the level that it drives, and when that will change. */
  private readonly levels: Uint8Array;
  private readonly driven: Uint8Array;
  private readonly dueAt: Float64Array;
  private readonly toggles = new Heap<Toggle>((a, b) => a.time - b.time || a.stage - b.stage);
  private switchingHeat = 0;

  constructor(
    private readonly host: ProcessHost,
    settings: SingleElectronSettings,
  ) {
    const wiring = (this.wiring = wiringOf(host.netlist));
    const figures = gateLevelFigures(wiring, settings);
    const { stages } = wiring;
    this.powerOn = new PowerOn(host, wiring);
    this.delays = new Float64Array(ARCS_PER_STAGE * stages.length);
    stages.forEach((stage, index) => {
      for (let arc = 0; arc < 2 * stage.inputs.length; arc++) {
        const { mean } = wiring.arcOf(stage, arc >> 1, arc & 1, figures, "typical");
        this.delays[ARCS_PER_STAGE * index + arc] = Math.ceil(mean);
      }
    });
    this.energies = Float64Array.from(stages, (stage) => wiring.energyOf(stage, figures));
    this.variedAs = Int32Array.from(stages, ({ instance }) => host.netlist.outputNets(instance)[0]);
    this.leakage = wiring.leakage(figures);
    this.levels = new Uint8Array(wiring.nodeCount);
    this.driven = new Uint8Array(stages.length);
    this.dueAt = new Float64Array(stages.length);
    for (const net of [...wiring.inputs, ...wiring.outputs]) host.listen(net);
  }

  start(): void {
    const { host, wiring, levels } = this;
    levels.set(this.powerOn.levels());
    this.toggles.clear();
    this.dueAt.fill(NOT_DUE);
    wiring.stages.forEach(({ output }, stage) => (levels[output] = this.drive(stage, levels[output])));
    for (const net of wiring.inputs) levels[net] = inputLevel(host, net);
    wiring.stages.forEach((_, stage) => this.evaluate(stage, 0));
    this.setAlarm();
  }

  update(changed: readonly number[]): void {
    const { host, wiring, levels, toggles, dueAt } = this;
    if (this.powerOn.isChangedBy(changed)) return this.start();
    const moved: number[] = [];
    const move = (node: number, level: number): void => {
      if (levels[node] !== level) moved.push(node);
      levels[node] = level;
    };
    for (const net of changed) {
      if (!wiring.isOutput(net)) checkInputKnown(host, net);
      move(net, inputLevel(host, net));
    }
    for (let next = toggles.peek(); next?.time === host.now; next = toggles.peek()) {
      const { stage, time } = next;
      toggles.pop();
      if (dueAt[stage] !== time) continue;
      const { output } = wiring.stages[stage];
      dueAt[stage] = NOT_DUE;
      this.switchingHeat += this.energies[stage];
      if (!wiring.isNet(output)) host.countEvents(1);
      move(output, this.drive(stage, this.driven[stage] ^ 1));
    }
    const { start, items } = wiring.readers;
    // When both inputs of a gate move at once the first pin's delay counts, whichever change came first.
    for (let pin = 0; pin < 2; pin++) {
      for (const node of moved) {
        for (let i = start[node]; i < start[node + 1]; i++)
          if (wiring.stages[items[i]].inputs[pin] === node) this.evaluate(items[i], pin);
      }
    }
    this.setAlarm();
  }

  totals(): Record<string, number> {
    return { heat: this.switchingHeat + this.leakage * this.host.now * SECONDS_PER_FS };
  }

  save(): () => void {
    const { switchingHeat } = this;
    const toggles = this.toggles.toArray();
    const restoreArrays = saveArrays(this.levels, this.driven, this.dueAt);
    return () => {
      this.switchingHeat = switchingHeat;
      this.toggles.init(toggles);
      restoreArrays();
    };
  }

  /** Returns the level that the stage's readers see, which is another if its net is forced. */
  private drive(stage: number, level: number): number {
    const { output } = this.wiring.stages[stage];
    this.driven[stage] = level;
    return this.wiring.isNet(output) ? +(this.host.driveNow(output, level as Level) === 1) : level;
  }

  private evaluate(stage: number, pin: number): void {
    const { host, dueAt } = this;
    const level = outputLevel(this.wiring.stages[stage], this.levels);
    if (level === this.driven[stage]) dueAt[stage] = NOT_DUE;
    else if (dueAt[stage] === NOT_DUE) {
      const delay = this.delays[ARCS_PER_STAGE * stage + 2 * pin + level];
      dueAt[stage] = host.now + host.vary(this.variedAs[stage], delay);
      this.toggles.push({ time: dueAt[stage], stage });
    }
  }

  private setAlarm(): void {
    const { toggles, dueAt } = this;
    let next = toggles.peek();
    for (; next && dueAt[next.stage] !== next.time; next = toggles.peek()) toggles.pop();
    this.host.wakeAt(next?.time ?? Infinity);
  }
}
