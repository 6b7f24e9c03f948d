/** A header whose corner is empty, as pandas, R and spreadsheets write one over a column of row labels. */
const OPEN_CORNER = /^(?:"")?([,;\t])/;

/**
 * The lines of a labelled table, with its header blanked and its labels cut off, or else the lines as they are.
 * A label of 0 or 1 would otherwise pass for a bit.
 */
export function withoutRowLabels(lines: readonly string[]): readonly string[] {
  const header = lines.findIndex((line) => OPEN_CORNER.test(line) && /\w/.test(line));
  const separator = OPEN_CORNER.exec(lines[header] ?? "")?.[1];
  if (separator === undefined) return lines;
  const cellsOf = (line: string): string[] => line.split(separator);
  const names = cellsOf(lines[header].replaceAll('"', ""))
    .slice(1)
    .map((name) => name.trim());
  const isHeader =
    names.every((name) => /^\p{L}/u.test(name)) || names.every((name, i) => name === String(i));
  const body = lines
    .slice(header + 1)
    .filter((line) => /\w/.test(line))
    .map(cellsOf);
  const isLabelled =
    body.length > 0 && body.every((cells) => cells.length === names.length + 1 && cells[0].trim() !== "");
  if (!isHeader || !isLabelled) return lines;
  return lines.map((line, i) =>
    i < header ? line : i === header ? "" : cellsOf(line).slice(1).join(separator),
  );
}
