import { type Design, type Params, Random, type Technology } from "@tickwave/core";
import { Gf2Matrix } from "../gf2/matrix.ts";
import { decoderCircuit, encoderCircuit } from "./circuits.ts";
import { BlockCode, withError } from "./code.ts";
import { type ErrorPattern, patternsOfWeight } from "./patterns.ts";
import { simulateWords } from "./simulate.ts";

export interface CodecTrial {
  readonly technology: Technology;
  readonly settings?: Params;
  /** The most words to decode. Default: every message with every error. */
  readonly sample?: number;
  readonly seed?: number;
}

/** `failures` holds the first few wrong answers and violations, so a test expects it to be empty. */
export interface CodecResult {
  readonly words: number;
  readonly failures: readonly string[];
}

const MAX_FAILURES = 10;

function simulate(design: Design, words: readonly string[], trial: CodecTrial) {
  const { answers, violations } = simulateWords(design, trial.technology, words, trial);
  return { answers, violations: violations.map(({ message }) => message) };
}

/** Every pair if `sample` allows; else random messages, with the errors taken in a shuffled round. */
function chooseCases(
  code: BlockCode,
  errors: readonly ErrorPattern[],
  { sample = Infinity, seed = 1 }: CodecTrial,
) {
  if (2 ** code.k * errors.length <= sample) {
    const messages = Array.from({ length: 2 ** code.k }, (_, value) =>
      value.toString(2).padStart(code.k, "0"),
    );
    return messages.flatMap((message) => errors.map((error) => ({ message, error })));
  }
  const random = new Random(seed, code.name);
  const shuffled = errors.map((error) => ({ error, key: random.uniform() })).sort((a, b) => a.key - b.key);
  return Array.from({ length: sample }, (_, i) => ({
    message: Array.from({ length: code.k }, () => random.bit()).join(""),
    error: shuffled[i % shuffled.length].error,
  }));
}

/** Sends messages through the simulated encoder, flips bits, and checks what the simulated decoder says. */
function checkLink(
  code: BlockCode,
  errors: readonly ErrorPattern[],
  trial: CodecTrial,
  expected: (message: string, error: ErrorPattern) => Record<string, string>,
): CodecResult {
  const cases = chooseCases(code, errors, trial);
  const messages = [...new Set(cases.map(({ message }) => message))];
  const encoder = simulate(encoderCircuit(code), messages, trial);
  const codewords = new Map(messages.map((message, i) => [message, encoder.answers[i].codeword]));
  const wrong = messages.filter((message) => codewords.get(message) !== code.encode(message));
  const failures = [
    ...encoder.violations,
    ...wrong.map((message) => `${message} encodes to ${codewords.get(message)}`),
  ];
  if (failures.length > 0) return { words: 0, failures: failures.slice(0, MAX_FAILURES) };

  const received = cases.map(({ message, error }) => withError(codewords.get(message) ?? "", error));
  const decoder = simulate(decoderCircuit(code), received, trial);
  cases.forEach(({ message, error }, i) => {
    const answer = decoder.answers[i];
    if (Object.entries(expected(message, error)).every(([port, value]) => answer[port] === value)) return;
    failures.push(`${message} with errors in columns [${error.join()}] decodes to ${JSON.stringify(answer)}`);
  });
  return {
    words: decoder.answers.length,
    failures: [...decoder.violations, ...failures].slice(0, MAX_FAILURES),
  };
}

/** Messages with no error, or with a correctable one, come back right, and are flagged rightly. */
export function checkCorrection(code: BlockCode, trial: CodecTrial): CodecResult {
  return checkLink(code, [[], ...code.correctableErrors()], trial, (message, error) => ({
    message,
    corrected: error.length > 0 ? "1" : "0",
    uncorrectable: "0",
  }));
}

/** For a code of even distance: errors of one bit more than it corrects are flagged. */
export function checkDetection(code: BlockCode, trial: CodecTrial): CodecResult {
  const errors = Array.from(patternsOfWeight(code.n, code.radius + 1), (pattern) => [...pattern]);
  return checkLink(code, errors, trial, () => ({ corrected: "0", uncorrectable: "1" }));
}

/** A seeded code of up to `maxLength` bits, from a dense G or H, which may have dependent rows and zero columns. */
export function randomCode(seed: number, maxLength = 12): BlockCode {
  const random = new Random(seed, "code");
  for (;;) {
    const n = 3 + random.below(maxLength - 2);
    const k = 1 + random.below(Math.min(n, 5));
    const isGenerator = k === n || random.bit() === 1;
    const rows = Array.from({ length: isGenerator ? k : n - k }, () =>
      Array.from({ length: n }, () => random.bit()),
    );
    if (Gf2Matrix.fromRows(rows).rank() === 0) continue;
    return isGenerator ? BlockCode.fromGenerator(rows) : BlockCode.fromParityCheck(rows);
  }
}
