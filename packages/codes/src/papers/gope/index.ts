import { singleElectron } from "@tickwave/cells";
import { namedCode } from "../../block/names.ts";
import { SerialLink } from "../../serial/link.ts";
import { allWords, confirmation, erratum } from "../findings.ts";
import type { Finding, Paper } from "../paper.ts";
import { tableTwoFindings } from "./gates.ts";

const [N, K] = [7, 4];

/** As printed, for the messages 0000 to 1111. The last is wrong. */
const TABLE_ONE = [
  ...["0000000", "0001001", "0010111", "0011110", "0100011", "0101010", "0110100", "0111101"],
  ...["1000101", "1001100", "1010010", "1011011", "1100110", "1101111", "1110001", "1111001"],
];

/** Of every message with every single error, how many come out right. */
function singleErrors(link: SerialLink): string {
  const trials = allWords(K).flatMap((message) =>
    Array.from({ length: N }, (_, column) => link.send(message, [column]).message === message),
  );
  return `${trials.filter(Boolean).length} of ${trials.length}`;
}

function workedExample(): Finding[] {
  const link = new SerialLink(namedCode("gope-7-4"), { technology: singleElectron });
  const { sent, syndrome, position, message } = link.send("1101", [2]);
  return [
    confirmation("Example, at device level: 1101 is sent as", "1101111", sent),
    confirmation("Example, at device level: the syndrome after the error 0010000", "111", syndrome),
    confirmation(
      "Example, at device level: the row of H transposed where the search stops",
      "3",
      String(position),
    ),
    confirmation("Example, at device level: the corrected message", "1101", message),
  ];
}

function tableOneFindings(link: SerialLink): Finding[] {
  const sent = allWords(K).map((message) => link.send(message).sent);
  return [
    confirmation(
      "Table 1: the codewords of 0000 to 1110",
      TABLE_ONE.slice(0, -1).join(" "),
      sent.slice(0, -1).join(" "),
    ),
    erratum({
      item: "Table 1: the codeword of 1111",
      paper: TABLE_ONE[sent.length - 1],
      ours: sent[sent.length - 1],
      documented: "1111000",
      reason: "The printed word is not the sum of the rows of G.",
    }),
    erratum({
      item: "Table 1: the message that the printed codeword of 1111 delivers",
      paper: "1111",
      ours: link.send("1111", [N - 1]).message,
      documented: "1110",
      reason: "It has syndrome 001, so the receiver flips position 4.",
    }),
    erratum({
      item: "Valid words",
      paper: "112",
      ours: String(new Set(sent).size),
      documented: "16",
      reason: "2^n - 2^k counts the invalid words.",
    }),
  ];
}

function correctionFindings(link: SerialLink): Finding[] {
  const unmatched = link.send("0000", [4, 5]);
  const published = singleErrors(link);
  link.load(namedCode("gope-7-4-fixed"));
  return [
    erratum({
      item: "Single errors corrected, at gate level",
      paper: "112 of 112",
      ours: published,
      documented: "96 of 112",
      reason:
        "The code has distance 2. Positions 4 and 7 share the syndrome 001, and the search blames position 4.",
    }),
    erratum({
      item: "The search, for errors in positions 5 and 6",
      paper: "stops at a match",
      ours: `syndrome ${unmatched.syndrome}, ${unmatched.uncorrectable ? "no match" : "a match"}`,
      documented: "syndrome 110, no match",
      reason:
        "No row of H transposed is 110, so the paper's counter would never stop. Ours stops and flags the word.",
    }),
    confirmation(
      "Single errors corrected in the same run, once the SRAMs hold G with row 4 as 0001110",
      "112 of 112",
      singleErrors(link),
    ),
  ];
}

export const gopePaper: Paper = {
  name: "gope",
  citation:
    'Jayanta Gope, "Single Electron Transistor based Hardware designing of Linear Block Coding Technique for Error ' +
    'Correction in Digital Communication System", International Journal of Engineering Sciences & Research Technology',
  reproduce() {
    const link = new SerialLink(namedCode("gope-7-4"), {
      technology: singleElectron,
      settings: { gateLevel: true },
    });
    return [
      ...workedExample(),
      ...tableOneFindings(link),
      ...correctionFindings(link),
      ...tableTwoFindings(),
    ];
  },
};
