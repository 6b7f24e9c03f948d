import type { Design } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { blockText, lineBlocks, prepend, type SourceStream, splitHead } from "../text/stream.ts";
import { type VcdOptions, VcdStimulus } from "./vcd-stimulus.ts";
import { VectorTable } from "./vector-table.ts";

const SNIFFED_BYTES = 256;

/**
 * Opens a stimulus file for a design: a VCD file, known by how it begins, or else a table of vectors.
 * Only its header is read here. Throws an InputError if that is malformed, or if a VCD file does not fit the inputs.
 */
export async function openStimulus(
  source: SourceStream,
  design: Design,
  options: VcdOptions = {},
): Promise<VectorTable | VcdStimulus> {
  const { head, rest } = splitHead(lineBlocks(source), () => true);
  const blocks = prepend(head, rest);
  const start = blockText(head.subarray(0, SNIFFED_BYTES));
  const isVcd =
    /^\s*\$(?:date|version|comment|timescale|scope|var)\s/.test(start) ||
    /\.vcd(?:\.gz)?$/i.test(source.name);
  return isVcd
    ? new VcdStimulus(source.name, blocks, flatten(design), options)
    : VectorTable.open(source.name, blocks, flatten(design), options.warn ?? (() => undefined));
}
