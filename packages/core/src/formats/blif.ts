import { logicCells } from "../logic/library.ts";
import type { Cell } from "../netlist/cell.ts";
import { type Design, UNCONNECTED } from "../netlist/design.ts";
import type { CellLibrary } from "../netlist/library.ts";
import { didYouMean, InputError, listNames, locating } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { type Command, commandsOf, findModels, type Model } from "./blif-lines.ts";
import { checkedInFile } from "./check.ts";
import type { ReadOptions } from "./format.ts";
import { ScalarDraft } from "./scalar-draft.ts";
import { type NetlistSource, openSource, pickModule, quoted } from "./source.ts";
import { type Term, termOps } from "./terms.ts";
import { findYosysCell } from "./yosys-cells.ts";

/** Finds a model or cell, and the port of its implied clock if it has one. */
type CellFinder = (type: string) => { readonly of: Design | Cell; readonly clockPort?: string };

/** Labels, and the timing hints of SIS, which say nothing of the logic. */
const IGNORED =
  /^\.(?:cname|attr|param|area|delay|cycle|clock_event|wire|wire_load_slope|(?:default_)?(?:input_arrival|output_required|input_drive|output_load|max_input_load))$/;

/** A sum of products. Its rows list either where the output is 1, or where it is 0. */
function addCover(draft: ScalarDraft, { line, operands, rows }: Command): void {
  const inputs = operands.map((name) => draft.named(name));
  const output = inputs.pop();
  if (output === undefined) throw new InputError(".names needs at least its output.");
  const value = rows.at(0)?.words.at(-1) ?? "1";
  const products: Term[] = [];
  for (const row of rows) {
    draft.atLine(row.line, () => {
      const cube = row.words.slice(0, -1).join("");
      if (
        cube.length !== inputs.length ||
        /[^01-]/.test(cube) ||
        !/^[01]$/.test(value) ||
        row.words.at(-1) !== value
      ) {
        throw new InputError(
          `${quoted(row.words.join(" "))} is no row of "${operands.at(-1)}". ` +
            `It needs ${inputs.length} of 0, 1 and -, then the same output (0 or 1) as the other rows.`,
        );
      }
      const literals = inputs.flatMap((net, i) =>
        cube[i] === "-" ? [] : [cube[i] === "1" ? net : termOps.not(net)],
      );
      products.push(termOps.and(literals));
    });
  }
  draft.position = line;
  const sum = termOps.or(products);
  draft.drive(output, value === "1" ? sum : termOps.not(sum), { name: operands.at(-1) });
}

/** `.latch input output [type control] [start]`. */
function addLatch(draft: ScalarDraft, operands: readonly string[]): void {
  const [type, control] = operands.length >= 4 ? operands.slice(2) : ["re", "NIL"];
  const start = operands.length % 2 === 1 ? operands[operands.length - 1] : "3";
  if (
    operands.length < 2 ||
    operands.length > 5 ||
    !/^(?:re|fe|ah|al)$/.test(type) ||
    !/^[0-3]$/.test(start)
  ) {
    throw new InputError("Write a latch as: .latch input output [re|fe|ah|al clock] [0|1|2|3].");
  }
  const net = control === "NIL" ? draft.impliedClock() : draft.named(control);
  const clock = type === "fe" || type === "al" ? termOps.not(net) : net;
  const params = start === "0" || start === "1" ? { init: Number(start) } : undefined;
  const terms = { latch: type.startsWith("a"), data: draft.named(operands[0]), clock };
  draft.register(draft.named(operands[1]), terms, { name: operands[1], params });
}

/** The net that `formal=actual` pairs give to each of `ports`. */
function connect(
  draft: ScalarDraft,
  type: string,
  ports: readonly string[],
  pairs: readonly string[],
): number[] {
  const nets = new Map(ports.map((port) => [port, UNCONNECTED]));
  for (const pair of pairs) {
    const [, formal, actual] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (formal === undefined) throw new InputError(`Expected port=net, but found ${quoted(pair)}.`);
    if (!nets.has(formal))
      throw new InputError(`"${type}" has no port "${formal}".${didYouMean(formal, ports)}`);
    if (nets.get(formal) !== UNCONNECTED)
      throw new InputError(`Port "${formal}" of "${type}" is connected twice.`);
    nets.set(formal, draft.named(actual));
  }
  return [...nets.values()];
}

function addInstance(draft: ScalarDraft, operands: readonly string[], find: CellFinder): void {
  const [type = "", ...pairs] = operands;
  const yosys = findYosysCell(type);
  if (!yosys) {
    const { of, clockPort } = find(type);
    const ports = of.ports.map(({ name }) => name);
    const nets = connect(draft, type, ports, pairs);
    if (clockPort !== undefined) nets[ports.indexOf(clockPort)] = draft.impliedClock();
    return draft.add(of, nets);
  }
  const pins = connect(draft, type, [...yosys.inputs, yosys.output], pairs);
  if (pins.includes(UNCONNECTED)) throw new InputError(`Every port of "${type}" must be connected.`);
  const [output] = pins.splice(-1);
  if (yosys.output === "Y") draft.drive(output, yosys.gate(pins));
  else draft.register(output, yosys.register(pins));
}

function addCommand(draft: ScalarDraft, command: Command, find: CellFinder): void {
  const { keyword, operands } = command;
  if (keyword === ".names") addCover(draft, command);
  else if (keyword === ".outputs") for (const name of operands) draft.addOutput(name);
  else if (keyword === ".inputs" || keyword === ".clock") {
    for (const name of operands) if (!draft.portPositions.has(name)) draft.addInput(name);
  } else if (keyword === ".latch") addLatch(draft, operands);
  else if (keyword === ".subckt" || keyword === ".gate") addInstance(draft, operands, find);
  else if ((keyword === ".conn" || keyword === ".barbuf") && operands.length === 2)
    draft.drive(draft.named(operands[1]), draft.named(operands[0]));
  else if (keyword === ".blackbox")
    throw new InputError(`Model "${draft.name}" is a black box. Give it its logic.`);
  else if (!IGNORED.test(keyword)) {
    throw new InputError(
      `${quoted(keyword)} is not read. Use .inputs, .outputs, .names, .latch and .subckt.`,
    );
  }
}

/** The models under `top`, each after those that it uses. A black box that names a library cell is not among them. */
function buildOrder(
  top: Model,
  models: ReadonlyMap<string, Model>,
  library: CellLibrary,
  file?: string,
): Set<Model> {
  const order = new Set<Model>();
  const path = [{ model: top, uses: top.uses.entries() }];
  while (path.length > 0) {
    const frame = path[path.length - 1];
    const { done, value } = frame.uses.next();
    if (done) {
      order.add(frame.model);
      path.pop();
      continue;
    }
    const [type, line] = value;
    const child = models.get(type);
    if (!child || order.has(child) || (child.isBlackBox && library.find(type))) continue;
    const place = { file, line };
    const first = path.findIndex(({ model }) => model === child);
    if (first >= 0) {
      const loop = listNames([...path.slice(first).map(({ model }) => model.name), child.name], " -> ");
      throw new InputError(
        `Model "${child.name}" contains itself: ${loop}. Remove one of these instances.`,
        place,
      );
    }
    checkLimit(
      "hierarchyDepth",
      path.push({ model: child, uses: child.uses.entries() }),
      `Model "${top.name}"`,
      place,
    );
  }
  return order;
}

/** Reads BLIF, whose first model is the top one, and checks the design. Throws an InputError with the line. */
export function readBlif(source: NetlistSource, options: Partial<ReadOptions> = {}): Design {
  const { library = logicCells, top, warn } = options;
  const { text, file } = openSource(source);
  const models = findModels(text, file);
  const topModel = locating({ file }, () => pickModule(models, top ?? [...models.keys()][0]));
  const designs = new Map<string, Design>();
  const drafts = new Map<Design, ScalarDraft>();
  const find: CellFinder = (type) => {
    const of = designs.get(type) ?? library.find(type);
    if (of) return { of, clockPort: of.kind === "design" ? drafts.get(of)?.clockPort : undefined };
    throw new InputError(
      `There is no model or cell "${type}".${didYouMean(type, models.keys()) || " Add its .model to the file."}`,
    );
  };
  for (const model of buildOrder(topModel, models, library, file)) {
    const { name } = model;
    const draft = new ScalarDraft(name, file, warn);
    if (!model.isClosed) draft.warn(`Model "${name}" has no .end. Is the file cut short?`);
    for (const command of commandsOf(text, model))
      draft.atLine(command.line, () => addCommand(draft, command, find));
    const design = draft.finish();
    designs.set(name, design);
    drafts.set(design, draft);
  }
  return checkedInFile(pickModule(designs, topModel.name), file, {
    drafts,
    lineAt: (line) => line || undefined,
  });
}
