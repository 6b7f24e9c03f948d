// The WebAssembly text of the SIMD decoder. It follows scalar.ts step for step, with masks in place of branches.

import { MemoryPlan } from "@tickwave/core";
import type { LdpcCode } from "../code.ts";
import type { Lanes } from "./lanes.ts";

export const VECTOR_BYTES = 16;

/** Byte addresses in the module's memory. Every table holds 32-bit byte offsets, ready to be added to an address. */
export interface Layout {
  /** A vector for each column, edge, column again, and edge of one row. */
  readonly posteriors: number;
  readonly messages: number;
  readonly channel: number;
  readonly q: number;
  /** A mask of the lanes whose frames are new, so that their old messages read as 0. */
  readonly fresh: number;
  /** One frame of doubles, on its way in or out. */
  readonly frame: number;
  /** For each row, where its part of `columnOfEdge` ends. */
  readonly rowEnds: number;
  readonly columnOfEdge: number;
  /** For each column, where its part of `edgesByColumn` ends. */
  readonly columnEnds: number;
  readonly edgesByColumn: number;
  readonly pages: number;
}

export interface Kernel {
  readonly memory: WebAssembly.Memory;
  /** Quantises `frame` into the lane at this byte offset. Returns 1 if it holds a NaN. */
  load(offset: number): number;
  unload(offset: number): void;
  iterate(): void;
  /** A bit for each lane that fails some check. */
  failing(): number;
}

export function layoutFor({ n, rowCount, rows, maxDegree }: LdpcCode): Layout {
  const plan = new MemoryPlan();
  const edges = rows.items.length;
  // Frames are loaded two columns at a time.
  const evenColumns = n + (n % 2);
  return {
    posteriors: plan.reserve(VECTOR_BYTES * evenColumns),
    messages: plan.reserve(VECTOR_BYTES * edges),
    channel: plan.reserve(VECTOR_BYTES * evenColumns),
    q: plan.reserve(VECTOR_BYTES * maxDegree),
    fresh: plan.reserve(VECTOR_BYTES),
    frame: plan.reserve(8 * evenColumns),
    rowEnds: plan.reserve(4 * rowCount),
    columnOfEdge: plan.reserve(4 * edges),
    columnEnds: plan.reserve(4 * n),
    edgesByColumn: plan.reserve(4 * edges),
    pages: plan.pages,
  };
}

interface Plan {
  readonly code: LdpcCode;
  readonly at: Layout;
  readonly lanes: Lanes;
  readonly isLayered: boolean;
}

const get = (name: string): string => `(local.get $${name})`;
const set = (name: string, value: string): string => `(local.set $${name} ${value})`;
const int = (value: number): string => `(i32.const ${value})`;
const advance = (name: string, step: number): string => set(name, `(i32.add ${get(name)} ${int(step)})`);
const entry = (table: number, name: string): string => `(i32.load offset=${table} ${get(name)})`;
const vector = (base: number, offset: string): string => `(v128.load offset=${base} ${offset})`;
const store = (base: number, offset: string, value: string): string =>
  `(v128.store offset=${base} ${offset} ${value})`;
const locals = (type: string, names: string): string =>
  names.replace(/\w+/g, (name) => `(local $${name} ${type})`);
const ZERO = "(v128.const i64x2 0 0)";

/** Runs `body` while the local `counter`, which starts where it stands, is below `end`. */
function loop(counter: string, end: string, step: number, body: string): string {
  const isBelow = `(i32.lt_u ${get(counter)} ${end})`;
  return `(if ${isBelow} (then (loop ${body} ${advance(counter, step)} (br_if 0 ${isBelow}))))`;
}

/** In `body`, `$edge` is at the row's first entry of `columnOfEdge`, and `$end` is past its last. */
function eachRow({ code, at }: Plan, body: string): string {
  return loop("row", int(4 * code.rowCount), 4, `${set("end", entry(at.rowEnds, "row"))} ${body}`);
}

/** The offset of the message of `$edge`: a vector is four times the size of a table entry. */
const MESSAGE = `(i32.shl ${get("edge")} ${int(2)})`;

/** In `body`, `$slot` is the edge's place in `q`. */
function eachEdge(body: string): string {
  return `${set("slot", int(0))} ${loop("edge", get("end"), 4, `${body} ${advance("slot", VECTOR_BYTES)}`)}`;
}

function findMinima({ at, lanes }: Plan): string {
  const old = `(v128.and ${vector(at.messages, MESSAGE)} ${get("isOld")})`;
  return `
    ${set("min1", lanes.limit)} ${set("min2", lanes.limit)} ${set("parity", ZERO)}
    ${eachEdge(`
      ${set("q", lanes.subtract(vector(at.posteriors, entry(at.columnOfEdge, "edge")), old))}
      ${store(at.q, get("slot"), get("q"))}
      ${set("parity", `(v128.xor ${get("parity")} ${lanes.isNegative(get("q"))})`)}
      ${set("size", `(${lanes.shape}.abs ${get("q")})`)}
      ${set("min2", lanes.min(get("min2"), lanes.max(get("min1"), get("size"))))}
      ${set("min1", lanes.min(get("min1"), get("size")))}`)}`;
}

function sendMessages({ at, lanes, isLayered }: Plan): string {
  const isSmallest = `(${lanes.shape}.eq (${lanes.shape}.abs ${get("q")}) ${get("min1")})`;
  const posterior = store(at.posteriors, entry(at.columnOfEdge, "edge"), lanes.add(get("q"), get("r")));
  return `
    ${set("scaled1", lanes.normalise(get("min1")))}
    ${set("toScaled2", `(v128.xor ${get("scaled1")} ${lanes.normalise(get("min2"))})`)}
    ${eachEdge(`
      ${set("q", vector(at.q, get("slot")))}
      ${set("size", `(v128.xor ${get("scaled1")} (v128.and ${get("toScaled2")} ${isSmallest}))`)}
      ${set("flip", `(v128.xor ${get("parity")} ${lanes.isNegative(get("q"))})`)}
      ${set("r", lanes.negateIf(get("flip"), get("size")))}
      ${store(at.messages, MESSAGE, get("r"))}
      ${isLayered ? posterior : ""}`)}`;
}

function sumMessages({ code, at, lanes: { sum } }: Plan): string {
  const column = `(i32.shl ${get("column")} ${int(2)})`;
  const body = `
    ${set("end", entry(at.columnEnds, "column"))}
    ${sum.start(vector(at.channel, column))}
    ${loop("edge", get("end"), 4, sum.add(vector(at.messages, entry(at.edgesByColumn, "edge"))))}
    ${store(at.posteriors, column, sum.result)}`;
  return `${set("edge", int(0))} ${loop("column", int(4 * code.n), 4, body)}`;
}

function iterate(plan: Plan): string {
  const { at, isLayered } = plan;
  const updateCheck = `${set("first", get("edge"))} ${findMinima(plan)} ${set("edge", get("first"))} ${sendMessages(plan)}`;
  return `(func (export "iterate")
    ${locals("i32", "row column edge first end slot")}
    ${locals("v128", "isOld q r size flip parity min1 min2 scaled1 toScaled2 low high")}
    ${set("isOld", `(v128.not ${vector(at.fresh, int(0))})`)}
    ${store(at.fresh, int(0), ZERO)}
    ${eachRow(plan, updateCheck)}
    ${isLayered ? "" : sumMessages(plan)})`;
}

function failing(plan: Plan): string {
  const { at, lanes } = plan;
  const isOne = lanes.isNegative(vector(at.posteriors, entry(at.columnOfEdge, "edge")));
  const check = `
    ${set("parity", ZERO)}
    ${loop("edge", get("end"), 4, set("parity", `(v128.xor ${get("parity")} ${isOne})`))}
    ${set("failed", `(i32.or ${get("failed")} (${lanes.maskShape}.bitmask ${get("parity")}))`)}
    (if (i32.eq ${get("failed")} ${int(2 ** lanes.count - 1)}) (then (return ${get("failed")})))`;
  return `(func (export "failing") (result i32) ${locals("i32", "row edge end failed")} ${locals("v128", "parity")}
    ${eachRow(plan, check)} ${get("failed")})`;
}

function load({ code, at, lanes, isLayered }: Plan): string {
  const laneBytes = VECTOR_BYTES / lanes.count;
  const storeHalf = (base: number, half: number): string =>
    `(v128.store${8 * laneBytes}_lane offset=${base + half * VECTOR_BYTES} ${(half * 8) / laneBytes} ${get("lane")} ${get("pair")})`;
  const targets = isLayered ? [at.posteriors] : [at.posteriors, at.channel];
  const body = `
    ${set("pair", vector(at.frame, get("llr")))}
    ${set("nan", `(v128.or ${get("nan")} (f64x2.ne ${get("pair")} ${get("pair")}))`)}
    ${set("pair", lanes.quantise(get("pair")))}
    ${targets.map((base) => `${storeHalf(base, 0)} ${storeHalf(base, 1)}`).join(" ")}
    ${advance("lane", 2 * VECTOR_BYTES)}`;
  return `(func (export "load") (param $lane i32) (result i32) ${locals("i32", "llr")} ${locals("v128", "pair nan")}
    (v128.store${8 * laneBytes}_lane offset=${at.fresh} 0 ${get("lane")} (v128.not ${ZERO}))
    ${loop("llr", int(8 * code.n), VECTOR_BYTES, body)}
    (v128.any_true ${get("nan")}))`;
}

function unload({ code, at, lanes }: Plan): string {
  const copy = `(f64.store offset=${at.frame} ${get("llr")} ${lanes.read(at.posteriors, get("lane"))})`;
  return `(func (export "unload") (param $lane i32) ${locals("i32", "llr")}
    ${loop("llr", int(8 * code.n), 8, `${copy} ${advance("lane", VECTOR_BYTES)}`)})`;
}

/** A module that exports a `Kernel`. Its text does not grow with the code, whose shape is in the tables. */
export function kernelText(plan: Plan): string {
  const functions = [load, unload, iterate, failing].map((write) => write(plan));
  return `(module (memory (export "memory") ${plan.at.pages}) ${functions.join("\n")})`;
}
