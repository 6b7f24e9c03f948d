import { readFileSync } from "node:fs";
import { InputError, type SourceFile } from "@tickwave/core";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of that path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

/** An operating-system error in plain words. */
export function fileError(action: "read" | "write", path: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action} "${path}": ${REASONS[code] ?? message}.`);
}

/** Reads a whole file; `-` is standard input. */
export function readSource(path: string): SourceFile {
  try {
    return { name: path === "-" ? "standard input" : path, bytes: readFileSync(path === "-" ? 0 : path) };
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** In lower case and with its dot, looking through `.gz`. */
export function extensionOf(path: string): string {
  return /\.[^./\\]+$/.exec(path.toLowerCase().replace(/\.gz$/, ""))?.[0] ?? "";
}
