import { bitAt, setBits } from "../tables.ts";

interface Row {
  /** One bit of `vector` that no later row has. */
  readonly pivot: bigint;
  readonly vector: bigint;
  /** Which of the added vectors it is the sum of, by tag. */
  readonly tags: bigint;
}

/** The sums over GF(2) of some tagged vectors. */
export class Span {
  private readonly rows: Row[] = [];

  get rank(): number {
    return this.rows.length;
  }

  /** Returns false, and adds nothing, if the vector is in the span already. */
  add(vector: bigint, tag = 0): boolean {
    const [rest, tags] = this.reduce(vector);
    if (rest !== 0n) this.rows.push({ pivot: rest & -rest, vector: rest, tags: tags ^ bitAt(tag) });
    return rest !== 0n;
  }

  has(vector: bigint): boolean {
    return this.reduce(vector)[0] === 0n;
  }

  /** The tags of the vectors that sum to one that is in the span. */
  solve(vector: bigint): number[] {
    return setBits(this.reduce(vector)[1]);
  }

  private reduce(vector: bigint): [rest: bigint, tags: bigint] {
    let tags = 0n;
    for (const row of this.rows) {
      if ((vector & row.pivot) === 0n) continue;
      vector ^= row.vector;
      tags ^= row.tags;
    }
    return [vector, tags];
  }
}
