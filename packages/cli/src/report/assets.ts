import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";

// This file runs only from a checkout. The build calls it once, and puts the result in its place: see tsup.config.ts.

export interface PageAssets {
  readonly script: string;
  readonly style: string;
}

/** The page borrows a few functions from the core. This leaves out every file and library that they do not need. */
const onlyWhatIsUsed: Plugin = {
  name: "only-what-is-used",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: false,
    }));
    bundler.onResolve({ filter: /^[a-z]/ }, ({ kind }) =>
      kind === "entry-point" ? undefined : { external: true, sideEffects: false },
    );
  },
};

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`browser/${entry}`, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    plugins: [onlyWhatIsUsed],
  });
  return outputFiles[0].text;
}

/** The contents of browser/, bundled. */
export async function pageAssets(): Promise<PageAssets> {
  return { script: await bundle("main.ts"), style: await bundle("page.css") };
}
