import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { ROOT } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";
import { chunksIn, jsonOf, refusalOf, startTickwave, until, words } from "./campaign.fixture.ts";

const SMALL = words("ber hamming-7-4 --p 0.05,0.01 --seed 5");

async function writeShards(args: string[], indices: number[], count: number) {
  const { path } = scratch();
  const paths = indices.map((index) => path(`shard-${index}.json`));
  for (const [i, index] of indices.entries()) {
    const { status } = await tickwave(
      ...args,
      "--workers",
      "1",
      "--shard",
      `${index}/${count}`,
      "-o",
      paths[i],
    );
    expect(status).toBe(0);
  }
  return paths;
}

test.each([
  "ber wimax-576-288 --ebn0 1,2,5 --frame-errors 20 --max-frames 3001 --arithmetic fixed",
  "faults hamming-8-4:decoder --tech cmos --random 16",
  "yield hamming-7-4 --tech sfq --period 25ps --spread 0.2 --jitter 0,0.5ps --chips 30",
])("one thread, two threads and three shards agree on: %s", async (line) => {
  const alone = await jsonOf(...words(line), "--workers", "1");
  expect(await jsonOf(...words(line), "--workers", "2")).toEqual(alone);
  expect(await jsonOf("merge", ...(await writeShards(words(line), [3, 1, 2], 3)))).toEqual(alone);
});

describe("shards", () => {
  test("may be counted from 0, and go to standard output", async () => {
    const { write } = scratch();
    const paths = [];
    for (const shard of ["0/2", "1/2"])
      paths.push(write(shard[0], (await tickwave(...SMALL, "--shard", shard)).stdout));
    expect(await jsonOf("merge", ...paths)).toEqual(await jsonOf(...SMALL));
  });

  test("share the work when a point ends on errors", async () => {
    const args = words("ber hamming-7-4 --p 0.001 --frame-errors 400 --max-frames 1e9");
    const [path] = await writeShards(args, [1], 10);
    const [errors] = JSON.parse(readFileSync(path, "utf8")).points[0].totals;
    expect(errors).toBeGreaterThan(40);
    expect(errors).toBeLessThan(80);
  });

  test("that stopped too soon are made up for by merge", async () => {
    const paths = await writeShards(SMALL, [1, 2], 2);
    const saved = JSON.parse(readFileSync(paths[0], "utf8"));
    for (const point of saved.points) point.rows.length = point.chunks = 2;
    expect(await jsonOf("merge", scratch().write("short", JSON.stringify(saved)), paths[1])).toEqual(
      await jsonOf(...SMALL),
    );
  });

  test("that are missing, doubled, foreign or damaged are refused", async () => {
    const [one, two, three] = await writeShards(SMALL, [1, 2, 3], 3);
    const [stranger] = await writeShards([...SMALL, "--seed", "6"], [3], 3);
    const { write } = scratch();
    const text = readFileSync(three, "utf8");
    expect(await refusalOf("merge", one, three)).toContain('One of the 3 shards is missing: "2/3".');
    expect(await refusalOf("merge", one, two, three, one)).toContain(
      `This is shard 1/3, and so is "${one}".`,
    );
    expect(await refusalOf("merge", one, two, stranger)).toContain('its "seed" is 6, not 5');
    expect(await refusalOf("merge", one, two, write("cut", text.slice(0, 99)))).toContain(
      "or it is cut short",
    );
    expect(
      await refusalOf("merge", one, two, write("odd", text.replace('"rows":[', '"rows":[[1],'))),
    ).toContain("is damaged");
    expect(await refusalOf(...SMALL, "--shard", "4/3")).toContain('"4/3" is not a shard.');
  });
});

describe("checkpoints", () => {
  test("carry a killed run on to the same counts", async () => {
    const args = words("ber wimax-576-288 --ebn0 1.5,2 --frame-errors 1000 --workers 1");
    const path = scratch().path("run.json");
    const victim = startTickwave(...args, "--checkpoint", path, "--resume");
    await until(() => chunksIn(path) > 0);
    await victim.kill();
    const atDeath = chunksIn(path);
    expect(await jsonOf(...args, "--resume", path)).toEqual(await jsonOf(...args));
    expect(chunksIn(path)).toBeGreaterThan(atDeath);
    expect(statSync(path).size).toBeLessThan(1_000);
  });

  // Written by version 1 after 20 chunks of each point. If this fails, CAMPAIGN_VERSION must rise.
  const VERSION_1 = String.raw`{"format":"tickwave-checkpoint","version":1,
    "parameters":{"version":"1","command":"\"ber\"","channel":"\"bsc\"","noise":"[0.05,0.01]","code":"{\"kind\":\"named\",\"name\":\"hamming-7-4\"}",
      "maxFrames":"10000000","frameErrors":"100","seed":"5","settings":"{}"},
    "points":[{"chunks":20,"totals":[32,52,96,0,0]},{"chunks":20,"totals":[3,6,14,0,0]}]}`;

  test("of version 1 still resume, and what they hold is not run again", async () => {
    const { write } = scratch();
    const whole = await jsonOf(...SMALL);
    expect(await jsonOf(...SMALL, "--checkpoint", write("a", VERSION_1), "--resume")).toEqual(whole);
    const marked = JSON.parse(VERSION_1);
    marked.points[1].totals[1] += 7;
    const { points } = await jsonOf(...SMALL, "--resume", write("b", JSON.stringify(marked)));
    expect(points[1].bitErrors).toBe(whole.points[1].bitErrors + 7);
  });

  test("of anything else are refused, and left as they were", async () => {
    const { write, path } = scratch();
    const own = write("own", VERSION_1);
    expect(await refusalOf(...SMALL, "--p", "0.2", "--resume", own)).toContain(
      'its "noise" is [0.05,0.01], not [0.2]',
    );
    expect(await refusalOf(...SMALL, "--shard", "1/2", "--checkpoint", own)).toContain(
      'its "shard" is not given',
    );
    expect(readFileSync(own, "utf8")).toBe(VERSION_1);
    const newer = write("newer", VERSION_1.replace('"version":1', '"version":2'));
    expect(await refusalOf(...SMALL, "--resume", newer)).toContain(
      "has format version 2, but this Tickwave reads version 1",
    );
    expect(await refusalOf(...SMALL, "--checkpoint", write("thesis", "Chapter 1"))).toContain(
      "This is not a checkpoint file",
    );
    expect(await refusalOf(...SMALL, "--resume", path("absent"))).toContain("there is no such file");
    expect(await refusalOf(...SMALL, "--resume")).toContain("--resume needs a file.");
  });
});

test("a design with a cell of its own runs on this thread, and nowhere else", async () => {
  const design = scratch().write(
    "own.ts",
    `import { defineCell, DesignDraft } from ${JSON.stringify(join(ROOT, "packages/core/src/index.ts"))};
    const echo = defineCell({ name: "echo", inputs: { a: "level" }, outputs: { y: "level" },
      onInput: (cell) => cell.drive("y", cell.read("a")) });
    const draft = new DesignDraft("own");
    draft.output("y", draft.place(echo, draft.input("a")));
    export default draft.finish();`,
  );
  const { stdout, stderr } = await tickwave("faults", design, "--workers", "2", "--format", "json");
  expect(stderr).toContain("so it runs on one thread");
  expect(JSON.parse(stdout)).toMatchObject({ faults: 6, detected: 6 });
  expect(await refusalOf("faults", design, "--shard", "1/2")).toContain("a job carries data, never code");
});

test("an error on a thread is reported as it would be here", async () => {
  const args = words("ber uncoded --ebn0 999 --workers");
  expect(await refusalOf(...args, "2")).toBe(await refusalOf(...args, "1"));
});
