import { BOLTZMANN, ELEMENTARY_CHARGE, type Time } from "@tickwave/core";

/** What a QCA cell is made of. Lengths are in metres. */
export interface QcaPreset {
  readonly name: string;
  /** The shortest clock period: a cell needs one whole phase of it to switch. */
  readonly period: Time;
  /** Along the flow of data, and across it. */
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** Joules that each cell spends in every cycle, whether or not its value changes. */
  readonly switchingEnergy: number;
  /** The width of one clock wire, and so of one zone. */
  readonly zoneWidth: number;
}

// The figures are those of Awais et al., "Quantum dot Cellular Automata Check Node Implementation for LDPC Decoders".

/** Assumed: the paper gives a magnet's switching energy as 30 kT, and no temperature. */
const ROOM_TEMPERATURE = 300;

export const MAGNETIC: QcaPreset = {
  name: "qca-magnetic",
  period: 10_000_000,
  cellWidth: 60e-9,
  cellHeight: 90e-9,
  switchingEnergy: 30 * BOLTZMANN * ROOM_TEMPERATURE,
  zoneWidth: 500e-9,
};

export const MOLECULAR: QcaPreset = {
  name: "qca-molecular",
  period: 1_000,
  cellWidth: 2e-9,
  cellHeight: 2e-9,
  switchingEnergy: 2 * ELEMENTARY_CHARGE,
  zoneWidth: 12e-9,
};

export const qcaPresets = { magnetic: MAGNETIC, molecular: MOLECULAR } as const;
