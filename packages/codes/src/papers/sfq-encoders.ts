import { sfq } from "@tickwave/cells";
import type { Design } from "@tickwave/core";
import { decoderCircuit, encoderCircuit } from "../block/circuits.ts";
import { withError } from "../block/code.ts";
import { namedCode } from "../block/names.ts";
import { patternsOfWeight } from "../block/patterns.ts";
import { simulateWords, type WordAnswer } from "../block/simulate.ts";
import { allWords, confirmation } from "./findings.ts";
import type { Finding, Paper } from "./paper.ts";

const MESSAGE_BITS = 4;

/** The junctions are our own mapper's, with the clock tree and without output converters. */
const ENCODERS = [
  { title: "Hamming(7,4)", name: "hamming-7-4", length: 7, junctions: 171 },
  { title: "Hamming(8,4)", name: "hamming-8-4", length: 8, junctions: 191 },
  { title: "RM(1,3)", name: "rm-1-3", length: 8, junctions: 195 },
];

const VARIATION_CLAIMS = [
  {
    item: "Best encoder under process variation (2025, from a third party's summary)",
    paper: "Hamming(8,4), 92.7% chance of no errors",
  },
  { item: "RM(1,3) against no encoder at ±20% variation (2026)", paper: "6.7% more chance of no errors" },
  {
    item: "RM(1,3) at ±15% variation or less (2026)",
    paper: "all errors corrected with probability 99.1% or more",
  },
];

/** Streams words through a circuit in SFQ, at its shortest period. After a violation there are no answers. */
function simulate(logic: Design, words: readonly string[]): readonly WordAnswer[] {
  const { answers, violationCount } = simulateWords(logic, sfq, words);
  return violationCount === 0 ? answers : [];
}

function encoderFindings({
  title,
  name,
  length,
  junctions: documented,
}: (typeof ENCODERS)[number]): Finding[] {
  const code = namedCode(name);
  const encoder = encoderCircuit(code);
  const messages = allWords(MESSAGE_BITS);
  const right = simulate(encoder, messages).filter(
    ({ codeword }, i) => codeword === code.encode(messages[i]),
  ).length;
  const ours = right === messages.length ? `${code.k} bits to ${code.n}` : `only ${right} codewords right`;
  const { junctions } = sfq.cost(sfq.map(encoder)).metrics;
  return [
    confirmation(`${title} encoder in SFQ, on every message`, `4 bits to ${length}`, ours),
    {
      item: `${title} encoder's cost`,
      paper: "not seen",
      ours: `${junctions} junctions`,
      verdict: "cannot be derived",
      reason: "Only the abstracts could be read, so there is no printed figure to compare with.",
      asDocumented: junctions === documented,
    },
  ];
}

function reedMullerFindings(): Finding[] {
  const code = namedCode("rm-1-3");
  const messages = allWords(MESSAGE_BITS);
  const sent = simulate(encoderCircuit(code), messages);
  const decoder = decoderCircuit(code);
  /** The most errors with which the simulated decoder is right for every message and every pattern. */
  const mostErrors = (isRight: (answer: WordAnswer, message: string) => boolean): number => {
    for (let weight = 1; weight <= code.n; weight++) {
      const errors = Array.from(patternsOfWeight(code.n, weight), (error) => [...error]);
      const received = sent.flatMap(({ codeword }) => errors.map((error) => withError(codeword, error)));
      const right = simulate(decoder, received).filter((answer, i) =>
        isRight(answer, messages[Math.floor(i / errors.length)]),
      );
      if (right.length < messages.length * errors.length) return weight - 1;
    }
    return code.n;
  };
  const corrected = mostErrors((answer, message) => answer.message === message);
  const noticed = mostErrors((answer) => answer.corrected === "1" || answer.uncorrectable === "1");
  return [
    confirmation("Errors that RM(1,3) corrects", "1", String(corrected)),
    confirmation("Errors that RM(1,3) detects", "up to 3", `up to ${noticed}`),
  ];
}

export const sfqEncodersPaper: Paper = {
  name: "sfq-encoders",
  citation:
    'Y. Mustafa, B. Peköz and S. Köse, "Lightweight Error-Correction Code Encoders in Superconducting Electronic ' +
    'Systems", SOCC 2025, arXiv:2509.00962; and "Reed-Muller Error-Correction Code Encoder for SFQ-to-CMOS Interface ' +
    'Circuits", IEEE TAS 2026, arXiv:2602.11140',
  reproduce: () => [
    ...ENCODERS.flatMap(encoderFindings),
    ...reedMullerFindings(),
    ...VARIATION_CLAIMS.map((claim): Finding => ({
      ...claim,
      ours: "not simulated",
      verdict: "cannot be derived",
      reason: "The paper varies analog circuit parameters in JoSIM, which a model of delays does not have.",
      asDocumented: true,
    })),
  ],
};
