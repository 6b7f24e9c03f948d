import { bitName, type Params, type Port } from "../../netlist/design.ts";
import { didYouMean, formatCount, InputError } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import type { FileDraft } from "../file-draft.ts";
import type { Bindings } from "./bindings.ts";
import type { Literal } from "./literals.ts";
import { NAME, type SymbolTable } from "./symbols.ts";

/** A few short lines of wide buses must not fill the memory with the names of their bits. */
const MAX_MODULE_NETS = 10_000_000;

export type Range = Port["range"];

/** A declared wire or reg. Its nets are numbered from `first`, lowest bit first. */
export interface Signal {
  readonly kind: "signal";
  readonly first: number;
  readonly range: Range;
  readonly signed: boolean;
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
  /** A plain one-bit wire is bound to its net. Anything else is kept here, and bound to `~index`. */
  private readonly entries: (Signal | Parameter)[] = [];
  private readonly buses: { readonly name: string; readonly range: Range; readonly first: number }[] = [];
  /** Undefined while the declarations are being read. */
  private assumed: { readonly name: string; readonly net: number; readonly position: number }[] | undefined;

  constructor(
    private readonly draft: FileDraft,
    private readonly table: SymbolTable,
    private readonly bindings: Bindings,
    private readonly allowsImplicitNets: boolean,
    private readonly trueNames: Params | undefined,
  ) {}

  /** The name that the design gives to what the file calls `name`. */
  trueName(name: string): string {
    return this.trueNames && Object.hasOwn(this.trueNames, name) ? String(this.trueNames[name]) : name;
  }

  get(name: string): Signal | Parameter {
    const entry = this.find(this.table.symbolOf(name, NAME));
    return entry ?? this.refuseUndeclared(name);
  }

  /** As `get`, for a name in an expression. It may be an implicit wire that only a later line drives. */
  use(name: string): Signal | Parameter {
    const symbol = this.table.symbolOf(name, NAME);
    if (this.assumed && this.bindings.get(symbol) === undefined) {
      const net = this.wireOf(symbol);
      if (net !== undefined) this.assumed.push({ name, net, position: this.draft.position });
    }
    return this.find(symbol) ?? this.refuseUndeclared(name);
  }

  endDeclarations(): void {
    this.assumed = [];
  }

  /** Throws an InputError for a name that `use` took on trust, and that nothing has driven since. */
  checkAssumed(): void {
    const stray = this.assumed?.find(({ net }) => !this.draft.isDriven(net));
    if (!stray) return;
    this.draft.position = stray.position;
    this.refuseUndeclared(stray.name);
  }

  /** Names the bits of the buses. That is slow for wide ones, so it waits until the module is known to be sound. */
  nameBits(): void {
    for (const bus of this.buses) {
      for (let bit = 0; bit < widthOfRange(bus.range); bit++)
        this.draft.offerName(bus.first + bit, bitName(bus, bit));
    }
  }

  private refuseUndeclared(name: string): never {
    const known = Array.from(this.bindings.symbols(), (symbol) => this.table.texts[symbol]).filter(
      (each) => each !== name,
    );
    throw new InputError(`"${name}" is not declared in "${this.draft.name}".${didYouMean(name, known)}`);
  }

  /** The net of a plain one-bit wire, and undefined for anything else. Verilog makes such a wire of an unknown name. */
  wireOf(symbol: number): number | undefined {
    if (this.allowsImplicitNets && this.bindings.get(symbol) === undefined)
      this.declare(symbol, undefined, false);
    const bound = this.bindings.get(symbol) ?? -1;
    return bound >= 0 ? bound : undefined;
  }

  imply(name: string): void {
    this.wireOf(this.table.symbolOf(name, NAME));
  }

  declare(symbol: number, range: Range, signed: boolean): void {
    const earlier = this.find(symbol);
    const name = this.table.texts[symbol];
    // A port may be declared again as a wire or reg, so a second declaration need only agree with the first.
    if (earlier && (earlier.kind !== "signal" || formatRange(earlier.range) !== formatRange(range))) {
      const before = earlier.kind === "signal" ? formatRange(earlier.range) : "a parameter";
      throw new InputError(
        `"${name}" is declared as ${before}, and again as ${formatRange(range)}. Make them agree.`,
      );
    }
    if (earlier && !signed) return;
    const first = earlier?.kind === "signal" ? earlier.first : this.addNets(name, range);
    this.bindings.set(symbol, range || signed ? this.keep({ kind: "signal", first, range, signed }) : first);
  }

  define(name: string, value: Literal, range: Range): void {
    const symbol = this.table.symbolOf(name, NAME);
    if (this.find(symbol)) throw new InputError(`"${name}" is declared twice. Rename one.`);
    this.bindings.set(symbol, this.keep({ kind: "parameter", value, range }));
  }

  private keep(entry: Signal | Parameter): number {
    return ~(this.entries.push(entry) - 1);
  }

  private find(symbol: number): Signal | Parameter | undefined {
    const bound = this.bindings.get(symbol);
    if (bound === undefined) return undefined;
    return bound < 0
      ? this.entries[~bound]
      : { kind: "signal", first: bound, range: undefined, signed: false };
  }

  /** Returns the first of the nets. */
  private addNets(name: string, range: Range): number {
    const { draft } = this;
    if (!range) return draft.net(this.trueName(name));
    const width = widthOfRange(range);
    checkLimit("busWidth", width, `Bus "${name}"`);
    if (draft.netCount + width > MAX_MODULE_NETS) {
      throw new InputError(
        `With bus "${name}", module "${draft.name}" has over ${formatCount(MAX_MODULE_NETS)} nets, which is the limit. Check for a mistyped size.`,
      );
    }
    this.buses.push({ name: this.trueName(name), range, first: draft.netCount });
    for (let bit = 0; bit < width; bit++) draft.net();
    return draft.netCount - width;
  }
}
