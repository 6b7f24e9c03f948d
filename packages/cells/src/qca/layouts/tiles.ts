import {
  type Cell,
  type DesignDraft,
  didYouMean,
  excerpt,
  InputError,
  isInverted,
  type Literal,
  LogicNetwork,
  nodeOf,
  type Params,
} from "@tickwave/core";
import { qcaCells } from "../cells.ts";
import { toVoters, type VoterGraph } from "../mapping/voters.ts";

/** Inputs, and a truth table whose bit v is the result when input i is bit i of v. */
const GATE_TYPES: ReadonlyMap<string, readonly [inputs: number, truth: bigint]> = new Map([
  ["PI", [0, 0n]],
  ["PO", [1, 0x2n]],
  ["BUF", [1, 0x2n]],
  ["INV", [1, 0x1n]],
  ["AND", [2, 0x8n]],
  ["NAND", [2, 0x7n]],
  ["OR", [2, 0xen]],
  ["NOR", [2, 0x1n]],
  ["XOR", [2, 0x6n]],
  ["XNOR", [2, 0x9n]],
  ["LT", [2, 0x4n]],
  ["GT", [2, 0x2n]],
  ["LE", [2, 0xdn]],
  ["GE", [2, 0xbn]],
  ["MAJ", [3, 0xe8n]],
]);

/** A hexagonal tile has six sides. */
const MAX_TILE_INPUTS = 6;

/** Shannon's expansion, on the inputs from the last to the first. */
function expand(network: LogicNetwork, inputs: readonly Literal[], truth: bigint): Literal {
  if (inputs.length === 0) return Number(truth & 1n);
  const rest = inputs.slice(0, -1);
  const [low, high] = [truth, truth >> BigInt(2 ** rest.length)].map((half) => expand(network, rest, half));
  return network.mux(inputs[rest.length], low, high);
}

function truthOf(type: string, inputCount: number): bigint {
  const known = GATE_TYPES.get(type);
  if (known?.[0] === inputCount) return known[1];
  const given = `${inputCount} incoming signal${inputCount === 1 ? "" : "s"}`;
  if (known) throw new InputError(`A tile of type ${type} takes ${known[0]}, but this one has ${given}.`);
  if (!/^[\dA-F]+$/.test(type)) {
    throw new InputError(
      `There is no gate type "${excerpt(type)}".${didYouMean(type, GATE_TYPES.keys())} ` +
        `Use a hexadecimal truth table, or one of ${[...GATE_TYPES.keys()].join(", ")}.`,
    );
  }
  if (inputCount > MAX_TILE_INPUTS)
    throw new InputError(`This tile has ${given}, but the limit is ${MAX_TILE_INPUTS}.`);
  const truth = BigInt(`0x${type}`);
  if (truth >> BigInt(2 ** inputCount) === 0n) return truth;
  throw new InputError(`The truth table ${excerpt(type)} has more rows than ${given} can select.`);
}

/** The voters that a tile is made of. Throws an InputError if its type is unknown, or does not fit its inputs. */
export function tileLogic(type: string, inputCount: number): VoterGraph {
  const truth = truthOf(type, inputCount);
  const network = new LogicNetwork();
  // An input tile is a wire from its port.
  const bits = Array.from({ length: type === "PI" ? 1 : inputCount }, () => network.input());
  const result = type === "PI" ? bits[0] : expand(network, bits, truth);
  return toVoters({
    network,
    inputs: [{ name: "inputs", bits }],
    outputs: [{ name: "result", bits: [result] }],
    delays: new Map(),
    scopes: new Array<string>(network.size).fill(""),
  });
}

/** Where a tile's cells go. They all have the same `params`, and so lie in one zone. */
export interface TileSite {
  readonly name: string;
  readonly inputs: readonly number[];
  readonly output: number;
  readonly params: Params;
}

/** Adds a tile's cells. The one that drives its output has the tile's name, and the others add a number to it. */
export function placeTile(
  draft: DesignDraft,
  logic: VoterGraph,
  { name, inputs, output, params }: TileSite,
): void {
  const [result] = logic.outputs[0].bits;
  const netOfLiteral = new Map(logic.inputs[0].bits.map((literal, i) => [literal, inputs[i]]));
  let parts = 0;
  const place = (cell: Cell, pins: readonly number[], literal: Literal): number => {
    const net = literal === result ? output : draft.net();
    draft.add(cell, [...pins, net], { name: literal === result ? name : `${name}_part${++parts}`, params });
    netOfLiteral.set(literal, net);
    return net;
  };
  const netOf = (literal: Literal): number => {
    if (nodeOf(literal) === 0)
      return place(isInverted(literal) ? qcaCells.fixed1 : qcaCells.fixed0, [], literal);
    return netOfLiteral.get(literal) ?? place(qcaCells.inverter, [netOf(literal ^ 1)], literal);
  };
  logic.gates.forEach(
    (gate, node) => gate?.kind === "voter" && place(qcaCells.majority, gate.operands.map(netOf), 2 * node),
  );
  if (netOf(result) !== output) place(qcaCells.wire, [netOf(result)], result);
}
