import { formatCount, InputError, type Random } from "@tickwave/core";
import { type Bits, formatBits, toBits, type Word } from "../gf2/bits.ts";
import { Gf2Matrix } from "../gf2/matrix.ts";
import type { ErrorPattern } from "./patterns.ts";
import { errorsWithin, groupColumns, SyndromeTable, tooLargeForTable } from "./syndrome-table.ts";
import { countWeights, type DistanceBounds, searchDistance, weightsFromDual } from "./weights.ts";

const MAX_CODE_LENGTH = 16_384;
/** Past this length the counts alone would fill megabytes. */
const MAX_DISTRIBUTION_LENGTH = 4096;

/** A matrix, or its rows such as `"1011"` or `[1, 0, 1, 1]`. */
export type MatrixRows = Gf2Matrix | readonly (string | ArrayLike<number>)[];

export interface BlockCodeOptions {
  /** Default: `code-N-K`. */
  readonly name?: string;
  /** The end of a word at which position 1 lies, for messages and tables. Default: "left". */
  readonly firstPosition?: "left" | "right";
  /** For a syndrome that several single errors share: flag the word (the default), or flip the leftmost of them. */
  readonly sharedSyndromes?: "flag" | "leftmost";
}

export interface Decoded<W extends Word = Word> {
  /** Read from `codeword`, even when that is uncorrectable. */
  readonly message: W;
  /** The received word after correction; unchanged if it is uncorrectable. */
  readonly codeword: W;
  readonly corrected: boolean;
  readonly uncorrectable: boolean;
}

/** Text for text, and bits for bits. */
type Like<W extends Word> = W extends string ? string : Bits;

function like<W extends Word>(given: W, bits: Bits): Like<W> {
  return (typeof given === "string" ? formatBits(bits) : bits) as Like<W>;
}

/** Throws an InputError if a code of `length` bits is past the limit. */
export function checkCodeLength(length: number): void {
  if (length <= MAX_CODE_LENGTH) return;
  throw new InputError(
    `A block code of ${formatCount(length)} bits is too long: the limit is ${formatCount(MAX_CODE_LENGTH)}.`,
  );
}

/** The rows that are not sums of earlier ones, and the numbers of those that are. */
function toBasis(rows: MatrixRows): { basis: Gf2Matrix; dropped: number[] } {
  const matrix = rows instanceof Gf2Matrix ? rows : Gf2Matrix.fromRows(rows);
  if (matrix.columns === 0)
    throw new InputError("The matrix is empty. Give it at least one row of 0s and 1s.");
  checkCodeLength(matrix.columns);
  const kept = new Set(matrix.independentRows());
  const dropped = [...new Array<number>(matrix.rows).keys()].filter((row) => !kept.has(row));
  return { basis: matrix.selectRows([...kept]), dropped };
}

/** The columns in which to seek pivots: those of an identity if the matrix holds one, else all, from one end. */
function pivotOrder(matrix: Gf2Matrix, from: "left" | "right"): number[] {
  const columns = matrix.transpose().ones();
  const all = from === "left" ? [...columns.keys()] : [...columns.keys()].reverse();
  const units = all.filter((column) => columns[column].length === 1);
  return new Set(units.map((column) => columns[column][0])).size === matrix.rows ? units : all;
}

/**
 * A binary linear code. Words are written, and indexed, leftmost bit first, and a codeword is message x G.
 * Methods that take a word throw an InputError if it has the wrong length or is not binary.
 */
export class BlockCode {
  readonly name: string;
  readonly n: number;
  readonly k: number;
  private lazyRecovery: Gf2Matrix | undefined;
  private lazyCounts: Float64Array | null | undefined;
  private lazyBounds: DistanceBounds | undefined;
  private lazyTable: SyndromeTable | undefined;

  private constructor(
    /** G: k independent rows. */
    readonly generator: Gf2Matrix,
    /** H: n - k independent rows. The first gives the leftmost bit of a syndrome. */
    readonly parityCheck: Gf2Matrix,
    /** k columns whose bits determine the message, ascending. */
    readonly informationSet: readonly number[],
    /** The rows of the given matrix, counted from 0, that were left out as sums of earlier ones. */
    readonly droppedRows: readonly number[],
    private readonly options: BlockCodeOptions,
  ) {
    [this.n, this.k] = [generator.columns, generator.rows];
    if (this.k === 0) {
      throw new InputError(
        "The matrix allows no codeword but zero, so it carries no message. Is it G given as H, or H as G?",
      );
    }
    this.name = options.name ?? `code-${this.n}-${this.k}`;
  }

  /** Throws an InputError if the matrix is malformed, too long or all zeros. */
  static fromGenerator(rows: MatrixRows, options: BlockCodeOptions = {}): BlockCode {
    const { basis, dropped } = toBasis(rows);
    const pivots = basis.reduce(pivotOrder(basis, "left")).pivots.toSorted((a, b) => a - b);
    return new BlockCode(basis, basis.nullSpace(pivots), pivots, dropped, options);
  }

  /**
   * The generator is systematic. Check bits go in `checkColumns`, tried in order, as far as those can hold them.
   * Throws an InputError if the matrix is malformed, too long or of full column rank.
   */
  static fromParityCheck(
    rows: MatrixRows,
    options: BlockCodeOptions & { readonly checkColumns?: readonly number[] } = {},
  ): BlockCode {
    const { basis, dropped } = toBasis(rows);
    const wanted = (options.checkColumns ?? []).filter((column) => column >= 0 && column < basis.columns);
    const { pivots, free } = basis.reduce(new Set([...wanted, ...pivotOrder(basis, "right")]));
    return new BlockCode(basis.nullSpace(pivots), basis, free, dropped, options);
  }

  /** The number by which the code's own literature calls a column. */
  positionOf(column: number): number {
    return this.options.firstPosition === "right" ? this.n - column : column + 1;
  }

  /** The generator of the same code that is the identity on `informationSet`. */
  get systematicGenerator(): Gf2Matrix {
    return this.generator.reduce(this.informationSet).matrix;
  }

  /** The message is a codeword's bits in `informationSet`, times this. */
  get recovery(): Gf2Matrix {
    return (this.lazyRecovery ??= this.generator.selectColumns(this.informationSet).inverse());
  }

  /** The minimum distance, or null where it is too costly to find. */
  get distance(): number | null {
    const { least, most } = this.distanceBounds;
    return least === most ? least : null;
  }

  /** How many codewords there are of each weight from 0 to n, or null where that is too costly to find. */
  weightDistribution(): bigint[] | null {
    const weights = this.n <= MAX_DISTRIBUTION_LENGTH ? this.weights() : null;
    return weights && [...weights];
  }

  /** Every error of up to this many bits is corrected. Throws an InputError if that is too costly to find. */
  get radius(): number {
    const { least, most } = this.distanceBounds;
    if (most - least <= 1) return (least - 1) >> 1;
    throw tooLargeForTable(this.name, `its distance is ${least} or more, and to settle it would take`);
  }

  /**
   * Every error within `radius`; where that is 0, the single errors that a syndrome pins down.
   * Throws an InputError if the code is too large for table decoding.
   */
  get table(): SyndromeTable {
    return (this.lazyTable ??= new SyndromeTable(
      this.parityCheck,
      this.radius > 0 ? errorsWithin(this.name, this.n, this.radius) : this.locatableErrors(),
    ));
  }

  /** Whether a syndrome that several single errors share is blamed on the leftmost, rather than flagged. */
  get guesses(): boolean {
    return this.options.sharedSyndromes === "leftmost";
  }

  encode<W extends Word>(message: W): Like<W> {
    return like(message, this.generator.combine(toBits(message, this.k, "message")));
  }

  syndrome<W extends Word>(received: W): Like<W> {
    return like(received, this.parityCheck.apply(toBits(received, this.n, "word")));
  }

  /** Corrects the errors in `table`, and flags any other syndrome. */
  decode<W extends Word>(received: W): Decoded<Like<W>> {
    const codeword = Uint8Array.from(toBits(received, this.n, "word"));
    const ones: number[] = [];
    for (let column = 0; column < this.n; column++) if (codeword[column]) ones.push(column);
    const error = this.table.correctionFor(ones);
    for (const column of error ?? []) codeword[column] ^= 1;
    return {
      message: like(received, this.recovery.combine(this.informationSet.map((column) => codeword[column]))),
      codeword: like(received, codeword),
      corrected: error !== undefined && error.length > 0,
      uncorrectable: error === undefined,
    };
  }

  /** The errors that the decoder corrects, lightest first; or, with `sample`, at most that many, drawn without repeats. */
  correctableErrors(sample?: { readonly count: number; readonly random: Random }): readonly ErrorPattern[] {
    const { errors } = this.table;
    if (!sample) return errors;
    let wanted = sample.count;
    return errors.filter((_, i) => sample.random.below(errors.length - i) < wanted && wanted-- > 0);
  }

  private locatableErrors(): ErrorPattern[] {
    const { groups } = groupColumns(this.parityCheck);
    return groups.filter((group) => this.guesses || group.length === 1).map(([column]) => [column]);
  }

  /** From whichever of the code and its dual has fewer words. */
  private weights(): Iterable<bigint> | null {
    const isSmaller = 2 * this.k <= this.n;
    if (this.lazyCounts === undefined)
      this.lazyCounts = countWeights(isSmaller ? this.generator : this.parityCheck);
    return (
      this.lazyCounts && (isSmaller ? Array.from(this.lazyCounts, BigInt) : weightsFromDual(this.lazyCounts))
    );
  }

  private get distanceBounds(): DistanceBounds {
    if (this.lazyBounds) return this.lazyBounds;
    let weight = 0;
    for (const count of this.weights() ?? []) {
      if (weight > 0 && count > 0n) return (this.lazyBounds = { least: weight, most: weight });
      weight++;
    }
    return (this.lazyBounds = searchDistance(this.parityCheck));
  }
}

/** `word` with the bits in `error` flipped. */
export function withError<W extends Word>(word: W, error: ErrorPattern): Like<W> {
  const bits = Uint8Array.from(toBits(word, word.length, "word"));
  for (const column of error) bits[column] ^= 1;
  return like(word, bits);
}
