import { logicCells } from "../../logic/library.ts";
import type { Design } from "../../netlist/design.ts";
import type { CellLibrary } from "../../netlist/library.ts";
import { didYouMean, formatCount, InputError, listNames } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { checkedInFile, type Origins } from "../check.ts";
import type { FileDraft } from "../file-draft.ts";
import type { ReadOptions } from "../format.ts";
import { type NetlistSource, openSource } from "../source.ts";
import { findYosysCell } from "../yosys-cells.ts";
import { Bindings } from "./bindings.ts";
import { splitLoopedBuses } from "./bus-loops.ts";
import type { Socket } from "./connections.ts";
import { behaviouralMessage } from "./cursor.ts";
import type { Overrides } from "./declarations.ts";
import type { Timescale } from "./directives.ts";
import { type Component, componentOf } from "./instances.ts";
import { tokenise } from "./lexer.ts";
import { ModuleReader, type Surroundings } from "./module.ts";
import { cellForModule, chooseTop, type Outline, outlineFile } from "./outline.ts";
import { lineOfToken, type Tokens } from "./tokens.ts";

/** Verilog leaves this to the simulator. Icarus takes 1 s, of which our clock could count only nine. */
const DEFAULT_TIMESCALE: Timescale = { unit: 1_000_000, precision: 1 };

const LOOPED_BUS_WARNING =
  "This bus feeds itself, so each bit is delayed by itself, whereas Verilog delays the bus as one value. Assign it bit by bit to have both agree.";

const MAX_WARNINGS = 20;
/** Modules read, counting each set of parameter values. */
const MAX_VARIANTS = 100_000;

function variantKey(type: string, overrides: Overrides): string {
  return overrides.size === 0 ? type : `${type} ${JSON.stringify([...overrides])}`;
}

const scalarSocket = (name: string, isOutput: boolean): Socket => ({ name, isOutput, width: 1 });

/** Reads the modules under the top one, each when it is first met, with a stack of its own. */
class HierarchyReader implements Surroundings {
  readonly drafts = new Map<Design, FileDraft>();
  readonly netNames: Bindings;
  readonly instanceNames: Bindings;
  /** Library cells by name, and modules by their variant's key. */
  private readonly cells = new Map<string, Component | undefined>();
  private readonly modules = new Map<string, Component>();
  private readonly open: { readonly key: string; readonly reader: ModuleReader }[] = [];
  private wanted: { readonly outline: Outline; readonly overrides: Overrides } | undefined;
  private warningCount = 0;
  private hasAssumedTimescale = false;

  constructor(
    readonly tokens: Tokens,
    private readonly outlines: ReadonlyMap<string, Outline>,
    private readonly library: CellLibrary,
    private readonly onWarning: ReadOptions["warn"],
  ) {
    this.netNames = new Bindings(tokens.texts.length);
    this.instanceNames = new Bindings(tokens.texts.length);
  }

  read(top: Outline): Design {
    try {
      this.enter(top, new Map());
      for (;;) {
        const { key, reader } = this.open[this.open.length - 1];
        if (!reader.readBody() && this.wanted) {
          this.enter(this.wanted.outline, this.wanted.overrides);
          continue;
        }
        const design = this.leave(key, reader);
        if (this.open.length === 0) return design;
      }
    } catch (error) {
      const reader = this.open.at(-1)?.reader;
      if (!(error instanceof InputError) || error.line !== undefined || !reader) throw error;
      throw new InputError(error.message, this.tokens.placeOf(reader.draft.position));
    }
  }

  find(type: string, overrides: Overrides): Component | undefined {
    if (!this.cells.has(type)) this.cells.set(type, this.findCell(type));
    const known = this.cells.get(type) ?? this.modules.get(variantKey(type, overrides));
    if (known) return known;
    const outline = this.outlines.get(type);
    if (!outline) throw new InputError(this.describeUnknown(type));
    this.wanted = { outline, overrides };
    return undefined;
  }

  warn(message: string, position: number): void {
    if (!this.onWarning || ++this.warningCount > MAX_WARNINGS) return;
    const last = this.warningCount === MAX_WARNINGS ? " Further warnings are left out." : "";
    this.onWarning(new InputError(message + last, this.tokens.placeOf(position)).message);
  }

  assumeTimescale(position: number): Timescale {
    if (!this.hasAssumedTimescale)
      this.warn("No `timescale comes before this module, so its delays are taken as ns.", position);
    this.hasAssumedTimescale = true;
    return DEFAULT_TIMESCALE;
  }

  private findCell(type: string): Component | undefined {
    const yosys = findYosysCell(type);
    if (yosys) {
      return componentOf(yosys, [
        ...yosys.inputs.map((name) => scalarSocket(name, false)),
        scalarSocket(yosys.output, true),
      ]);
    }
    const cell = cellForModule(this.tokens, type, this.outlines.get(type), this.library);
    return (
      cell &&
      componentOf(
        cell,
        cell.ports.map((port) => scalarSocket(port.name, port.direction === "output")),
      )
    );
  }

  private describeUnknown(type: string): string {
    if (type.startsWith("$")) return behaviouralMessage(`The Yosys cell "${type}"`, this.tokens.file);
    const known = [
      ...this.outlines.keys(),
      ...this.library.cells.flatMap((cell) => cell.modules ?? cell.name),
    ];
    return `There is no module or cell "${type}".${didYouMean(type, known) || " Add its definition to the file."}`;
  }

  private enter(outline: Outline, overrides: Overrides): void {
    const { name } = outline;
    const first = this.open.findIndex(({ reader }) => reader.outline === outline);
    if (first >= 0) {
      const loop = [...this.open.slice(first).map(({ reader }) => reader.outline.name), name];
      throw new InputError(
        `Module "${name}" contains itself: ${listNames(loop, " -> ")}. Remove one of these instances.`,
      );
    }
    checkLimit("hierarchyDepth", this.open.length + 1, `Module "${this.open[0]?.key}"`);
    if (this.modules.size >= MAX_VARIANTS) {
      throw new InputError(
        `With "${name}" the design has over ${formatCount(MAX_VARIANTS)} modules, counting each set of parameters, which is the limit.`,
      );
    }
    this.netNames.enterModule();
    this.instanceNames.enterModule();
    const reader = new ModuleReader(this, outline, overrides);
    this.open.push({ key: variantKey(name, overrides), reader });
    reader.readDeclarations();
    const { unusedOverrides, parameterNames } = reader.declarations;
    for (const key of unusedOverrides) {
      // The fault lies with the instance, not the module.
      this.open.pop();
      throw new InputError(
        typeof key === "number"
          ? `"${name}" has ${parameterNames.length} parameters, but is given ${overrides.size}. Only gates and cells take delays.`
          : `"${name}" has no parameter "${key}".${didYouMean(key, parameterNames)}`,
      );
    }
  }

  private leave(key: string, reader: ModuleReader): Design {
    const design = reader.finish(this.open.length === 1);
    this.open.pop();
    this.netNames.leaveModule();
    this.instanceNames.leaveModule();
    const sockets = [...reader.declarations.ports.keys()].map((name, index) => {
      const { direction, nets } = design.ports[index];
      return { name, isOutput: direction === "output", width: nets.length };
    });
    this.modules.set(key, componentOf(design, sockets));
    this.drafts.set(design, reader.draft);
    return design;
  }
}

/** What it returns does not hold the tokens, so their memory is free for flattening. */
function readUnchecked(
  source: NetlistSource,
  options: Partial<ReadOptions>,
): { design: Design; file: string | undefined; origins: Origins } {
  const { library = logicCells, warn } = options;
  const { text, file } = openSource(source);
  const { tokens, settings } = tokenise(text, file);
  const outlines = outlineFile(tokens, settings);
  const reader = new HierarchyReader(tokens, outlines, library, warn);
  const design = reader.read(chooseTop(tokens, outlines, library, options));
  const { lineStarts } = tokens;
  return {
    design,
    file,
    origins: { drafts: reader.drafts, lineAt: (position) => lineOfToken(lineStarts, position) },
  };
}

/** Reads structural Verilog and checks the design. Throws an InputError with the line of whatever is wrong. */
export function readVerilog(source: NetlistSource, options: Partial<ReadOptions> = {}): Design {
  const { design, file, origins } = readUnchecked(source, options);
  return splitLoopedBuses(checkedInFile(design, file, origins), (module, instance) => {
    const position = origins.drafts.get(module)?.positions.at(instance);
    const line = position === undefined ? undefined : origins.lineAt(position);
    options.warn?.(new InputError(LOOPED_BUS_WARNING, { file, line }).message);
  });
}
