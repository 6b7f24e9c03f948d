import type { Level } from "../netlist/level.ts";
import { buildLists, type Lists } from "../support/arrays.ts";
import { gateFunction, hasTable } from "./gate-tables.ts";
import type { Kernel } from "./kernel.ts";
import { HAS_LISTENERS } from "./layout.ts";
import { Register } from "./register.ts";

/** A built-in cell that is evaluated whenever one of its `nets` has changed. */
export interface Listener {
  readonly nets: readonly number[];
  evaluate(): void;
  /** Takes the levels of its nets as having long been settled. */
  rest?(): void;
  save?(): () => void;
}

/** A gate with too many inputs for a table. */
class WideGate implements Listener {
  readonly nets: number[];
  private readonly outputs: number[];
  private readonly inputs: Uint8Array;
  private readonly levelOf: (inputs: Uint8Array, output: number) => Level;

  constructor(
    private readonly kernel: Kernel,
    instance: number,
  ) {
    this.nets = kernel.netlist.inputNets(instance);
    this.outputs = kernel.netlist.outputNets(instance);
    this.inputs = new Uint8Array(this.nets.length);
    this.levelOf = gateFunction(kernel.netlist.cellOf(instance));
    this.evaluate();
  }

  evaluate(): void {
    const { kernel, nets, inputs, outputs } = this;
    for (let i = 0; i < nets.length; i++) inputs[i] = kernel.level[nets[i]];
    for (let i = 0; i < outputs.length; i++) kernel.drive(outputs[i], this.levelOf(inputs, i));
  }
}

/** Runs the registers and the wide gates. */
export class ListenerBank {
  /** The first `dueCount` listeners of `due` await evaluation. */
  dueCount = 0;
  private readonly due: Int32Array;
  private readonly isDue: Uint8Array;
  private readonly listeners: Listener[] = [];
  private readonly ofNet: Lists;

  constructor(kernel: Kernel) {
    kernel.netlist.instances.forEach(({ of }, instance) => {
      if (of.behaviour.kind === "register")
        this.listeners.push(new Register(kernel, instance, of.behaviour.latch));
      else if (of.behaviour.kind === "gate" && !hasTable(of))
        this.listeners.push(new WideGate(kernel, instance));
    });
    this.due = new Int32Array(this.listeners.length);
    this.isDue = new Uint8Array(this.listeners.length);
    this.ofNet = buildLists(kernel.netlist.netCount, (add) =>
      this.listeners.forEach(({ nets }, listener) => nets.forEach((net) => add(net, listener))),
    );
    for (const { nets } of this.listeners) for (const net of nets) kernel.attention[net] |= HAS_LISTENERS;
  }

  noteChange(net: number): void {
    const { start, items } = this.ofNet;
    for (let i = start[net]; i < start[net + 1]; i++) {
      if (this.isDue[items[i]]) continue;
      this.isDue[items[i]] = 1;
      this.due[this.dueCount++] = items[i];
    }
  }

  evaluate(): void {
    for (let i = 0; i < this.dueCount; i++) {
      this.isDue[this.due[i]] = 0;
      this.listeners[this.due[i]].evaluate();
    }
    this.dueCount = 0;
  }

  rest(): void {
    for (const listener of this.listeners) listener.rest?.();
  }

  save(): () => void {
    const restores = this.listeners.map((listener) => listener.save?.());
    return () => restores.forEach((restore) => restore?.());
  }
}
