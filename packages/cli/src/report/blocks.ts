import {
  escapeXml,
  formatCount,
  formatQuantity,
  formatTime,
  SECONDS_PER_FS,
  type Violation,
} from "@tickwave/core";
import { type TableCell, type TableData, toCsv } from "../io/tables.ts";
import { packWaves } from "./pack-waves.ts";
import type { Block, FigureBlock, NotesBlock, TableBlock, TabsBlock, WavesBlock } from "./report.ts";

/** A longer table is whole only in its CSV. */
const MAX_SHOWN_ROWS = 500;
const NO_FIGURE = /^[-–]?$/;

function button(action: string, label: string): string {
  return `<button type="button" data-action="${action}">${label}</button>`;
}

/** Data for the page's script. With no `<` in it, nothing can end the element early. */
function embed(data: unknown): string {
  return `<script type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>`;
}

function card(
  { kind, title, caption }: TableBlock | FigureBlock | WavesBlock,
  buttons: readonly string[],
  body: string,
): string {
  const head = `<div class="head"><h2>${escapeXml(title)}</h2><div class="tools">${buttons.join("")}</div></div>`;
  const foot = caption ? `<p class="caption">${escapeXml(caption)}</p>` : "";
  return `<section class="card ${kind}">${head}${body}${foot}</section>`;
}

function gridOfCells({ header, rows }: TableData): string {
  const textOf = (cell: TableCell): string => String(cell ?? "");
  const fullRows = rows.filter((row) => row.length === header.length);
  const isNumeric = header.map(
    (_, column) =>
      column > 0 &&
      fullRows.every((row) => /^[-+<]?\d/.test(textOf(row[column])) || NO_FIGURE.test(textOf(row[column]))),
  );
  const rowHtml = (row: readonly TableCell[], tag: string): string => {
    const cells = row.map((cell, column) => {
      const span = column === row.length - 1 ? header.length - column : 1;
      const style = span > 1 ? ` class="wide" colspan="${span}"` : isNumeric[column] ? ' class="number"' : "";
      return `<${tag}${style}>${escapeXml(textOf(cell))}</${tag}>`;
    });
    return `<tr>${cells.join("")}</tr>\n`;
  };
  const body = rows.map((row) => rowHtml(row, "td")).join("");
  return `<table><thead>${rowHtml(header, "th")}</thead><tbody>${body}</tbody></table>`;
}

function tableHtml(block: TableBlock): string {
  const { header, rows } = block.table;
  const cut =
    rows.length > MAX_SHOWN_ROWS
      ? `<p class="caption">The first ${MAX_SHOWN_ROWS} of ${formatCount(rows.length)} rows. The CSV has them all.</p>`
      : "";
  const shown = gridOfCells({ header, rows: rows.slice(0, MAX_SHOWN_ROWS) });
  const body = `<div class="scroll">${shown}</div>${cut}${embed(toCsv(block.csv ?? block.table))}`;
  return card(block, [button("save", "Save CSV")], body);
}

function figureHtml(block: FigureBlock): string {
  const element = block.svg.slice(block.svg.indexOf("<svg"));
  const buttons = [button("enlarge", "Full size"), button("save", "Save SVG")];
  return card(block, buttons, `<div class="scroll">${element}</div>`);
}

function violationsHtml(violations: readonly Violation[]): string {
  const items = violations.map(
    ({ time, kind, message }) =>
      `<li><button type="button"><strong>${formatTime(time)}, ${escapeXml(kind)}</strong> ${escapeXml(message)}</button></li>`,
  );
  return items.length === 0 ? "" : `<ol class="violations">${items.join("\n")}</ol>`;
}

function wavesHtml(block: WavesBlock): string {
  const buttons = [
    button("zoom-in", "Zoom in"),
    button("zoom-out", "Zoom out"),
    button("fit", "Fit"),
    button("save", "Save SVG"),
  ];
  const { cutAt } = block.recorded;
  const cut =
    cutAt === undefined
      ? ""
      : `Only the first ${formatQuantity(cutAt * SECONDS_PER_FS, "s")} of the run is kept.`;
  const body =
    `<div class="scroll"><div><canvas tabindex="0" role="img" aria-label="${escapeXml(block.title)}"></canvas></div></div>` +
    `<p class="status"><output></output><span>Wheel: zoom. Drag: pan. Click: cursor. Click a bus's name for its bits.</span></p>` +
    violationsHtml(block.violations) +
    embed(packWaves(block));
  return card({ ...block, caption: `${block.caption ?? ""} ${cut}`.trim() }, buttons, body);
}

function notesHtml({ title, notes }: NotesBlock): string {
  if (notes.length === 0) return "";
  const items = notes.map((note) => `<li>${escapeXml(note)}</li>`).join("\n");
  return `<section class="card notes"><div class="head"><h2>${escapeXml(title)}</h2></div><ul>${items}</ul></section>`;
}

function tabsHtml({ panels }: TabsBlock): string {
  const tabs = panels.map(({ title }) => `<button type="button" role="tab">${escapeXml(title)}</button>`);
  const bodies = panels.map(
    ({ title, blocks }) =>
      `<div role="tabpanel" aria-label="${escapeXml(title)}">${blocksHtml(blocks)}</div>`,
  );
  return `<div class="tabs"><div role="tablist">${tabs.join("")}</div>${bodies.join("\n")}</div>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case "table":
      return tableHtml(block);
    case "figure":
      return figureHtml(block);
    case "waves":
      return wavesHtml(block);
    case "notes":
      return notesHtml(block);
    case "grid":
      return `<div class="grid">${blocksHtml(block.blocks)}</div>`;
    case "tabs":
      return tabsHtml(block);
  }
}

export function blocksHtml(blocks: readonly Block[]): string {
  return blocks.map(blockHtml).join("\n");
}
