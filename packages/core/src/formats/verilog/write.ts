import { isBusDelay } from "../../logic/bus-delay.ts";
import { NEUTRAL, WIRE } from "../../logic/gates.ts";
import { type Cell, registerKind } from "../../netlist/cell.ts";
import type { Delay } from "../../netlist/delay.ts";
import {
  bitName,
  type Design,
  type Instance,
  type Params,
  type Port,
  UNCONNECTED,
} from "../../netlist/design.ts";
import { modulesOf } from "../../netlist/hierarchy.ts";
import { formatAnnotation } from "./annotations.ts";
import { constantOfCell, modelOf } from "./models.ts";
import { formatRange } from "./scope.ts";
import { NameSpace, spell, spellTime } from "./spelling.ts";

/** The names under which a module or cell, and its ports, are written. */
interface Interface {
  readonly name: string;
  readonly ports: readonly string[];
}

/** How a cell's instance is written: in Verilog's own terms where they say all, else as an instance of a model. */
function styleOf(cell: Cell, { delay, params }: Instance): "primitive" | "assign" | "model" {
  if (cell.technology !== NEUTRAL || delay?.transport) return "model";
  if (isBusDelay(cell)) return "assign";
  if (cell.primitive) return delay?.off === undefined || cell.tristate ? "primitive" : "model";
  return !params && (cell === WIRE || constantOfCell(cell) !== undefined) ? "assign" : "model";
}

function spellDelay(delay: Delay | undefined): string {
  if (!delay) return "";
  const { rise, fall, off } = delay;
  const times = off !== undefined ? [rise, fall, off] : rise === fall ? [rise] : [rise, fall];
  return `#(${times.map(spellTime).join(", ")}) `;
}

/** The parameters of a model's instance, and those of its own that are left for an attribute. */
function splitParameters(
  cell: Cell,
  { delay, params }: Instance,
): [written: string, rest: Params | undefined] {
  const values: string[] = [];
  if (delay) {
    values.push(`.RISE(${spellTime(delay.rise)})`, `.FALL(${spellTime(delay.fall)})`);
    if (delay.off !== undefined) values.push(`.OFF(${spellTime(delay.off)})`);
    if (delay.transport || cell.delay?.transport) values.push(`.TRANSPORT(${delay.transport ? 1 : 0})`);
  }
  const { init, ...others } = params ?? {};
  const hasInit = registerKind(cell) && (init === 0 || init === 1);
  if (hasInit) values.push(`.INIT(1'b${init})`);
  const rest = !hasInit ? params : Object.keys(others).length > 0 ? others : undefined;
  return [values.length > 0 ? `#(${values.join(", ")}) ` : "", rest];
}

class ModuleWriter {
  readonly portNames: readonly string[];
  private readonly names = new NameSpace();
  /** By net, spelt. */
  private readonly netNames: string[];
  private readonly innerNets: number[] = [];
  private readonly instanceNames: readonly string[];
  /** By its lowest net: each port that is a bus. */
  private readonly buses = new Map<number, { readonly nets: readonly number[]; readonly name: string }>();
  /** Wires for unconnected pins that cannot be left blank, which the next statement must declare. */
  private spares: string[] = [];

  constructor(
    private readonly module: Design,
    private readonly interfaceOf: (of: Cell | Design) => Interface,
  ) {
    this.netNames = new Array<string>(module.nets.length).fill("");
    this.portNames = module.ports.map((port) => this.namePort(port));
    module.nets.forEach((name, net) => {
      if (this.netNames[net] !== "") return;
      this.netNames[net] = spell(this.names.claim(name));
      this.innerNets.push(net);
    });
    this.instanceNames = module.instances.map(({ name }) => this.names.claim(name));
  }

  *pieces(name: string, isTop: boolean): Generator<string> {
    const { module, portNames } = this;
    const trueName = name === module.name ? undefined : module.name;
    const annotation = formatAnnotation({
      name: trueName,
      params: module.attributes,
      names: this.names.changes,
    });
    yield `\n${isTop ? "(* top = 1 *) " : ""}${annotation}module ${spell(name)}(`;
    for (const [i, { direction, range }] of module.ports.entries()) {
      yield `${i > 0 ? "," : ""}\n  ${direction} ${range ? `${formatRange(range)} ` : ""}${portNames[i]}`;
    }
    yield "\n);\n";
    for (const net of this.innerNets) yield `  wire ${this.netNames[net]};\n`;
    for (const [i, instance] of module.instances.entries()) {
      const statement = this.statement(instance, spell(this.instanceNames[i]));
      if (this.spares.length > 0) yield `  wire ${this.spares.join(", ")};\n`;
      this.spares = [];
      yield `  ${statement};\n`;
    }
    yield "endmodule\n";
  }

  private namePort({ name: trueName, range, nets }: Port): string {
    const name = spell(this.names.claim(trueName));
    nets.forEach((net, bit) => (this.netNames[net] = bitName({ name, range }, bit)));
    if (range) this.buses.set(nets[0], { nets, name });
    return name;
  }

  private net(net: number): string {
    if (net !== UNCONNECTED) return this.netNames[net];
    const spare = this.names.claim("_open");
    this.spares.push(spare);
    return spare;
  }

  private connection(nets: readonly number[]): string {
    return nets.every((net) => net === UNCONNECTED) ? "" : this.word(nets);
  }

  private word(nets: readonly number[]): string {
    if (nets.length === 1) return this.net(nets[0]);
    const bus = this.buses.get(nets[0]);
    if (bus?.nets.length === nets.length && bus.nets.every((net, bit) => net === nets[bit])) return bus.name;
    return `{${nets
      .map((net) => this.net(net))
      .reverse()
      .join(", ")}}`;
  }

  private statement(instance: Instance, name: string): string {
    const { of, pins, delay, params } = instance;
    const style = of.kind === "cell" ? styleOf(of, instance) : "model";
    if (of.kind === "design" || style === "model") return this.instantiation(instance, name);
    if (style === "assign") {
      const value = constantOfCell(of) ?? this.word(pins.slice(0, of.inputPins.length));
      return `assign ${spellDelay(delay)}${this.word(pins.slice(of.inputPins.length))} = ${value}`;
    }
    const nets = pins.map((net) => this.net(net));
    const output = nets.pop();
    const annotation = params ? formatAnnotation({ params }) : "";
    return `${annotation}${of.primitive} ${spellDelay(delay)}${name}(${output}, ${nets.join(", ")})`;
  }

  private instantiation(instance: Instance, name: string): string {
    const { of, pins } = instance;
    const { name: type, ports } = this.interfaceOf(of);
    const [parameters, params] = of.kind === "cell" ? splitParameters(of, instance) : ["", instance.params];
    let end = 0;
    const connections = of.ports.map((port, i) => {
      const nets = pins.slice(end, (end += "nets" in port ? port.nets.length : 1));
      return `.${ports[i]}(${this.connection(nets)})`;
    });
    return `${params ? formatAnnotation({ params }) : ""}${spell(type)} ${parameters}${name}(${connections.join(", ")})`;
  }
}

/** The text of `writeVerilog`, in pieces. */
export function* verilogPieces(design: Design): Generator<string> {
  const modules = modulesOf(design);
  const names = new NameSpace();
  const interfaces = new Map<Cell | Design, Interface>();
  const interfaceOf = (of: Cell | Design): Interface => interfaces.get(of) ?? { name: of.name, ports: [] };
  const models: string[] = [];
  for (const instance of modules.flatMap(({ instances }) => instances)) {
    const { of } = instance;
    if (of.kind === "design" || interfaces.has(of) || styleOf(of, instance) !== "model") continue;
    const name = names.claim(of.modules?.[0] ?? `tickwave_${of.name}`);
    interfaces.set(of, { name, ports: of.ports.map((port) => spell(port.name)) });
    models.push(modelOf(of, name));
  }
  // The top module goes first for its name, which a test bench will use.
  const moduleNames = modules
    .toReversed()
    .map(({ name }) => names.claim(name))
    .reverse();
  yield "// Written by Tickwave.\n`timescale 1ps/1fs\n";
  for (const [i, module] of modules.entries()) {
    const writer = new ModuleWriter(module, interfaceOf);
    interfaces.set(module, { name: moduleNames[i], ports: writer.portNames });
    yield* writer.pieces(moduleNames[i], module === design);
  }
  for (const model of models) yield `\n${model}`;
}

/** Verilog that runs by itself with the same timing, and that `readVerilog` reads back. Throws an InputError on recursion. */
export function writeVerilog(design: Design): string {
  return [...verilogPieces(design)].join("");
}
