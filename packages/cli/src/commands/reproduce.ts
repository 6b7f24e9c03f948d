import { type Finding, type Paper, papers } from "@tickwave/codes";
import { didYouMean, InputError } from "@tickwave/core";
import type { Command } from "commander";
import type { Context } from "../command.ts";
import { type Format, printResult, type TableData } from "../io/tables.ts";
import { hangingText, wrap } from "../io/wrap.ts";
import { formatOption } from "../options/common.ts";

interface Reproduction extends Pick<Paper, "name" | "citation"> {
  readonly findings: readonly Finding[];
}

/** With the gaps between them, these fill a page. */
const COLUMN_WIDTHS = { item: 41, paper: 28, ours: 28, verdict: 17 };
const VERDICTS: readonly Finding["verdict"][] = ["agrees", "differs", "cannot be derived"];

function findPaper(name: string): Paper {
  const found = papers.find((paper) => paper.name === name.toLowerCase());
  if (found) return found;
  const names = papers.map((paper) => paper.name);
  throw new InputError(
    `There is no paper "${name}".${didYouMean(name, names)} Choose from ${names.join(", ")}.`,
  );
}

function rowText(cells: Readonly<Record<keyof typeof COLUMN_WIDTHS, string>>): string {
  const columns = (["item", "paper", "ours", "verdict"] as const).map((key) => {
    const width = COLUMN_WIDTHS[key];
    return { width, lines: wrap(cells[key], width) };
  });
  const height = Math.max(...columns.map(({ lines }) => lines.length));
  const lineAt = (i: number): string =>
    columns.map(({ width, lines }) => (lines[i] ?? "").padEnd(width)).join("  ");
  return Array.from({ length: height }, (_, i) => `${lineAt(i).trimEnd()}\n`).join("");
}

function findingText(finding: Finding, index: number, all: readonly Finding[]): string {
  const { asDocumented } = finding;
  const reason = finding.reason && finding.reason === all[index - 1]?.reason ? "As above." : finding.reason;
  const alarm = asDocumented ? "" : hangingText("  ! ", "This is not what the manual documents.");
  return rowText(finding) + (reason ? hangingText("  > ", reason) : "") + alarm;
}

function paperText({ name, citation, findings }: Reproduction): string {
  const tally = VERDICTS.map(
    (verdict) => `${verdict} ${findings.filter((each) => each.verdict === verdict).length}`,
  );
  return [
    hangingText(`${name}: `, citation),
    "\n",
    rowText({ item: "item", paper: "paper", ours: "ours", verdict: "verdict" }),
    ...findings.map(findingText),
    `\nVerdicts: ${tally.join(", ")}\n`,
  ].join("");
}

function toCsv(results: readonly Reproduction[]): TableData {
  const keys = ["item", "paper", "ours", "verdict", "reason", "asDocumented"] as const;
  return {
    header: ["name", ...keys],
    rows: results.flatMap(({ name, findings }) =>
      findings.map((finding) => [name, ...keys.map((key) => finding[key])]),
    ),
  };
}

async function run(chosen: readonly Paper[], format: Format, context: Context): Promise<void> {
  const results: Reproduction[] = [];
  for (const paper of chosen) {
    if (chosen.length > 1) context.err(`[${results.length + 1}/${chosen.length}] ${paper.name}\n`);
    results.push({ name: paper.name, citation: paper.citation, findings: await paper.reproduce() });
  }
  const surprises = results.flatMap(({ name, findings }) =>
    findings.flatMap(({ item, ours, asDocumented }) =>
      asDocumented ? [] : [`${name}: "${item}" gives ${ours}, which is not as documented.\n`],
    ),
  );
  const passed = surprises.length === 0;
  printResult(context, format, {
    json: { passed, papers: results },
    csv: () => toCsv(results),
    text: () =>
      results.map(paperText).join("\n\n") + (passed ? "\nAll is as documented, errata included.\n" : ""),
  });
  if (passed) return;
  context.err(surprises.join(""));
  context.fail();
}

export function configure(command: Command, context: Context): void {
  command
    .argument("[paper...]", `default: all of ${papers.map(({ name }) => name).join(", ")}`)
    .addOption(formatOption())
    .action((names: string[], { format }: { format: Format }) =>
      run(names.length > 0 ? [...new Set(names.map(findPaper))] : papers, format, context),
    );
}
