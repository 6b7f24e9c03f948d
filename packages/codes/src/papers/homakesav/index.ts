import { reversible } from "@tickwave/cells";
import { type Design, formatCount, formatTime, fromVector, streamVectors, toVector } from "@tickwave/core";
import { withError } from "../../block/code.ts";
import { patternsOfWeight } from "../../block/patterns.ts";
import { allWords, confirmation, erratum } from "../findings.ts";
import type { Finding, Paper } from "../paper.ts";
import { homakesavCodec } from "./circuits.ts";
import { compareHomakesavCodecs, type HomakesavComparison } from "./comparison.ts";

export { homakesavCodec } from "./circuits.ts";
export { type CodecMeasurement, compareHomakesavCodecs, type HomakesavComparison } from "./comparison.ts";

/** The simulated answer to every word, by the word's value. */
function answersOf(design: Design): (word: string) => Record<string, string> {
  const protocol = reversible.protocol(design);
  const [{ name, nets }] = protocol.inputs;
  const vectors = allWords(nets.length).map((word) => toVector(protocol.inputs, { [name]: word }));
  const answers = Array.from(streamVectors(protocol, vectors), ({ outputs }) =>
    fromVector(protocol.outputs, outputs),
  );
  return (word) => answers[parseInt(word, 2)];
}

function logicFindings(): Finding[] {
  const { encoder, decoder } = homakesavCodec();
  const [encode, decode] = [answersOf(encoder), answersOf(decoder)];
  const atPosition = (position: number): string => withError("1010101", [7 - position]);
  const outcomes = (weight: number): boolean[] =>
    Array.from(patternsOfWeight(7, weight), (error) =>
      allWords(4).map((message) => decode(withError(encode(message).codeword, error)).message === message),
    ).flat();
  const tally = (weight: number): string =>
    `${outcomes(weight).filter(Boolean).length} of ${outcomes(weight).length} right`;
  const summary = ({ syndrome, message }: Record<string, string>): string =>
    `syndrome ${syndrome}, data ${message}`;
  // An affine map sends four words whose XOR is 0 to four whose XOR is 0.
  const affineTest = ["0000000", "0000001", "0000010", "0000011"].reduce(
    (sum, word) => sum ^ parseInt(decode(word).message, 2),
    0,
  );
  return [
    confirmation("Encoding 1011", "1010101", encode("1011").codeword),
    confirmation("Decoding 1010101", "syndrome 000, data 1011", summary(decode("1010101"))),
    confirmation("An error at position 3", "syndrome 011, data 1011", summary(decode(atPosition(3)))),
    confirmation(
      "Table 1: syndromes of positions 1 to 7",
      "001 010 011 100 101 110 111",
      [1, 2, 3, 4, 5, 6, 7].map((position) => decode(atPosition(position)).syndrome).join(" "),
    ),
    confirmation("Single errors are corrected", "112 of 112 right", tally(1)),
    erratum({
      item: "Double errors",
      paper: "detected",
      ours: tally(2),
      documented: "0 of 336 right",
      reason: "Each looks like a single error and is miscorrected. Doing both takes an eighth bit.",
    }),
    erratum({
      item: "Gates of the corrector",
      paper: "FG and F2G",
      ours: affineTest === 0 ? "linear" : "not linear",
      documented: "not linear",
      reason: "FG and F2G make only linear maps, so the correction block needs Toffoli gates.",
    }),
  ];
}

function comparisonFindings(): Finding[] {
  const comparison = compareHomakesavCodecs();
  const total = (style: keyof HomakesavComparison, figure: "delay" | "transitions" | "mismatches"): number =>
    comparison[style].encoder[figure] + comparison[style].decoder[figure];
  const styles = ["reversible", "gated", "conventional"] as const;
  const listed = (figure: "delay" | "transitions", show: (value: number) => string): string =>
    styles.map((style) => `${style} ${show(total(style, figure))}`).join(", ");
  const areRight = styles.every((style) => total(style, "mismatches") === 0);
  const switchesLeast =
    total("reversible", "transitions") <
    Math.min(total("gated", "transitions"), total("conventional", "transitions"));
  const { encoder, decoder } = homakesavCodec();
  const erased = reversible.cost(encoder).metrics.bitsErased + reversible.cost(decoder).metrics.bitsErased;
  return [
    {
      item: "Switching, in pin transitions of encoder and decoder",
      paper: "reversible is least",
      ours: listed("transitions", formatCount),
      verdict: switchesLeast ? "agrees" : "differs",
      reason: `The baselines' registers make the difference: their logic alone has ${formatCount(total("unregistered", "transitions"))}.`,
      asDocumented: areRight && switchesLeast,
    },
    {
      item: "Delay of encoder and decoder",
      paper: "reversible is least",
      ours: listed("delay", formatTime),
      verdict: "cannot be derived",
      reason: "The paper gives no figure, and ours rest on assumed cell delays.",
      asDocumented: areRight && total("reversible", "delay") > total("conventional", "delay"),
    },
    {
      item: "Power",
      paper: "reversible is least",
      ours: `${erased} bits erased, if the syndrome is kept`,
      verdict: "cannot be derived",
      reason: "The paper gives no figure, and Landauer's bound says nothing of the FPGA that it used.",
      asDocumented: erased === 0,
    },
  ];
}

export const homakesavPaper: Paper = {
  name: "homakesav",
  citation:
    'O. Homakesav, P. Sandya, Pola Sruthi, P. V. Deepak, T. Harshitha, "Design of Hamming Code Encoder and Decoder Using Reversible Logic"',
  reproduce: () => [...logicFindings(), ...comparisonFindings()],
};
