import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ["{packages,examples,test}/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    // A limit for hangs only: speed is measured in benchmarks.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
