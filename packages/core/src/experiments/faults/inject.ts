import { BUF, constantCell, WIRE } from "../../logic/gates.ts";
import type { Design, Instance } from "../../netlist/design.ts";
import { flatten } from "../../netlist/flatten.ts";
import { Z } from "../../netlist/level.ts";
import type { Netlist } from "../../netlist/netlist.ts";
import { Random } from "../../support/random.ts";
import type { Cycle, Protocol } from "../../technology/protocol.ts";
import type { Fault, FaultKind } from "./sites.ts";

/** A passing fault strikes in one cycle of this many, so that the circuit can recover in between. */
export const STRIKE_SPACING = 4;

/** How many runs a fault needs: enough for a passing one to strike once in every cycle. */
export function runsFor(kind: FaultKind): number {
  return kind === "lost-pulse" || kind === "spurious-pulse" ? STRIKE_SPACING : 1;
}

/** The netlist as a design of one module with the same net numbers, so that the sound design's protocol fits it. */
function flatCopy(netlist: Netlist): Design {
  const { design, pins, pinStart } = netlist;
  const nets = Array.from({ length: netlist.netCount }, (_, net) => netlist.netName(net));
  const instances: Instance[] = netlist.instances.map((instance, i) => ({
    ...instance,
    name: netlist.instanceName(i),
    pins: Array.from(pins.subarray(pinStart[i], pinStart[i + 1])),
  }));
  // Ports may not share nets, so each output gets its own, behind a wire that flattening takes out again.
  const outputs = netlist.outputs.map((port) => ({
    ...port,
    nets: port.nets.map((source) => {
      const net = nets.push(`_out${nets.length}`) - 1;
      instances.push({ name: nets[net], of: WIRE, pins: [source, net] });
      return net;
    }),
  }));
  return { ...design, ports: [...netlist.inputs, ...outputs], nets, instances };
}

/** The flat design with one of its cells changed by `fault`. */
function withCellFault(flat: Design, fault: Extract<Fault, { instance: number }>): Design {
  const old = flat.instances[fault.instance];
  const instances = flat.instances.filter((each) => each !== old);
  if (fault.kind === "stuck-at") {
    const tied = flat.nets.length;
    instances.push(
      { ...old, pins: old.pins.with(fault.pin, tied) },
      { name: "_stuck", of: constantCell(fault.level), pins: [tied] },
    );
    return { ...flat, nets: [...flat.nets, "_stuck"], instances };
  }
  const { inputPins, outputPins } = flatten(flat).cellOf(fault.instance);
  inputPins.forEach((pin, line) =>
    instances.push({
      name: `${old.name}.${line}`,
      of: BUF,
      pins: [old.pins[pin], old.pins[outputPins[line]]],
    }),
  );
  return { ...flat, instances };
}

function attachNetFault(
  sound: Protocol,
  { net, ...fault }: Extract<Fault, { net: number }>,
  run: number,
  seed: number,
): Protocol["attach"] {
  return (simulator): Cycle => {
    const cycle = sound.attach(simulator);
    if (fault.kind === "stuck-at" || fault.kind === "open") {
      simulator.forceNet(net, fault.kind === "stuck-at" ? fault.level : Z);
      return cycle;
    }
    const random = new Random(seed, "strikes", simulator.netlist.netName(net), run);
    return (index, vector, answer) => {
      const strikes = index % STRIKE_SPACING === run;
      if (fault.kind === "lost-pulse") simulator.forceNet(net, strikes ? Z : undefined);
      else if (strikes) simulator.pulseNet(net, simulator.now + random.below(sound.period));
      cycle(index, vector, answer);
    };
  };
}

/** Gives the protocol that drives the design with a fault in it, for one of that fault's runs. */
export function faultInjector(sound: Protocol, seed: number): (fault: Fault, run: number) => Protocol {
  let flat: Design | undefined;
  return (fault, run) =>
    "net" in fault
      ? { ...sound, attach: attachNetFault(sound, fault, run, seed) }
      : { ...sound, design: withCellFault((flat ??= flatCopy(flatten(sound.design))), fault) };
}
