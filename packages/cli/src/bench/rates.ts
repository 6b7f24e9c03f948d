/** Does some work, and returns how much: events, vectors, bits. */
export type Job = () => number;

/** benny announces each suite on standard output, which is kept for results. */
async function quietly<T>(work: () => Promise<T>): Promise<T> {
  const { log } = console;
  console.log = () => undefined;
  try {
    return await work();
  } finally {
    console.log = log;
  }
}

/** The work that each job does in a second, from the median of benny's samples over about `seconds`. */
export async function ratesOf(jobs: readonly Job[], seconds: number): Promise<number[]> {
  const { default: benny } = await import("benny");
  const totals = jobs.map(() => ({ work: 0, calls: 0 }));
  const cases = jobs.map((job, i) =>
    benny.add(String(i), () => {
      totals[i].work += job();
      totals[i].calls++;
    }),
  );
  const settings = benny.configure({ cases: { maxTime: seconds / 2, minTime: seconds / 20, minSamples: 5 } });
  const { results } = await quietly(() => benny.suite("bench", ...cases, settings)).catch(
    // A job that throws is reported as an event of its case.
    (event: { target?: { error?: unknown } }) => Promise.reject(event.target?.error ?? event),
  );
  return totals.map(({ work, calls }, i) => work / calls / results[i].details.median);
}
