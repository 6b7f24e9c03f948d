import {
  type Cost,
  countCells,
  DEFAULT_SEED,
  type Design,
  flatten,
  formatTime,
  type Netlist,
  type ProtocolOptions,
  randomVectors,
  SECONDS_PER_FS,
  type Simulator,
  simulatorFor,
  streamVectors,
  type Time,
  clockInputs,
} from "@tickwave/core";
import {
  AREA_PER_TRANSISTOR,
  ASSUMED_NOTE,
  CLOCK_PIN_ENERGY,
  ENERGY_PER_TRANSISTOR,
  figuresOf,
  LEAKAGE_PER_TRANSISTOR,
  PIN_ENERGY,
} from "./cells.ts";
import { cmosProtocol } from "./protocol.ts";

/** `cost` simulates this many vectors, and fewer for a large design. */
const SAMPLE = { most: 256, least: 16, cellVectors: 500_000 };

/** The switching of a finished run, glitches included. */
export interface Switching {
  /** Changes seen by input pins: a net counts once for each pin that it drives. */
  readonly transitions: number;
  /** Those of them at registers' clock pins. */
  readonly clockTransitions: number;
  /** Joules, without leakage. */
  readonly energy: number;
}

/** Throws an InputError for a cell that the library lacks. */
export function switchingOf({ netlist, netActivity }: Simulator): Switching {
  let [transitions, clockTransitions, energy] = [0, 0, 0];
  netlist.instances.forEach(({ of }, instance) => {
    const { transistors } = figuresOf(netlist, instance);
    if (transistors === 0) return;
    of.ports.forEach(({ direction, clock }, pin) => {
      const changes = netActivity[netlist.pins[netlist.pinStart[instance] + pin]];
      const pinEnergy = clock ? CLOCK_PIN_ENERGY : PIN_ENERGY;
      energy += changes * (direction === "input" ? pinEnergy : transistors * ENERGY_PER_TRANSISTOR);
      if (direction === "input") transitions += changes;
      if (clock) clockTransitions += changes;
    });
  });
  return { transitions, clockTransitions, energy };
}

function countTransistors(netlist: Netlist): number {
  return netlist.instances.reduce((sum, _, instance) => sum + figuresOf(netlist, instance).transistors, 0);
}

/** The switching of a finished run shared among its vectors, plus one period's leakage. */
export function cmosEnergyPerVector(
  simulator: Simulator,
  { vectors, period }: { readonly vectors: number; readonly period: Time },
): number {
  const leakage = countTransistors(simulator.netlist) * LEAKAGE_PER_TRANSISTOR;
  return switchingOf(simulator).energy / Math.max(1, vectors) + leakage * period * SECONDS_PER_FS;
}

/** A design with several clocks is still costed: the first runs, and the others change at random. */
function clockChoice(netlist: Netlist): ProtocolOptions {
  const candidates = clockInputs(netlist).map((port) => port.name);
  return { clock: candidates.find((name) => /clk|clock/i.test(name)) ?? candidates.at(0) };
}

/** Energy and power come from a short simulation of random vectors. Throws an InputError for a cell that the library lacks. */
export function cmosCost(design: Design): Cost {
  const netlist = flatten(design);
  const transistors = countTransistors(netlist);
  const affordable = Math.floor(SAMPLE.cellVectors / netlist.instances.length);
  const vectors = Math.max(SAMPLE.least, Math.min(SAMPLE.most, affordable));
  const protocol = cmosProtocol(design, clockChoice(netlist));
  const { period } = protocol;
  const simulator = simulatorFor(protocol, { init: 0 });
  Array.from(streamVectors(protocol, randomVectors(protocol.inputs, vectors, DEFAULT_SEED), simulator));
  const energy = cmosEnergyPerVector(simulator, { vectors, period });
  return {
    cells: countCells(design),
    metrics: {
      transistors,
      area: transistors * AREA_PER_TRANSISTOR,
      leakage: transistors * LEAKAGE_PER_TRANSISTOR,
      energy,
      power: energy / (period * SECONDS_PER_FS),
    },
    units: { area: "m²", leakage: "W", energy: "J", power: "W" },
    notes: [
      ASSUMED_NOTE,
      `Energy and power are simulated, for ${vectors} random vectors at a period of ${formatTime(period)}, leakage included.`,
      "Wiring, buffer trees and the clock tree take no area here.",
    ],
  };
}
