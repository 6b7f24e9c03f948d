// BPSK in Gaussian noise, eight samples at a time in WebAssembly SIMD: four xoshiro128++ streams feed the Box-Muller
// transform. The radius is drawn from 40 random bits, so the tails are right out to 7.5 standard deviations.

import { compileWat, MemoryPlan, type Random } from "@tickwave/core";
import type { Transmit } from "./channel.ts";

const SAMPLES_PER_STEP = 8;
const STATE_WORDS = 16;

interface Layout {
  readonly state: number;
  readonly words: number;
  readonly llrs: number;
  readonly pages: number;
}

const floats = (value: number): string => `(v128.const f32x4 ${`${value} `.repeat(4)})`;
const ints = (value: number): string => `(v128.const i32x4 ${`${value} `.repeat(4)})`;
const SIGN_BITS = ints(2 ** 31);

function rotateLeft(local: string, bits: number): string {
  return `(v128.or (i32x4.shl (local.get ${local}) (i32.const ${bits})) (i32x4.shr_u (local.get ${local}) (i32.const ${32 - bits})))`;
}

/** One step of xoshiro128++ (Blackman and Vigna) in each lane. */
function draw(into: string): string {
  const mix = (target: string, source: string): string =>
    `(local.set ${target} (v128.xor (local.get ${target}) (local.get ${source})))`;
  return `
    (local.set $t (i32x4.add (local.get $s0) (local.get $s3)))
    (local.set ${into} (i32x4.add ${rotateLeft("$t", 7)} (local.get $s0)))
    (local.set $t (i32x4.shl (local.get $s1) (i32.const 9)))
    ${mix("$s2", "$s0")} ${mix("$s3", "$s1")} ${mix("$s1", "$s2")} ${mix("$s0", "$s3")} ${mix("$s2", "$t")}
    (local.set $s3 ${rotateLeft("$s3", 11)})`;
}

/** A polynomial in `$square`, by Horner's rule, lowest coefficient first. */
function series(terms: number, coefficient: (k: number) => number): string {
  return Array.from({ length: terms }, (_, k) => floats(coefficient(k))).reduceRight(
    (higher, own) => `(f32x4.add ${own} (f32x4.mul (local.get $square) ${higher}))`,
  );
}

function factorial(k: number): number {
  return k < 2 ? 1 : k * factorial(k - 1);
}

/** The bits of the square root of 1/2 as a float. Mantissas are reduced to lie between it and its double. */
const ROOT_HALF_BITS = 0x3f3504f3;

/** `$radius` = sigma sqrt(-2 ln u), where u has 31 bits of `$a` and then the lowest 9 of `$b`, and is never 0. */
function radius(): string {
  return `
  (local.set $t (f32x4.add
    (f32x4.mul (f32x4.convert_i32x4_s (i32x4.shr_u (local.get $a) (i32.const 1))) ${floats(2 ** -31)})
    (f32x4.mul (f32x4.add (f32x4.convert_i32x4_s (v128.and (local.get $b) ${ints(511)})) ${floats(0.5)}) ${floats(2 ** -40)})))
  ;; With u = m 2^e and x = (m - 1) / (m + 1), ln u = e ln 2 + 2 atanh x.
  (local.set $exponent (i32x4.shr_s (i32x4.sub (local.get $t) ${ints(ROOT_HALF_BITS)}) (i32.const 23)))
  (local.set $t (i32x4.sub (local.get $t) (i32x4.shl (local.get $exponent) (i32.const 23))))
  (local.set $x (f32x4.div (f32x4.sub (local.get $t) ${floats(1)}) (f32x4.add (local.get $t) ${floats(1)})))
  (local.set $square (f32x4.mul (local.get $x) (local.get $x)))
  (local.set $radius (f32x4.mul (f32x4.splat (local.get $sigma)) (f32x4.sqrt (f32x4.add
    (f32x4.mul (f32x4.convert_i32x4_s (local.get $exponent)) ${floats(-2 * Math.LN2)})
    (f32x4.mul (local.get $x) ${series(4, (k) => -4 / (2 * k + 1))})))))`;
}

/** `$sine` and `$cosine` of an angle within a quarter turn of 0, from the top 22 bits of `$b`. Bit 9 picks the half circle. */
function direction(): string {
  return `
  (local.set $x (f32x4.mul
    (f32x4.add (f32x4.convert_i32x4_s (i32x4.shr_s (local.get $b) (i32.const 10))) ${floats(0.5)})
    ${floats(Math.PI / 2 ** 22)}))
  (local.set $square (f32x4.mul (local.get $x) (local.get $x)))
  (local.set $sine (f32x4.mul (local.get $x) ${series(6, (k) => (-1) ** k / factorial(2 * k + 1))}))
  (local.set $cosine (v128.xor ${series(7, (k) => (-1) ** k / factorial(2 * k))}
    (v128.and (i32x4.shl (local.get $b) (i32.const 22)) ${SIGN_BITS})))`;
}

/** Adds noise to four symbols, `first` places into the step, and stores their LLRs as doubles. */
function receive(at: Layout, first: number, component: string): string {
  const signs = `(v128.and (i32x4.shl (v128.load offset=${at.words + 4 * first} (local.get $word)) (local.get $toSign)) ${SIGN_BITS})`;
  const storePair = (place: number, pair: string): string =>
    `(v128.store offset=${at.llrs + 8 * place} (i32.shl (local.get $word) (i32.const 1)) (f64x2.promote_low_f32x4 ${pair}))`;
  return `
    (local.set $t (f32x4.mul (f32x4.splat (local.get $gain))
      (f32x4.add (v128.or ${floats(1)} ${signs}) (f32x4.mul (local.get $radius) (local.get ${component})))))
    ${storePair(first, "(local.get $t)")}
    ${storePair(first + 2, "(i8x16.shuffle 8 9 10 11 12 13 14 15 8 9 10 11 12 13 14 15 (local.get $t) (local.get $t))")}`;
}

function moduleText(at: Layout, length: number): string {
  const eachState = (make: (local: string, address: string) => string): string =>
    [0, 1, 2, 3].map((i) => make(`$s${i}`, `(i32.const ${at.state + 16 * i})`)).join(" ");
  const vectors = "s0 s1 s2 s3 a b t x square exponent radius sine cosine".split(" ");
  return `(module (memory (export "memory") ${at.pages})
    (func (export "send") (param $toSign i32) (param $sigma f32) (param $gain f32)
      (local $word i32) ${vectors.map((name) => `(local $${name} v128)`).join(" ")}
      ${eachState((local, address) => `(local.set ${local} (v128.load ${address}))`)}
      (loop
        ${draw("$a")} ${draw("$b")} ${radius()} ${direction()}
        ${receive(at, 0, "$sine")} ${receive(at, 4, "$cosine")}
        (local.set $word (i32.add (local.get $word) (i32.const ${4 * SAMPLES_PER_STEP})))
        (br_if 0 (i32.lt_u (local.get $word) (i32.const ${4 * length}))))
      ${eachState((local, address) => `(v128.store ${address} (local.get ${local}))`)}))`;
}

/** Compiles the channel for frames of `length` bits. The function that it gives seeds a run at one noise variance. */
export async function gaussianNoise(length: number): Promise<(variance: number, random: Random) => Transmit> {
  const plan = new MemoryPlan();
  const padded = Math.ceil(length / SAMPLES_PER_STEP) * SAMPLES_PER_STEP;
  const at = {
    state: plan.reserve(4 * STATE_WORDS),
    words: plan.reserve(4 * padded),
    llrs: plan.reserve(8 * padded),
    pages: plan.pages,
  };
  const { memory, send } = new WebAssembly.Instance(await compileWat(moduleText(at, length))).exports as {
    memory: WebAssembly.Memory;
    send: (toSign: number, sigma: number, gain: number) => void;
  };
  const state = new Int32Array(memory.buffer, at.state, STATE_WORDS);
  const batch = new Int32Array(memory.buffer, at.words, length);
  const llrs = new Float64Array(memory.buffer, at.llrs, length);
  return (variance, random) => {
    for (let i = 0; i < STATE_WORDS; i++) state[i] = random.bits();
    const [sigma, gain] = [Math.sqrt(variance), 2 / variance];
    return (words, lane) => {
      batch.set(words);
      send(31 - lane, sigma, gain);
      return llrs;
    };
  };
}
