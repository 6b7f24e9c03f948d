import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../support/random.ts";
import { Ledger } from "./ledger.ts";
import { type Chunk, type ChunkPlan, trialsOf } from "./plan.ts";

const plans = fc.record({
  points: fc.integer({ min: 1, max: 3 }),
  trials: fc.integer({ min: 1, max: 2_000 }),
  firstChunk: fc.integer({ min: 1, max: 4 }),
  largestChunk: fc.integer({ min: 4, max: 50 }),
  width: fc.constant(2),
  stopAt: fc.option(fc.integer({ min: 1, max: 60 }), { nil: undefined }),
});

/** Some errors, and the chunk's trials. */
const countsOf = (plan: ChunkPlan, chunk: Chunk) => [
  new Random(chunk.point, chunk.index).below(3),
  trialsOf(plan, chunk).count,
];

function filled(ledger: Ledger) {
  for (const chunk of ledger.wanted()) ledger.record(chunk, countsOf(ledger.plan, chunk));
  return ledger;
}

test("a point ends at exactly its trials, or with the chunk that reaches its errors", () => {
  fc.assert(
    fc.property(plans, (plan) => {
      const ledger = filled(new Ledger(plan));
      const { stopAt = Infinity } = plan;
      expect(ledger.progress).toBe(1);
      ledger.records.forEach(({ chunks, totals: [errors, trials] }, point) => {
        if (errors < stopAt) expect(trials).toBe(plan.trials);
        expect(errors - countsOf(plan, { point, index: chunks - 1 })[0]).toBeLessThan(stopAt);
      });
    }),
  );
});

test("chunks that come in any order, twice, or past the end give the same totals", () => {
  fc.assert(
    fc.property(plans, fc.nat(), (plan, seed) => {
      const random = new Random(seed);
      const all = [...new Ledger(plan).wanted()];
      const shuffled = [...all, ...all]
        .map((chunk) => ({ chunk, key: random.uniform() }))
        .sort((a, b) => a.key - b.key);
      const ledger = new Ledger(plan);
      for (const { chunk } of shuffled) ledger.record(chunk, countsOf(plan, chunk));
      expect(ledger.records).toEqual(filled(new Ledger(plan)).records);
    }),
  );
});

test("shards have no chunk in common, and add up to the whole", () => {
  fc.assert(
    fc.property(plans, fc.integer({ min: 1, max: 7 }), (plan, count) => {
      const [merged, seen] = [new Ledger(plan), new Set<string>()];
      for (let index = 0; index < count; index++) {
        const shard = filled(new Ledger(plan, { index, count }));
        shard.records.forEach(({ rows = [] }, point) =>
          rows.forEach((counts, turn) => {
            const chunk = shard.chunkAt(point, turn);
            expect(seen.size).toBeLessThan(seen.add(JSON.stringify(chunk)).size);
            merged.record(chunk, counts);
          }),
        );
      }
      if (plan.stopAt === undefined) expect(merged.progress).toBe(1);
      expect(filled(merged).records).toEqual(filled(new Ledger(plan)).records);
    }),
  );
});
