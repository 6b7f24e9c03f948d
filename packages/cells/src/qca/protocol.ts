import {
  type Cycle,
  type Design,
  flatten,
  formatTime,
  type Params,
  portNets,
  type Protocol,
  type ProtocolOptions,
  type Simulator,
} from "@tickwave/core";
import { holdCyclesIn, ZoneClock } from "./clock.ts";
import type { QcaPreset } from "./presets.ts";
import type { Response } from "./response.ts";

/** The settings that give a design's cells their clock. */
export function clockSettings(preset: QcaPreset, response: Response, options: ProtocolOptions): Params {
  const holdCycles = holdCyclesIn(options.settings) ?? response.holdCycles;
  const period = options.period ?? holdCycles * preset.period;
  return { ...options.settings, preset: preset.name, period, holdCycles };
}

/** What a reader must know about how vectors are paced. */
export function pacingNotes(design: Design, response: Response, clock: ZoneClock): string[] {
  const { holdCycles } = clock;
  const cannotStream = `"${design.name}" cannot take a new vector every cycle, ${response.reasonToHold}`;
  if (holdCycles < response.holdCycles)
    return [`${cannotStream}. It needs ${response.holdCycles} cycles for each, and is given ${holdCycles}.`];
  if (response.holdCycles === 1) return [];
  return [
    `${cannotStream}. Each is held for ${holdCycles} cycles of ${formatTime(clock.period / holdCycles)}.`,
  ];
}

/**
 * Reads each output bit at the end of the clock cycle in which its answer comes out. Bits that come out sooner than
 * others wait in `answers`, a ring with a place for each vector in flight.
 */
function attach(simulator: Simulator, clock: ZoneClock, lateCycles: readonly number[], depth: number): Cycle {
  const { netlist, levels } = simulator;
  const inputNets = portNets(netlist.inputs);
  const outputNets = portNets(netlist.outputs);
  const { period, holdCycles } = clock;
  const latePeriods = lateCycles.map((cycles) => Math.floor(cycles / holdCycles));
  const ringSize = 1 + depth - latePeriods.reduce((least, each) => Math.min(least, each), depth);
  const answers = Array.from({ length: ringSize }, () => new Uint8Array(outputNets.length));
  const applied = new Int8Array(inputNets.length).fill(-1);
  return (index, vector, answer) => {
    const start = index * period;
    for (let bit = 0; vector && bit < inputNets.length; bit++)
      if (vector[bit] !== applied[bit]) simulator.setNet(inputNets[bit], (applied[bit] = vector[bit]), start);
    for (let cycle = 0; cycle < holdCycles; cycle++) {
      simulator.runBefore(start + Math.round(((cycle + 1) * period) / holdCycles));
      for (let bit = 0; bit < outputNets.length; bit++) {
        if (lateCycles[bit] % holdCycles === cycle && index >= latePeriods[bit])
          answers[(index - latePeriods[bit]) % ringSize][bit] = levels[outputNets[bit]];
      }
    }
    if (index >= depth) answer.set(answers[(index - depth) % ringSize]);
  };
}

/** Applies vector k at k periods, and aligns every output to it. A period is one cycle, unless vectors must be held. */
export function qcaProtocol(
  design: Design,
  preset: QcaPreset,
  response: Response,
  options: ProtocolOptions = {},
): Protocol {
  const settings = clockSettings(preset, response, options);
  const clock = new ZoneClock(design, settings);
  const lateCycles = response.readyTicks.map((tick) => Math.floor(tick / clock.phases));
  const depth = Math.floor(lateCycles.reduce((most, cycles) => Math.max(most, cycles), 0) / clock.holdCycles);
  const { inputs, outputs } = flatten(design);
  return {
    design,
    inputs,
    outputs,
    period: clock.period,
    depth,
    simulatorOptions: { settings },
    notes: [...response.notes, ...pacingNotes(design, response, clock)],
    attach: (simulator) => attach(simulator, clock, lateCycles, depth),
  };
}
