// This file imports nothing, so that the bundler inlines its constants.

/** As many as a single-precision number has exponents. */
const BIN_COUNT = 128;
const MANTISSA_BITS = 23;
const EXPONENT_OF_HALF = 126;

/**
 * Items with weights that are rounded up to powers of two, 1 at least. Changing a weight and drawing an item in
 * proportion to its weight both take a time that does not grow with the number of items.
 */
export class RateBins {
  /** The sum of the rounded weights. */
  total = 0;
  /** After `draw`: uniform from 0 to the rounded weight of the item that was drawn. */
  remainder = 0;
  /** By item: the exponent of its rounded weight. */
  readonly binOf: Uint8Array;
  private readonly placeOf: Int32Array;
  private members: Int32Array[];
  private readonly sizes = new Int32Array(BIN_COUNT);
  private readonly weights = Float64Array.from({ length: BIN_COUNT }, (_, bin) => 2 ** bin);
  /** No higher bin has members. */
  private top = 0;
  private readonly float = new Float32Array(1);
  private readonly floatBits = new Int32Array(this.float.buffer);

  constructor(count: number) {
    this.binOf = new Uint8Array(count);
    this.placeOf = Int32Array.from(this.binOf.keys());
    const empty = new Int32Array(0);
    this.members = Array.from(this.weights, (_, bin) => (bin === 0 ? this.placeOf.slice() : empty));
    this.total = this.sizes[0] = count;
  }

  /** The lowest bin whose weight is above `weight`, which is below 2^127. */
  binFor(weight: number): number {
    this.float[0] = weight + 0.5;
    return (this.floatBits[0] >> MANTISSA_BITS) - EXPONENT_OF_HALF;
  }

  move(item: number, bin: number): void {
    const { members, sizes, placeOf, weights } = this;
    const oldBin = this.binOf[item];
    const last = members[oldBin][--sizes[oldBin]];
    members[oldBin][placeOf[item]] = last;
    placeOf[last] = placeOf[item];

    if (sizes[bin] === members[bin].length) this.grow(bin);
    members[bin][(placeOf[item] = sizes[bin]++)] = item;
    this.binOf[item] = bin;
    if (bin > this.top) this.top = bin;
    // A running sum of powers of two is exact until it outgrows the mantissa.
    if (this.total + weights[bin] < 2 ** 53) this.total += weights[bin] - weights[oldBin];
    else this.recount();
  }

  draw(random: { uniform(): number }): number {
    const { sizes, weights } = this;
    while (sizes[this.top] === 0) this.top--;
    let rest = random.uniform() * this.total;
    let bin = this.top;
    for (; bin > 0; bin--) {
      const share = sizes[bin] * weights[bin];
      if (rest < share) break;
      rest -= share;
    }
    const place = (rest / weights[bin]) | 0;
    // Only rounding can lead past the last item. No weight is above this remainder, so the draw will be rejected.
    if (place >= sizes[bin] || place < 0) {
      this.remainder = Infinity;
      return 0;
    }
    this.remainder = rest - place * weights[bin];
    return this.members[bin][place];
  }

  save(): () => void {
    const { top } = this;
    const [binOf, placeOf, sizes, members] = structuredClone([
      this.binOf,
      this.placeOf,
      this.sizes,
      this.members,
    ] as const);
    return () => {
      this.binOf.set(binOf);
      this.placeOf.set(placeOf);
      this.sizes.set(sizes);
      this.members = members.map((bin) => bin.slice());
      this.top = top;
      this.recount();
    };
  }

  private recount(): void {
    this.total = this.sizes.reduce((sum, size, bin) => sum + size * this.weights[bin], 0);
  }

  private grow(bin: number): void {
    const longer = new Int32Array(2 * this.sizes[bin] + 8);
    longer.set(this.members[bin]);
    this.members[bin] = longer;
  }
}
