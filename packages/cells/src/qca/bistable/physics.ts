import { ELEMENTARY_CHARGE, formatCount, InputError, type Params } from "@tickwave/core";
import { dotsOf, type PlacedCell, type Placement } from "./layout.ts";
import { numberSetting } from "../settings.ts";

/** In farads per metre (CODATA 2018). */
const VACUUM_PERMITTIVITY = 8.8541878128e-12;
export const METRES_PER_NM = 1e-9;

/** Other cells within one cell's radius of effect. */
const MAX_NEIGHBOURS = 5_000;
const MAX_SAMPLES = 100_000;

/** The defaults of QCADesigner 2.0.3 in SI units, but for `cycleSamples`, which it leaves to the number of vectors. */
const DEFAULTS = {
  effectRadius: 65e-9,
  permittivity: 12.9,
  layerSpacing: 11.5e-9,
  clockHigh: 9.8e-22,
  clockLow: 3.8e-23,
  cycleSamples: 200,
};

export type Physics = Readonly<typeof DEFAULTS>;

/** Throws an InputError for a setting that the model cannot take. */
export function physicsFrom(settings: Params = {}): Physics {
  const entries = Object.entries(DEFAULTS).map(([name, fallback]) => [
    name,
    numberSetting(settings, name, fallback),
  ]);
  const physics = Object.fromEntries(entries) as Physics;
  if (physics.clockHigh <= physics.clockLow)
    throw new InputError("The setting clockHigh must be more than clockLow.");
  if (physics.cycleSamples % 4 !== 0 || physics.cycleSamples > MAX_SAMPLES) {
    throw new InputError(
      `The setting cycleSamples is ${physics.cycleSamples}. Give a multiple of 4, up to ${formatCount(MAX_SAMPLES)}.`,
    );
  }
  return physics;
}

/** The tunnelling energy of a zone, `cycles` into the run: a cosine, clipped at both ends. Low means hold. */
export function tunnellingEnergy({ clockHigh, clockLow }: Physics, zone: number, cycles: number): number {
  const swing = 2 * (clockHigh - clockLow) * Math.cos(2 * Math.PI * (cycles - zone / 4));
  return Math.min(clockHigh, Math.max(clockLow, (clockHigh + clockLow) / 2 + swing));
}

/** What it costs, in joules, for two cells to be polarised oppositely rather than alike. */
export function kinkEnergy(a: Placement, b: Placement, { permittivity, layerSpacing }: Physics): number {
  const height = ((a.layer - b.layer) * layerSpacing) / METRES_PER_NM;
  const dotsOfB = dotsOf(b);
  let sum = 0;
  dotsOf(a).forEach(([ax, ay], i) =>
    dotsOfB.forEach(([bx, by], j) => {
      sum += ((i + j) % 2 === 0 ? 1 : -1) / Math.hypot(a.x + ax - b.x - bx, a.y + ay - b.y - by, height);
    }),
  );
  return (
    (-2 * (ELEMENTARY_CHARGE / 2) ** 2 * sum) /
    (4 * Math.PI * VACUUM_PERMITTIVITY * permittivity * METRES_PER_NM)
  );
}

/** Cell i is coupled to `neighbours[start[i]]` up to `neighbours[start[i + 1]]`, by the same stretch of `energies`. */
export interface Couplings {
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
  readonly energies: Float64Array;
}

/** For each cell in turn, the others within the radius of effect, found through a grid of squares of that size. */
function* neighbourhoods(cells: readonly PlacedCell[], physics: Physics): Generator<number[]> {
  const radius = physics.effectRadius / METRES_PER_NM;
  const layerHeight = physics.layerSpacing / METRES_PER_NM;
  const squareOf = ({ x, y }: Placement, right = 0, down = 0): string =>
    `${Math.floor(x / radius) + right} ${Math.floor(y / radius) + down}`;
  const squares = new Map<string, number[]>();
  cells.forEach((cell, i) => squares.get(squareOf(cell))?.push(i) ?? squares.set(squareOf(cell), [i]));
  for (const cell of cells) {
    const isNear = (other: PlacedCell): boolean =>
      other !== cell &&
      Math.hypot(cell.x - other.x, cell.y - other.y, (cell.layer - other.layer) * layerHeight) < radius;
    const around = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((right) => squareOf(cell, right, down)));
    yield [...new Set(around)].flatMap(
      (square) => squares.get(square)?.filter((i) => isNear(cells[i])) ?? [],
    );
  }
}

/** Throws an InputError if cells lie on each other, or too many lie close together. */
export function coupleCells(cells: readonly PlacedCell[], physics: Physics): Couplings {
  const start = [0];
  const [neighbours, energies]: number[][] = [[], []];
  for (const near of neighbourhoods(cells, physics)) {
    const cell = cells[start.length - 1];
    if (near.length > MAX_NEIGHBOURS) {
      throw new InputError(
        `"${cell.name}" has ${formatCount(near.length)} cells within its radius of effect, but the limit is ${formatCount(MAX_NEIGHBOURS)}. Use a smaller --effect-radius.`,
      );
    }
    for (const other of near) {
      const energy = kinkEnergy(cell, cells[other], physics);
      if (!Number.isFinite(energy))
        throw new InputError(
          `"${cell.name}" and "${cells[other].name}" have a dot in the same place. Move or delete one.`,
        );
      neighbours.push(other);
      energies.push(energy);
    }
    start.push(neighbours.length);
  }
  return {
    start: new Int32Array(start),
    neighbours: new Int32Array(neighbours),
    energies: new Float64Array(energies),
  };
}
