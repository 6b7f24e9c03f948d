import { technologies } from "@tickwave/cells";
import { type DesignFormat, didYouMean, InputError, netlistFormats } from "@tickwave/core";
import { extensionOf } from "../io/read.ts";

/** The format that a path's extension picks, among those that can be read, or written. */
export function formatFor<Use extends "read" | "write">(
  path: string,
  use: Use,
): DesignFormat & Required<Pick<DesignFormat, Use>> {
  const formats = [
    ...netlistFormats,
    ...technologies.all.flatMap((technology) => technology.formats ?? []),
  ].filter((format): format is DesignFormat & Required<Pick<DesignFormat, Use>> => format[use] !== undefined);
  const extension = extensionOf(path);
  const found = formats.find((format) => format.extensions.includes(extension));
  if (found) return found;
  const known = [...new Set(formats.flatMap((format) => format.extensions))];
  throw new InputError(
    `Cannot ${use} "${path}": its extension must be one of ${known.join(", ")}.${didYouMean(extension, known)}`,
  );
}
