import {
  and,
  type Bus,
  constant,
  isInverted,
  type Literal,
  LogicNetwork,
  nand,
  nodeOf,
  nor,
  not,
  or,
  type Signal,
  xnor,
  xor,
} from "@tickwave/core";

type Placed<Outputs> = { [Port in keyof Outputs]: Outputs[Port] extends Literal ? Signal : Bus };

/** By node: the form in which a gate should give it. That is inverted if nothing wants it plain. */
function chooseForms(network: LogicNetwork, roots: readonly Literal[]): Map<number, Literal> {
  const wanted = new Set(roots);
  const forms = new Map<number, Literal>();
  for (let node = network.size - 1; node >= 0; node--) {
    const form = [2 * node, 2 * node + 1].find((literal) => wanted.has(literal));
    if (form === undefined) continue;
    forms.set(node, form);
    for (const operand of gateInputs(network, node)) wanted.add(operand);
  }
  return forms;
}

/** An AND of two inverted operands is a NOR of the plain ones. */
function isNor(network: LogicNetwork, node: number): boolean {
  return network.kindOf(node) === "and" && network.operandsOf(node).every(isInverted);
}

function gateInputs(network: LogicNetwork, node: number): Literal[] {
  const operands = network.operandsOf(node);
  return isNor(network, node) ? operands.map((operand) => network.not(operand)) : operands;
}

function placeGate(network: LogicNetwork, form: Literal, inputs: readonly Signal[]): Signal {
  const [node, inverts] = [nodeOf(form), isInverted(form)];
  switch (network.kindOf(node)) {
    case "xor":
      return (inverts ? xnor : xor)(...inputs);
    case "and":
      if (isNor(network, node)) return (inverts ? or : nor)(...inputs);
      return (inverts ? nand : and)(...inputs);
    default:
      return constant(inverts ? 1 : 0);
  }
}

/**
 * Inside `circuit`, places two-input gates for what `describe` builds from AND, OR, XOR and NOT. Going through a network
 * merges equal gates and drops unused ones. Here buses run leftmost bit first, as words are written.
 */
export function placeLogic<Outputs extends Record<string, Literal | readonly Literal[]>>(
  input: Bus,
  describe: (network: LogicNetwork, word: readonly Literal[]) => Outputs,
): Placed<Outputs> {
  const network = new LogicNetwork();
  const signals = new Map(input.toReversed().map((signal) => [network.input(), signal]));
  const outputs = Object.entries<Literal | readonly Literal[]>(describe(network, [...signals.keys()]));
  const signalOf = (literal: Literal): Signal => {
    const signal = signals.get(literal) ?? not(signalOf(network.not(literal)));
    signals.set(literal, signal);
    return signal;
  };
  const roots = outputs.flatMap(([, value]) => value);
  for (const [node, form] of [...chooseForms(network, roots)].reverse()) {
    if (network.kindOf(node) === "input") continue;
    signals.set(form, placeGate(network, form, gateInputs(network, node).map(signalOf)));
  }
  return Object.fromEntries(
    outputs.map(([port, value]) => [
      port,
      typeof value === "number" ? signalOf(value) : value.toReversed().map(signalOf),
    ]),
  ) as Placed<Outputs>;
}
