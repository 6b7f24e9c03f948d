import { compileWat, type Lists } from "@tickwave/core";
import type { LdpcCode } from "../code.ts";
import { type DecodedFrame, type LlrDecoder, notANumberError } from "../frame.ts";
import { type MinSumOptions, type MinSumSettings, minSumSettings } from "../options.ts";
import { scalarDecoder } from "../scalar.ts";
import { byColumn } from "../triangulate.ts";
import { type Kernel, kernelText, layoutFor, VECTOR_BYTES } from "./kernel.ts";
import { lanesFor } from "./lanes.ts";

interface Machine {
  readonly kernel: Kernel;
  readonly laneCount: number;
  /** The kernel's room for one frame. */
  readonly frame: Float64Array;
}

/** Gives each lane a frame, and a new one as soon as it finishes, so that slow frames hold up no others. */
function* decodeInLanes(
  code: LdpcCode,
  { iterations: most, earlyStop }: MinSumSettings,
  { kernel, laneCount, frame }: Machine,
  frames: Iterable<ArrayLike<number>>,
): Generator<DecodedFrame, void> {
  const lanes = Array.from({ length: laneCount }, (_, lane) => ({
    bit: 1 << lane,
    offset: (lane * VECTOR_BYTES) / laneCount,
    index: 0,
    iterations: 0,
    isBusy: false,
  }));
  const free = [...lanes];

  function* iterate(): Generator<DecodedFrame, void> {
    kernel.iterate();
    let failing: number | undefined;
    for (const lane of lanes) {
      if (!lane.isBusy || (++lane.iterations < most && !earlyStop)) continue;
      const converged = ((failing ??= kernel.failing()) & lane.bit) === 0;
      if (!converged && lane.iterations < most) continue;
      kernel.unload(lane.offset);
      lane.isBusy = false;
      free.push(lane);
      yield { index: lane.index, posteriors: frame, iterations: lane.iterations, converged };
    }
  }

  let index = 0;
  for (const llrs of frames) {
    const lane = free[free.length - 1];
    frame.set(code.fullFrame(llrs));
    if (kernel.load(lane.offset)) throw notANumberError(index);
    lane.index = index++;
    lane.iterations = 0;
    lane.isBusy = true;
    free.pop();
    while (free.length === 0) yield* iterate();
  }
  while (free.length < laneCount) yield* iterate();
}

function writeLists(
  { buffer }: WebAssembly.Memory,
  { start, items }: Lists,
  endsAt: number,
  itemsAt: number,
): void {
  new Int32Array(buffer, endsAt).set(start.subarray(1).map((end) => 4 * end));
  new Int32Array(buffer, itemsAt).set(items.map((item) => VECTOR_BYTES * item));
}

/**
 * Decodes 16 fixed-point frames, or 2 floating-point ones, at once in WebAssembly, with the results of `scalarDecoder`,
 * on which it falls back for words wider than 8 bits. Throws an InputError for an option out of range.
 */
export async function simdDecoder(code: LdpcCode, options?: MinSumOptions): Promise<LlrDecoder> {
  const settings = minSumSettings(options);
  const isLayered = settings.schedule === "layered";
  const columns = byColumn(code, (_, edge) => edge);
  const heaviest = columns.start.reduce(
    (most, end, i, start) => Math.max(most, end - (start[i - 1] ?? 0)),
    0,
  );
  const lanes = lanesFor(settings, isLayered ? 1 : heaviest);
  if (!lanes || settings.iterations === 0) return scalarDecoder(code, settings);

  const at = layoutFor(code);
  const module = await compileWat(kernelText({ code, at, lanes, isLayered }));
  const build = (): Machine => {
    const kernel = new WebAssembly.Instance(module).exports as unknown as Kernel;
    writeLists(kernel.memory, code.rows, at.rowEnds, at.columnOfEdge);
    writeLists(kernel.memory, columns, at.columnEnds, at.edgesByColumn);
    return {
      kernel,
      laneCount: lanes.count,
      frame: new Float64Array(kernel.memory.buffer, at.frame, code.n),
    };
  };
  // Runs that overlap must not share a memory.
  const idle: Machine[] = [];
  return {
    *decode(frames) {
      const machine = idle.pop() ?? build();
      try {
        yield* decodeInLanes(code, settings, machine, frames);
      } finally {
        idle.push(machine);
      }
    },
  };
}
