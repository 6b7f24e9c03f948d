export { decodeText, excerpt } from "./decode.ts";
export { escapeXml } from "./escape.ts";
export { columnKey } from "./layout.ts";
export { normaliseNumber, parseNumber } from "./numbers.ts";
export { type BitRow, type NumberRow, readBitRows, readNumberRows } from "./rows.ts";
export { readTable, type TextRow, type TextTable } from "./table.ts";
export type { SourceStream } from "./stream.ts";
