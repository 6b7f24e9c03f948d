import { type BlockCode, type ErrorOutcomes, errorOutcomes, withError } from "@tickwave/codes";
import { InputError } from "@tickwave/core";
import { type Result, toTextTable } from "../io/tables.ts";

/** Past these sizes the text leaves a part out, and a larger code's JSON would be mostly matrices. */
const MAX_SHOWN = { columns: 160, syndromes: 32, weights: 40 };
const MAX_JSON_COLUMNS = 4096;

interface SyndromeRow {
  readonly syndrome: string;
  readonly positions: readonly number[];
}

interface Decoding {
  readonly corrects: number;
  readonly errors: readonly ErrorOutcomes[];
}

/** A number where that is exact, else decimal digits. */
function toJsonCount(count: bigint): number | string {
  return count <= BigInt(Number.MAX_SAFE_INTEGER) ? Number(count) : String(count);
}

/** Undefined, with the reason, for a code that has no table decoder. */
function describeDecoding(code: BlockCode): { decoding?: Decoding; refusal?: string } {
  try {
    code.correctableErrors();
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
  return {
    decoding: { corrects: code.radius, errors: errorOutcomes(code, Math.max(4, 2 * code.radius + 2)) },
  };
}

function syndromeRows(code: BlockCode): SyndromeRow[] {
  const zero = "0".repeat(code.n);
  return code
    .correctableErrors()
    .map((error) => ({
      syndrome: code.syndrome(withError(zero, error)),
      positions: error.map((column) => code.positionOf(column)).sort((a, b) => a - b),
    }))
    .sort((a, b) => (a.syndrome < b.syndrome ? -1 : 1));
}

function summaryText(code: BlockCode, decoding: Decoding | undefined): string {
  const rows = [
    ["n", code.n],
    ["k", code.k],
    ["d", code.distance ?? "too costly to find"],
    ["rate", Number((code.k / code.n).toPrecision(4))],
    ["position 1", code.positionOf(0) === 1 ? "leftmost" : "rightmost"],
  ];
  if (decoding) rows.push(["corrects", `${decoding.corrects} error${decoding.corrects === 1 ? "" : "s"}`]);
  return toTextTable({ header: ["code", code.name], rows });
}

function matrixTexts(code: BlockCode, showsAll: boolean): string[] {
  if (code.n > MAX_SHOWN.columns && !showsAll) return ["--all shows the matrices.\n"];
  const [generator, systematic] = [code.generator.toStrings(), code.systematicGenerator.toStrings()];
  const matrices = [
    ["generator G", ...generator],
    ...(generator.join() === systematic.join() ? [] : [["systematic G", ...systematic]]),
    ...(code.k === code.n ? [] : [["parity check H", ...code.parityCheck.toStrings()]]),
  ];
  return matrices.map((lines) => `${lines.join("\n")}\n`);
}

function weightText(weights: readonly bigint[] | null, showsAll: boolean): string {
  if (!weights) return "The weight distribution is too costly to find.\n";
  const rows = weights.flatMap((count, weight) => (count > 0n ? [[weight, String(count)]] : []));
  const shown = showsAll ? rows : rows.slice(0, MAX_SHOWN.weights);
  const rest = shown.length < rows.length ? `--all shows ${rows.length - shown.length} more weights.\n` : "";
  return toTextTable({ header: ["weight", "codewords"], rows: shown }) + rest;
}

function outcomeText({ errors }: Decoding): string {
  const columns = ["patterns", "corrected", "detected", "miscorrected", "undetected"] as const;
  const rows = errors.map((row) => [row.weight, ...columns.map((column) => String(row[column]))]);
  return toTextTable({ header: ["errors", ...columns], rows });
}

function syndromeText(code: BlockCode, syndromes: readonly SyndromeRow[] | null): string {
  if (!syndromes) return `--all shows the ${code.correctableErrors().length} syndromes that are corrected.\n`;
  const width = Math.max("syndrome".length, code.n - code.k);
  const line = (syndrome: string, positions: string): string => `${syndrome.padEnd(width)}  ${positions}\n`;
  return (
    line("syndrome", "flips") + syndromes.map((row) => line(row.syndrome, row.positions.join(" "))).join("")
  );
}

/** What `code` prints for a block code. */
export function describeBlockCode(code: BlockCode, showsAll: boolean): Result {
  const { name, n, k, distance: d } = code;
  const weights = code.weightDistribution();
  const { decoding, refusal } = describeDecoding(code);
  const listsSyndromes = decoding && (showsAll || code.correctableErrors().length <= MAX_SHOWN.syndromes);
  const syndromes = listsSyndromes ? syndromeRows(code) : null;
  const listsMatrices = showsAll || n <= MAX_JSON_COLUMNS;
  return {
    get json() {
      return {
        ...{ name, n, k, d, rate: k / n, corrects: decoding?.corrects ?? null },
        generator: listsMatrices ? code.generator.toStrings() : null,
        systematicGenerator: listsMatrices ? code.systematicGenerator.toStrings() : null,
        parityCheck: listsMatrices ? code.parityCheck.toStrings() : null,
        weights: weights?.map(toJsonCount) ?? null,
        errors:
          decoding?.errors.map(({ weight, ...counts }) => ({
            weight,
            ...Object.fromEntries(Object.entries(counts).map(([key, count]) => [key, toJsonCount(count)])),
          })) ?? null,
        syndromes,
      };
    },
    csv: () => ({ header: ["name", "n", "k", "d"], rows: [[name, n, k, d]] }),
    text: () =>
      [
        summaryText(code, decoding),
        ...matrixTexts(code, showsAll),
        weightText(weights, showsAll),
        decoding ? outcomeText(decoding) : `${refusal}\n`,
        ...(decoding && syndromes?.length !== 0 ? [syndromeText(code, syndromes)] : []),
      ].join("\n"),
  };
}
