import { constantCell, NOT, WIRE } from "../logic/gates.ts";
import { registerCell } from "../logic/registers.ts";
import type { Cell } from "../netlist/cell.ts";
import type { Design, Port } from "../netlist/design.ts";
import { DesignDraft, type InstanceOptions } from "../netlist/draft.ts";
import { grown } from "../support/arrays.ts";
import { IntList } from "./int-list.ts";
import { type Gate, HIGH, levelOfTerm, LOW, type Term } from "./terms.ts";

/** What feeds a register. Every control is active high, and `reset` and `set` are asynchronous. */
export interface RegisterTerms {
  readonly latch?: boolean;
  readonly data: Term;
  readonly clock: Term;
  readonly enable?: Term;
  readonly reset?: Term;
  readonly set?: Term;
}

/** A module being read from a file. It places terms, and remembers where each instance was written. */
export class FileDraft extends DesignDraft {
  /** Where the reader is, in a measure of its own. */
  position = 0;
  /** By instance. */
  readonly positions = new IntList();
  /** By port name. */
  readonly portPositions = new Map<string, number>();
  /** By net: its inverse, for all the terms that need it. */
  private readonly inverses = new Map<Term, number>();
  private driven = new Uint8Array(64);

  override add(of: Cell | Design, pins: readonly number[], options?: InstanceOptions): void {
    super.add(of, pins, options);
    this.positions.push(this.position);
    if (this.netCount > this.driven.length) this.driven = grown(this.driven, 2 * this.netCount);
    if (of.kind === "cell") {
      for (let i = 0; i < of.outputPins.length; i++) this.driven[pins[of.outputPins[i]]] = 1;
      return;
    }
    let pin = 0;
    for (const { direction, nets } of of.ports) {
      if (direction === "output")
        for (let bit = 0; bit < nets.length; bit++) this.driven[pins[pin + bit]] = 1;
      pin += nets.length;
    }
  }

  override port(port: Port): void {
    super.port(port);
    this.portPositions.set(port.name, this.position);
  }

  /** Whether an output of any instance so far is on `net`. */
  isDriven(net: number): boolean {
    return this.driven[net] === 1;
  }

  /** A net that carries `term`. */
  netOf(term: Term): number {
    if (typeof term !== "number") return term.net ?? this.placeGates(term);
    // Each use gets a constant of its own, since some technologies allow no fan-out.
    return term >= 0 ? term : this.place(constantCell(levelOfTerm(term)), [])[0];
  }

  /** Drives `net` with `term`. The options, and so any delay, go to the last gate alone. */
  drive(net: number, term: Term, options?: InstanceOptions): void {
    if (typeof term !== "number") {
      // Made at its final size, since an array that has grown keeps spare room for ever.
      const pins = new Array<number>(term.inputs.length + 1).fill(net);
      term.inputs.forEach((input, pin) => (pins[pin] = this.netOf(input)));
      this.add(term.cell, pins, options);
    } else if (term < 0) {
      this.add(constantCell(levelOfTerm(term)), [net], options);
    } else {
      this.add(WIRE, [term, net], options);
    }
  }

  /** Drives `net` with the simplest register that has the given controls. */
  register(net: number, terms: RegisterTerms, options?: InstanceOptions): void {
    const { latch, data, clock, enable = HIGH, reset = LOW, set = LOW } = terms;
    const features = { latch, enable: enable !== HIGH, reset: reset !== LOW, set: set !== LOW };
    const inputs = [data, clock];
    if (features.enable) inputs.push(enable);
    if (features.reset) inputs.push(reset);
    if (features.set) inputs.push(set);
    this.add(registerCell(features), [...inputs.map((input) => this.netOf(input)), net], options);
  }

  /** Places a gate after those that feed it, with a stack of its own: a carry chain can be very deep. */
  private placeGates(root: Gate): number {
    const waiting = [root];
    while (root.net === undefined) {
      const gate = waiting[waiting.length - 1];
      const before = waiting.length;
      for (const input of gate.inputs) {
        if (typeof input !== "number" && input.net === undefined) waiting.push(input);
      }
      if (waiting.length > before) continue;
      waiting.pop();
      gate.net ??= this.placeGate(gate);
    }
    return root.net;
  }

  private placeGate(gate: Gate): number {
    const isShared = gate.cell === NOT && typeof gate.inputs[0] === "number";
    let net = isShared ? this.inverses.get(gate.inputs[0]) : undefined;
    if (net === undefined) this.drive((net = this.net()), gate);
    if (isShared) this.inverses.set(gate.inputs[0], net);
    return net;
  }
}
