import { registerKind } from "@tickwave/core";
import { SET_GATES } from "../cells.ts";
import { isTunnelCell } from "../gates/structure.ts";
import type { Part } from "./fan-out.ts";

/** In nanoseconds, bounds at 4.2 K and 74 mV on one primitive's delay, and on the skew that a register bears unaided. */
const INVERTER = { earliest: 0.25, latest: 0.7 };
const TWO_INPUT_GATE = { earliest: 0.25, latest: 3.5 };
const TOLERATED_SKEW = 0.7;

interface Window {
  readonly earliest: number;
  readonly latest: number;
}

const NEVER: Window = { earliest: Infinity, latest: -Infinity };

/** When an edge from the design's inputs can reach each part behind `clocks`, through gates alone. */
function arrivals(clocks: readonly Part[]): Map<Part, Window> {
  const windows = new Map<Part, Window>();
  const pending = [...clocks];
  for (let part = pending.at(-1); part; part = pending.at(-1)) {
    const { cell } = part;
    const isGate = cell && isTunnelCell(cell) && !registerKind(cell);
    const unknown = isGate ? part.inputs.find((input) => !windows.has(input)) : undefined;
    if (unknown) {
      pending.push(unknown);
      continue;
    }
    pending.pop();
    if (!isGate) {
      windows.set(part, cell && registerKind(cell) ? NEVER : { earliest: 0, latest: 0 });
      continue;
    }
    const before = part.inputs.map((input) => windows.get(input) ?? NEVER);
    const own = cell.structure.stages.map(({ gate }) => (gate === "not" ? INVERTER : TWO_INPUT_GATE));
    windows.set(part, {
      earliest: Math.min(...before.map(({ earliest }) => earliest)) + own[0].earliest,
      latest: own.reduce((sum, { latest }) => sum + latest, Math.max(...before.map(({ latest }) => latest))),
    });
  }
  return windows;
}

/**
 * A gated clock comes late, by when data from registers on an earlier clock may have moved on.
 * This delays the data of each such register, by buffers that are added to `parts`.
 */
export function padAgainstSkew(registers: readonly Part[], parts: Part[]): void {
  const clocks = registers.map(({ inputs: [, clock] }) => clock);
  if (new Set(clocks).size < 2) return;
  const windows = arrivals(clocks);
  const first = clocks.reduce(
    (least, clock) => Math.min(least, (windows.get(clock) ?? NEVER).earliest),
    Infinity,
  );
  registers.forEach(({ inputs }, index) => {
    const skew = (windows.get(clocks[index]) ?? NEVER).latest - first;
    for (let padded = TOLERATED_SKEW; padded < skew; padded += INVERTER.earliest + INVERTER.latest) {
      inputs[0] = { cell: SET_GATES.BUF, inputs: [inputs[0]] };
      parts.push(inputs[0]);
    }
  });
}
