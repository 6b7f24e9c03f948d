import { isInverted, type Literal, type LogicNetwork, type LogicOps, nodeOf } from "@tickwave/core";

// A truth table is a bigint with one bit a row.

export function tableOps(rows: number): LogicOps<bigint> {
  const ones = (1n << BigInt(rows)) - 1n;
  return {
    constant: (value) => (value ? ones : 0n),
    not: (a) => a ^ ones,
    and: (inputs) => inputs.reduce((a, b) => a & b, ones),
    or: (inputs) => inputs.reduce((a, b) => a | b, 0n),
    xor: (inputs) => inputs.reduce((a, b) => a ^ b, 0n),
    majority: (a, b, c) => (a & b) | (c & (a | b)),
    mux: (select, low, high) => low ^ (select & (low ^ high)),
  };
}

/** The table that is 1 in the rows whose number has bit `variable` set. */
export function variableTable(variable: number, variableCount: number): bigint {
  const run = 1n << BigInt(variable);
  let table = ((1n << run) - 1n) << run;
  for (let next = variable + 1; next < variableCount; next++) table |= table << (1n << BigInt(next));
  return table;
}

/** The places of the 1s, lowest first. */
export function setBits(bits: bigint): number[] {
  const digits = bits.toString(2);
  const places: number[] = [];
  for (let at = digits.indexOf("1"); at >= 0; at = digits.indexOf("1", at + 1))
    places.push(digits.length - 1 - at);
  return places.reverse();
}

export const bitAt = (place: number): bigint => 1n << BigInt(place);

/** The tables of `roots`, given those of the inputs. `operandTerm` is added to each operand of a gate that is no XOR. */
export function networkTables(
  network: LogicNetwork,
  roots: readonly Literal[],
  rows: number,
  inputTable: (literal: Literal) => bigint,
  operandTerm: (literal: Literal) => bigint = () => 0n,
): bigint[] {
  const ops = tableOps(rows);
  const used = network.usedBy(roots);
  const tables = new Array<bigint>(network.size).fill(0n);
  const tableOf = (literal: Literal): bigint =>
    isInverted(literal) ? ops.not(tables[nodeOf(literal)]) : tables[nodeOf(literal)];
  for (let node = 1; node < network.size; node++) {
    if (!used[node]) continue;
    const kind = network.kindOf(node);
    const [a, b, c] = network
      .operandsOf(node)
      .map((operand) => tableOf(operand) ^ (kind === "xor" ? 0n : operandTerm(operand)));
    if (kind === "input") tables[node] = inputTable(node << 1);
    else tables[node] = kind === "xor" ? a ^ b : kind === "and" ? a & b : ops.majority(a, b, c);
  }
  return roots.map(tableOf);
}
