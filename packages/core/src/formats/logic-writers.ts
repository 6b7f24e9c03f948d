import { extractLogic, type LogicPort } from "../logic/extract.ts";
import { NEUTRAL } from "../logic/gates.ts";
import { FALSE, isInverted, type Literal, type LogicNetwork, nodeOf } from "../logic/network.ts";
import type { Cell } from "../netlist/cell.ts";
import { bitName, type Design } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { InputError } from "../support/errors.ts";

interface Bit {
  readonly name: string;
  readonly literal: Literal;
}

/** What BLIF, .bench and AIGER can all hold: gates, and flip-flops on one clock, with no delays. */
interface PlainLogic {
  readonly network: LogicNetwork;
  /** Without the clock. */
  readonly inputs: readonly Bit[];
  readonly outputs: readonly Bit[];
  readonly clock: Bit | undefined;
  readonly flipFlops: readonly {
    readonly q: Literal;
    readonly d: Literal;
    readonly init: 0 | 1 | undefined;
  }[];
  /** The nodes that are gates and are needed, each after its operands. */
  readonly gates: readonly number[];
}

function bitsOf(ports: readonly LogicPort[]): Bit[] {
  return ports.flatMap((port) => port.bits.map((literal, bit) => ({ name: bitName(port, bit), literal })));
}

/** A technology's gate loses only its delay. Pulses, clock zones and the like would lose their meaning. */
function isPlain({ technology, behaviour, logic }: Cell): boolean {
  return technology === NEUTRAL || (behaviour.kind === "gate" && logic !== undefined);
}

/** `illegal` matches the port names that the format cannot hold. */
function plainLogic(design: Design, format: string, illegal: RegExp): PlainLogic {
  const refuse = (what: string): never => {
    throw new InputError(
      `${format} cannot hold ${what}. Write "${design.name}" as Verilog (.v) or JSON (.json).`,
    );
  };
  const special = flatten(design).instances.find(({ of }) => !isPlain(of));
  if (special) refuse(`a ${special.of.name} cell`);
  const { network, registers, ...ports } = extractLogic(design);
  const [inputs, outputs] = [bitsOf(ports.inputs), bitsOf(ports.outputs)];
  const names = new Set<string>();
  for (const { name } of [...inputs, ...outputs]) {
    if (name === "" || illegal.test(name) || names.has(name)) refuse(`the port name ${JSON.stringify(name)}`);
    names.add(name);
  }
  const clock = inputs.find(({ literal }) => literal === registers.at(0)?.clock);
  const flipFlops = registers.map(({ latch, q, d, enable, reset, set, init, ...register }) => {
    if (latch || reset !== FALSE || set !== FALSE) refuse("a latch, or an asynchronous reset");
    if (register.clock !== clock?.literal)
      refuse("flip-flops that are not all on the rising edge of one input");
    return { q, d: network.mux(enable, q, d), init };
  });
  const used = network.usedBy([...outputs.map(({ literal }) => literal), ...flipFlops.map(({ d }) => d)]);
  if (clock && used[nodeOf(clock.literal)]) refuse(`the clock "${clock.name}" used as data`);
  const gates = [...used.keys()].filter((node) => used[node] && network.operandsOf(node).length > 0);
  return { network, inputs: inputs.filter((input) => input !== clock), outputs, clock, flipFlops, gates };
}

/** Names each node: an input by its port, and the rest by a prefix that no port starts with. */
function nodeNamer({ inputs, outputs, clock }: PlainLogic): (node: number) => string {
  const ports = [...inputs, ...outputs, ...(clock ? [clock] : [])];
  const longest = ports.reduce((most, { name }) => Math.max(most, /^n_*/.exec(name)?.[0].length ?? 0), 0);
  const prefix = "n".padEnd(longest + 1, "_");
  const inputNames = new Map(inputs.map(({ name, literal }) => [nodeOf(literal), name]));
  return (node) => inputNames.get(node) ?? `${prefix}${node}`;
}

/** The rows of each kind of node, over its operands. */
const COVERS: Readonly<Record<string, readonly string[]>> = {
  and: ["11"],
  xor: ["10", "01"],
  majority: ["11-", "1-1", "-11"],
};

/** A design's logic as BLIF, without its hierarchy or delays. Throws an InputError for what BLIF cannot hold. */
export function writeBlif(design: Design): string {
  const logic = plainLogic(design, "BLIF", /[\s#]|\\$/);
  const { network, inputs, outputs, clock, flipFlops, gates } = logic;
  const nameOf = nodeNamer(logic);
  const cover = (output: string, operands: readonly Literal[], rows: readonly string[]): string => {
    const flipped = (row: string): string =>
      row.replace(/[01]/g, (digit, i: number) => String(Number(digit) ^ (operands[i] & 1)));
    const names = operands.map((operand) => nameOf(nodeOf(operand)));
    return [`.names ${names.join(" ")} ${output}`, ...rows.map((row) => `${flipped(row)} 1`)].join("\n");
  };
  return [
    `.model ${design.name.replace(/[\s#\\]/g, "_")}`,
    `.inputs ${[...inputs, ...(clock ? [clock] : [])].map(({ name }) => name).join(" ")}`,
    `.outputs ${outputs.map(({ name }) => name).join(" ")}`,
    `.names ${nameOf(0)}`,
    ...flipFlops.flatMap(({ q, d, init = 3 }) => {
      const name = nameOf(nodeOf(q));
      return [`.latch ${name}_d ${name} re ${clock?.name} ${init}`, cover(`${name}_d`, [d], ["1"])];
    }),
    ...gates.map((node) => cover(nameOf(node), network.operandsOf(node), COVERS[network.kindOf(node)])),
    ...outputs.map(({ name, literal }) => cover(name, [literal], ["1"])),
    ".end\n",
  ].join("\n");
}

/** A design's logic as `.bench`, whose clock is implied. Throws an InputError for what that cannot hold. */
export function writeBench(design: Design): string {
  const logic = plainLogic(design, ".bench", /[\s#(),=]/);
  const { network, inputs, outputs, flipFlops, gates } = logic;
  if (flipFlops.some(({ init }) => init !== undefined)) {
    throw new InputError(
      `.bench cannot hold a start value. Write "${design.name}" as BLIF, AIGER or Verilog.`,
    );
  }
  const nameOf = nodeNamer(logic);
  // Inverters and the constant are written only if they are used.
  const extras = new Map<string, string>();
  const signal = (literal: Literal): string => {
    const node = nodeOf(literal);
    if (node === 0) extras.set(nameOf(0), "gnd");
    if (!isInverted(literal)) return nameOf(node);
    const name = `${nameOf(0)}_not${node}`;
    extras.set(name, `NOT(${nameOf(node)})`);
    return name;
  };
  const gateLines = (node: number): string[] => {
    const [name, [a, b, c]] = [nameOf(node), network.operandsOf(node).map(signal)];
    if (network.kindOf(node) !== "majority")
      return [`${name} = ${network.kindOf(node).toUpperCase()}(${a}, ${b})`];
    const pairs = [`${a}, ${b}`, `${a}, ${c}`, `${b}, ${c}`].map((pair, i) => `${name}_${i} = AND(${pair})`);
    return [...pairs, `${name} = OR(${name}_0, ${name}_1, ${name}_2)`];
  };
  return [
    ...inputs.map(({ name }) => `INPUT(${name})`),
    ...outputs.map(({ name }) => `OUTPUT(${name})`),
    ...flipFlops.map(({ q, d }) => `${signal(q)} = DFF(${signal(d)})`),
    ...gates.flatMap(gateLines),
    ...outputs.map(({ name, literal }) => `${name} = BUFF(${signal(literal)})`),
    ...[...extras].map(([name, gate]) => `${name} = ${gate}`),
    "",
  ].join("\n");
}

/** A design's logic as ASCII AIGER, whose clock is implied. Throws an InputError for what that cannot hold. */
export function writeAiger(design: Design): string {
  const { network, inputs, outputs, flipFlops, gates } = plainLogic(design, "AIGER", /[\n\r]|^\s|\s$/);
  const literalOfNode = new Int32Array(network.size);
  const translate = (literal: Literal): number => literalOfNode[nodeOf(literal)] ^ (literal & 1);
  let variables = 0;
  for (const free of [...inputs.map(({ literal }) => literal), ...flipFlops.map(({ q }) => q)]) {
    literalOfNode[nodeOf(free)] = 2 * ++variables;
  }
  const ands: string[] = [];
  const and = (a: number, b: number): number => {
    ands.push(`${2 * ++variables} ${Math.max(a, b)} ${Math.min(a, b)}`);
    return 2 * variables;
  };
  const or = (a: number, b: number): number => and(a ^ 1, b ^ 1) ^ 1;
  for (const node of gates) {
    const [kind, [a, b, c]] = [network.kindOf(node), network.operandsOf(node).map(translate)];
    const both = and(a, b);
    literalOfNode[node] =
      kind === "and" ? both : kind === "xor" ? and(or(a, b), both ^ 1) : or(both, and(or(a, b), c));
  }
  return [
    `aag ${variables} ${inputs.length} ${flipFlops.length} ${outputs.length} ${ands.length}`,
    ...inputs.map(({ literal }) => translate(literal)),
    ...flipFlops.map(({ q, d, init }) => `${translate(q)} ${translate(d)} ${init ?? translate(q)}`),
    ...outputs.map(({ literal }) => translate(literal)),
    ...ands,
    ...inputs.map(({ name }, i) => `i${i} ${name}`),
    ...outputs.map(({ name }, i) => `o${i} ${name}`),
    "",
  ].join("\n");
}
