import {
  type Design,
  exhaustiveVectors,
  type Protocol,
  type ProtocolOptions,
  simulatorFor,
  type SimulatorOptions,
  streamVectors,
  type Vector,
} from "@tickwave/core";
import { qcaMolecular } from "./technology.ts";

/** Each vector's outputs as text, in port order. */
export function answersOf(protocol: Protocol, vectors: Iterable<Vector>, options: SimulatorOptions = {}) {
  const simulator = simulatorFor(protocol, options);
  const rows = Array.from(streamVectors(protocol, vectors, simulator), ({ outputs }) => outputs.join(""));
  return { rows, simulator };
}

/** The answers to every vector, counting up with the first input as the highest digit. */
export function tableOf(design: Design, options?: ProtocolOptions) {
  const protocol = qcaMolecular.protocol(design, options);
  const { rows, simulator } = answersOf(protocol, exhaustiveVectors(protocol.inputs));
  return { table: rows.join(" "), violations: simulator.violations, protocol };
}

export async function readLayout(name: string, text: string, warn?: (message: string) => void) {
  const format = qcaMolecular.formats!.find(({ extensions }) => name.endsWith(extensions[0]))!;
  return format.read!({ name, bytes: Buffer.from(text) }, { library: qcaMolecular.library, warn });
}

/** One gate a line, after two lines of heading. A tile is `TYPE x,y [from x,y ...] [=name]`. */
export function fglText(clocking: string, tiles: string[], topology = "cartesian") {
  const place = (tag: string, at: string) => {
    const [x, y, z = 0] = at.split(",");
    return `<${tag}><x>${x}</x><y>${y}</y><z>${z}</z></${tag}>`;
  };
  const gates = tiles.map((tile, id) => {
    const [description, name = ""] = tile.split(" =");
    const [type, at, , ...from] = description.split(" ");
    const incoming = from.map((each) => place("signal", each)).join("");
    return `<gate><id>${id}</id><type>${type}</type><name>${name}</name>${place("loc", at)}<incoming>${incoming}</incoming></gate>\n`;
  });
  const layout = `<layout><topology>${topology}</topology><clocking><name>${clocking}</name></clocking></layout>`;
  return `<?xml version="1.0"?>\n<fgl>${layout}<gates>\n${gates.join("")}</gates></fgl>\n`;
}

export interface DrawnCell {
  /** In pitches of 20 nm. */
  readonly at: readonly [number, number];
  readonly zone: number;
  readonly role?: "INPUT" | "OUTPUT" | "FIXED";
  readonly label?: string;
  readonly polarisation?: number;
}

export function qcaText(cells: readonly DrawnCell[]) {
  const block = (type: string, ...lines: string[]) =>
    [`[TYPE:${type}]`, ...lines, `[#TYPE:${type}]`].join("\n");
  const point = (x: number, y: number) => `x=${x.toFixed(6)}\ny=${y.toFixed(6)}`;
  const blocks = cells.map(({ at: [x, y], zone, role = "NORMAL", label, polarisation = 0 }) => {
    const dots = [
      [1, -1],
      [1, 1],
      [-1, 1],
      [-1, -1],
    ].map(([right, down]) =>
      block(
        "CELL_DOT",
        point(20 * x + 4.5 * right, 20 * y + 4.5 * down),
        `charge=${8.01088e-20 * (1 - right * down * polarisation)}`,
      ),
    );
    const name = label === undefined ? [] : [block("QCADLabel", `psz=${label}`)];
    const object = block("QCADDesignObject", point(20 * x, 20 * y));
    return block(
      "QCADCell",
      object,
      `cell_options.clock=${zone}`,
      `cell_function=QCAD_CELL_${role}`,
      ...dots,
      ...name,
    );
  });
  return `${block("DESIGN", block("QCADLayer", "type=1", ...blocks))}\n`;
}

/** A straight wire from `input` to `output`, of three cells a zone. */
export function wireCells(zones: number, row = 0, [input, output] = ["a", "y"]): DrawnCell[] {
  return Array.from({ length: 3 * zones }, (_, x) => ({
    at: [x, row],
    zone: Math.floor(x / 3) % 4,
    ...(x === 0 && { role: "INPUT", label: input }),
    ...(x === 3 * zones - 1 && { role: "OUTPUT", label: output }),
  }));
}
