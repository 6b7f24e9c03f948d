import { grown } from "../../support/arrays.ts";

// A binding is three words: the symbol, the binding that it hides, and its value.
const BINDING_WORDS = 3;
const [HIDDEN, VALUE] = [1, 2];

/**
 * A map from symbols to numbers for the module that is being read, without hashing. A module waits
 * while one inside it is read, so all of them can share one stack.
 */
export class Bindings {
  /** By symbol: where its latest binding is. */
  private readonly latest: Int32Array;
  private stack = new Int32Array(1024);
  private size = BINDING_WORDS;
  /** Where the bindings of this module begin, and those of the modules round it. */
  private base = BINDING_WORDS;
  private readonly outerBases: number[] = [];

  constructor(symbolCount: number) {
    this.latest = new Int32Array(symbolCount);
  }

  enterModule(): void {
    this.outerBases.push(this.base);
    this.base = this.size;
  }

  leaveModule(): void {
    const { latest, stack } = this;
    while (this.size > this.base) {
      this.size -= BINDING_WORDS;
      latest[stack[this.size]] = stack[this.size + HIDDEN];
    }
    this.base = this.outerBases.pop() ?? BINDING_WORDS;
  }

  get(symbol: number): number | undefined {
    const at = this.latest[symbol];
    return at >= this.base ? this.stack[at + VALUE] : undefined;
  }

  set(symbol: number, value: number): void {
    if (this.size + BINDING_WORDS > this.stack.length) this.stack = grown(this.stack);
    const { latest, stack, size } = this;
    stack[size] = symbol;
    stack[size + HIDDEN] = latest[symbol];
    stack[size + VALUE] = value;
    latest[symbol] = size;
    this.size += BINDING_WORDS;
  }

  *symbols(): Generator<number> {
    for (let at = this.base; at < this.size; at += BINDING_WORDS) yield this.stack[at];
  }
}
