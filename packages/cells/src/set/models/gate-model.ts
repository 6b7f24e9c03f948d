import { type Level, type Process, type ProcessHost, saveArrays, SECONDS_PER_FS } from "@tickwave/core";
import { outputLevel } from "../gates/primitives.ts";
import type { SingleElectronSettings } from "../settings.ts";
import { Agenda } from "./agenda.ts";
import { gateLevelFigures } from "./figures.ts";
import { checkInputKnown, inputLevel, PowerOn } from "./power-on.ts";
import { type Wiring, wiringOf } from "./wiring.ts";

/** `delays` has four entries for a stage: two pins, each with the output's fall and rise. */
const ARCS_PER_STAGE = 4;

/** Runs each primitive as a Boolean gate, with the inertial delay and the heat that the device model gives it. */
export class GateModel implements Process {
  private readonly wiring: Wiring;
  private readonly powerOn: PowerOn;
  private readonly delays: Float64Array;
  /** By stage: joules for a change of its output, and the net whose cell's delay spread and jitter it shares. */
  private readonly energies: Float64Array;
  private readonly variedAs: Int32Array;
  private readonly leakage: number;
  /** By node: the level that its readers see. By stage: the level that it drives. */
  private readonly levels: Uint8Array;
  private readonly driven: Uint8Array;
  private readonly toggles: Agenda;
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
    this.toggles = new Agenda(stages.length);
    for (const net of [...wiring.inputs, ...wiring.outputs]) host.listen(net);
  }

  start(): void {
    const { host, wiring, levels } = this;
    levels.set(this.powerOn.levels());
    this.toggles.clear();
    wiring.stages.forEach(({ output }, stage) => (levels[output] = this.drive(stage, levels[output])));
    for (const net of wiring.inputs) levels[net] = inputLevel(host, net);
    wiring.stages.forEach((_, stage) => this.evaluate(stage, 0));
    host.wakeAt(this.toggles.nextTime());
  }

  update(changed: readonly number[]): void {
    const { host, wiring, levels } = this;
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
    for (const stage of this.toggles.take(host.now)) {
      const { output } = wiring.stages[stage];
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
    host.wakeAt(this.toggles.nextTime());
  }

  totals(): Record<string, number> {
    return { heat: this.switchingHeat + this.leakage * this.host.now * SECONDS_PER_FS };
  }

  save(): () => void {
    const { switchingHeat } = this;
    const restores = [this.toggles.save(), saveArrays(this.levels, this.driven)];
    return () => {
      this.switchingHeat = switchingHeat;
      for (const restore of restores) restore();
    };
  }

  /** Returns the level that the stage's readers see, which is another if its net is forced. */
  private drive(stage: number, level: number): number {
    const { output } = this.wiring.stages[stage];
    this.driven[stage] = level;
    return this.wiring.isNet(output) ? +(this.host.driveNow(output, level as Level) === 1) : level;
  }

  private evaluate(stage: number, pin: number): void {
    const { host, toggles } = this;
    const level = outputLevel(this.wiring.stages[stage], this.levels);
    if (level === this.driven[stage]) toggles.cancel(stage);
    else if (!toggles.has(stage)) {
      const delay = this.delays[ARCS_PER_STAGE * stage + 2 * pin + level];
      toggles.add(stage, host.now + host.vary(this.variedAs[stage], delay));
    }
  }
}
