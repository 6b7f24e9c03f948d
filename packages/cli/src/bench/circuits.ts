import {
  and,
  bit,
  type Bus,
  circuit,
  connect,
  type Design,
  dff,
  nand,
  nor,
  or,
  Random,
  type Signal,
  wire,
  xor,
} from "@tickwave/core";

const PORT_BITS = 64;
/** A gate's first input is one of this many latest signals, which makes paths deep. */
const RECENT = 200;
const GATES = [nand, nor, and, or, nand, xor];

/** Adds bits of equal weight, and returns the sum and any carry. */
function addBits([a, b, c]: readonly Signal[], count: number): Signal[] {
  if (count === 1) return [a];
  const half = xor(a, b);
  return count === 2 ? [half, and(a, b)] : [xor(half, c), nand(nand(a, b), nand(half, c))];
}

/** An array multiplier, which is rich in glitches. */
export function multiplier(width: number): Design {
  return circuit(`multiplier${width}`, { a: width, b: width }, ({ a, b }) => {
    const product: Signal[] = [];
    b.forEach((factor, shift) => {
      let carry: Signal[] = [];
      a.forEach((signal, i) => {
        const terms = [and(signal, factor), ...product.slice(shift + i, shift + i + 1), ...carry];
        [product[shift + i], ...carry] = addBits(terms, terms.length);
      });
      product.push(...carry);
    });
    return { product };
  });
}

/** `width` outputs of random gates on `inputs`. Each output takes in its share of the gates that nothing else reads. */
function randomGates(inputs: Bus, count: number, width: number, random: Random): Bus {
  const signals = [...inputs];
  const unread = new Set<Signal>();
  while (signals.length < inputs.length + count) {
    const near = signals[signals.length - 1 - random.below(Math.min(RECENT, signals.length))];
    const any = signals[random.below(signals.length)];
    const output = GATES[random.below(GATES.length)](near, any);
    for (const signal of [near, any]) unread.delete(signal);
    unread.add(output);
    signals.push(output);
  }
  const outputs = signals.slice(-width);
  for (const signal of outputs) unread.delete(signal);
  [...unread].forEach((signal, i) => (outputs[i % width] = xor(outputs[i % width], signal)));
  return outputs;
}

export function randomLogic(gates: number, seed: number): Design {
  return circuit("random", { a: PORT_BITS }, ({ a }) => ({
    y: randomGates(a, gates, PORT_BITS, new Random(seed, "logic")),
  }));
}

/** Random logic in a loop with flip-flops, one for every ten gates. */
export function randomMachine(gates: number, seed: number): Design {
  return circuit("sequential", { clk: bit, a: PORT_BITS }, ({ clk, a }) => {
    const state = wire(Math.ceil(gates / 10));
    const next = randomGates([...a, ...state], gates, state.length, new Random(seed, "machine"));
    connect(state, dff(next, clk));
    return { y: state.slice(0, PORT_BITS) };
  });
}
