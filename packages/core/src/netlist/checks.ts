import { constantCell } from "../logic/gates.ts";
import { InputError, listNames } from "../support/errors.ts";
import { bitName, portNets } from "./design.ts";
import { type Netlist, NO_DRIVER } from "./netlist.ts";

const SPLIT_ADVICE = "A pulse can be read only once: add a splitter.";

/** A net tied to 0 simply never pulses. */
const SILENT = constantCell(0);

/** Each reader of a net: `instance.port` for a cell, and the name of a top-level output. */
function readerNames(netlist: Netlist, net: number): string[] {
  const cells = [...new Set(netlist.readersOf(net))].flatMap((instance) => {
    const { ports, inputPins } = netlist.cellOf(instance);
    const pins = inputPins.filter((pin) => netlist.pins[netlist.pinStart[instance] + pin] === net);
    return pins.map((pin) => `${netlist.instanceName(instance)}.${ports[pin].name}`);
  });
  const outputs = netlist.outputs.flatMap((port) =>
    port.nets.flatMap((each, bit) => (each === net ? [`output ${bitName(port, bit)}`] : [])),
  );
  return [...cells, ...outputs];
}

function countReaders(netlist: Netlist): Int32Array {
  const { start } = netlist.readers;
  const counts = start.subarray(1).map((end, net) => end - start[net]);
  for (const port of netlist.outputs) for (const net of port.nets) counts[net]++;
  return counts;
}

function checkDriven(netlist: Netlist, readerCounts: Int32Array): void {
  const inputs = new Set(portNets(netlist.inputs));
  for (let net = 0; net < netlist.netCount; net++) {
    if (netlist.driver[net] !== NO_DRIVER || readerCounts[net] === 0 || inputs.has(net)) continue;
    throw new InputError(
      `Net "${netlist.netName(net)}" has no driver, but is read by ${listNames(readerNames(netlist, net))}. ` +
        "Drive it, make it an input, or tie it to a constant.",
    );
  }
}

/** A pulse net may have more readers than one if it never pulses, or if the second is an output that only observes it. */
function mayShare(netlist: Netlist, net: number, readerCount: number): boolean {
  const driver = netlist.driver[net];
  if (driver !== NO_DRIVER && netlist.cellOf(driver) === SILENT) return true;
  return readerCount === 2 && netlist.readersOf(net).length === 1;
}

function checkPins(netlist: Netlist, readerCounts: Int32Array): void {
  netlist.instances.forEach(({ of }, instance) => {
    for (let pin = 0; pin < of.ports.length; pin++) {
      const port = of.ports[pin];
      const net = netlist.pins[netlist.pinStart[instance] + pin];
      if (netlist.carriesPulses[net] && port.kind !== "pulse" && of !== SILENT) {
        throw new InputError(
          `Net "${netlist.netName(net)}" carries pulses, but "${netlist.instanceName(instance)}.${port.name}" works with levels. ` +
            "Put a converter between them.",
        );
      }
      const advice = port.noFanOut ?? (port.kind === "pulse" ? SPLIT_ADVICE : undefined);
      if (advice === undefined || readerCounts[net] < 2) continue;
      if (port.kind === "pulse" && mayShare(netlist, net, readerCounts[net])) continue;
      throw new InputError(
        `Net "${netlist.netName(net)}" has ${readerCounts[net]} readers: ${listNames(readerNames(netlist, net))}. ${advice}`,
      );
    }
  });
}

/** Throws an InputError for an undriven net, a pulse wired to a level, or fan-out where none is allowed. */
export function checkNetlist(netlist: Netlist): void {
  const readerCounts = countReaders(netlist);
  checkDriven(netlist, readerCounts);
  checkPins(netlist, readerCounts);
}
