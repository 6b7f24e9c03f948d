export interface Block {
  language: string;
  /** From `file=NAME` after the language. */
  file?: string;
  line: number;
  text: string;
}

/** The fenced blocks of a page. */
export function blocksOf(page: string) {
  return [...page.matchAll(/^```(\S*)(.*)\n([^]*?)^```$/gm)].map((match): Block => ({
    language: match[1],
    file: /file=(\S+)/.exec(match[2])?.[1],
    line: page.slice(0, match.index).split("\n").length,
    text: match[3],
  }));
}

/** The commands of a console block, each with the output and exit status shown under it. */
export function sessionOf(block: Block) {
  return block.text
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => {
      const [command, ...lines] = entry.replaceAll("\\\n", "").trimEnd().split("\n");
      const status = /^\[exit (\d)\]$/.exec(lines.at(-1) ?? "")?.[1];
      return {
        command,
        output: (status ? lines.slice(0, -1) : lines).join("\n"),
        status: Number(status ?? 0),
      };
    });
}

/** Whether `actual` is the `shown` output, in which a line `...` stands for any lines. */
export function matchesShown(actual: string, shown: string) {
  const tidy = (text: string) =>
    text.trimEnd() === ""
      ? []
      : text
          .trimEnd()
          .split("\n")
          .map((line) => line.trimEnd());
  const pattern = tidy(shown).map((line) =>
    line === "..." ? "(?:.*\\n)*?" : `${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}\\n`,
  );
  return new RegExp(`^${pattern.join("")}$`).test(
    tidy(actual)
      .map((line) => `${line}\n`)
      .join(""),
  );
}
