import {
  decodeText,
  type Design,
  DesignDraft,
  ELEMENTARY_CHARGE,
  excerpt,
  InputError,
  locating,
  parseNumber,
  type ReadOptions,
  type SourceFile,
  stemOf,
} from "@tickwave/core";
import { placedCells } from "../bistable/cells.ts";
import { type CellRole, DEFAULT_PLACEMENT, LAYOUT_ZONES, type Placement } from "../bistable/layout.ts";
import { distinctPortNames } from "./names.ts";

/** What lies between `[TYPE:Name]` and `[#TYPE:Name]`. */
interface Block {
  readonly type: string;
  readonly line: number;
  readonly fields: Map<string, { readonly text: string; readonly line: number }>;
  readonly children: Block[];
}

interface DrawnCell {
  readonly role: CellRole;
  readonly label: string;
  readonly placement: Placement;
  readonly line: number;
}

const CELL_LAYER = "1";
const ROLES: ReadonlyMap<string, CellRole> = new Map([
  ["QCAD_CELL_NORMAL", "normal"],
  ["QCAD_CELL_INPUT", "input"],
  ["QCAD_CELL_OUTPUT", "output"],
  ["QCAD_CELL_FIXED", "fixed"],
]);

function parseBlocks(file: SourceFile): Block {
  const open: Block[] = [{ type: "", line: 1, fields: new Map(), children: [] }];
  decodeText(file)
    .split("\n")
    .forEach((raw, index) => {
      const [text, line, block] = [raw.trim(), index + 1, open[open.length - 1]];
      const [, closes, type] = /^\[(#?)(?:TYPE:)?([^\]]+)\]$/.exec(text) ?? [];
      if (type === undefined) {
        const equals = text.indexOf("=");
        if (equals > 0)
          block.fields.set(text.slice(0, equals).trim(), { text: text.slice(equals + 1).trim(), line });
      } else if (!closes) {
        open.push({ type, line, fields: new Map(), children: [] });
        block.children.push(open[open.length - 1]);
      } else if (type === block.type) {
        open.pop();
      } else {
        const expected =
          open.length > 1
            ? `the ${block.type} block of line ${block.line} is still open`
            : "no block is open";
        throw new InputError(`"${excerpt(text)}" closes a block, but ${expected}. Save the layout again.`, {
          file: file.name,
          line,
        });
      }
    });
  const { type, line } = open[open.length - 1];
  if (open.length === 1) return open[0];
  throw new InputError(`This ${type} block is never closed. The file is cut short: save the layout again.`, {
    file: file.name,
    line,
  });
}

function childrenOf(block: Block | undefined, type: string): Block[] {
  return block?.children.filter((child) => child.type === type) ?? [];
}

function readCell(block: Block, layer: number, file: string): DrawnCell {
  const refuse = (problem: string, line = block.line): never => {
    throw new InputError(problem, { file, line });
  };
  const field = (owner: Block | undefined, key: string): { text: string; line: number } =>
    owner?.fields.get(key) ?? refuse(`This cell has no ${key}. Save the layout again.`, owner?.line);
  // QCADesigner never groups thousands, so a comma is a decimal mark.
  const number = (owner: Block | undefined, key: string): number => {
    const { text, line } = field(owner, key);
    const value = locating({ file, line }, () => parseNumber(text.replace(",", ".")));
    return Number.isFinite(value) ? value : refuse(`${key} is ${text}, but must be a finite number.`, line);
  };
  const size = (key: string): number =>
    block.fields.has(key) ? number(block, key) : DEFAULT_PLACEMENT.width;

  const { text: roleText, line: roleLine } = field(block, "cell_function");
  const role =
    ROLES.get(roleText) ??
    refuse(`"${excerpt(roleText)}" is no cell function. Use ${[...ROLES.keys()].join(", ")}.`, roleLine);
  const zone = number(block, "cell_options.clock");
  if (!Number.isInteger(zone) || zone < 0 || zone >= LAYOUT_ZONES)
    refuse(`The clock is ${zone}, but must be 0, 1, 2 or 3.`, field(block, "cell_options.clock").line);
  const dots = childrenOf(block, "CELL_DOT");
  if (dots.length !== 4)
    refuse(`This cell has ${dots.length} dots, but the bistable model takes cells of 4.`);

  const [x, y] = ["x", "y"].map((axis) => number(childrenOf(block, "QCADDesignObject").at(0), axis));
  const [dot0x, dot0y, dot1x, dot1y] = [0, 1].flatMap((i) => [
    number(dots[i], "x") - x,
    number(dots[i], "y") - y,
  ]);
  const charges = role === "fixed" ? dots.map((dot) => number(dot, "charge")) : [0, 0, 0, 0];
  const polarisation = (charges[0] + charges[2] - charges[1] - charges[3]) / (2 * ELEMENTARY_CHARGE);
  const [width, height] = [size("cell_options.cxCell"), size("cell_options.cyCell")];
  return {
    role,
    label: childrenOf(block, "QCADLabel").at(0)?.fields.get("psz")?.text ?? "",
    placement: { x, y, layer, zone, width, height, dot0x, dot0y, dot1x, dot1y, polarisation },
    line: block.line,
  };
}

function drawnCells(file: SourceFile): DrawnCell[] {
  const design = childrenOf(parseBlocks(file), "DESIGN").at(0);
  if (!design)
    throw new InputError("There is no [TYPE:DESIGN] block. Save the layout from QCADesigner 2.0 or later.", {
      file: file.name,
    });
  const cells = childrenOf(design, "QCADLayer")
    .filter((layer) => layer.fields.get("type")?.text === CELL_LAYER)
    .flatMap((block, layer) => childrenOf(block, "QCADCell").map((cell) => readCell(cell, layer, file.name)));
  if (cells.length > 0) return cells;
  throw new InputError("The layout has no cells. Draw some on a cell layer.", { file: file.name });
}

/** Reads a QCADesigner layout. Throws an InputError, with the line, if it is malformed. */
export function readQcaDesigner(file: SourceFile, options: ReadOptions): Design {
  const cells = drawnCells(file);
  const ports = cells.filter(({ role }) => role === "input" || role === "output");
  const names = distinctPortNames(
    ports.map(({ label, role }) => ({ label, isInput: role === "input" })),
    file,
    options,
  );
  const draft = new DesignDraft(stemOf(file.name));
  const netOf = new Map<DrawnCell, number>();
  ports.forEach((cell, i) => cell.role === "input" && netOf.set(cell, draft.input(names[i])[0]));
  ports.forEach((cell, i) => {
    if (cell.role !== "output") return;
    const net = draft.net();
    netOf.set(cell, net);
    draft.output(names[i], [net]);
  });

  const lineAt = new Map<string, number>();
  for (const cell of cells) {
    const { x, y, layer } = cell.placement;
    const name = `cell_${x}_${y}_${layer}`.replaceAll(".", "p").replaceAll("-", "m");
    if (lineAt.has(name)) {
      throw new InputError(
        `This cell lies on the one of line ${lineAt.get(name)}, at x = ${x}, y = ${y}. Delete one of them.`,
        { file: file.name, line: cell.line },
      );
    }
    lineAt.set(name, cell.line);
    const net = netOf.get(cell);
    const params = Object.entries(cell.placement).filter(
      ([key, value]) => value !== DEFAULT_PLACEMENT[key as keyof Placement],
    );
    draft.add(placedCells[cell.role], net === undefined ? [] : [net], {
      name,
      params: Object.fromEntries(params),
    });
  }
  return draft.finish({ phases: LAYOUT_ZONES });
}
