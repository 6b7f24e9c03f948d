import {
  controlsOf,
  invertGates,
  isPlainToffoli,
  linesRead,
  type ReversibleGate,
  targetsOf,
} from "../gates.ts";

const NEVER = -1;

/** Slides each Feynman gate back, past gates that commute with it, into a Peres or double Feynman gate. */
function fuseBackwards(gates: readonly ReversibleGate[], lineCount: number): ReversibleGate[] {
  const fused: ReversibleGate[] = [];
  // By line, a place in `fused`: the last gate that it controls, that changes it, and its last lone Feynman gate.
  const [lastRead, lastWrite, lastFeynman] = [0, 1, 2].map(() => new Int32Array(lineCount).fill(NEVER));

  /** Returns the place of the gate that took the Feynman gate in, or NEVER. */
  const absorb = (control: number, target: number): number => {
    const reader = lastRead[target];
    const toffoli = fused[reader];
    if (reader > lastWrite[control] && isPlainToffoli(toffoli, 3) && controlsOf(toffoli).includes(control)) {
      fused[reader] = { kind: "peres", lines: [control, target, toffoli.lines[2]] };
      return reader;
    }
    const partner = lastFeynman[control];
    if (partner <= Math.max(lastWrite[control], reader)) return NEVER;
    if (!isPlainToffoli(fused[partner], 2) || fused[partner].lines[1] === target) return NEVER;
    fused[partner] = { kind: "doubleFeynman", lines: [...fused[partner].lines, target] };
    return partner;
  };

  for (const gate of gates) {
    const isFeynman = isPlainToffoli(gate, 2);
    let at = isFeynman ? absorb(gate.lines[0], gate.lines[1]) : NEVER;
    if (at === NEVER) {
      at = fused.push(gate) - 1;
      if (isFeynman) lastFeynman[gate.lines[0]] = at;
    }
    for (const line of linesRead(gate)) lastRead[line] = Math.max(lastRead[line], at);
    for (const line of targetsOf(gate)) lastWrite[line] = Math.max(lastWrite[line], at);
  }
  return fused;
}

/** Joins Toffoli-class gates in pairs: two Feynman gates with one control, or a Toffoli and a Feynman gate between its controls. */
export function fuseGates(gates: readonly ReversibleGate[], lineCount: number): ReversibleGate[] {
  return invertGates(fuseBackwards(invertGates(fuseBackwards(gates, lineCount)), lineCount));
}

/** Makes a Toffoli gate a Peres gate, which costs less, where nothing minds that this spoils one of its controls. */
export function spendDeadControls(
  gates: readonly ReversibleGate[],
  outputs: readonly number[],
): ReversibleGate[] {
  const needed = new Set(outputs);
  const spend = (gate: ReversibleGate): ReversibleGate => {
    const [a, b, target] = gate.lines;
    if (!isPlainToffoli(gate, 3) || (needed.has(a) && needed.has(b))) return gate;
    return { kind: "peres", lines: needed.has(b) ? [b, a, target] : [a, b, target] };
  };
  const spent = gates.toReversed().map((gate) => {
    const cheaper = spend(gate);
    for (const line of gate.lines) needed.add(line);
    return cheaper;
  });
  return spent.reverse();
}
