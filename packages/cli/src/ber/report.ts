import type { BlockCode, ErrorRatePoint, LdpcCode } from "@tickwave/codes";
import { formatCount } from "@tickwave/core";
import {
  formatInterval,
  type CampaignReport,
  type ReportTable,
  type ViewOptions,
} from "../campaign/report.ts";
import type { BerJob } from "../campaign/schema.ts";
import type { TableData } from "../io/tables.ts";
import { errorRateChart } from "./chart.ts";
import type { ReferenceCurve } from "./reference.ts";

const NOISE = {
  bsc: { key: "p", column: "p", heading: "p", channel: "a binary symmetric channel" },
  awgn: { key: "ebn0", column: "ebn0_db", heading: "Eb/N0 (dB)", channel: "BPSK in Gaussian noise" },
};

const formatRate = (rate: number | undefined): string => (rate ? rate.toExponential(2) : String(rate ?? ""));

function toTable(job: BerJob, points: readonly ErrorRatePoint[], reference?: ReferenceCurve): ReportTable {
  const referenceAt = (noise: number): string =>
    formatRate(reference?.points.find((point) => point.noise === noise)?.fer);
  return {
    header: [
      ...[NOISE[job.channel].heading, "frames", "frame errors", "FER", "95% interval"],
      ...["bit errors", "BER", "95% interval"],
      ...(reference ? ["reference FER"] : []),
    ],
    rows: points.map((point, i) => [
      ...[job.noise[i], formatCount(point.frames), formatCount(point.frameErrors)],
      ...[formatRate(point.fer), formatInterval(point.ferInterval, formatRate), formatCount(point.bitErrors)],
      ...[formatRate(point.ber), formatInterval(point.berInterval, formatRate)],
      ...(reference ? [referenceAt(job.noise[i])] : []),
    ]),
  };
}

/** In the form that `--reference` reads. */
function toCsv(job: BerJob, points: readonly ErrorRatePoint[]): TableData {
  return {
    header: [
      ...[NOISE[job.channel].column, "frames", "frame_errors", "bit_errors"],
      ...["fer", "ber", "fer_low", "fer_high", "ber_low", "ber_high"],
    ],
    rows: points.map((point, i) => [
      ...[job.noise[i], point.frames, point.frameErrors, point.bitErrors],
      ...[point.fer, point.ber, ...point.ferInterval, ...point.berInterval],
    ]),
  };
}

function describeDecoder({ decoder, tech }: BerJob, { n, k }: BlockCode | LdpcCode): string {
  const simulated = (parts: string): string => (tech ? `, with ${parts} simulated in ${tech}` : "");
  if (!decoder)
    return `${n > k ? "Syndrome decoding of hard decisions" : "Hard decisions"}${simulated("the encoder and decoder")}.`;
  const { schedule, alpha, iterations, earlyStop, arithmetic, width } = decoder;
  return (
    `Min-sum decoding: ${schedule}, factor ${alpha}, ${earlyStop ? "up to " : ""}${iterations} iterations, ` +
    `${arithmetic === "fixed" ? `${width}-bit fixed` : "floating"} point${simulated("the check node")}.`
  );
}

function notesOn(job: BerJob, code: BlockCode | LdpcCode, points: readonly ErrorRatePoint[]): string[] {
  const { frameErrors: wanted = 0, maxFrames, seed } = job;
  const notes = [
    describeDecoder(job, code),
    `Random codewords, seed ${seed}. Errors are counted on message bits.`,
  ];
  const short = points.filter(({ frameErrors }) => frameErrors < wanted).length;
  if (short > 0) {
    const ended = `${short === 1 ? "One point" : `${short} points`} ended at ${formatCount(maxFrames)} frames`;
    notes.push(`${ended}, short of ${formatCount(wanted)} frame errors. --max-frames sets that limit.`);
  }
  return notes;
}

export function berReport(
  job: BerJob,
  code: BlockCode | LdpcCode,
  points: readonly ErrorRatePoint[],
  { reference }: ViewOptions,
): CampaignReport {
  const { channel, seed, decoder = null, tech = null } = job;
  const title = `${code.name} over ${NOISE[channel].channel}`;
  const violations = points.reduce((sum, point) => sum + point.violations, 0);
  return {
    title,
    tables: [toTable(job, points, reference)],
    notes: notesOn(job, code, points),
    chart: errorRateChart(title, job, points, reference),
    csv: toCsv(job, points),
    json: {
      ...{ code: code.name, n: code.n, k: code.k, channel, seed, decoder, tech },
      points: points.map((point, i) => ({
        [NOISE[channel].key]: job.noise[i],
        ...point,
        channel: undefined,
      })),
    },
    ...(violations > 0 && {
      failure: `violation: the circuit broke ${formatCount(violations)} timing rules, so these are not the code's rates.`,
    }),
  };
}
