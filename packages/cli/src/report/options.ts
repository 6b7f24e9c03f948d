import { InputError } from "@tickwave/core";
import { Option } from "commander";
import { isSameFile } from "../io/read.ts";
import { AtomicFile } from "../io/write.ts";

export function htmlOption(): Option {
  return new Option("--html <file>", "also write a report: one web page that works offline");
}

/** Call it before a long run. Throws an InputError if `path` cannot be written, or is one of the run's `inputs`. */
export function checkReportPath(path: string | undefined, inputs: readonly (string | undefined)[]): void {
  if (path === undefined) return;
  // In `matrix.txt:decoder` the file is what comes before the part.
  const files = inputs.flatMap((input) =>
    input === undefined ? [] : [input, input.replace(/:[\w-]*$/, "")],
  );
  if (files.some((file) => isSameFile(file, path)))
    throw new InputError(`--html would overwrite "${path}", which this run reads. Choose another name.`);
  new AtomicFile(path).close();
}
