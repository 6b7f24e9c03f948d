import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { pageAssets } from "../packages/cli/src/report/assets.ts";

/** Small, and needed at every start. The other dependencies stay outside the script, and load when they are used. */
const INLINED = ["commander", "fastest-levenshtein", "heap-js", "immer", "pure-rand"];

const SAMPLE_NETLIST = `\`timescale 1ps/1ps
module flop (clk, d, q); input clk, d; output q; reg q; always @(posedge clk) q <= d; endmodule
module sample (clk, a, b, y);
  input clk, a, b; output y; wire n, m;
  nand #(3, 2) g (n, a, b); assign m = n ^ y; flop f (clk, m, y);
endmodule`;

/** The report's script and style are bundled now, so that the installed package needs no bundler. */
const embedPageAssets: Plugin = {
  name: "embed-page-assets",
  setup: (bundler) =>
    bundler.onLoad({ filter: /report[\\/]assets\.ts$/ }, async () => ({
      contents: `export const pageAssets = async () => (${JSON.stringify(await pageAssets())});`,
    })),
};

function licenceOf(name: string): string {
  const folder = join("node_modules", name);
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
  return `${name}\n\n${readFileSync(join(folder, file), "utf8")}`;
}

/** Writes the script that packages/cli/src/launcher.ts runs, and its bytecode, beside the launcher in `folder`. */
export async function bundleCommand(folder: string): Promise<void> {
  const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const { outputFiles } = await build({
    entryPoints: ["packages/cli/src/bin.ts"],
    bundle: true,
    write: false,
    platform: "node",
    target: "node20",
    minifySyntax: true,
    external: dependencies.filter((name) => !INLINED.includes(name)),
    define: { "import.meta.url": "__url" },
    plugins: [embedPageAssets],
  });
  // A script with saved bytecode cannot use import(), so the launcher does that for it.
  const body = outputFiles[0].text.replace(/(?<![\w.'"`])import\(/g, "__importModule(");
  writeFileSync(join(folder, "command.cjs"), `(function (require, __importModule, __url) {${body}})`);
  writeFileSync(join(folder, "command.licences.txt"), INLINED.map(licenceOf).join("\n\n"));

  const run = (input: string, ...args: string[]): string =>
    execFileSync(process.execPath, [join(folder, "bin.js"), ...args], {
      input,
      encoding: "utf8",
      env: { ...process.env, TICKWAVE_SAVE_BYTECODE: "1" },
    });
  run(SAMPLE_NETLIST, "sim", "-", "--random", "50", "--init", "0", "--format", "csv");
  run(`message\n${"1011\n".repeat(50)}`, "sim", "hamming-7-4:encoder", "--stimulus", "-", "--format", "csv");
}
