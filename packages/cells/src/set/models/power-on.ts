import {
  DEFAULT_SEED,
  InputError,
  type Netlist,
  NO_DRIVER,
  type ProcessHost,
  Random,
  registerKind,
  X,
} from "@tickwave/core";
import { controllingLevel } from "../gates/primitives.ts";
import type { Wiring } from "./wiring.ts";

/** The nets that reach a register's clock, reset or set through gates alone. */
function controlNets(netlist: Netlist): Set<number> {
  const nets = new Set<number>();
  for (const instance of netlist.instances.keys()) {
    if (!registerKind(netlist.cellOf(instance))) continue;
    for (const net of ["clk", "reset", "set"].map((port) => netlist.netOn(instance, port)))
      if (net !== undefined) nets.add(net);
  }
  for (const net of nets) {
    const driver = netlist.driver[net];
    if (driver === NO_DRIVER || registerKind(netlist.cellOf(driver))) continue;
    for (const input of netlist.inputNets(driver)) nets.add(input);
  }
  return nets;
}

/**
 * The state in which a run finds the circuit: at rest with its data inputs low, so that the first vector is worked out
 * by the circuit like any other. Clocks and resets are as at time 0, so that they spare the registers' initial values.
 */
export class PowerOn {
  private readonly controls: Set<number>;

  constructor(
    private readonly host: ProcessHost,
    private readonly wiring: Wiring,
  ) {
    this.controls = controlNets(wiring.netlist);
  }

  /** Whether these changes call for `levels` to be worked out again. */
  isChangedBy(nets: readonly number[]): boolean {
    return this.host.now === 0 && nets.some((net) => this.controls.has(net) && !this.wiring.isOutput(net));
  }

  /** By node: 0 or 1. What nothing decides, such as a register with no initial value, is drawn from the seed. */
  levels(): Uint8Array {
    const { host, wiring } = this;
    const random = new Random(host.options.seed ?? DEFAULT_SEED, "power-on");
    const levels = Uint8Array.from(wiring.driver, (stage) => (stage === NO_DRIVER ? 0 : X));
    levels[wiring.vdd] = 1;
    for (const net of wiring.inputs) if (this.controls.has(net)) levels[net] = inputLevel(host, net);
    for (const { instance, name, cell, nodes } of wiring.placements) {
      if (!cell.structure.storage) continue;
      const init = wiring.netlist.instances[instance].params?.init ?? host.options.init ?? "x";
      if (init !== 0 && init !== 1 && init !== "x")
        throw new InputError(`Register "${name}" cannot start at ${init}. Use 0, 1 or "x".`);
      const value = init === "x" ? random.bit() : init;
      for (const pair of cell.structure.storage)
        pair.forEach((node, inverts) => (levels[nodes.get(node) ?? wiring.gnd] = value ^ inverts));
    }
    this.propagate(
      levels,
      [...levels.keys()].filter((node) => levels[node] !== X),
    );
    for (const { output } of wiring.stages) {
      if (levels[output] !== X) continue;
      levels[output] = random.bit();
      this.propagate(levels, [output]);
    }
    return levels;
  }

  private propagate(levels: Uint8Array, known: number[]): void {
    for (const node of known) {
      for (const reader of this.wiring.readersOf(node)) {
        const { gate, inputs, output } = this.wiring.stages[reader];
        const isDecided =
          levels[node] === controllingLevel(gate) || inputs.every((input) => levels[input] === levels[node]);
        if (levels[output] !== X || !isDecided) continue;
        levels[output] = levels[node] ^ 1;
        known.push(output);
      }
    }
  }
}

/** A voltage cannot be unknown, so an input at x or z is taken as 0. */
export function inputLevel(host: ProcessHost, net: number): 0 | 1 {
  return host.read(net) === 1 ? 1 : 0;
}

/** Reports an input that has just become x or z. */
export function checkInputKnown(host: ProcessHost, net: number): void {
  if (host.read(net) < X) return;
  const { netlist } = host;
  host.reportViolation(netlist.readersOf(net)[0], {
    kind: "unknown-input",
    message: `"${netlist.netName(net)}" is x or z, but a single-electron input needs a voltage. It is held at 0 V.`,
  });
}
