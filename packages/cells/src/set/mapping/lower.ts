import { FALSE, type Literal, type Logic, LogicNetwork, nodeOf } from "@tickwave/core";

/** The same logic with only AND and XOR nodes, and with each register's enable folded into its data or its gate. */
export function lowerLogic(logic: Logic): Logic {
  const source = logic.network;
  const network = new LogicNetwork();
  const literalOfNode = new Int32Array(source.size).fill(FALSE);
  const lowered = (literal: Literal): Literal => literalOfNode[nodeOf(literal)] ^ (literal & 1);
  for (let node = 1; node < source.size; node++) {
    const kind = source.kindOf(node);
    const operands = source.operandsOf(node).map(lowered);
    const depth = (literal: Literal): number => network.depthOf(nodeOf(literal));
    if (kind === "and" || kind === "xor") literalOfNode[node] = network[kind](operands);
    else if (kind === "majority") {
      const [a, b, last] = operands.sort((x, y) => depth(x) - depth(y));
      literalOfNode[node] = network.or([network.and([a, b]), network.and([last, network.or([a, b])])]);
    } else literalOfNode[node] = network.input();
  }
  const registers = logic.registers.map((register) => {
    const { q, d, clock, enable, reset, set } = register;
    return {
      ...register,
      q: lowered(q),
      d: register.latch ? lowered(d) : network.mux(lowered(enable), lowered(q), lowered(d)),
      clock: register.latch ? network.and([lowered(clock), lowered(enable)]) : lowered(clock),
      enable: network.constant(1),
      reset: lowered(reset),
      set: lowered(set),
    };
  });
  const [inputs, outputs] = [logic.inputs, logic.outputs].map((ports) =>
    ports.map((port) => ({ ...port, bits: port.bits.map(lowered) })),
  );
  return { network, inputs, outputs, registers, literalOfNet: logic.literalOfNet.map(lowered) };
}
