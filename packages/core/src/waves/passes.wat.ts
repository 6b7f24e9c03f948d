import {
  AND,
  BEGIN,
  DELAY,
  END,
  NODE_WORDS,
  PICK_BYTES,
  PICKS,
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

/** Writes the next overlap of two pulses, keeps it if there is one, and moves past the pulse that ends first. */
const OVERLAP = `
  (local.set $riseA (i32.load ${get("a")})) (local.set $fallA (i32.load offset=4 ${get("a")}))
  (local.set $riseB (i32.load ${get("b")})) (local.set $fallB (i32.load offset=4 ${get("b")}))
  (local.set $rise (select ${get("riseA")} ${get("riseB")} (i32.gt_s ${get("riseA")} ${get("riseB")})))
  (local.set $fall (select ${get("fallA")} ${get("fallB")} (i32.lt_s ${get("fallA")} ${get("fallB")})))
  (i32.store ${get("out")} ${get("rise")})
  (br_if $done (i32.eq ${get("fall")} ${int(END)}))
  (i32.store offset=4 ${get("out")} ${get("fall")})
  ${increase("out", `(i32.shl (i32.shr_u (i32.sub ${get("rise")} ${get("fall")}) ${int(31)}) ${int(3)})`)}
  ${increase("a", `(i32.shl (i32.shr_u (i32.sub ${get("fallA")} ${get("fallB")}) ${int(31)}) ${int(3)})`)}
  ${increase("b", `(i32.shl (i32.ge_u ${get("fallA")} ${get("fallB")}) ${int(3)})`)}`;

/**
 * AND, a pulse at a time. $a, $b and $out are at rises, so at BEGIN for a signal that starts high:
 * an operand is inverted just by pairing its toggles the other way. Returns the address of the result's END.
 */
const AND_FUNCTION = `
  (func $and (param $a i32) (param $b i32) (param $out i32) (result i32)
    (local $riseA i32) (local $fallA i32) (local $riseB i32) (local $fallB i32) (local $rise i32) (local $fall i32)
    (block $done (loop $twice ${OVERLAP} ${OVERLAP} (br $twice)))
    (i32.add ${get("out")} (i32.shl (i32.ne ${get("rise")} ${int(END)}) ${int(2)})))`;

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
 * The picks, as a data segment. Of four toggles, bit i of `lasting` says that toggle i outlasts its delay. One that does
 * shows at the output unless the output is at its level already; `isLevel` says that it is at the first toggle's.
 */
function picks(): string {
  const bytes = new Uint8Array(32 * PICK_BYTES);
  for (let index = 0; index < 32; index++) {
    const [lasting, isLevel] = [index & 15, index >> 4];
    let kept = 0;
    for (let toggle = 0; toggle < 4; toggle++) {
      if (!((lasting >> toggle) & 1) || (toggle + kept + isLevel) & 1) continue;
      bytes.set(
        [0, 1, 2, 3].map((byte) => 4 * toggle + byte),
        index * PICK_BYTES + 4 * kept++,
      );
    }
    bytes[index * PICK_BYTES + 16] = 4 * kept;
  }
  return `(data ${int(PICKS)} "${Array.from(bytes, (byte) => `\\${byte.toString(16).padStart(2, "0")}`).join("")}")`;
}

/**
 * Inertial delay, four toggles at a time. Toggles alternate, so they take the $first and $second delays in turn.
 * The low bits of a time count delta cycles: a delay of 1 is one more of those, and a longer one starts again from none.
 */
const DELAY_FUNCTION = `
  (func $delay (param $in i32) (param $end i32) (param $first i32) (param $second i32) (param $wholeTime i32) (param $out i32)
    (result i32)
    (local $delays v128) (local $masks v128) (local $due v128) (local $phase i32) (local $pick i32)
    (local.set $delays (i8x16.shuffle 0 1 2 3 16 17 18 19 0 1 2 3 16 17 18 19
      (i32x4.splat ${get("first")}) (i32x4.splat ${get("second")})))
    (local.set $masks (v128.or (i32x4.splat ${get("wholeTime")}) (i32x4.eq ${get("delays")} (i32x4.splat ${int(1)}))))
    (local.set $phase ${get("out")})
    (block $done (loop $four
      (br_if $done (i32.ge_u ${get("in")} ${get("end")}))
      (local.set $due (i32x4.add (v128.and (v128.load ${get("in")}) ${get("masks")}) ${get("delays")}))
      (local.set $pick (i32.add
        (i32.mul (i32x4.bitmask (i32x4.le_s ${get("due")} (v128.load offset=4 ${get("in")}))) ${int(PICK_BYTES)})
        (i32.mul (i32.and (i32.xor ${get("out")} ${get("phase")}) ${int(4)}) ${int(4 * PICK_BYTES)})))
      (v128.store ${get("out")} (i8x16.swizzle ${get("due")} (v128.load offset=${PICKS} ${get("pick")})))
      ${increase("out", `(i32.load offset=${PICKS + 16} ${get("pick")})`)}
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
    (local.set $room (i32.add (global.get $scratch) ${int(64)}))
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
  ${picks()}
  ${AND_FUNCTION} ${XOR_FUNCTION} ${DELAY_FUNCTION} ${STEP_FUNCTION} ${RUN_FUNCTION} ${COLUMN_FUNCTION} ${EVALUATE_FUNCTION})`;
