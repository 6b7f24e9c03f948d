import type { Finding } from "./paper.ts";

/** Every word of so many bits, counting up. */
export function allWords(length: number): string[] {
  return Array.from({ length: 2 ** length }, (_, value) => value.toString(2).padStart(length, "0"));
}

/** Something that the paper gets right: a run must give its value. */
export function confirmation(item: string, paper: string, ours: string): Finding {
  if (ours === paper) return { item, paper, ours, verdict: "agrees", asDocumented: true };
  return {
    item,
    paper,
    ours,
    verdict: "differs",
    reason: "The simulated circuit is at fault.",
    asDocumented: false,
  };
}

/** Something that the paper gets wrong: a run must give the value that the manual documents. */
export function erratum({
  documented,
  ...finding
}: Required<Pick<Finding, "item" | "paper" | "ours" | "reason">> & { readonly documented: string }): Finding {
  return { ...finding, verdict: "differs", asDocumented: finding.ours === documented };
}
