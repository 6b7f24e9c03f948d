import {
  bitName,
  BUF,
  type Cell,
  constantCell,
  type Design,
  DesignDraft,
  flatten,
  gateCell,
  type GateKind,
  InputError,
  type LogicOps,
  MAJORITY,
  MUX,
  NEUTRAL,
  type Netlist,
  NOT,
  WIRE,
} from "@tickwave/core";
import { findFigures, MAX_FAN_IN } from "./cells.ts";

/** Boolean operations on a draft's nets, in library cells. A wide gate becomes a balanced tree. */
function libraryOps(draft: DesignDraft): LogicOps<number> {
  const place = (cell: Cell, ...inputs: readonly number[]): number => draft.place(cell, inputs)[0];
  const tree = (kind: GateKind, fanIn: number, identity: 0 | 1) => (inputs: readonly number[]) => {
    let level = inputs;
    while (level.length > 1) {
      const below = level;
      const count = Math.ceil(below.length / fanIn);
      const cut = (group: number): number => Math.floor((group * below.length) / count);
      level = Array.from({ length: count }, (_, group) => {
        const members = below.slice(cut(group), cut(group + 1));
        return members.length === 1 ? members[0] : place(gateCell(kind, members.length), ...members);
      });
    }
    return level.at(0) ?? place(constantCell(identity));
  };
  return {
    constant: (value) => place(constantCell(value)),
    not: (a) => place(NOT, a),
    and: tree("and", MAX_FAN_IN, 1),
    or: tree("or", MAX_FAN_IN, 0),
    xor: tree("xor", 2, 0),
    majority: (a, b, c) => place(MAJORITY, a, b, c),
    mux: (select, low, high) => place(MUX, select, low, high),
  };
}

/** Names that start with `_` were generated, and would clash with those generated now. */
function chosen(name: string): string | undefined {
  return name.startsWith("_") ? undefined : name;
}

/** Gives the draft the netlist's nets, under the same numbers, and its ports. */
function copyNets(netlist: Netlist, draft: DesignDraft): void {
  for (let net = 0; net < netlist.netCount; net++) draft.net();
  for (const port of netlist.inputs)
    port.nets.forEach((net, bit) => draft.offerName(net, bitName(port, bit)));
  const ports = new Map([...netlist.inputs, ...netlist.outputs].map((port) => [port.name, port]));
  for (const declared of netlist.design.ports) {
    const port = ports.get(declared.name) ?? declared;
    if (port.direction === "input") draft.port(port);
    else draft.output(port.name, port.nets, port.range);
  }
  for (let net = 0; net < netlist.netCount; net++) {
    const name = chosen(netlist.netName(net));
    if (name !== undefined && name !== "(unconnected)") draft.offerName(net, name);
  }
}

/** The same logic, flat, in the cells of the library and with no delays. Throws an InputError for a cell with no function. */
export function lowerToLibrary(design: Design): Design {
  const netlist = flatten(design);
  const draft = new DesignDraft(design.name);
  const ops = libraryOps(draft);
  copyNets(netlist, draft);
  netlist.instances.forEach(({ of: cell, params }, instance) => {
    const [inputs, outputs] = [netlist.inputNets(instance), netlist.outputNets(instance)];
    const name = netlist.instanceName(instance);
    if (cell.technology === NEUTRAL && cell.name.startsWith("resolve")) {
      for (const input of inputs) draft.add(WIRE, [input, outputs[0]]);
    } else if (findFigures(cell)) {
      const kept = params?.init === undefined ? undefined : { init: params.init };
      draft.add(cell, [...inputs, ...outputs], { name: chosen(name), params: kept });
    } else if (cell.logic) {
      // A one-input gate turns z into x, as a wire would not.
      const link = cell.technology === NEUTRAL && inputs.length === 1 ? BUF : WIRE;
      cell.logic(ops, inputs).forEach((net, i) => draft.add(link, [net, outputs[i]]));
    } else {
      throw new InputError(
        `"${name}" is a ${cell.name} cell, which has no Boolean function to build in CMOS. ` +
          "Replace it with plain gates, or simulate the design as written.",
      );
    }
  });
  return draft.finish();
}
