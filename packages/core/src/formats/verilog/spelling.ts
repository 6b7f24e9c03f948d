import type { Time } from "../../kernel/time.ts";
import type { Params } from "../../netlist/design.ts";
import { isPlainName, KEYWORDS, OTHER_RESERVED_WORDS } from "./keywords.ts";

const RESERVED = new Set([...KEYWORDS, ...OTHER_RESERVED_WORDS]);

/** Replaces what no escaped name can hold, and what a preprocessor would take for a macro, string or comment. */
function legalName(name: string): string {
  return name.replace(/[^!-~]|[`"\\]|\/(?=[/*])/g, "_") || "_";
}

/** A name as Verilog writes it: escaped if need be, and then with a space after it. */
export function spell(name: string): string {
  return isPlainName(name) && !RESERVED.has(name) ? name : `\\${legalName(name)} `;
}

/** A time in the picoseconds of our timescale, exactly. */
export function spellTime(time: Time): string {
  const digits = String(time).padStart(4, "0");
  return `${digits.slice(0, -3)}.${digits.slice(-3)}`.replace(/\.?0+$/, "");
}

/** Hands out distinct, legal names. Verilog keeps a module's nets and instances in one space; we do not. */
export class NameSpace {
  private readonly taken = new Set<string>();
  private readonly renamed = new Map<string, string>();

  /** `name`, or the nearest to it that is legal and free; not yet spelt. */
  claim(name: string): string {
    const base = legalName(name);
    let written = base;
    for (let suffix = this.taken.size; this.taken.has(written); suffix++) written = `${base}_${suffix}`;
    this.taken.add(written);
    if (written !== name) this.renamed.set(written, name);
    return written;
  }

  /** The true names of those that had to change, by their written names. */
  get changes(): Params | undefined {
    return this.renamed.size > 0 ? Object.fromEntries(this.renamed) : undefined;
  }
}
