import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ["{packages,examples,test}/**/*.test.ts"],
    // The default leaves a core idle, which halves the speed of a machine with two.
    maxWorkers: "100%",
    setupFiles: ["test/support/seed.ts"],
    // A limit for hangs only: speed is measured in benchmarks.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
