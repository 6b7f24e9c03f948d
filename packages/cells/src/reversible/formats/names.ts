/** Starts the comments in which we keep what a format cannot say. The number is the version of those comments. */
export const NOTE_MARK = "tickwave-1";

/** A file's name without its folder and extensions. */
export function circuitNameOf(file: string | undefined): string {
  return /([^/\\.]+)[^/\\]*$/.exec(file ?? "")?.[1] ?? "circuit";
}

/** In letters, digits and underscores alone: `a[3]` becomes `a_3`. */
export function plainName(name: string): string {
  return name.replace(/\]$/, "").replace(/\W/g, "_") || "_";
}

/** Text that cannot end a comment or a row of a drawing. */
export function onOneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");
}
