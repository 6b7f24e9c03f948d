import { didYouMean, excerpt, InputError } from "@tickwave/core";

export interface ClockingScheme {
  readonly phases: number;
  /** Undefined where the layout itself must say. */
  zoneAt(x: number, y: number): number | undefined;
}

type Wave = (x: number, y: number, topology: string) => number | undefined;

/** On hexagons the wave moves one zone every two rows, or columns. On other tiles it is the plain one. */
const hexagonalWave: Wave = (x, y, topology) => {
  const [, parity, shifted] = /^(odd|even)_(row|column)_hex$/.exec(topology) ?? [];
  if (shifted === undefined) return x + y;
  const [along, across] = shifted === "row" ? [x, y] : [y, x];
  return along + (parity === "odd" ? Math.ceil(across / 2) : Math.floor(across / 2));
};

/** Schemes for any number of phases: how many zones lie before a tile. */
const WAVES: ReadonlyMap<string, Wave> = new Map<string, Wave>([
  ["OPEN", () => undefined],
  ["COLUMNAR", (x) => x],
  ["ROW", (_, y) => y],
  ["2DDWAVE", (x, y) => x + y],
  ["2DDWAVEHEX", hexagonalWave],
]);

/** Schemes that repeat a pattern of zones, row by row, as fiction defines them. */
const PATTERNS: ReadonlyMap<string, readonly string[]> = new Map([
  ["USE", ["0123", "3210", "2301", "1032"]],
  ["RES", ["3012", "0103", "1230", "0321"]],
  ["ESR", ["3012", "0123", "1230", "0321"]],
  ["CFE", ["0101", "3232"]],
  ["RIPPLE", ["0123", "3210"]],
  ["SRS", ["1032", "2301", "3230", "0121"]],
  ["BANCS", ["012", "210", "201", "102", "120", "021"]],
]);

/** By name in any case; a wave may end in its number of phases. Throws an InputError if there is none. */
export function clockingScheme(name: string, topology: string): ClockingScheme {
  const pattern = PATTERNS.get(name.toUpperCase());
  if (pattern) {
    const phases = pattern[0].length;
    return { phases, zoneAt: (x, y) => Number(pattern[y % pattern.length][x % phases]) };
  }
  const wave = WAVES.get(name.toUpperCase().replace(/[34]$/, ""));
  if (wave) {
    const phases = name.endsWith("3") ? 3 : 4;
    return {
      phases,
      zoneAt(x, y) {
        const steps = wave(x, y, topology);
        return steps === undefined ? undefined : steps % phases;
      },
    };
  }
  const known = [...WAVES.keys(), ...PATTERNS.keys()];
  throw new InputError(
    `There is no clocking scheme "${excerpt(name)}".${didYouMean(name, known)} Choose from ${known.join(", ")}.`,
  );
}
