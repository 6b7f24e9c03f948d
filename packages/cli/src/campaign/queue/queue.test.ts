import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { lacks } from "../../../../../test/support/needs.ts";
import { scratch } from "../../../../../test/support/scratch.ts";
import {
  chunksIn,
  freePort,
  jsonOf,
  manualCommands,
  refusalOf,
  start,
  startTickwave,
  until,
  words,
} from "../campaign.fixture.ts";
import { digestOf } from "../job.ts";
import { parseRedisUrl } from "./address.ts";
import { jobKey, QUEUE_NAME } from "./connection.ts";

const PASSWORD = "s3cr/et#w@rd";
const SMALL = words("ber hamming-7-4 --p 0.05,0.01");
const LONG = words("ber wimax-576-288 --ebn0 1.5,2 --frame-errors 1000");

const urlOf = (port: number, password = PASSWORD) =>
  `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;

async function startRedis(port: number, folder: string, persists = false) {
  const server = start("redis-server", [
    ...["--bind", "127.0.0.1", "--port", String(port), "--dir", folder, "--requirepass", PASSWORD],
    ...["--save", "", "--appendonly", persists ? "yes" : "no"],
  ]);
  await until(() => server.output.includes("Ready to accept connections"));
  return server;
}

async function startWorker(port: number) {
  const worker = startTickwave("worker", "--queue", urlOf(port), "--workers", "1", "--debug");
  await until(() => worker.output.includes("Waiting for chunks"));
  return worker;
}

function inspect(port: number) {
  const redis = new Redis({ host: "127.0.0.1", port, password: PASSWORD });
  const queue = new Queue(QUEUE_NAME, { connection: redis });
  for (const each of [redis, queue]) each.on("error", () => undefined);
  onTestFinished(() => redis.disconnect());
  return { redis, queue };
}

/** A loopback server that is no Redis. */
async function startImpostor(serve: (socket: Socket) => void) {
  const server = createServer((socket) => serve(socket.on("error", () => undefined))).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

describe.skipIf(lacks("redis-server"))("through Redis", () => {
  test("every kind of campaign gives the counts of one thread, and a bad job does no harm", async () => {
    const port = await freePort();
    await startRedis(port, scratch().folder);
    const worker = await startWorker(port);
    const { redis, queue } = inspect(port);
    const forged = JSON.stringify({ version: 1, command: "ber", code: "a-module.ts" });
    await redis.set(jobKey(digestOf(forged)), forged);
    await queue.add("chunk", { job: digestOf(forged), point: 0, index: 0 }, { removeOnComplete: true });
    await queue.add("chunk", { run: "this" }, { removeOnComplete: true });
    for (const args of [
      SMALL,
      words("faults hamming-7-4:encoder --tech sfq"),
      words("yield rm-1-3 --tech sfq --chips 8"),
    ])
      expect(await jsonOf(...args, "--queue", urlOf(port))).toEqual(await jsonOf(...args, "--workers", "1"));
    expect(await refusalOf(...words("ber rm-1-6 --p 0.1 --queue"), urlOf(port))).toContain(
      "too large for table decoding",
    );
    expect(await queue.getWaitingCount()).toBe(0);
    expect(await worker.kill("SIGTERM")).toBe(0);
    expect(worker.output).toContain("A job in the queue is not valid");
    expect(worker.output).toContain("A chunk in the queue is not valid");
    expect(worker.output).not.toContain("s3cr");
  });

  test("the manual's commands work, on a local server and fewer frames", async () => {
    const port = await freePort();
    await startRedis(port, scratch().folder);
    const [worker, ber] = manualCommands("--queue").map((args) =>
      args.map((arg) => (arg.startsWith("redis://") ? urlOf(port) : arg)),
    );
    startTickwave(...worker);
    const { points } = await jsonOf(...ber, "--max-frames", "64");
    expect(points.map(({ frames }: { frames: number }) => frames)).toEqual(new Array(11).fill(64));
  });

  test("a worker that is killed in a chunk loses and doubles nothing", async () => {
    const port = await freePort();
    await startRedis(port, scratch().folder);
    const { queue } = inspect(port);
    const doomed = await startWorker(port);
    const result = jsonOf(...LONG, "--queue", urlOf(port));
    // Its first chunk is a long one, since it includes the set-up.
    await until(async () => (await queue.getActiveCount()) > 0);
    await doomed.kill();
    expect(await queue.getActiveCount()).toBe(1);
    await startWorker(port);
    expect(await result).toEqual(await jsonOf(...LONG, "--workers", "1"));
  });

  test("nor does a restart of Redis, with or without persistence", async () => {
    const [port, { folder, path }] = [await freePort(), scratch()];
    let server = await startRedis(port, folder, true);
    const worker = await startWorker(port);
    const result = jsonOf(...LONG, "--queue", urlOf(port), "--checkpoint", path("progress"));
    let counted = 0;
    for (const persists of [true, false]) {
      await until(() => chunksIn(path("progress")) > counted);
      await server.kill();
      counted = chunksIn(path("progress"));
      server = await startRedis(port, folder, persists);
    }
    expect(await result).toEqual(await jsonOf(...LONG, "--workers", "1"));
    expect(chunksIn(path("progress"))).toBeGreaterThan(counted);
    expect(worker.output).toContain(`Lost Redis at redis://127.0.0.1:${port}`);
  });

  test("a wrong or missing password is named as such", async () => {
    const port = await freePort();
    await startRedis(port, scratch().folder);
    const wrong = await refusalOf(...SMALL, "--queue", urlOf(port, "hunter2"), "--debug");
    expect(wrong).toContain("the password is wrong");
    expect(wrong).not.toContain("hunter2");
    expect(await refusalOf("worker", `redis://127.0.0.1:${port}`)).toContain("it needs a password");
  });
});

describe("with no Redis", () => {
  test.each([[SMALL], [["worker"]]])("a closed port is an error at once: %s", async (args) => {
    const port = await freePort();
    expect(await refusalOf(...args, "--queue", urlOf(port))).toBe(
      `error: Cannot reach Redis at redis://127.0.0.1:${port}: the connection is refused. Check the address, and that it is running.\n`,
    );
  });

  test("a server that says nothing is given up", async () => {
    const port = await startImpostor((socket) => socket.resume());
    expect(await refusalOf(...SMALL, "--queue", urlOf(port))).toContain("there is no answer within 4 s");
  });

  test("a server that echoes the password does not get it printed", async () => {
    const port = await startImpostor((socket) =>
      socket.on("data", () => socket.end(`-ERR not ${PASSWORD}\r\n`.repeat(9))),
    );
    const message = await refusalOf(...SMALL, "--queue", urlOf(port), "--debug");
    expect(message).toContain("Cannot reach Redis");
    expect(message).not.toContain("s3cr");
  });

  test("a malformed address is not repeated", async () => {
    expect(await refusalOf(...SMALL, "--queue", ":hunter2@127.0.0.1")).toBe(
      "error: --queue: That is not a Redis address. Write redis://host:port, with any :password@ before the host.\n",
    );
  });
});

test.each([
  ["redis://127.0.0.1", { host: "127.0.0.1", port: 6379, db: 0, password: undefined }],
  [
    "rediss://ann:a%40b@[::1]:7000/3",
    { host: "::1", port: 7000, db: 3, username: "ann", password: "a@b", isSecure: true },
  ],
  ["redis://ann:12#3/4@5:%@127.0.0.1:1", { password: "12#3/4@5:%", shown: "redis://127.0.0.1:1" }],
  ["redis://secret@127.0.0.1:1", { username: undefined, password: "secret" }],
])("reads the address %s", (url, expected) => {
  expect(parseRedisUrl(url)).toMatchObject(expected);
});
