import { basename } from "node:path";
import { BlockCode, LdpcCode, namedCode } from "@tickwave/codes";
import { listOf } from "@tickwave/core";
import type { Context } from "../command.ts";
import { asBlockCode, type CodeFlags, isCodeName, loadAnyCode } from "../load/code.ts";
import type { BlockCodeData, CodeData } from "./schema.ts";

export function ldpcCodeData({ name, n, rows, rowCount, punctured }: LdpcCode): CodeData {
  const columns = Array.from({ length: rowCount }, (_, row) => [...listOf(rows, row)]);
  // Where its file lies is no part of the job.
  return { kind: "ldpc", name: basename(name), n, rows: columns, punctured: [...punctured] };
}

/** A code in the form in which `spec` gave it, since its circuits, and the message of a flagged word, depend on that. */
export function blockCodeData(loaded: BlockCode | LdpcCode, spec: string, flags: CodeFlags): BlockCodeData {
  const { name, n, generator, parityCheck, informationSet } = asBlockCode(loaded);
  if (loaded instanceof BlockCode) {
    if (isCodeName(spec)) return { kind: "named", name };
    if (!flags.parityCheck || parityCheck.rows === 0)
      return { kind: "generator", name, rows: generator.toStrings() };
  }
  const message = new Set(informationSet);
  const checkColumns = [...Array(n).keys()].filter((column) => !message.has(column));
  return { kind: "parity-check", name, rows: parityCheck.toStrings(), checkColumns };
}

export function blockCodeFrom(data: BlockCodeData): BlockCode {
  if (data.kind === "named") return namedCode(data.name);
  const { name, rows } = data;
  return data.kind === "generator"
    ? BlockCode.fromGenerator(rows, { name })
    : BlockCode.fromParityCheck(rows, { name, checkColumns: data.checkColumns });
}

export function codeFrom(data: CodeData): BlockCode | LdpcCode {
  return data.kind === "ldpc" ? new LdpcCode(data) : blockCodeFrom(data);
}

/** Loads a code whose ideal decoder is to judge a circuit. Throws an InputError if it is too large to have one. */
export function loadJudgingCode(spec: string, flags: CodeFlags, context: Context): BlockCodeData {
  const code = loadAnyCode(spec, flags, context);
  asBlockCode(code).correctableErrors();
  return blockCodeData(code, spec, flags);
}
