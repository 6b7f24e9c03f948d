import { grown, saveArrays } from "@tickwave/core";

/** As many as a single-precision number has exponents. */
const BIN_COUNT = 128;
const CEILINGS = Float64Array.from({ length: BIN_COUNT }, (_, bin) => 2 ** bin);

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);
const [MANTISSA_BITS, EXPONENT_OF_HALF] = [23, 126];

/**
 * Items with weights that are rounded up to powers of two, 1 at least. Setting a weight and drawing an item in
 * proportion to its weight both take a time that does not grow with the number of items.
 */
export class RateBins {
  /** The sum of the rounded weights. */
  total = 0;
  /** After `draw`: uniform from 0 to the rounded weight of the item that was drawn. */
  remainder = 0;
  private members: Int32Array[];
  private readonly sizes = new Int32Array(BIN_COUNT);
  private readonly binOf: Uint8Array;
  private readonly placeOf: Int32Array;
  /** No higher bin has members. */
  private top = 0;

  constructor(count: number) {
    this.binOf = new Uint8Array(count);
    this.placeOf = Int32Array.from(this.binOf.keys());
    const empty = new Int32Array(0);
    this.members = Array.from(CEILINGS, (_, bin) => (bin === 0 ? this.placeOf.slice() : empty));
    this.total = this.sizes[0] = count;
  }

  set(item: number, weight: number): void {
    float[0] = weight;
    const bin = Math.min(Math.max((floatBits[0] >> MANTISSA_BITS) - EXPONENT_OF_HALF, 0), BIN_COUNT - 1);
    if (bin !== this.binOf[item]) this.move(item, bin);
  }

  /** The item that `uniform`, from 0 to 1, falls on. */
  draw(uniform: number): number {
    const { sizes } = this;
    while (sizes[this.top] === 0) this.top--;
    let rest = uniform * this.total;
    let bin = this.top;
    for (; bin > 0; bin--) {
      const share = sizes[bin] * CEILINGS[bin];
      if (rest < share) break;
      rest -= share;
    }
    const place = Math.floor(rest / CEILINGS[bin]);
    // Only rounding can lead past the last item. Nothing is below this remainder, so the draw will be rejected.
    if (place >= sizes[bin]) {
      this.remainder = Infinity;
      return 0;
    }
    this.remainder = rest - place * CEILINGS[bin];
    return this.members[bin][place];
  }

  save(): () => void {
    const { total, top } = this;
    const members = this.members.map((bin) => bin.slice());
    const restoreArrays = saveArrays(this.sizes, this.binOf, this.placeOf);
    return () => {
      [this.total, this.top, this.members] = [total, top, members.map((bin) => bin.slice())];
      restoreArrays();
    };
  }

  private move(item: number, bin: number): void {
    const { members, sizes, placeOf } = this;
    const oldBin = this.binOf[item];
    const last = members[oldBin][--sizes[oldBin]];
    members[oldBin][placeOf[item]] = last;
    placeOf[last] = placeOf[item];

    if (sizes[bin] === members[bin].length) members[bin] = grown(members[bin], 2 * sizes[bin] + 8);
    placeOf[item] = sizes[bin]++;
    members[bin][placeOf[item]] = item;
    this.binOf[item] = bin;
    if (bin > this.top) this.top = bin;
    // A running sum of powers of two is exact until it outgrows the mantissa.
    if (this.total + CEILINGS[bin] <= Number.MAX_SAFE_INTEGER) this.total += CEILINGS[bin] - CEILINGS[oldBin];
    else this.total = sizes.reduce((sum, size, each) => sum + size * CEILINGS[each], 0);
  }
}
