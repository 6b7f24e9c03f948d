import { type ChunkPlan, decodeText, InputError, locating, type PointRecord } from "@tickwave/core";
import type { z } from "zod";
import { readSource } from "../io/read.ts";
import { CAMPAIGN_VERSION } from "./version.ts";

type FileKind = "checkpoint" | "shard";

/** The text of a checkpoint or a shard file. */
export function campaignFileText(kind: FileKind, content: object): string {
  return `${JSON.stringify({ format: `tickwave-${kind}`, version: CAMPAIGN_VERSION, ...content })}\n`;
}

function parseVersioned(kind: FileKind, text: string): unknown {
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch {
    throw new InputError(`This is not a ${kind} file, or it is cut short.`);
  }
  if (data?.format !== `tickwave-${kind}`) throw new InputError(`This is not a ${kind} file.`);
  if (data.version === CAMPAIGN_VERSION) return data;
  throw new InputError(
    `This ${kind} has format version ${String(data.version)}, but this Tickwave reads version ${CAMPAIGN_VERSION}. ` +
      "Use the Tickwave that wrote it.",
  );
}

/** Throws an InputError, naming the file, if it is of another kind or version, or is damaged. */
export async function readCampaignFile<T>(kind: FileKind, path: string, schema: z.ZodType<T>): Promise<T> {
  const { validated } = await import("./schema.ts");
  const file = readSource(path);
  return locating({ file: file.name }, () =>
    validated(schema, parseVersioned(kind, decodeText(file)), `This ${kind}`),
  );
}

/** Throws an InputError, naming the file, unless its records are of the shape that the plan gives. */
export function checkRecords(
  path: string,
  records: readonly PointRecord[],
  plan: ChunkPlan,
  isShard: boolean,
): void {
  const fits = ({ chunks, totals, rows = [] }: PointRecord): boolean =>
    rows.length === (isShard ? chunks : 0) && [totals, ...rows].every(({ length }) => length === plan.width);
  if (records.length === plan.points && records.every(fits)) return;
  throw new InputError("This file is damaged: its counts do not fit its campaign.", { file: path });
}
