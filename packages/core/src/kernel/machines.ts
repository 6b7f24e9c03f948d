import type { Cell, MachineBehaviour } from "../netlist/cell.ts";
import { saveArrays } from "../support/arrays.ts";
import { InputError } from "../support/errors.ts";
import type { Kernel } from "./kernel.ts";
import {
  ACTION_BITS,
  END_OF_FIRINGS,
  FIRST_FIRING,
  FIRST_WINDOW,
  NEXT_RULES,
  NONE,
  PULSE,
  RULE_WORDS,
} from "./layout.ts";
import { checkTime, formatTime, type Time } from "./time.ts";

/** Arrivals are bits of one word. */
const MAX_INPUTS = 30;

/** The rules of all the machine cells in use. A state is known by where its first rule starts. */
class RuleBook {
  readonly rules: number[] = [];
  /** For a window, the input that it closes; for a firing, the pin that pulses. */
  readonly effectPort: number[] = [];
  readonly effectTime: Time[] = [];
  private readonly starts = new Map<Cell, number>();

  /** The cell's state 0. */
  startOf(cell: Cell, behaviour: MachineBehaviour): number {
    let start = this.starts.get(cell);
    if (start === undefined) this.starts.set(cell, (start = this.append(cell, behaviour)));
    return start;
  }

  private append(cell: Cell, { states, transitions }: MachineBehaviour): number {
    const inputs = cell.inputPins.map((pin) => cell.ports[pin].name);
    const outputs = cell.ports.map((port) => (port.direction === "output" ? port.name : undefined));
    const refuse = (problem: string): never => {
      throw new InputError(`Cell "${cell.name}" ${problem}.`);
    };
    if (inputs.length > MAX_INPUTS)
      refuse(`has ${inputs.length} inputs, but a pulse machine may have ${MAX_INPUTS}`);
    for (const { state, input, next } of transitions) {
      if (!inputs.includes(input)) refuse(`has a transition on "${input}", which is not one of its inputs`);
      if (Math.max(state, next) >= states)
        refuse(`has ${states} states, but a transition from ${state} to ${next}`);
    }
    const addEffects = (
      effects: Readonly<Record<string, Time>>,
      ports: readonly (string | undefined)[],
    ): number => {
      for (const [port, time] of Object.entries(effects)) {
        if (!ports.includes(port)) refuse(`has a window or firing on "${port}", which is no such port`);
        this.effectPort.push(ports.indexOf(port));
        this.effectTime.push(checkTime(time, `A time of cell "${cell.name}"`));
      }
      return this.effectPort.length;
    };
    const start = this.rules.length;
    for (let state = 0; state < states; state++) {
      for (const input of inputs) {
        const {
          next = state,
          windows = {},
          fire = {},
        } = transitions.find((each) => each.state === state && each.input === input) ?? {};
        const nextRules = start + next * inputs.length * RULE_WORDS;
        this.rules.push(
          nextRules,
          this.effectPort.length,
          addEffects(windows, inputs),
          addEffects(fire, outputs),
        );
      }
    }
    return start;
  }
}

/** The delays with which a cell fires, if it is a machine. */
export function firingDelays({ behaviour }: Cell): Time[] {
  return behaviour.kind === "machine"
    ? behaviour.transitions.flatMap(({ fire = {} }) => Object.values(fire))
    : [];
}

/** Runs the pulse state machines, which are known by their instance numbers. */
export class MachineBank {
  /** The first `dueCount` machines of `due` have pulses waiting. */
  dueCount = 0;
  private readonly due: Int32Array;
  private readonly rules: Int32Array;
  private readonly effectPort: Int32Array;
  private readonly effectTime: Float64Array;

  /** By net: `machine << 5 | input` of its reader, or NONE. */
  private readonly reader: Int32Array;
  /** By machine: its state, a bit for each input that has a pulse waiting, and where its windows start. */
  private readonly state: Int32Array;
  private readonly arrived: Int32Array;
  private readonly firstInput: Int32Array;
  /** By machine: 1 if the delays in its rules do not apply as they stand. */
  private readonly isRetimed: Uint8Array;

  // By `firstInput[machine] + input`: the window that ends last, and the pulse that opened it.
  private readonly closedUntil: Float64Array;
  private readonly closedAt: Float64Array;
  private readonly closedBy: Uint8Array;

  constructor(private readonly kernel: Kernel) {
    const { netlist, options } = kernel;
    const hasMachines = netlist.instances.some(({ of }) => of.behaviour.kind === "machine");
    const count = hasMachines ? netlist.instances.length : 0;
    const book = new RuleBook();
    this.reader = new Int32Array(netlist.netCount).fill(NONE);
    this.due = new Int32Array(count);
    this.state = new Int32Array(count);
    this.arrived = new Int32Array(count);
    this.firstInput = new Int32Array(count);
    this.isRetimed = new Uint8Array(count);
    let inputCount = 0;
    netlist.instances.forEach(({ of, delay }, machine) => {
      if (of.behaviour.kind !== "machine") return;
      this.state[machine] = book.startOf(of, of.behaviour);
      this.firstInput[machine] = inputCount;
      this.isRetimed[machine] = delay || options.delayScale || options.jitter ? 1 : 0;
      inputCount += of.inputPins.length;
      netlist.inputNets(machine).forEach((net, input) => (this.reader[net] = (machine << 5) | input));
    });
    this.rules = new Int32Array(book.rules);
    this.effectPort = new Int32Array(book.effectPort);
    this.effectTime = new Float64Array(book.effectTime);
    this.closedUntil = new Float64Array(inputCount);
    this.closedAt = new Float64Array(inputCount);
    this.closedBy = new Uint8Array(inputCount);
  }

  /** Hands a pulse to the net's machine, if it has one. False if that input already has a pulse in this delta cycle. */
  acceptPulse(net: number): boolean {
    const reader = this.reader[net];
    if (reader === NONE) return true;
    const machine = reader >> 5;
    const before = this.arrived[machine];
    if (before === 0) this.due[this.dueCount++] = machine;
    return (this.arrived[machine] = before | (1 << (reader & 31))) !== before;
  }

  /** Pulses that reach a machine together are taken in port order. */
  evaluate(): void {
    const { due, arrived } = this;
    for (let i = 0; i < this.dueCount; i++) {
      const machine = due[i];
      for (let bits = arrived[machine]; bits !== 0; bits &= bits - 1)
        this.take(machine, 31 - Math.clz32(bits & -bits));
      arrived[machine] = 0;
    }
    this.dueCount = 0;
  }

  save(): () => void {
    return saveArrays(this.state, this.closedUntil, this.closedAt, this.closedBy);
  }

  private take(machine: number, input: number): void {
    const { rules, effectPort, effectTime, closedUntil } = this;
    const { queue, netlist } = this.kernel;
    const { now } = queue;
    const firstInput = this.firstInput[machine];
    if (now < closedUntil[firstInput + input]) {
      this.reportViolation(machine, input);
      return;
    }
    const rule = this.state[machine] + input * RULE_WORDS;
    this.state[machine] = rules[rule + NEXT_RULES];
    let effect = rules[rule + FIRST_WINDOW];
    for (; effect < rules[rule + FIRST_FIRING]; effect++) {
      const closed = firstInput + effectPort[effect];
      if (now + effectTime[effect] <= closedUntil[closed]) continue;
      closedUntil[closed] = now + effectTime[effect];
      this.closedAt[closed] = now;
      this.closedBy[closed] = input;
    }
    for (; effect < rules[rule + END_OF_FIRINGS]; effect++) {
      const net = netlist.pins[netlist.pinStart[machine] + effectPort[effect]];
      const delay = this.isRetimed[machine]
        ? this.retimed(machine, net, effectTime[effect])
        : effectTime[effect];
      queue.push(now + delay, (net << ACTION_BITS) | PULSE);
    }
  }

  /** An instance's own delay replaces those of all its firings. */
  private retimed(machine: number, net: number, delay: Time): Time {
    const { netlist, variation, queue } = this.kernel;
    return variation.jittered(
      net,
      queue.now,
      variation.scaled(machine, netlist.instances[machine].delay?.rise ?? delay),
    );
  }

  private reportViolation(machine: number, input: number): void {
    const { netlist, queue, violations } = this.kernel;
    violations.add(() => {
      const { ports, inputPins, name } = netlist.cellOf(machine);
      const closed = this.firstInput[machine] + input;
      const first = { port: ports[inputPins[this.closedBy[closed]]].name, time: this.closedAt[closed] };
      const second = { port: ports[inputPins[input]].name, time: queue.now };
      const shortfall = this.closedUntil[closed] - queue.now;
      const instance = netlist.instanceName(machine);
      const message =
        `${instance} (${name}): the pulse on ${second.port} at ${formatTime(second.time)} follows the pulse on ` +
        `${first.port} at ${formatTime(first.time)} by ${formatTime(second.time - first.time)}, but needs ` +
        `${formatTime(this.closedUntil[closed] - first.time)}: ${formatTime(shortfall)} short.`;
      return { kind: "window", time: queue.now, instance, message, first, second, shortfall };
    });
  }
}
