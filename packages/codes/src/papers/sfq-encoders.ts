import { sfq } from "@tickwave/cells";
import { type Design, fromVector, simulatorFor, streamVectors, toVector } from "@tickwave/core";
import { decoderCircuit, encoderCircuit } from "../block/circuits.ts";
import { type BlockCode, withError } from "../block/code.ts";
import { namedCode } from "../block/names.ts";
import { patternsOfWeight } from "../block/patterns.ts";
import type { Finding, Paper } from "./paper.ts";

const MESSAGES = Array.from({ length: 16 }, (_, value) => value.toString(2).padStart(4, "0"));

/** The junctions are our own mapper's, with the clock tree and without output converters. */
const ENCODERS = [
  { title: "Hamming(7,4)", name: "hamming-7-4", junctions: 171 },
  { title: "Hamming(8,4)", name: "hamming-8-4", junctions: 191 },
  { title: "RM(1,3)", name: "rm-1-3", junctions: 195 },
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

type Answer = Record<string, string>;

/** Streams words through a one-input SFQ design at its shortest period. After a violation there are no answers. */
function simulate(mapped: Design, words: readonly string[]): Answer[] {
  const protocol = sfq.protocol(mapped);
  const simulator = simulatorFor(protocol, { stopOnViolation: true });
  const vectors = words.map((word) => toVector(protocol.inputs, { [protocol.inputs[0].name]: word }));
  const answers = Array.from(streamVectors(protocol, vectors, simulator), ({ outputs }) =>
    fromVector(protocol.outputs, outputs),
  );
  return simulator.violationCount === 0 ? answers : [];
}

function checked(item: string, paper: string, ours: string, agrees: boolean): Finding {
  if (agrees) return { item, paper, ours, verdict: "agrees", asDocumented: true };
  return {
    item,
    paper,
    ours,
    verdict: "differs",
    reason: "The simulated circuit is at fault.",
    asDocumented: false,
  };
}

function encoderFindings({ title, name, junctions: documented }: (typeof ENCODERS)[number]): Finding[] {
  const code = namedCode(name);
  const mapped = sfq.map(encoderCircuit(code));
  const right = simulate(mapped, MESSAGES).filter(
    ({ codeword }, i) => codeword === code.encode(MESSAGES[i]),
  ).length;
  const { junctions } = sfq.cost(mapped).metrics;
  return [
    checked(`${title} encoder in SFQ`, `4 bits to ${code.n}`, `${right} of 16 codewords right`, right === 16),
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

/** Sends every message through the simulated encoder and decoder with every error of the given weights. */
function countCases(
  code: BlockCode,
  weights: readonly number[],
  isRight: (answer: Answer, message: string) => boolean,
): { right: number; all: number } {
  const errors = weights.flatMap((weight) =>
    Array.from(patternsOfWeight(code.n, weight), (error) => [...error]),
  );
  const sent = simulate(sfq.map(encoderCircuit(code)), MESSAGES);
  const received = sent.flatMap(({ codeword }) => errors.map((error) => withError(codeword, error)));
  const answers = simulate(sfq.map(decoderCircuit(code)), received);
  const right = answers.filter((answer, i) =>
    isRight(answer, MESSAGES[Math.floor(i / errors.length)]),
  ).length;
  return { right, all: MESSAGES.length * errors.length };
}

function reedMullerFindings(): Finding[] {
  const code = namedCode("rm-1-3");
  const corrected = countCases(code, [1], (answer, message) => answer.message === message);
  const noticed = countCases(
    code,
    [1, 2, 3],
    (answer) => answer.corrected === "1" || answer.uncorrectable === "1",
  );
  const claim = (item: string, paper: string, { right, all }: typeof corrected): Finding =>
    checked(item, paper, `${right} of ${all} cases`, right === all);
  return [
    claim("RM(1,3) correction", "corrects 1 error", corrected),
    claim("RM(1,3) detection", "detects up to 3 errors", noticed),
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
