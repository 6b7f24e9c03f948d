import { type BlockCode, codeWarnings } from "@tickwave/codes";
import { type Design, InputError, type SourceFile } from "@tickwave/core";
import type { Context } from "../command.ts";
import { extensionOf, readSource } from "../io/read.ts";
import { isFile, isPath, loadCode, readMatrixCode } from "../load/code.ts";
import { type DesignFlags, loadDesign, readNetlist } from "../load/design.ts";
import { formatFor } from "../load/formats.ts";
import { isModulePath } from "../load/module.ts";
import { sniffExtension } from "../load/sniff.ts";

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function readMatrix(file: SourceFile, flags: DesignFlags, context: Context): BlockCode {
  const code = readMatrixCode(file, flags);
  for (const warning of codeWarnings(code)) context.warn(warning);
  return code;
}

/** Loads a `<design>` or a `<code>`. A file is a code's matrix unless its extension, or else its text, is a design's. */
export async function loadSubject(
  spec: string,
  flags: DesignFlags,
  context: Context,
): Promise<Design | BlockCode> {
  const isPart = !isFile(spec) && /:[\w-]*$/.test(spec);
  if (
    isPart ||
    flags.designFormat !== undefined ||
    isModulePath(spec) ||
    succeeds(() => formatFor(spec, "read"))
  )
    return loadDesign(spec, flags, context);
  if (!isPath(spec) || extensionOf(spec) !== "") return loadCode(spec, flags, context);
  // It may be a pipe, which can be read only once.
  const file = readSource(spec);
  return succeeds(() => sniffExtension(file))
    ? readNetlist(spec, flags, context, file)
    : readMatrix(file, flags, context);
}
