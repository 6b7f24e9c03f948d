import { AND, DELAY, END, STEP_WORDS, TABLE_WORDS } from "./layout.ts";

// The inner loops of the wave engine, as WebAssembly text; `passes.test.ts` assembles it into `passes.generated.ts`.
// Addresses are in bytes here, so the level at a position is its bit of value 4. The loops branch only to end:
// which input toggles next is a coin toss that no predictor could learn.

/**
 * Takes the earlier of $timeA and $timeB, or both if they tie. The toggles after them are loaded either way,
 * which hides the wait for memory. Each comparison is written afresh, so that it compiles to a conditional move.
 */
const mergeToggle = (operation: "and" | "xor"): string => `
  (local.set $time (select (local.get $timeA) (local.get $timeB) (i32.lt_s (local.get $timeA) (local.get $timeB))))
  (i32.store (local.get $out) (local.get $time))
  (br_if $done (i32.eq (local.get $time) (i32.const ${END})))
  (select (i32.load offset=4 (local.get $a)) (local.get $timeA) (i32.le_u (local.get $timeA) (local.get $timeB)))
  (select (i32.load offset=4 (local.get $b)) (local.get $timeB) (i32.le_u (local.get $timeB) (local.get $timeA)))
  (local.set $a (i32.add (local.get $a) (i32.shl (i32.le_s (local.get $timeA) (local.get $timeB)) (i32.const 2))))
  (local.set $b (i32.add (local.get $b) (i32.shl (i32.le_s (local.get $timeB) (local.get $timeA)) (i32.const 2))))
  (local.set $timeB)
  (local.set $timeA)
  (local.set $out (i32.add (local.get $out) (i32.and (i32.const 4) (i32.xor (local.get $out)
    (i32.${operation} (i32.xor (local.get $a) (local.get $flipA)) (i32.xor (local.get $b) (local.get $flipB)))))))`;

/** Merges two waves, keeping the toggles that change `operation` of their levels. Returns the address of its END. */
const mergeFunction = (operation: "and" | "xor"): string => `
  (func $${operation} (param $a i32) (param $flipA i32) (param $b i32) (param $flipB i32) (param $out i32) (result i32)
    (local $timeA i32) (local $timeB i32) (local $time i32)
    (local.set $timeA (i32.load (local.get $a)))
    (local.set $timeB (i32.load (local.get $b)))
    (block $done (loop $pair ${mergeToggle(operation)} ${mergeToggle(operation)} (br $pair)))
    (local.get $out))`;

/** One toggle through an inertial delay: it is scheduled, unless the last one is still on its way and so is cancelled. */
const delayToggle = (offset: number, delay: string, mask: string): string => `
  (local.set $time (i32.load offset=${offset} (local.get $in)))
  (br_if $done (i32.eq (local.get $time) (i32.const ${END})))
  (local.set $due (i32.add (i32.and (local.get $time) (local.get ${mask})) (local.get ${delay})))
  (i32.store (local.get $out) (local.get $due))
  (local.set $out (i32.add (i32.sub (local.get $out) (i32.const 4))
    (i32.shl (i32.le_s (local.get $pending) (local.get $time)) (i32.const 3))))
  (local.set $pending (select (local.get $due) (local.get $time) (i32.le_u (local.get $pending) (local.get $time))))`;

/** The low bits of a time count delta cycles. A delay of 1 is one delta cycle; a longer one starts again from none. */
const maskFor = (delay: string): string =>
  `(select (i32.const -1) (local.get $wholeTime) (i32.eq (local.get ${delay}) (i32.const 1)))`;

/** Toggles alternate, so they take the $first and $second delays in turn. Returns the address of the result's END. */
const DELAY_FUNCTION = `
  (func $delay (param $in i32) (param $first i32) (param $second i32) (param $wholeTime i32) (param $out i32) (result i32)
    (local $time i32) (local $due i32) (local $pending i32) (local $firstMask i32) (local $secondMask i32)
    (local.set $firstMask ${maskFor("$first")})
    (local.set $secondMask ${maskFor("$second")})
    (block $done (loop $pair
      ${delayToggle(0, "$first", "$firstMask")}
      ${delayToggle(4, "$second", "$secondMask")}
      (local.set $in (i32.add (local.get $in) (i32.const 8)))
      (br $pair)))
    (i32.store (local.get $out) (i32.const ${END}))
    (local.get $out))`;

const word = (index: number): string => `(i32.load offset=${4 * index} (local.get $step))`;

/** The wave table is at address 0. */
const entryOf = (wave: string): string => `(i32.mul ${wave} (i32.const ${4 * TABLE_WORDS}))`;

/** Loads where an operand starts and whether it is inverted, and adds its size to $room. */
const loadOperand = (index: number, start: string, flip: string): string => `
  (local.set $entry ${entryOf(`(i32.shr_u ${word(index)} (i32.const 1))`)})
  (local.set ${start} (i32.load (local.get $entry)))
  (local.set ${flip} (i32.shl (i32.and ${word(index)} (i32.const 1)) (i32.const 2)))
  (local.set $room (i32.add (local.get $room) (i32.sub (i32.load offset=4 (local.get $entry)) (local.get ${start}))))`;

const LEVEL_A = "(i32.and (i32.xor (local.get $a) (local.get $flipA)) (i32.const 4))";
const LEVEL_B = "(i32.and (i32.xor (local.get $b) (local.get $flipB)) (i32.const 4))";

const callMerge = (operation: "and" | "xor"): string => `
  (local.set $start (i32.add (local.get $scratch) (i32.${operation} ${LEVEL_A} ${LEVEL_B})))
  (local.set $end (call $${operation} (local.get $a) (local.get $flipA) (local.get $b) (local.get $flipB) (local.get $start)))`;

/** The first even word after $end. */
const AFTER_END = "(i32.and (i32.add (local.get $end) (i32.const 8)) (i32.const -8))";

/**
 * Runs one step, unless its result might not fit below $limit. Gates' waves are kept from $free upwards. A gate's
 * working waves lie just above, from $scratch, where its delayed wave overwrites them, always behind what it reads.
 */
const STEP_FUNCTION = `
  (func $step (param $step i32) (param $limit i32) (param $wholeTime i32) (result i32)
    (local $a i32) (local $flipA i32) (local $b i32) (local $flipB i32)
    (local $entry i32) (local $room i32) (local $scratch i32) (local $start i32) (local $end i32)
    (local.set $room (local.tee $scratch (global.get $scratch)))
    ${loadOperand(1, "$a", "$flipA")}
    (if (i32.ne ${word(0)} (i32.const ${DELAY})) (then ${loadOperand(2, "$b", "$flipB")}))
    (if (i32.gt_u (i32.add (local.get $room) (i32.const 32)) (local.get $limit)) (then (return (i32.const 0))))
    (if (i32.eq ${word(0)} (i32.const ${DELAY}))
      (then
        (local.set $start (i32.add (global.get $free) ${LEVEL_A}))
        (local.set $end (call $delay (local.get $a)
          (select ${word(2)} ${word(3)} ${LEVEL_A}) (select ${word(3)} ${word(2)} ${LEVEL_A})
          (local.get $wholeTime) (local.get $start)))
        (global.set $free ${AFTER_END})
        (global.set $scratch (i32.add (global.get $free) (i32.const 8))))
      (else
        (if (i32.eq ${word(0)} (i32.const ${AND})) (then ${callMerge("and")}) (else ${callMerge("xor")}))
        (global.set $scratch ${AFTER_END})))
    (local.set $entry ${entryOf(word(4))})
    (i32.store (local.get $entry) (local.get $start))
    (i32.store offset=4 (local.get $entry) (local.get $end))
    (i32.const 1))`;

/** Runs the steps from $step to $last. Returns 1, or 0 if memory ran out. */
const RUN_FUNCTION = `
  (func (export "run") (param $step i32) (param $last i32) (param $free i32) (param $limit i32) (param $wholeTime i32) (result i32)
    (global.set $free (local.get $free))
    (global.set $scratch (i32.add (local.get $free) (i32.const 8)))
    (loop $next
      (if (i32.eq (local.get $step) (local.get $last)) (then (return (i32.const 1))))
      (call $step (local.get $step) (local.get $limit) (local.get $wholeTime))
      (local.set $step (i32.add (local.get $step) (i32.const ${4 * STEP_WORDS})))
      (br_if $next))
    (i32.const 0))`;

export const PASSES_TEXT = `(module
  (memory (import "host" "memory") 1)
  (global $free (mut i32) (i32.const 0))
  (global $scratch (mut i32) (i32.const 0))
  ${mergeFunction("and")} ${mergeFunction("xor")} ${DELAY_FUNCTION} ${STEP_FUNCTION} ${RUN_FUNCTION})`;
