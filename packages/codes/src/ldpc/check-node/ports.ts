import { type Protocol, SimulationError, type Vector, widthOf } from "@tickwave/core";
import { largestIn } from "../arithmetic.ts";
import { type CheckNode, EDGES_PER_CYCLE } from "./node.ts";

/** Where a port's bits lie in a vector. */
interface Field {
  readonly name: string;
  readonly start: number;
  readonly width: number;
}

function fieldOf(ports: Protocol["inputs"], name: string): Field {
  const index = ports.findIndex((port) => port.name === name);
  if (index < 0) throw new SimulationError(`The mapped check node has lost its port "${name}".`);
  return { name, start: widthOf(ports.slice(0, index)), width: ports[index].nets.length };
}

function write(vector: Vector, { start, width }: Field, value: number): void {
  for (let bit = 0; bit < width; bit++) vector[start + bit] = (value >> bit) & 1;
}

function read(vector: Vector, { name, start, width }: Field): number {
  let value = 0;
  for (let bit = 0; bit < width; bit++) {
    if (vector[start + bit] > 1)
      throw new SimulationError(`Bit ${bit} of the check node's output "${name}" is unknown.`);
    value |= vector[start + bit] << bit;
  }
  return (value << (32 - width)) >> (32 - width);
}

/** Turns numbers into the node's input vectors, and its output vectors into numbers. A slot is one of a cycle's four edges. */
export class NodePorts {
  /** Keeps its contents from one cycle to the next. */
  readonly vector: Vector;
  private readonly first: Field;
  private readonly slots: readonly Record<"so" | "r" | "newSo" | "newR", Field>[];

  constructor(
    private readonly node: CheckNode,
    { inputs, outputs }: Pick<Protocol, "inputs" | "outputs">,
  ) {
    this.vector = new Uint8Array(widthOf(inputs));
    this.first = fieldOf(inputs, "first");
    this.slots = Array.from({ length: EDGES_PER_CYCLE }, (_, slot) => ({
      so: fieldOf(inputs, `so${slot}`),
      r: fieldOf(inputs, `r${slot}`),
      newSo: fieldOf(outputs, `newSo${slot}`),
      newR: fieldOf(outputs, `newR${slot}`),
    }));
  }

  setFirst(isFirst: boolean): void {
    write(this.vector, this.first, Number(isFirst));
  }

  setEdge(slot: number, posterior: number, message: number): void {
    write(this.vector, this.slots[slot].so, posterior);
    write(this.vector, this.slots[slot].r, message);
  }

  /** The largest positive value changes neither the minima nor the sign. */
  pad(slot: number): void {
    this.setEdge(slot, largestIn(this.node.width), 0);
  }

  /** Throws a SimulationError if a bit is unknown, as does `message`. */
  posterior(answer: Vector, slot: number): number {
    return read(answer, this.slots[slot].newSo);
  }

  message(answer: Vector, slot: number): number {
    return read(answer, this.slots[slot].newR);
  }
}
