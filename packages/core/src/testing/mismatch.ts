/** A failed expectation. Test runners that know `actual` and `expected`, as vitest does, show their own diff too. */
export class ExpectationError extends Error {
  override readonly name = "ExpectationError";

  constructor(
    message: string,
    readonly expected?: string,
    readonly actual?: string,
  ) {
    super(message);
  }
}

/** One line of a diff: wanted and found, wanted only, or found only. */
export interface DiffLine {
  readonly mark: " " | "-" | "+";
  readonly text: string;
}

const MAX_SHOWN_LINES = 30;
const CONTEXT_LINES = 3;

/** Throws an ExpectationError if the diff has a difference. `picture` is drawn below it. */
export function expectNoDifference(
  headline: string,
  diff: readonly DiffLine[],
  picture?: () => string,
): void {
  const first = diff.findIndex(({ mark }) => mark !== " ");
  if (first < 0) return;
  const start = Math.max(0, first - CONTEXT_LINES);
  const shown = diff.slice(start, start + MAX_SHOWN_LINES);
  const left = diff.length - start - shown.length;
  const lines = [
    `${headline} (- expected, + found):`,
    ...(start > 0 ? [`  (${start} as expected)`] : []),
    ...shown.map(({ mark, text }) => `${mark} ${text}`),
    ...(left > 0 ? [`  (${left} more)`] : []),
    ...(picture ? ["", picture().trimEnd()] : []),
  ];
  const without = (other: string): string =>
    shown.flatMap(({ mark, text }) => (mark === other ? [] : text)).join("\n");
  throw new ExpectationError(lines.join("\n"), without("+"), without("-"));
}
