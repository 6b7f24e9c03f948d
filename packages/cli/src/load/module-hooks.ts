import Module, { register } from "node:module";
import * as cells from "../../../../entries/cells.ts";
import * as codes from "../../../../entries/codes.ts";
import * as core from "../../../../entries/core.ts";
import * as index from "../../../../entries/index.ts";
import * as testing from "../../../../entries/testing.ts";

const ENTRIES = new Map<string, object>([
  ["tickwave", index],
  ["tickwave/core", core],
  ["tickwave/cells", cells],
  ["tickwave/codes", codes],
  ["tickwave/testing", testing],
]);
const GLOBAL_KEY = "tickwave.entries";

/** Runs on Node's loader thread. TypeScript is always an ES module, even in a CommonJS package, so `await` works in it. */
const RESOLVE_HOOK = String.raw`
let entries;
export function initialize(data) { entries = data; }
export async function resolve(specifier, context, next) {
  if (entries.has(specifier)) return { url: entries.get(specifier), format: "module", shortCircuit: true };
  const found = await next(specifier, context);
  return /^file:.*\.ts(\?|$)/.test(found.url) ? { ...found, format: "module" } : found;
}`;

function dataUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

function reExport(specifier: string, entry: object): string {
  const names = Object.keys(entry).join(", ");
  return `export const { ${names} } = globalThis[Symbol.for("${GLOBAL_KEY}")].get("${specifier}");`;
}

async function install(): Promise<void> {
  Reflect.set(globalThis, Symbol.for(GLOBAL_KEY), ENTRIES);
  (await import("tsx/esm/api")).register();
  register(dataUrl(RESOLVE_HOOK), {
    data: new Map([...ENTRIES].map(([specifier, entry]) => [specifier, dataUrl(reExport(specifier, entry))])),
  });

  (await import("tsx/cjs/api")).register();
  const plainRequire = Module.prototype.require;
  Module.prototype.require = function (this: Module, specifier: string): unknown {
    return ENTRIES.get(specifier) ?? plainRequire.call(this, specifier);
  };
}

let installed: Promise<void> | undefined;

/**
 * Lets Node load users' TypeScript, and makes "tickwave" in their code mean this running copy.
 * They then need no node_modules, and their cells are the very objects that the mappers know.
 */
export function installHooks(): Promise<void> {
  return (installed ??= install());
}
