import {
  AND,
  BEGIN,
  DELAY,
  DELAY_PICKS,
  END,
  NODE_WORDS,
  OVERLAP_PICKS,
  PICK_BYTES,
  STEP_WORDS,
  TABLE_WORDS,
  WAVE_TABLE,
} from "./layout.ts";

// The inner loops of the wave engine, as WebAssembly text; `passes.test.ts` assembles it into `passes.generated.ts`.
// Addresses are in bytes here, so the level at a position is its bit of value 4. The loops branch only to end:
// which input toggles next is a coin toss that no predictor could learn.

const get = (name: string): string => `(local.get $${name})`;
const int = (value: number): string => `(i32.const ${value})`;
const increase = (name: string, by: string): string => `(local.set $${name} (i32.add ${get(name)} ${by}))`;

/** The bytes that make up the given 32-bit lanes. */
const bytesOf = (lanes: readonly number[]): number[] =>
  lanes.flatMap((lane) => [0, 1, 2, 3].map((byte) => 4 * lane + byte));

const shuffle = (lanes: readonly number[], first: string, second = first): string =>
  `(i8x16.shuffle ${bytesOf(lanes).join(" ")} ${first} ${second})`;

/** A data segment of picks, where `kept(index)` lists the lanes that each packs together, `size` bytes for every one. */
function picks(address: number, count: number, size: number, kept: (index: number) => number[]): string {
  const bytes = new Uint8Array(count * PICK_BYTES);
  for (let index = 0; index < count; index++) {
    bytes.set(bytesOf(kept(index)), index * PICK_BYTES);
    bytes[index * PICK_BYTES + 16] = size * kept(index).length;
  }
  return `(data ${int(address)} "${Array.from(bytes, (byte) => `\\${byte.toString(16).padStart(2, "0")}`).join("")}")`;
}

const lanesIn = (mask: number): number[] => [0, 1, 2, 3].filter((lane) => (mask >> lane) & 1);

/**
 * AND, as the overlaps of pulses: two of $a against two of $b at once, then on past the pair that ends first.
 * $a, $b and $out are at rises, so at BEGIN for a signal that starts high: an operand is inverted just by pairing
 * its toggles the other way. Returns the address of the result's END, which may be the fall of its last pulse.
 */
const AND_FUNCTION = `
  ${picks(OVERLAP_PICKS, 16, 8, lanesIn)}
  (func $and (param $a i32) (param $b i32) (param $out i32) (result i32)
    (local $pulsesA v128) (local $pulsesB v128) (local $rises v128) (local $falls v128) (local $packing v128)
    (local $pick i32) (local $endA i32) (local $endB i32) (local $move i32)
    (i32.store (i32.sub ${get("out")} ${int(4)}) ${int(BEGIN)})
    (loop $pairs
      (local.set $pulsesA (v128.load ${get("a")}))
      (local.set $pulsesB (v128.load ${get("b")}))
      (local.set $endA (i32.load offset=12 ${get("a")}))
      (local.set $endB (i32.load offset=12 ${get("b")}))
      (local.set $rises (i32x4.max_s ${shuffle([0, 0, 2, 2], get("pulsesA"))} ${shuffle([0, 2, 0, 2], get("pulsesB"))}))
      (local.set $falls (i32x4.min_s ${shuffle([1, 1, 3, 3], get("pulsesA"))} ${shuffle([1, 3, 1, 3], get("pulsesB"))}))
      (local.set $pick (i32.mul (i32x4.bitmask (i32x4.lt_s ${get("rises")} ${get("falls")})) ${int(PICK_BYTES)}))
      (local.set $packing (v128.load offset=${OVERLAP_PICKS} ${get("pick")}))
      (local.set $rises (i8x16.swizzle ${get("rises")} ${get("packing")}))
      (local.set $falls (i8x16.swizzle ${get("falls")} ${get("packing")}))
      (v128.store ${get("out")} ${shuffle([0, 4, 1, 5], get("rises"), get("falls"))})
      (v128.store offset=16 ${get("out")} ${shuffle([2, 6, 3, 7], get("rises"), get("falls"))})
      ${increase("out", `(i32.load offset=${OVERLAP_PICKS + 16} ${get("pick")})`)}
      (local.set $move (i32.and (i32.shr_s (i32.sub ${get("endA")} ${get("endB")}) ${int(31)}) ${int(16)}))
      ${increase("a", get("move"))}
      ${increase("b", `(i32.xor ${get("move")} ${int(16)})`)}
      (br_if $pairs (i32.ne (i32.add ${get("endA")} ${get("endB")}) ${int(2 * END)})))
    (local.set $out (i32.sub ${get("out")} ${int(4)}))
    (i32.add ${get("out")} (i32.shl (i32.ne (i32.load ${get("out")}) ${int(END)}) ${int(2)})))`;

/** XOR: the toggles of both, but for those that coincide. Returns the address of the result's END. */
const XOR_FUNCTION = `
  (func $xor (param $a i32) (param $b i32) (param $out i32) (result i32)
    (local $timeA i32) (local $timeB i32) (local $time i32)
    (block $done (loop $toggle
      (local.set $timeA (i32.load ${get("a")}))
      (local.set $timeB (i32.load ${get("b")}))
      (local.set $time (select ${get("timeA")} ${get("timeB")} (i32.lt_s ${get("timeA")} ${get("timeB")})))
      (br_if $done (i32.eq ${get("time")} ${int(END)}))
      (i32.store ${get("out")} ${get("time")})
      ${increase("a", `(i32.shl (i32.le_s ${get("timeA")} ${get("timeB")}) ${int(2)})`)}
      ${increase("b", `(i32.shl (i32.le_s ${get("timeB")} ${get("timeA")}) ${int(2)})`)}
      ${increase("out", `(i32.shl (i32.ne ${get("timeA")} ${get("timeB")}) ${int(2)})`)}
      (br $toggle)))
    ${get("out")})`;

/**
 * Of four toggles, the low bits of `index` mark those that outlast their delay. Such a one shows at the output unless
 * the output is at its level already; the next bit says whether the output starts at the first toggle's level.
 */
function shownToggles(index: number): number[] {
  const shown: number[] = [];
  for (const lane of lanesIn(index)) if ((lane + shown.length + (index >> 4)) % 2 === 0) shown.push(lane);
  return shown;
}

/**
 * Inertial delay, four toggles at a time. Toggles alternate, so they take the $first and $second delays in turn.
 * The low bits of a time count delta cycles: a delay of 1 is one more of those, and a longer one starts again from none.
 */
const DELAY_FUNCTION = `
  ${picks(DELAY_PICKS, 32, 4, shownToggles)}
  (func $delay (param $in i32) (param $end i32) (param $first i32) (param $second i32) (param $wholeTime i32) (param $out i32)
    (result i32)
    (local $delays v128) (local $masks v128) (local $due v128) (local $phase i32) (local $pick i32)
    (local.set $delays ${shuffle([0, 4, 0, 4], `(i32x4.splat ${get("first")})`, `(i32x4.splat ${get("second")})`)})
    (local.set $masks (v128.or (i32x4.splat ${get("wholeTime")}) (i32x4.eq ${get("delays")} (i32x4.splat ${int(1)}))))
    (local.set $phase ${get("out")})
    (block $done (loop $four
      (br_if $done (i32.ge_u ${get("in")} ${get("end")}))
      (local.set $due (i32x4.add (v128.and (v128.load ${get("in")}) ${get("masks")}) ${get("delays")}))
      (local.set $pick (i32.add
        (i32.mul (i32x4.bitmask (i32x4.le_s ${get("due")} (v128.load offset=4 ${get("in")}))) ${int(PICK_BYTES)})
        (i32.mul (i32.and (i32.xor ${get("out")} ${get("phase")}) ${int(4)}) ${int(4 * PICK_BYTES)})))
      (v128.store ${get("out")} (i8x16.swizzle ${get("due")} (v128.load offset=${DELAY_PICKS} ${get("pick")})))
      ${increase("out", `(i32.load offset=${DELAY_PICKS + 16} ${get("pick")})`)}
      ${increase("in", int(16))}
      (br $four)))
    ${get("out")})`;

const entryOf = (wave: string): string => `(i32.mul ${wave} ${int(4 * TABLE_WORDS)})`;

/** Where the first toggle goes in a new wave at $from that starts at `level` (0 or 4). */
const startAt = (from: string, level: string): string => `(i32.add (i32.add ${from} ${int(8)}) ${level})`;

/** Closes the wave from $start to $end and enters it in the table. The next one can go at $scratch. */
const closeWave = (wave: string): string => `
  (i32.store (i32.sub ${get("start")} ${int(4)}) ${int(BEGIN)})
  (v128.store ${get("end")} (i32x4.splat ${int(END)}))
  (i32.store offset=${WAVE_TABLE} ${entryOf(wave)} ${get("start")})
  (i32.store offset=${WAVE_TABLE + 4} ${entryOf(wave)} ${get("end")})
  (global.set $scratch (i32.and (i32.add ${get("end")} ${int(20)}) ${int(-8)}))`;

/** Keeps the wave just closed. Working waves lie a little above, so that a delay can overwrite one behind its reading. */
const KEEP_WAVE = `
  (global.set $free (global.get $scratch))
  (global.set $scratch (i32.add (global.get $free) ${int(8)}))`;

const word = (index: number): string => `(i32.load offset=${4 * index} ${get("step")})`;

/** Loads an operand's start, end and first level, and adds its size to $room. */
const loadOperand = (index: number, name: "a" | "b"): string => `
  (local.set $entry ${entryOf(`(i32.shr_u ${word(index)} ${int(1)})`)})
  (local.set $${name} (i32.load offset=${WAVE_TABLE} ${get("entry")}))
  (local.set $end (i32.load offset=${WAVE_TABLE + 4} ${get("entry")}))
  (local.set $${name}Level (i32.and (i32.xor ${get(name)} (i32.shl ${word(index)} ${int(2)})) ${int(4)}))
  ${increase("room", `(i32.sub ${get("end")} ${get(name)})`)}`;

/** Runs one step and returns 1, or 0 if its result might not fit below $limit. */
const STEP_FUNCTION = `
  (func $step (param $step i32) (param $limit i32) (param $wholeTime i32) (result i32)
    (local $a i32) (local $aLevel i32) (local $b i32) (local $bLevel i32)
    (local $entry i32) (local $room i32) (local $start i32) (local $end i32)
    (local.set $room (i32.add (global.get $scratch) ${int(96)}))
    ${loadOperand(1, "a")}
    (if (i32.ne ${word(0)} ${int(DELAY)}) (then ${loadOperand(2, "b")}))
    (if (i32.gt_u ${get("room")} ${get("limit")}) (then (return ${int(0)})))
    (if (i32.eq ${word(0)} ${int(DELAY)}) (then
      (local.set $start ${startAt("(global.get $free)", get("aLevel"))})
      (local.set $end (call $delay ${get("a")} ${get("end")}
        (select ${word(2)} ${word(3)} ${get("aLevel")}) (select ${word(3)} ${word(2)} ${get("aLevel")})
        ${get("wholeTime")} ${get("start")}))
      ${closeWave(word(4))} ${KEEP_WAVE}
      (return ${int(1)})))
    (if (i32.eq ${word(0)} ${int(AND)})
      (then
        (local.set $start ${startAt("(global.get $scratch)", `(i32.and ${get("aLevel")} ${get("bLevel")})`)})
        (local.set $end (call $and (i32.sub ${get("a")} ${get("aLevel")}) (i32.sub ${get("b")} ${get("bLevel")})
          (i32.and ${get("start")} ${int(-8)}))))
      (else
        (local.set $start ${startAt("(global.get $scratch)", `(i32.xor ${get("aLevel")} ${get("bLevel")})`)})
        (local.set $end (call $xor ${get("a")} ${get("b")} ${get("start")}))))
    ${closeWave(word(4))}
    ${int(1)})`;

/** Runs the steps from $step to $last. Returns 1, or 0 if memory ran out. */
const RUN_FUNCTION = `
  (func (export "run") (param $step i32) (param $last i32) (param $limit i32) (param $wholeTime i32) (result i32)
    (global.set $scratch (i32.add (global.get $free) ${int(8)}))
    (loop $next
      (if (i32.eq ${get("step")} ${get("last")}) (then (return ${int(1)})))
      (call $step ${get("step")} ${get("limit")} ${get("wholeTime")})
      ${increase("step", int(4 * STEP_WORDS))}
      (br_if $next))
    ${int(0)})`;

/**
 * Makes a wave that starts at $level from a column of bytes $stride apart, one for each stretch of $period,
 * changing $fallAt or $riseAt into that stretch. Returns the OR of the bytes.
 */
const COLUMN_FUNCTION = `
  (func (export "column") (param $wave i32) (param $level i32) (param $at i32) (param $stride i32) (param $count i32)
    (param $period i32) (param $fallAt i32) (param $riseAt i32) (result i32)
    (local $start i32) (local $end i32) (local $later i32) (local $seen i32)
    (local.set $end (local.tee $start ${startAt("(global.get $free)", `(i32.shl ${get("level")} ${int(2)})`)}))
    (local.set $later (i32.sub ${get("riseAt")} ${get("fallAt")}))
    (block $done (loop $row
      (br_if $done (i32.eqz ${get("count")}))
      (local.set $seen (i32.or ${get("seen")} (local.tee $level (i32.load8_u ${get("at")}))))
      (i32.store ${get("end")} (i32.add ${get("fallAt")} (i32.mul ${get("later")} ${get("level")})))
      ${increase("end", `(i32.and (i32.xor ${get("end")} (i32.shl ${get("level")} ${int(2)})) ${int(4)})`)}
      ${increase("at", get("stride"))} ${increase("fallAt", get("period"))} ${increase("count", int(-1))}
      (br $row)))
    ${closeWave(get("wave"))} ${KEEP_WAVE}
    ${get("seen")})`;

/** Flips the byte of a column, $stride apart, for each toggle of a wave in that stretch of $period; and the first if it starts at 1. */
const MARK_FUNCTION = `
  (func (export "mark") (param $wave i32) (param $column i32) (param $stride i32) (param $period i32)
    (local $in i32) (local $end i32) (local $at i32)
    (local.set $in (i32.load offset=${WAVE_TABLE} ${entryOf(get("wave"))}))
    (local.set $end (i32.load offset=${WAVE_TABLE + 4} ${entryOf(get("wave"))}))
    (i32.store8 ${get("column")} (i32.and (i32.shr_u ${get("in")} ${int(2)}) ${int(1)}))
    (block $done (loop $toggle
      (br_if $done (i32.eq ${get("in")} ${get("end")}))
      (local.set $at (i32.add ${get("column")} (i32.mul (i32.div_u (i32.load ${get("in")}) ${get("period")}) ${get("stride")})))
      (i32.store8 ${get("at")} (i32.xor (i32.load8_u ${get("at")}) ${int(1)}))
      ${increase("in", int(4))}
      (br $toggle))))`;

/** Turns marks into levels: XORs each row up to $end with the one before. Rows are $stride bytes, a multiple of 16. */
const ACCUMULATE_FUNCTION = `
  (func (export "accumulate") (param $at i32) (param $end i32) (param $stride i32)
    (block $done (loop $next
      (br_if $done (i32.ge_u (i32.add ${get("at")} ${get("stride")}) ${get("end")}))
      (v128.store (i32.add ${get("at")} ${get("stride")})
        (v128.xor (v128.load ${get("at")}) (v128.load (i32.add ${get("at")} ${get("stride")}))))
      ${increase("at", int(16))}
      (br $next))))`;

/** Evaluates the nodes from $node to $last. The sum of two bits has their AND above their XOR; a result is stored before its inverse. */
const EVALUATE_FUNCTION = `
  (func (export "evaluate") (param $node i32) (param $last i32)
    (block $done (loop $next
      (br_if $done (i32.eq ${get("node")} ${get("last")}))
      (i32.store16 (i32.load offset=12 ${get("node")}) (i32.shr_u ${int(0x100)} (i32.shl
        (i32.and ${int(1)} (i32.shr_u
          (i32.add (i32.load8_u (i32.load ${get("node")})) (i32.load8_u (i32.load offset=4 ${get("node")})))
          (i32.load offset=8 ${get("node")})))
        ${int(3)})))
      ${increase("node", int(4 * NODE_WORDS))}
      (br $next))))`;

export const PASSES_TEXT = `(module
  (memory (import "host" "memory") 1)
  (global $free (export "free") (mut i32) ${int(0)})
  (global $scratch (mut i32) ${int(0)})
  ${AND_FUNCTION} ${XOR_FUNCTION} ${DELAY_FUNCTION} ${STEP_FUNCTION} ${RUN_FUNCTION} 
  ${COLUMN_FUNCTION} ${MARK_FUNCTION} ${ACCUMULATE_FUNCTION} ${EVALUATE_FUNCTION})`;
