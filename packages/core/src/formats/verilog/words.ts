import { HIGH, LOW, type Term, termOps } from "../terms.ts";
import { bitsOfInteger, integerOfBits } from "./literals.ts";

const { and, majority, mux, not, or, xor } = termOps;

/** Bits, lowest first. The two words of an operation have one width. */
export type Word = readonly Term[];

/** A ripple-carry sum, with the carry out as one more bit. */
function addWithCarry(a: Word, b: Word, carryIn: Term): Term[] {
  let carry = carryIn;
  const sum = a.map((bit, i) => {
    const digit = xor([bit, b[i], carry]);
    carry = majority(bit, b[i], carry);
    return digit;
  });
  sum.push(carry);
  return sum;
}

export function add(a: Word, b: Word): Word {
  return addWithCarry(a, b, LOW).slice(0, -1);
}

export function subtract(a: Word, b: Word): Word {
  return addWithCarry(a, b.map(not), HIGH).slice(0, -1);
}

function isAtLeast(a: Word, b: Word, signed: boolean): Term {
  // Inverting the sign bits turns the signed order into the unsigned one.
  const ordered = (word: Word): Word => (signed ? word.with(-1, not(word[word.length - 1])) : word);
  return addWithCarry(ordered(a), ordered(b).map(not), HIGH)[a.length];
}

/** Any of `==`, `!=`, `<`, `<=`, `>` and `>=`. */
export function compare(operator: string, a: Word, b: Word, signed: boolean): Term {
  if (operator === "==" || operator === "!=") {
    const differs = or(a.map((bit, i) => xor([bit, b[i]])));
    return operator === "!=" ? differs : not(differs);
  }
  const holds = operator === ">=" || operator === "<" ? isAtLeast(a, b, signed) : isAtLeast(b, a, signed);
  return operator.endsWith("=") ? holds : not(holds);
}

/** A barrel shifter, towards the high bits if `direction` is 1 and the low bits if it is -1. */
export function shift(word: Word, amount: Word, direction: 1 | -1, fill: Term): Word {
  const stages = Math.ceil(Math.log2(word.length));
  const shifted = amount
    .slice(0, stages)
    .reduce<Word>(
      (bits, select, stage) =>
        bits.map((bit, i) => mux(select, bit, bits[i - direction * 2 ** stage] ?? fill)),
      word,
    );
  const isTooFar = or(amount.slice(stages));
  return shifted.map((bit) => mux(isTooFar, bit, fill));
}

/** Works out `*`, `/`, `%` or `**`. Undefined unless both words are known, and the result is. */
export function calculate(operator: string, a: Word, b: Word, signed: boolean): Word | undefined {
  const [x, y] = [integerOfBits(a, signed), integerOfBits(b, signed && operator !== "**")];
  if (x === undefined || y === undefined) return undefined;
  if (operator === "*") return bitsOfInteger(x * y, a.length);
  if (operator !== "**")
    return y === 0n ? undefined : bitsOfInteger(operator === "/" ? x / y : x % y, a.length);
  let power = 1n;
  for (const digit of y.toString(2))
    power = BigInt.asUintN(a.length, power * power * (digit === "1" ? x : 1n));
  return bitsOfInteger(power, a.length);
}

/** A bitwise or reduction operator over any number of bits, such as `&` or `~^`. */
export function reduce(operator: string, bits: Word): Term {
  const result = operator.includes("&") ? and(bits) : operator.includes("^") ? xor(bits) : or(bits);
  return operator.includes("~") || operator === "!" ? not(result) : result;
}
