import { bitName, type Params, type Port } from "../../netlist/design.ts";
import { didYouMean, InputError } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import type { FileDraft } from "../file-draft.ts";
import type { Literal } from "./literals.ts";

export type Range = Port["range"];

/** A declared wire or reg. Its nets are numbered from `first`, lowest bit first. */
export interface Signal {
  readonly kind: "signal";
  readonly first: number;
  readonly range: Range;
  signed: boolean;
}

export interface Parameter {
  readonly kind: "parameter";
  readonly value: Literal;
  readonly range: Range;
}

export function widthOfRange(range: Range): number {
  return range ? Math.abs(range[0] - range[1]) + 1 : 1;
}

export function formatRange(range: Range): string {
  return range ? `[${range[0]}:${range[1]}]` : "one bit";
}

/** The names of one module. Its errors are given their line by the reader. */
export class Scope {
  private readonly entries = new Map<string, Signal | Parameter>();

  constructor(
    private readonly draft: FileDraft,
    private readonly allowsImplicitNets: boolean,
    private readonly trueNames: Params | undefined,
  ) {}

  /** The name that the design gives to what the file calls `name`. */
  trueName(name: string): string {
    return this.trueNames && Object.hasOwn(this.trueNames, name) ? String(this.trueNames[name]) : name;
  }

  find(name: string): Signal | Parameter | undefined {
    return this.entries.get(name);
  }

  get(name: string): Signal | Parameter {
    const entry = this.entries.get(name);
    if (entry) return entry;
    throw new InputError(
      `"${name}" is not declared in "${this.draft.name}".${didYouMean(name, this.entries.keys())}`,
    );
  }

  /** As `get`, where Verilog makes a one-bit wire of an unknown name. */
  getOrImply(name: string): Signal | Parameter {
    return (
      this.entries.get(name) ?? (this.allowsImplicitNets ? this.declare(name, undefined) : this.get(name))
    );
  }

  /** A port may be declared again as a wire or reg, so a second declaration need only agree with the first. */
  declare(name: string, range: Range): Signal {
    const earlier = this.entries.get(name);
    if (earlier) {
      if (earlier.kind === "signal" && formatRange(earlier.range) === formatRange(range)) return earlier;
      const before = earlier.kind === "signal" ? formatRange(earlier.range) : "a parameter";
      throw new InputError(
        `"${name}" is declared as ${before}, and again as ${formatRange(range)}. Make them agree.`,
      );
    }
    const { draft } = this;
    const signal: Signal = { kind: "signal", first: draft.netCount, range, signed: false };
    this.entries.set(name, signal);
    if (range) {
      const bus = { name: this.trueName(name), range };
      const width = widthOfRange(range);
      checkLimit("busWidth", width, `Bus "${name}"`);
      for (let bit = 0; bit < width; bit++) draft.net(bitName(bus, bit));
    } else draft.net(this.trueName(name));
    return signal;
  }

  define(name: string, value: Literal, range: Range): void {
    if (this.entries.has(name)) throw new InputError(`"${name}" is declared twice. Rename one.`);
    this.entries.set(name, { kind: "parameter", value, range });
  }
}
