// A technology from outside Tickwave: logic of nothing but NAND gates, each made of four tiny relays.
// Try it with: tickwave compare hamming-7-4 --plugin examples/toy-technology.ts

import {
  cellLibrary,
  constantCell,
  countCells,
  defineCell,
  type Design,
  DesignDraft,
  extractLogic,
  flatten,
  InputError,
  isInverted,
  levelProtocol,
  type Literal,
  nodeOf,
  ns,
  settlingTime,
  type Technology,
} from "tickwave";

const NAME = "relay";
const RELAYS_PER_GATE = 4;
/** In m², and in J for each vector. */
const RELAY = { area: 1e-12, energy: 1e-15 };
const ASSUMED = "Every figure for relays is assumed.";

export const relayNand = defineCell({
  name: `${NAME}.NAND`,
  technology: NAME,
  source: ASSUMED,
  inputs: { a: "level", b: "level" },
  outputs: { y: "level" },
  delay: ns(10),
  logic: (ops, inputs) => [ops.not(ops.and(inputs))],
});

/** Takes the design's logic as AND, XOR and majority nodes, and builds each from NANDs. */
function mapToRelays(design: Design): Design {
  const { network, inputs, outputs, registers } = extractLogic(design);
  if (registers.length > 0)
    throw new InputError(`"${design.name}" has registers, but these relays have no memory.`);
  const draft = new DesignDraft(design.name);
  const nand = (a: number, b: number): number => draft.place(relayNand, [a, b])[0];

  const nets = new Map<Literal, number>();
  const netOf = (literal: Literal): number => {
    let net = nets.get(literal);
    if (net !== undefined) return net;
    if (nodeOf(literal) === 0) [net] = draft.place(constantCell(isInverted(literal) ? 1 : 0), []);
    else net = nand(netOf(literal ^ 1), netOf(literal ^ 1));
    nets.set(literal, net);
    return net;
  };

  for (const { name, range, bits } of inputs)
    draft.input(name, range).forEach((net, bit) => nets.set(bits[bit], net));
  const used = network.usedBy(outputs.flatMap(({ bits }) => bits));
  for (let node = 1; node < network.size; node++) {
    const kind = network.kindOf(node);
    if (!used[node] || kind === "input") continue;
    const [a, b, c] = network.operandsOf(node).map(netOf);
    const [literal, notBoth] = [2 * node, nand(a, b)];
    if (kind === "and") nets.set(literal ^ 1, notBoth);
    else if (kind === "xor") nets.set(literal, nand(nand(a, notBoth), nand(b, notBoth)));
    else nets.set(literal, nand(notBoth, nand(c, nand(nand(a, a), nand(b, b)))));
  }
  for (const { name, range, bits } of outputs) draft.output(name, bits.map(netOf), range);
  return draft.finish({ technology: NAME });
}

export const relay: Technology = {
  name: NAME,
  summary: "NAND gates of nanomechanical relays",
  library: cellLibrary([relayNand]),
  map: mapToRelays,
  protocol: levelProtocol,

  cost(design) {
    const cells = countCells(design);
    const relays = RELAYS_PER_GATE * (cells[relayNand.name] ?? 0);
    const metrics = { relays, area: relays * RELAY.area, energy: relays * RELAY.energy };
    return { cells, metrics, units: { area: "m²", energy: "J" }, notes: [ASSUMED] };
  },

  timing(design, options) {
    const latency = settlingTime(flatten(design));
    // Outputs are read just before the next vector, so they must have settled by then.
    const minPeriod = latency + 1;
    const period = options?.period ?? minPeriod;
    return { minPeriod, period, latency, slack: period - minPeriod, criticalPath: [], notes: [] };
  },
};
