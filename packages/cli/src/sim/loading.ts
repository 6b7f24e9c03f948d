import { createRequire } from "node:module";

/** Node 20's. Later versions tier up differently, and have no such flag. */
const TUNED_V8 = "11.3.";
/** Bytes of bytecode that a function runs between V8's looks at it: the default, and ours while loading. */
const USUAL_BUDGET = 67_584;
const LOADING_BUDGET = 1_000_000;

function setBudget(budget: number): void {
  if (!process.versions.v8.startsWith(TUNED_V8)) return;
  (createRequire(import.meta.url)("node:v8") as typeof import("node:v8")).setFlagsFromString(
    `--interrupt-budget=${budget}`,
  );
}

/**
 * Runs `load` with V8 slower to optimise. Loading is many short passes, which end before their optimised code is ready,
 * while the compiler's threads take the processor from them: a third of the time to load a few thousand gates.
 */
export async function whileLoading<T>(load: () => Promise<T>): Promise<T> {
  setBudget(LOADING_BUDGET);
  try {
    return await load();
  } finally {
    setBudget(USUAL_BUDGET);
  }
}
