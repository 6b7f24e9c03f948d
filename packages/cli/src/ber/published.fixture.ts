import { readTable } from "@tickwave/core";
import { tickwave } from "../../../../test/support/cli.ts";
import { shared } from "../../../../test/support/needs.ts";
import { readSource } from "../io/read.ts";

/** AFF3CT's two min-sum curves, with the flags that ask for the same decoder. */
export const PUBLISHED_CURVES = [
  {
    matrix: "WIMAX_288_576.alist",
    curve: "wimax_576_r12_layered_nms0825_i100.csv",
    flags: "--alpha 0.825 --iterations 100",
  },
  {
    matrix: "WIFI_540_648.alist",
    curve: "wifi_648_r56_layered_ms_i10.csv",
    flags: "--alpha 1 --iterations 10",
  },
].map(({ matrix, curve, flags }) => ({
  name: matrix,
  curve: shared("ldpc", "curves", curve),
  args: ["ber", shared("ldpc", "matrices", matrix), ...flags.split(" ")],
}));

interface Counted {
  readonly frames: number;
  readonly frameErrors: number;
}

/** How many standard deviations apart two frame error rates are, if both are of one decoder. */
function deviations(a: Counted, b: Counted) {
  const pooled = (a.frameErrors + b.frameErrors) / (a.frames + b.frames);
  const deviation = Math.sqrt(pooled * (1 - pooled) * (1 / a.frames + 1 / b.frames));
  return (a.frameErrors / a.frames - b.frameErrors / b.frames) / deviation || 0;
}

/** Runs the published points up to the first whose frame error rate is below `leastRate`, and sets ours beside them. */
export async function compareWithPublished(
  { curve, args }: (typeof PUBLISHED_CURVES)[number],
  leastRate: number,
  ...flags: string[]
) {
  const table = await readTable(readSource(curve), ["ebn0_db"]);
  const all = table.rows.map((row) => {
    const [ebn0, frames, frameErrors] = ["ebn0_db", "frames", "frame_errors"].map((name) =>
      table.number(row, table.column(name)),
    );
    return { ebn0, frames, frameErrors, fer: frameErrors / frames };
  });
  const published = all.slice(0, 1 + all.findIndex(({ fer }) => fer < leastRate));
  const { stdout } = await tickwave(
    ...args,
    ...flags,
    "--ebn0",
    published.map(({ ebn0 }) => ebn0).join(),
    "--format",
    "json",
  );
  const ours: (Counted & { fer: number })[] = JSON.parse(stdout).points;
  return published.map((point, i) => ({
    ebn0: point.ebn0,
    published: point.fer,
    ours: ours[i].fer,
    deviations: deviations(ours[i], point),
  }));
}
