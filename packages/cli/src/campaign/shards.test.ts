import { expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { scratch } from "../../../../test/support/scratch.ts";
import { jsonOf, manualCommands } from "./campaign.fixture.ts";

test("the manual's Slurm array, on fewer frames, merges to the counts of one run", async () => {
  const { path } = scratch();
  const args = manualCommands("--shard")[0].map((arg) =>
    arg === "1e9" ? "64" : arg.endsWith(".json") ? path(arg) : arg,
  );
  const tasks = Array.from({ length: 32 }, (_, i) => String(i + 1));
  for (const task of tasks) {
    const { status, stderr } = await tickwave(
      ...args.map((arg) => arg.replace("$SLURM_ARRAY_TASK_ID", task)),
    );
    expect(status, stderr).toBe(0);
  }
  const merged = await jsonOf("merge", ...tasks.map((task) => path(`shard-${task}.json`)));
  expect(merged).toEqual(await jsonOf(...args.slice(0, args.indexOf("--shard"))));
});
