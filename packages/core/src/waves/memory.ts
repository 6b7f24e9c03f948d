import { TABLE_WORDS, WAVE_TABLE } from "./layout.ts";
import { PASSES_BASE64 } from "./passes.generated.ts";

const PAGE_BYTES = 65_536;
const MAX_BYTES = 2 ** 30;

/** What passes.wat.ts exports. */
interface Passes {
  /** Where the next wave goes. */
  readonly free: WebAssembly.Global;
  run(firstStep: number, lastStep: number, limit: number, wholeTime: number): number;
  column(
    wave: number,
    level: number,
    at: number,
    stride: number,
    count: number,
    period: number,
    fallAt: number,
    riseAt: number,
  ): number;
  mark(wave: number, column: number, stride: number, period: number): void;
  accumulate(start: number, end: number, stride: number): void;
  evaluate(firstNode: number, lastNode: number): void;
}

/** The byte addresses of a stretch of memory. */
export interface Region {
  readonly start: number;
  readonly end: number;
}

let compiled: WebAssembly.Module | undefined;

/** The memory that the passes work in: the wave table, then the regions that were reserved, then the waves. */
export class WaveMemory {
  readonly passes: Passes;
  /** Views of it all. They are replaced when it grows. */
  words = new Int32Array(0);
  bytes = new Uint8Array(0);
  private readonly memory = new WebAssembly.Memory({ initial: 16 });
  private reserved = WAVE_TABLE;

  constructor(waveCount: number) {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(PASSES_BASE64), (char) => char.charCodeAt(0)));
    this.passes = new WebAssembly.Instance(compiled, { host: { memory: this.memory } })
      .exports as unknown as Passes;
    this.reserve(4 * TABLE_WORDS * waveCount);
  }

  /** Sets aside zeroed bytes. Only before the first wave is made. */
  reserve(size: number): Region {
    const start = this.reserved;
    this.reserved = Math.ceil((start + size) / 8) * 8;
    this.growTo(this.reserved);
    return { start, end: start + size };
  }

  store(words: ArrayLike<number>): Region {
    const region = this.reserve(4 * words.length);
    this.words.set(words, region.start >> 2);
    return region;
  }

  /** The position in `words` of a wave's first toggle. Its lowest bit is the first level. */
  startOf(wave: number): number {
    return this.words[(WAVE_TABLE >> 2) + wave * TABLE_WORDS] >> 2;
  }

  /** The position of a wave's END. Its lowest bit is the last level. */
  endOf(wave: number): number {
    return this.words[(WAVE_TABLE >> 2) + wave * TABLE_WORDS + 1] >> 2;
  }

  /** Drops all waves, and makes room for `count` new ones of up to `toggles` each. */
  clear(count: number, toggles: number): void {
    this.passes.free.value = this.reserved;
    this.growTo(this.reserved + count * (4 * toggles + 40));
  }

  /** Makes every gate's wave from those written since `clear`. False if they do not fit. */
  run(steps: Region, wholeTime: number): boolean {
    const free: unknown = this.passes.free.value;
    while (!this.passes.run(steps.start, steps.end, this.bytes.length, wholeTime)) {
      if (2 * this.bytes.length > MAX_BYTES) return false;
      this.growTo(2 * this.bytes.length);
      this.passes.free.value = free;
    }
    return true;
  }

  private growTo(size: number): void {
    if (size <= this.bytes.length) return;
    const pages = Math.ceil((size - this.memory.buffer.byteLength) / PAGE_BYTES);
    if (pages > 0) this.memory.grow(pages);
    this.words = new Int32Array(this.memory.buffer);
    this.bytes = new Uint8Array(this.memory.buffer);
  }
}
