import {
  FAULT_KINDS,
  faultCoverage,
  type FaultOutcome,
  type FaultResult,
  formatCount,
  formatTime,
  mostHarmfulFaults,
  STRIKE_SPACING,
  wilsonInterval,
} from "@tickwave/core";
import {
  formatInterval,
  formatShare,
  type CampaignReport,
  type ReportTable,
  type ViewOptions,
} from "../campaign/report.ts";
import type { FaultsJob } from "../campaign/schema.ts";
import type { TableData } from "../io/tables.ts";
import type { PlotSpec } from "../plot/svg.ts";

/** Undefined for a design that is judged by no code. */
export type CodecEnd = "encoder" | "decoder" | undefined;

const DEFAULT_LIST = 10;
const VERDICTS = ["detected", "masked", "corrupts", "flagged", "undetected"] as const;
type Verdict = (typeof VERDICTS)[number];

interface JudgedFault extends FaultOutcome {
  readonly verdict: Verdict;
}

const MASKING: Record<NonNullable<CodecEnd>, string> = {
  encoder: "the codeword is wrong, but an ideal decoder recovers every message",
  decoder: "some output is wrong, but every codeword that comes in sound still gives its message",
};

function verdictOn({ wrongVectors, flagged, corrupted }: FaultOutcome, end: CodecEnd): Verdict {
  if (wrongVectors === 0) return "undetected";
  if (!end) return "detected";
  return corrupted > 0 ? "corrupts" : flagged > 0 ? "flagged" : "masked";
}

function having(verdict: Verdict, faults: readonly JudgedFault[]): JudgedFault[] {
  return faults.filter((fault) => fault.verdict === verdict);
}

function byKind(faults: readonly JudgedFault[]): [string, JudgedFault[]][] {
  return FAULT_KINDS.map((kind): [string, JudgedFault[]] => [
    kind,
    faults.filter((fault) => fault.kind === kind),
  ]).filter(([, group]) => group.length > 0);
}

function nameOf({ kind, level }: FaultOutcome): string {
  return level === undefined ? kind : `${kind}-${level}`;
}

function totalsOf(faults: readonly JudgedFault[], end: CodecEnd): object {
  const [masked, flagged, corrupts] = (["masked", "flagged", "corrupts"] as const).map(
    (each) => having(each, faults).length,
  );
  return { ...faultCoverage(faults), ...(end && { masked, flagged, corrupts }) };
}

function coverageTable(faults: readonly JudgedFault[], end: CodecEnd): ReportTable {
  const verdicts: Verdict[] = end ? ["masked", "flagged", "corrupts"] : [];
  return {
    header: ["kind", "faults", "detected", "only as x", "coverage", ...verdicts],
    rows: [...byKind(faults), ["all", faults] as const].map(([kind, group]) => {
      const { detected, unknownOnly, coverage } = faultCoverage(group);
      return [
        ...[
          kind,
          formatCount(group.length),
          formatCount(detected),
          formatCount(unknownOnly),
          formatShare(coverage),
        ],
        ...verdicts.map((verdict) => formatCount(having(verdict, group).length)),
      ];
    }),
  };
}

function faultTables(faults: readonly JudgedFault[], end: CodecEnd, list: number): ReportTable[] {
  const worst = mostHarmfulFaults(faults).slice(0, list);
  const harm: ReportTable = {
    caption: "Most harmful",
    header: [
      "site",
      "fault",
      "wrong vectors",
      "wrong bits",
      ...(end ? ["flagged messages", "wrong messages"] : []),
    ],
    rows: worst.map((fault) => [
      ...[fault.site, nameOf(fault), formatCount(fault.wrongVectors), formatCount(fault.wrongBits)],
      ...(end ? [formatCount(fault.flagged), formatCount(fault.corrupted)] : []),
    ]),
  };
  const listing = (title: string, all: readonly JudgedFault[]): ReportTable => ({
    caption: all.length > list ? `${title}, the first ${list} of ${formatCount(all.length)}` : title,
    header: ["site", "fault"],
    rows: all.slice(0, list).map((fault) => [fault.site, nameOf(fault)]),
  });
  return [
    harm,
    listing("Masked by the code", having("masked", faults)),
    listing("Undetected", having("undetected", faults)),
  ].filter(({ rows }) => rows.length > 0);
}

function notesOn({ seed }: FaultsJob, end: CodecEnd, { faults, population }: FaultResult): string[] {
  const notes = [
    `Single faults, uncollapsed; seed ${seed}. A fault is detected if an output is wrong, x or z.`,
  ];
  if (faults.some(({ kind }) => kind.endsWith("pulse")))
    notes.push(
      `A lost or spurious pulse strikes one cycle in ${STRIKE_SPACING}, and is run until it has struck each.`,
    );
  if (end)
    notes.push(`Masked: ${MASKING[end]}.`, "Flagged: messages are lost, but each is marked uncorrectable.");
  if (faults.length < population) {
    const interval = formatInterval(
      wilsonInterval(faultCoverage(faults).coverage, faults.length),
      formatShare,
    );
    notes.push(
      `These are a random sample of the ${formatCount(population)} faults, whose coverage is ${interval} ` +
        "at 95% confidence. --sample all tries every one.",
    );
  }
  return notes;
}

function toChart(title: string, faults: readonly JudgedFault[]): PlotSpec {
  const values = byKind(faults).flatMap(([kind, group]) =>
    VERDICTS.map((verdict, order) => ({ kind, verdict, order, faults: having(verdict, group).length })),
  );
  const shown = VERDICTS.filter((verdict) => having(verdict, faults).length > 0);
  return {
    title,
    data: { values: values.filter((bar) => bar.faults > 0) },
    height: { step: 40 },
    mark: "bar",
    encoding: {
      x: { field: "faults", type: "quantitative", title: "Faults" },
      y: { field: "kind", title: null, sort: null },
      color: { field: "verdict", type: "nominal", title: null, scale: { domain: shown } },
      order: { field: "order" },
    },
  };
}

function toCsv(faults: readonly JudgedFault[], end: CodecEnd): TableData {
  return {
    header: [
      "site",
      "fault",
      "verdict",
      "wrong_vectors",
      "flipped_vectors",
      "wrong_bits",
      ...(end ? ["flagged", "corrupted"] : []),
    ],
    rows: faults.map((fault) => [
      ...[
        fault.site,
        nameOf(fault),
        fault.verdict,
        fault.wrongVectors,
        fault.flippedVectors,
        fault.wrongBits,
      ],
      ...(end ? [fault.flagged, fault.corrupted] : []),
    ]),
  };
}

export function faultsReport(
  job: FaultsJob,
  end: CodecEnd,
  result: FaultResult,
  { list = DEFAULT_LIST }: ViewOptions,
): CampaignReport {
  const { label, tech = null, code } = job.subject;
  const { period, vectors, population } = result;
  const faults = result.faults.map((fault) => ({ ...fault, verdict: verdictOn(fault, end) }));
  const title = `Faults in ${label}${tech ? ` in ${tech}` : ""}: ${formatCount(vectors)} vectors, ${formatTime(period)} apart`;
  return {
    title,
    tables: [coverageTable(faults, end), ...faultTables(faults, end, list)],
    notes: notesOn(job, end, result),
    chart: toChart(title, faults),
    csv: toCsv(faults, end),
    json: {
      ...{ design: label, tech, code: code?.name ?? null, seed: job.seed, period, vectors, population },
      ...totalsOf(faults, end),
      kinds: byKind(faults).map(([kind, group]) => ({ kind, ...totalsOf(group, end) })),
      mostHarmful: mostHarmfulFaults(faults).slice(0, list),
      sites: faults,
    },
  };
}
