import { createHash } from "node:crypto";
import { escapeXml } from "@tickwave/core";
import manifest from "../../../../package.json" with { type: "json" };
import type { Io } from "../io/terminal.ts";
import { writeAtomically } from "../io/write.ts";
import { pageAssets } from "./assets.ts";
import { blocksHtml } from "./blocks.ts";
import type { Report } from "./report.ts";

/** Nothing may be fetched, and no script may run but the page's own. */
function securityPolicy(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'`;
}

function headerHtml({ title, summary, verdict }: Report): string {
  const badge = verdict
    ? `<p class="verdict ${verdict.passed ? "passed" : "failed"}">${escapeXml(verdict.text)}</p>`
    : "";
  return `<header><h1>${escapeXml(title)}</h1>${badge}<p class="summary">${escapeXml(summary)}</p></header>`;
}

/** Writes the report as one page that needs nothing else. Throws an InputError if the file cannot be written. */
export async function writeReport(path: string, report: Report, io: Io): Promise<void> {
  const { script, style } = await pageAssets();
  writeAtomically(
    path,
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${securityPolicy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(report.title)} · Tickwave</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
${headerHtml(report)}
<main>
${blocksHtml(report.blocks)}
</main>
<footer>Made by Tickwave ${manifest.version}.</footer>
<script>${script}</script>
</body>
</html>
`,
  );
  io.err(`Wrote ${path}.\n`);
}
