// Everything that is read from a file or from Redis. This loads zod, so only types are imported from it directly.

import { ARITHMETICS, SCHEDULES } from "@tickwave/codes";
import { FAULT_KINDS, InputError, MAX_YIELD_POINTS } from "@tickwave/core";
import { z } from "zod";
import { MAX_SHARDS } from "./shards.ts";
import { CAMPAIGN_VERSION } from "./version.ts";

const whole = z.int().min(0);
const count = z.int().min(1);
const version = z.literal(CAMPAIGN_VERSION);
const settings = z.record(z.string(), z.union([z.number(), z.string(), z.boolean()]));
const bitRows = z.array(z.string().regex(/^[01]+$/));

const namedCode = z.strictObject({ kind: z.literal("named"), name: z.string() });
const generatorCode = z.strictObject({ kind: z.literal("generator"), name: z.string(), rows: bitRows });
const parityCheckCode = z.strictObject({
  kind: z.literal("parity-check"),
  name: z.string(),
  rows: bitRows,
  checkColumns: z.array(whole),
});
const sparseCode = z.strictObject({
  kind: z.literal("ldpc"),
  name: z.string(),
  n: count,
  rows: z.array(z.array(whole)),
  punctured: z.array(whole),
});
const blockCode = z.discriminatedUnion("kind", [namedCode, generatorCode, parityCheckCode]);

const subject = z.strictObject({
  label: z.string(),
  /** The text of a design file in our own JSON format, which names cells and holds no code. */
  design: z.string(),
  tech: z.string().optional(),
  settings,
  clock: z.union([z.string(), z.literal(false)]).optional(),
  init: z.literal([0, 1, "x"]).optional(),
  vectors: z.array(z.string().regex(/^[01xz]*$/)),
  code: blockCode.optional(),
});

const berJob = z.strictObject({
  version,
  command: z.literal("ber"),
  seed: whole,
  code: z.union([blockCode, sparseCode]),
  channel: z.enum(["bsc", "awgn"]),
  /** Each point's p, or its Eb/N0. */
  noise: z.array(z.number()).min(1),
  maxFrames: count,
  frameErrors: count.optional(),
  decoder: z
    .strictObject({
      ...{ iterations: whole, alpha: z.number(), earlyStop: z.boolean(), llrScale: z.number() },
      ...{ arithmetic: z.enum(ARITHMETICS), schedule: z.enum(SCHEDULES) },
      ...{ width: count, messageWidth: count, maxDegree: count },
    })
    .partial()
    .optional(),
  tech: z.string().optional(),
  settings,
  period: count.optional(),
});

const faultsJob = z.strictObject({
  version,
  command: z.literal("faults"),
  seed: whole,
  subject,
  period: count.optional(),
  kinds: z.array(z.enum(FAULT_KINDS)).optional(),
  sample: count.optional(),
});

const yieldJob = z.strictObject({
  version,
  command: z.literal("yield"),
  seed: whole,
  subjects: z.array(subject).min(1).max(MAX_YIELD_POINTS),
  periods: z.array(count),
  spreads: z.array(z.number()),
  jitters: z.array(whole),
  chips: count,
});

export const jobSchema = z.discriminatedUnion("command", [berJob, faultsJob, yieldJob]);

const counts = z.array(z.number().min(0));
const shard = z
  .strictObject({ index: whole, count: count.max(MAX_SHARDS) })
  .refine((each) => each.index < each.count);
const points = z.array(z.strictObject({ chunks: whole, totals: counts, rows: z.array(counts).optional() }));

export const checkpointSchema = z.object({ parameters: z.record(z.string(), z.string()), points });
export const shardFileSchema = z.object({ job: jobSchema, shard, points });

export const taskSchema = z.strictObject({
  job: z.string().regex(/^[0-9a-f]{64}$/),
  point: whole,
  index: whole,
});
export const replySchema = z.union([
  z.strictObject({ counts }),
  z.strictObject({ error: z.string(), message: z.string() }),
]);

export type Job = z.infer<typeof jobSchema>;
export type BerJob = z.infer<typeof berJob>;
export type FaultsJob = z.infer<typeof faultsJob>;
export type YieldJob = z.infer<typeof yieldJob>;
export type BlockCodeData = z.infer<typeof blockCode>;
export type CodeData = BerJob["code"];
export type SubjectData = z.infer<typeof subject>;
/** A chunk of the job with this digest. */
export type Task = z.infer<typeof taskSchema>;
export type Reply = z.infer<typeof replySchema>;

/** Throws an InputError that gives the path to the first fault in `what`. */
export function validated<T>(schema: z.ZodType<T>, data: unknown, what: string): T {
  const issue = schema.safeParse(data).error?.issues[0];
  // The data is used, not zod's copy of it, whose keys come in another order.
  if (!issue) return data as T;
  throw new InputError(`${what} is not valid: ${issue.path.join(".") || "at the top"}: ${issue.message}.`);
}
