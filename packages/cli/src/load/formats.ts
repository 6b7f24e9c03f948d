import { technologies } from "@tickwave/cells";
import { type DesignFormat, didYouMean, InputError, netlistFormats, type Technology } from "@tickwave/core";
import { extensionOf } from "../io/read.ts";

/**
 * The format that a path's extension picks, among those that can be read, or written.
 * Where technologies share an extension, as their drawings do, that of `preferred` wins.
 */
export function formatFor<Use extends "read" | "write">(
  path: string,
  use: Use,
  preferred?: Technology,
): DesignFormat & Required<Pick<DesignFormat, Use>> {
  const all = [
    ...(preferred?.formats ?? []),
    ...netlistFormats,
    ...technologies.all.flatMap((technology) => technology.formats ?? []),
  ];
  const formats = all.filter(
    (format): format is DesignFormat & Required<Pick<DesignFormat, Use>> => format[use] !== undefined,
  );
  const extension = extensionOf(path);
  const found = formats.find((format) => format.extensions.includes(extension));
  if (found) return found;
  const known = [...new Set(formats.flatMap((format) => format.extensions))];
  if (all.some((format) => format.extensions.includes(extension))) {
    const only = use === "read" ? "written" : "read";
    throw new InputError(
      `Cannot ${use} "${path}": ${extension} files are only ${only}. Use one of ${known.join(", ")}.`,
    );
  }
  throw new InputError(
    `Cannot ${use} "${path}": its extension must be one of ${known.join(", ")}.${didYouMean(extension, known)}`,
  );
}
