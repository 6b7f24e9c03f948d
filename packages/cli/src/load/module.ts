import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Design, didYouMean, InputError, listNames, type Technology } from "@tickwave/core";
import { fileError } from "../io/read.ts";

type Exports = Readonly<Record<string, unknown>>;

export function isModulePath(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

function isDesign(value: unknown): value is Design {
  const { kind, ports, nets, instances } = (value ?? {}) as Partial<Design>;
  return kind === "design" && [ports, nets, instances].every(Array.isArray);
}

function isTechnology(value: unknown): value is Technology {
  const { name, library, map, cost, timing, protocol } = (value ?? {}) as Partial<Technology>;
  const hasMethods = [map, cost, timing, protocol].every((method) => typeof method === "function");
  return typeof name === "string" && library !== undefined && hasMethods;
}

function locate(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** What a user's module threw, at the line of it that the stack, or the compiler, points to. */
function moduleError(path: string, file: string, error: unknown): InputError {
  const { message, stack = message } = error instanceof Error ? error : new Error(String(error));
  const line = /^:(\d+)/.exec(stack.split(file).at(1) ?? "")?.[1];
  const reason = /ERROR: (.*)/.exec(message)?.[1] ?? message.replace(/'data:[^']*'/, "'tickwave'");
  return Object.assign(
    new InputError(reason, { file: path, line: line === undefined ? undefined : Number(line) }),
    { stack },
  );
}

async function importModule(path: string): Promise<Exports> {
  const file = locate(path);
  await (await import("./module-hooks.ts")).installHooks();
  try {
    const exports = (await import(pathToFileURL(file).href)) as Exports;
    // A CommonJS module's exports arrive as its default.
    return isDesign(exports.default) ? exports : { ...exports, ...(exports.default as object) };
  } catch (error) {
    throw moduleError(path, file, error);
  }
}

/** Runs a user's module, and takes the design that `top` names, else its default export, else its only design. */
export async function loadModuleDesign(path: string, top: string | undefined): Promise<Design> {
  const designs = new Map(
    Object.entries(await importModule(path)).filter((entry): entry is [string, Design] => isDesign(entry[1])),
  );
  const distinct = [...new Set(designs.values())];
  const chosen =
    top === undefined
      ? (designs.get("default") ?? (distinct.length === 1 ? distinct[0] : undefined))
      : (designs.get(top) ?? distinct.find(({ name }) => name === top));
  if (chosen) return chosen;
  const names = [...designs].map(([key, { name }]) => (key === "default" ? name : key));
  const message =
    names.length === 0
      ? "It exports no design. Add one, like: export default circuit(...)."
      : top === undefined
        ? `It exports several designs: ${listNames(names)}. Choose one (--top).`
        : `It exports no design "${top}".${didYouMean(top, names)} It has ${listNames(names)}.`;
  throw new InputError(message, { file: path });
}

/** Runs a user's module, and takes the technologies that it exports. */
export async function loadModuleTechnologies(path: string): Promise<Technology[]> {
  const found = new Set(Object.values(await importModule(path)).filter(isTechnology));
  if (found.size > 0) return [...found];
  throw new InputError(
    "It exports no technology. One has a name, a library, and the methods map, cost, timing and protocol.",
    { file: path },
  );
}
