// Both published min-sum curves, down to a frame error rate of 1e-4. It takes a few minutes.

import { compareWithPublished, PUBLISHED_CURVES } from "./published.fixture.ts";

/** Standard deviations. Some forty points are compared, so a few beyond two are to be expected. */
const GOAL = 3.5;

for (const curve of PUBLISHED_CURVES) {
  const points = await compareWithPublished(curve, 1e-4);
  const worst = Math.max(...points.map(({ deviations }) => Math.abs(deviations)));
  console.table(points);
  console.log(`${curve.name}: at most ${worst.toFixed(2)} standard deviations apart (goal: under ${GOAL})`);
  if (worst >= GOAL) process.exitCode = 1;
}
