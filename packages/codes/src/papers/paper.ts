/** One example, table entry or claim of a paper, beside what we get by running it. */
export interface Finding {
  readonly item: string;
  /** As printed in the paper. */
  readonly paper: string;
  /** As computed in this run. */
  readonly ours: string;
  readonly verdict: "agrees" | "differs" | "cannot be derived";
  /** Required unless the verdict is "agrees". */
  readonly reason?: string;
  /** Whether `ours` is what the manual says it is, errata included. If not, `reproduce` fails. */
  readonly asDocumented: boolean;
}

export interface Paper {
  /** As given to `reproduce`. */
  readonly name: string;
  readonly citation: string;
  /** Runs every example and table, within about ten seconds. */
  reproduce(): Finding[] | Promise<Finding[]>;
}
