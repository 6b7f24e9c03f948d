import { END, TABLE_WORDS } from "./layout.ts";
import { PASSES_BASE64 } from "./passes.generated.ts";

const PAGE_BYTES = 65_536;
const MAX_BYTES = 2 ** 29;
const FIRST_ARENA_BYTES = 2 ** 22;

type RunSteps = (
  firstStep: number,
  lastStep: number,
  free: number,
  limit: number,
  wholeTime: number,
) => number;

let passes: WebAssembly.Module | undefined;

/** The memory that the passes work in: the wave table, then the steps, then the waves. Positions are in words. */
export class WaveMemory {
  words: Int32Array;
  private readonly memory: WebAssembly.Memory;
  private readonly runSteps: RunSteps;
  private readonly firstStep: number;
  private readonly lastStep: number;
  private free = 0;

  constructor(waveCount: number, steps: readonly number[]) {
    this.firstStep = waveCount * TABLE_WORDS;
    this.lastStep = this.firstStep + steps.length;
    this.memory = new WebAssembly.Memory({
      initial: Math.ceil((4 * this.lastStep + FIRST_ARENA_BYTES) / PAGE_BYTES),
    });
    passes ??= new WebAssembly.Module(Uint8Array.from(atob(PASSES_BASE64), (char) => char.charCodeAt(0)));
    this.runSteps = new WebAssembly.Instance(passes, { host: { memory: this.memory } }).exports
      .run as RunSteps;
    this.words = new Int32Array(this.memory.buffer);
    this.words.set(steps, this.firstStep);
  }

  /** The position of a wave's first toggle. Its lowest bit is the first level. */
  startOf(wave: number): number {
    return this.words[wave * TABLE_WORDS] >> 2;
  }

  /** The position of a wave's END. Its lowest bit is the last level. */
  endOf(wave: number): number {
    return this.words[wave * TABLE_WORDS + 1] >> 2;
  }

  /** Drops all waves, and makes room for `words` of new ones. False if there is not that much. */
  clear(words: number): boolean {
    this.free = (this.lastStep + 1) & ~1;
    while (this.free + words > this.words.length) if (!this.grow()) return false;
    return true;
  }

  /** The position from which to write the toggles of a wave that starts at `level`. */
  open(level: number): number {
    return this.free + level;
  }

  close(wave: number, start: number, end: number): void {
    this.words[end] = END;
    this.words[wave * TABLE_WORDS] = start << 2;
    this.words[wave * TABLE_WORDS + 1] = end << 2;
    this.free = (end + 2) & ~1;
  }

  /** Makes every gate's wave from those written since `clear`. False if they do not fit. */
  run(wholeTime: number): boolean {
    while (
      !this.runSteps(4 * this.firstStep, 4 * this.lastStep, 4 * this.free, 4 * this.words.length, wholeTime)
    ) {
      if (!this.grow()) return false;
    }
    return true;
  }

  private grow(): boolean {
    const bytes = this.memory.buffer.byteLength;
    if (2 * bytes > MAX_BYTES) return false;
    this.memory.grow(bytes / PAGE_BYTES);
    this.words = new Int32Array(this.memory.buffer);
    return true;
  }
}
