import { defineConfig } from "tsup";
import { bundleCommand } from "./scripts/bundle-command.ts";

const library = Object.fromEntries(
  ["index", "core", "cells", "codes", "testing"].map((name) => [name, `entries/${name}.ts`]),
);

export default defineConfig(({ outDir = "dist" }) => ({
  entry: { ...library, bin: "packages/cli/src/launcher.ts", worker: "packages/cli/src/campaign/thread.ts" },
  format: "esm",
  target: "node20",
  // One copy of each class, whichever entries a program imports.
  splitting: true,
  clean: true,
  // Bundling turns constants into variables; this inlines those of files that import nothing, as hot loops need.
  minifySyntax: true,
  dts: { entry: library, compilerOptions: { ignoreDeprecations: "6.0" } },
  onSuccess: () => bundleCommand(outDir),
}));
