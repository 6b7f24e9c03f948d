// Numbers restated from the ColdFlux cell library, RSFQlib v3.0 (Lieze Schindler and Tessa Hall, Stellenbosch
// University): timing from its self-contained Verilog models, costs from its extracted netlists and layouts.

/** Junctions, summed bias current (µA), summed critical current (µA) and layout width (µm). */
export type CostRow = readonly [junctions: number, bias: number, critical: number, width: number];

/** Every layout is this tall, in µm. */
export const CELL_HEIGHT = 70;

/**
 * What a pulse does in one state. In `times` (ps), an output fires after its time and an input is closed for its time.
 * Pulses that change nothing have no row.
 */
export type RuleRow = readonly [state: number, input: string, next: number, times?: Record<string, number>];

export interface MachineRow {
  readonly cost: CostRow;
  readonly rules: readonly RuleRow[];
}

const line = (delay: number, recovery: number): RuleRow[] => [[0, "a", 0, { q: delay, a: recovery }]];

// prettier-ignore
export const COLDFLUX = {
  JTL: { cost: [2, 350, 500, 20], rules: line(3.5, 5.2) },
  JTLT: { cost: [3, 351, 491, 20], rules: line(4.5, 20.1) },
  BUFF: { cost: [4, 825, 1000, 30], rules: line(6.3, 5.2) },
  BUFFT: { cost: [3, 330, 502, 20], rules: line(6, 20.2) },
  PTLTX: { cost: [2, 350, 500, 20], rules: line(3.3, 5.2) },
  PTLRX: { cost: [3, 487, 610, 20], rules: line(5.3, 5.4) },
  SPLIT: { cost: [3, 525, 750, 20], rules: [[0, "a", 0, { q0: 6.3, q1: 6.3, a: 7 }]] },
  SPLITT: { cost: [4, 581, 796, 30], rules: [[0, "a", 0, { q0: 7.3, q1: 7.3, a: 11.1 }]] },
  MERGE: { cost: [7, 708, 1588, 30], rules: [
    [0, "a", 0, { q: 9, a: 10.2, b: 2.3 }], [0, "b", 0, { q: 9, a: 2.2, b: 10.2 }],
  ] },
  MERGET: { cost: [9, 910, 1624, 50], rules: [
    [0, "a", 0, { q: 9.3, a: 9.3, b: 3.3 }], [0, "b", 0, { q: 9.5, a: 3.9, b: 9.3 }],
  ] },
  DFF: { cost: [7, 747, 1520, 30], rules: [
    [0, "a", 1], [0, "clk", 0, { a: 0.4 }],
    [1, "clk", 0, { q: 6.3 }],
  ] },
  DFFT: { cost: [9, 837, 1539, 30], rules: [
    [0, "a", 1], [0, "clk", 0, { a: 2.3 }],
    [1, "clk", 0, { q: 8, a: 0.7 }],
  ] },
  NOT: { cost: [8, 656, 1425, 40], rules: [
    [0, "a", 1, { clk: 0.8 }], [0, "clk", 0, { q: 5.5, a: 4.5, clk: 5.2 }],
    [1, "a", 1, { clk: 2.1 }], [1, "clk", 0],
  ] },
  NOTT: { cost: [10, 797, 1543, 40], rules: [
    [0, "a", 1, { clk: 1.6 }], [0, "clk", 0, { q: 10.5, a: 6.9, clk: 8.4 }],
    [1, "a", 1, { clk: 0.6 }], [1, "clk", 0],
  ] },
  AND2: { cost: [15, 1148, 2693, 50], rules: [
    [0, "a", 1], [0, "b", 2], [0, "clk", 0, { a: 1.2, b: 1.2 }],
    [1, "b", 3], [1, "clk", 0, { a: 1.6, b: 1 }],
    [2, "a", 3], [2, "clk", 0, { a: 1, b: 1.6 }],
    [3, "clk", 0, { q: 5, a: 0.7, b: 0.7 }],
  ] },
  AND2T: { cost: [17, 1284, 2604, 50], rules: [
    [0, "a", 1], [0, "b", 2], [0, "clk", 0, { a: 2.7, b: 2.7 }],
    [1, "b", 3], [1, "clk", 0, { a: 0.3, b: 1 }],
    [2, "a", 3], [2, "clk", 0, { a: 1 }],
    [3, "a", 3, { clk: 1.4 }], [3, "b", 3, { clk: 1.5 }], [3, "clk", 0, { q: 5.7 }],
  ] },
  OR2: { cost: [12, 1141, 2413, 40], rules: [
    [0, "a", 1, { clk: 2.9 }], [0, "b", 1, { clk: 2.9 }],
    [1, "a", 1, { clk: 3.8 }], [1, "b", 1, { clk: 3.7 }], [1, "clk", 0, { q: 5.5 }],
  ] },
  OR2T: { cost: [15, 1339, 2440, 40], rules: [
    [0, "a", 1, { clk: 1.6 }], [0, "b", 1, { clk: 1.6 }],
    [1, "a", 1, { clk: 3.6 }], [1, "b", 1, { clk: 3.7 }], [1, "clk", 0, { q: 6.5 }],
  ] },
  XOR: { cost: [11, 973, 2311, 40], rules: [
    [0, "a", 1, { clk: 0.5 }], [0, "b", 2, { clk: 0.4 }],
    [1, "a", 1, { b: 8, clk: 7.3 }], [1, "b", 0, { b: 5.2 }], [1, "clk", 0, { q: 5, b: 5.9 }],
    [2, "a", 0, { a: 5.2 }], [2, "b", 2, { a: 7.7, clk: 7 }], [2, "clk", 0, { q: 5, a: 6.1 }],
  ] },
  XORT: { cost: [14, 1253, 2585, 50], rules: [
    [0, "a", 1], [0, "b", 2], [0, "clk", 0, { a: 3.2, b: 3.1 }],
    [1, "a", 1, { b: 9.5, clk: 6.6 }], [1, "b", 0, { b: 5.2 }], [1, "clk", 0, { q: 8.8, b: 7.8 }],
    [2, "a", 0, { a: 5.2 }], [2, "b", 2, { a: 9.5, clk: 6.7 }], [2, "clk", 0, { q: 8.8, a: 7.6 }],
  ] },
  XNOR: { cost: [19, 1369, 3384, 60], rules: [
    [0, "a", 1], [0, "b", 2], [0, "clk", 0, { q: 14.3, a: 1.3, b: 1.2, clk: 10.5 }],
    [1, "a", 1, { b: 9.2, clk: 7.3 }], [1, "b", 0, { b: 5.2 }], [1, "clk", 0, { b: 7.7 }],
    [2, "a", 0, { a: 5.2 }], [2, "b", 2, { a: 9.2, clk: 7.4 }], [2, "clk", 0, { a: 7.7 }],
  ] },
  NDRO: { cost: [11, 997, 2300, 40], rules: [
    [0, "a", 1, { b: 0.9 }],
    [1, "b", 0, { a: 1.9 }], [1, "clk", 1, { q: 5.5, clk: 9.1 }],
  ] },
  NDROT: { cost: [16, 1563, 2803, 50], rules: [
    [0, "a", 1, { b: 0.2 }],
    [1, "b", 0, { a: 0.3 }], [1, "clk", 1, { q: 5.8, clk: 8.4 }],
  ] },
  ALWAYS0_ASYNC: { cost: [2, 350, 500, 20], rules: [] },
  ALWAYS0_ASYNC_NOA: { cost: [1, 175, 250, 10], rules: [] },
  ALWAYS0_SYNC: { cost: [3, 525, 750, 20], rules: [] },
  ALWAYS0_SYNC_NOA: { cost: [2, 350, 500, 20], rules: [] },
  ALWAYS0T_ASYNC: { cost: [0, 0, 0, 10], rules: [] },
  ALWAYS0T_ASYNC_NOA: { cost: [0, 0, 0, 10], rules: [] },
  ALWAYS0T_SYNC: { cost: [0, 0, 0, 10], rules: [] },
  ALWAYS0T_SYNC_NOA: { cost: [0, 0, 0, 10], rules: [] },
} satisfies Record<string, MachineRow>;

/** The library has no timing model of these. */
export const CONVERTER_COSTS = {
  DCSFQ: [3, 450, 700, 20],
  "DCSFQ-PTLTX": [4, 625, 950, 20],
  SFQDC: [8, 730, 1650, 40],
  "PTLRX-SFQDC": [10, 964, 1932, 40],
} satisfies Record<string, CostRow>;
