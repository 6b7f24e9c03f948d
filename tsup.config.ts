import type { Plugin } from "esbuild";
import { defineConfig } from "tsup";
import { pageAssets } from "./packages/cli/src/report/assets.ts";

const library = Object.fromEntries(
  ["index", "core", "cells", "codes", "testing"].map((name) => [name, `entries/${name}.ts`]),
);

/** The report's script and style are bundled now, so that the installed package needs no bundler. */
const embedPageAssets: Plugin = {
  name: "embed-page-assets",
  setup: (bundler) =>
    bundler.onLoad({ filter: /report[\\/]assets\.ts$/ }, async () => ({
      contents: `export const pageAssets = async () => (${JSON.stringify(await pageAssets())});`,
    })),
};

export default defineConfig({
  entry: { ...library, bin: "packages/cli/src/bin.ts", worker: "packages/cli/src/campaign/thread.ts" },
  format: "esm",
  target: "node20",
  // One copy of each class, whichever entries a program imports.
  splitting: true,
  clean: true,
  // Bundling turns constants into variables; this inlines those of files that import nothing, as hot loops need.
  minifySyntax: true,
  esbuildPlugins: [embedPageAssets],
  dts: { entry: library, compilerOptions: { ignoreDeprecations: "6.0" } },
});
