import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the checkout. */
export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** A path in the reference data, which lies beside the checkout. */
export function shared(...parts: string[]) {
  return join(ROOT, "..", "shared", ...parts);
}

/** The full path of a program on PATH. */
export function findTool(name: string) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** For `describe.skipIf(lacks("shared", "iverilog"))`. Under CI nothing is skipped: what is missing fails. */
export function lacks(...needs: string[]) {
  const missing = needs.filter((need) => (need === "shared" ? !existsSync(shared()) : !findTool(need)));
  return missing.length > 0 && !process.env.CI;
}
