import { availableParallelism } from "node:os";
import { technologies } from "@tickwave/cells";
import { flatten, InputError, Ledger, resultOf } from "@tickwave/core";
import type { Context } from "../command.ts";
import { writeAtomically } from "../io/write.ts";
import { Checkpoint } from "./checkpoint.ts";
import { type Executor, fillLedger, inlineExecutor } from "./executor.ts";
import type { CampaignFlags, RouteFlags } from "./flags.ts";
import { type Campaign, type LoadedDesigns, openJob } from "./job.ts";
import { ProgressBar } from "./progress.ts";
import { checkWritable, prepareOutput } from "./report.ts";
import type { Job } from "./schema.ts";
import { shardFileText } from "./shards.ts";

/** By default threads are started only once the rest of a job looks like taking this long without them. */
const MS_WORTH_THREADS = 1_500;
const MS_TO_JUDGE_PACE = 250;

/** A job on its way through the executors. */
export interface Run {
  readonly job: Job;
  readonly campaign: Campaign;
  readonly ledger: Ledger;
  readonly checkpoint?: Checkpoint;
}

/** Gives a test, for after each chunk, of whether threads would pay. The first chunk's time is mostly set-up. */
function watchPace(ledger: Ledger): () => boolean {
  let start: { time: number; progress: number } | undefined;
  return () => {
    start ??= { time: performance.now(), progress: ledger.progress };
    const elapsed = performance.now() - start.time;
    if (elapsed < MS_TO_JUDGE_PACE) return false;
    const { progress } = ledger;
    return elapsed * (1 - progress) > MS_WORTH_THREADS * (progress - start.progress);
  };
}

/** Runs whatever chunks the ledger lacks, by the route that the flags ask for. */
export async function complete(run: Run, { workers, queue }: RouteFlags, context: Context): Promise<void> {
  const { job, campaign, ledger, checkpoint } = run;
  const bar = context.isInteractive ? new ProgressBar(job.command) : undefined;

  async function fillFrom(
    open: () => Executor | Promise<Executor>,
    shouldPause = (): boolean => false,
  ): Promise<void> {
    if (ledger.wanted().next().done) return;
    const executor = await open();
    try {
      await fillLedger(ledger, executor, () => {
        checkpoint?.saveIfDue(ledger);
        bar?.show(ledger);
        return shouldPause() ? "pause" : "go on";
      });
    } finally {
      await executor.close();
      bar?.remove();
      checkpoint?.save(ledger);
    }
  }

  if (queue)
    return fillFrom(async () =>
      (await import("./queue/client.ts")).queueExecutor(job, campaign.plan, queue, context),
    );
  const threads = workers ?? availableParallelism();
  if (threads === 1) return fillFrom(() => inlineExecutor(campaign));
  if (workers === undefined) await fillFrom(() => inlineExecutor(campaign), watchPace(ledger));
  await fillFrom(async () => (await import("./threads.ts")).threadExecutor(job, threads));
}

/** A cell that is a user's own code, which no job can carry. */
function findOwnCell(designs: LoadedDesigns): string | undefined {
  const { library } = technologies;
  const cells = new Set(
    [...designs.values()].flatMap((design) => flatten(design).instances.map(({ of }) => of)),
  );
  return [...cells].find((cell) => library.find(cell.name) !== cell)?.name;
}

/** The flags' route, checked, and narrowed to this thread where the job cannot travel. */
function chooseRoute(flags: RouteFlags, designs: LoadedDesigns, context: Context): RouteFlags {
  const { workers = 1, queue, shard, output } = flags;
  if (output !== undefined && !shard)
    throw new InputError("--output names a shard's file. Add --shard, or redirect standard output.");
  if (queue && flags.workers)
    context.warn("--workers has no effect with --queue. Give it to `tickwave worker`.");
  const cell = findOwnCell(designs);
  if (cell === undefined) return flags;
  const reason = `The cell "${cell}" is not in Tickwave's libraries, and a job carries data, never code`;
  if (queue || shard)
    throw new InputError(
      `${reason}. Run without ${queue ? "--queue" : "--shard"}, or map the design with --tech.`,
    );
  if (workers > 1) context.warn(`${reason}, so it runs on one thread.`);
  return { ...flags, workers: 1 };
}

async function startRun(job: Job, campaign: Campaign, flags: RouteFlags, context: Context): Promise<Run> {
  const { resume, shard } = flags;
  const path = flags.checkpoint ?? resume;
  if (path === true)
    throw new InputError("--resume needs a file. Write --resume FILE, or add --checkpoint FILE.");
  if (path === undefined) return { job, campaign, ledger: new Ledger(campaign.plan, shard) };
  const checkpoint = new Checkpoint(path, job, shard);
  const source = typeof resume === "string" ? new Checkpoint(resume, job, shard) : checkpoint;
  // What is in the way is read too, so that only this campaign's own checkpoint is ever replaced.
  const standing =
    checkpoint.exists && source.path !== path ? await checkpoint.load(campaign.plan) : undefined;
  const saved = typeof resume === "string" || source.exists ? await source.load(campaign.plan) : standing;
  if (resume && !saved)
    context.warn(`There is no checkpoint "${path}" yet, so the run starts from the beginning.`);
  if (saved && !resume) context.warn(`"${path}" holds this campaign already, so the run continues from it.`);
  const ledger = saved ?? new Ledger(campaign.plan, shard);
  checkpoint.save(ledger);
  return { job, campaign, ledger, checkpoint };
}

/** A job, and what the command read in order to make it. */
export interface CampaignRequest {
  readonly job: Job;
  readonly files: readonly (string | undefined)[];
  readonly designs?: LoadedDesigns;
}

/** Runs a job as the flags ask, and prints its report, or writes its shard. */
export async function runCampaign(
  { job, files, designs = new Map() }: CampaignRequest,
  flags: CampaignFlags,
  context: Context,
): Promise<void> {
  const route = chooseRoute(flags, designs, context);
  const campaign = await openJob(job, designs);
  const finish = async (): Promise<Ledger> => {
    const run = await startRun(job, campaign, route, context);
    await complete(run, route, context);
    return run.ledger;
  };
  if (!flags.shard) {
    const output = await prepareOutput(job, flags, files, context);
    return output(resultOf(campaign, await finish()));
  }
  for (const flag of ["plot", "html", "reference"] as const)
    if (flags[flag] !== undefined)
      context.warn(`--${flag} has no effect on a shard. Give it to \`tickwave merge\`.`);
  if (flags.output !== undefined) checkWritable(flags.output);
  const text = shardFileText(job, await finish());
  if (flags.output === undefined) context.out(text);
  else writeAtomically(flags.output, text);
}
