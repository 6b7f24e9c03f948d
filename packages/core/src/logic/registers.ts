import { type Cell, cellPorts, createCell } from "../netlist/cell.ts";
import { NEUTRAL } from "./gates.ts";

/** Which register is wanted. Every control is active high; `reset` and `set` are asynchronous, and `reset` wins. */
export interface RegisterFeatures {
  readonly latch?: boolean;
  readonly enable?: boolean;
  readonly reset?: boolean;
  readonly set?: boolean;
}

const registers = new Map<string, Cell>();

/** `dff` or `latch`, followed by `e`, `r` and `s` for the controls it has. Ports: d, clk, [en], [reset], [set], q. */
export function registerCell({ latch = false, enable, reset, set }: RegisterFeatures = {}): Cell {
  const name = `${latch ? "latch" : "dff"}${enable ? "e" : ""}${reset ? "r" : ""}${set ? "s" : ""}`;
  let cell = registers.get(name);
  if (!cell) {
    const controls = [enable && "en", reset && "reset", set && "set"].filter(
      (port) => typeof port === "string",
    );
    const kind = latch ? "Latch, transparent while clk is 1" : "Rising-edge flip-flop";
    cell = createCell({
      name,
      technology: NEUTRAL,
      summary: controls.length > 0 ? `${kind}, with ${controls.join(", ")}` : kind,
      source: "Verilog's four-state rules; no delay, setup or hold time unless they are given",
      ports: cellPorts(["d", "clk", ...controls], ["q"]).map((port) =>
        port.name === "clk" ? { ...port, clock: true } : port,
      ),
      behaviour: { kind: "register", latch },
    });
    registers.set(name, cell);
  }
  return cell;
}
