/** The width of the terminal that text for people is laid out for. */
const PAGE_WIDTH = 120;

/** Breaks text into lines of at most `width` characters: at spaces, and inside a word only if it fills a line. */
export function wrap(text: string, width: number): string[] {
  const line = new RegExp(String.raw`\S.{0,${width - 1}}(?=\s|$)|\S{${width}}`, "g");
  return text.match(line)?.map((each) => each.trimEnd()) ?? [];
}

/** `text` as lines of a page, set in by the width of `label`, which stands before the first. */
export function hangingText(label: string, text: string): string {
  return wrap(text, Math.max(PAGE_WIDTH / 3, PAGE_WIDTH - label.length))
    .map((line, i) => `${i === 0 ? label : " ".repeat(label.length)}${line}\n`)
    .join("");
}
