import { X } from "../netlist/level.ts";
import { InputError } from "../support/errors.ts";
import type { Kernel } from "./kernel.ts";
import { NONE } from "./layout.ts";
import type { Listener } from "./listeners.ts";
import { checkTime, formatTime, type Time } from "./time.ts";

/** An input under setup and hold checks. */
interface CheckedInput {
  readonly port: string;
  readonly net: number;
  level: number;
  changedAt: Time;
  /** The last clock edge that sampled it. */
  sampledAt: Time;
}

/** A flip-flop or latch. Its state is the level that its output is headed for. */
export class Register implements Listener {
  readonly nets: number[];
  private readonly d: number;
  private readonly clock: number;
  private readonly q: number;
  private readonly enable: number;
  private readonly reset: number;
  private readonly set: number;
  private readonly setup: Time;
  private readonly hold: Time;
  private checked: CheckedInput[] = [];
  private state: number;
  private lastClock: number = X;

  constructor(
    private readonly kernel: Kernel,
    private readonly instance: number,
    private readonly isLatch: boolean,
  ) {
    const { netlist, options } = kernel;
    const on = (port: string): number => netlist.netOn(instance, port) ?? NONE;
    [this.d, this.clock, this.q] = [on("d"), on("clk"), on("q")];
    [this.enable, this.reset, this.set] = [on("en"), on("reset"), on("set")];
    const { setup = 0, hold = 0, init = options.init ?? "x" } = netlist.instances[instance].params ?? {};
    if (init !== 0 && init !== 1 && init !== "x") {
      throw new InputError(
        `Register "${netlist.instanceName(instance)}" cannot start at ${init}. Use 0, 1 or "x".`,
      );
    }
    this.setup = checkTime(Number(setup), "A setup time");
    this.hold = checkTime(Number(hold), "A hold time");
    const data = ["d", "en"].filter((port) => on(port) !== NONE);
    if (this.setup > 0 || this.hold > 0) {
      this.checked = data.map((port) => ({
        port,
        net: on(port),
        level: X,
        changedAt: -Infinity,
        sampledAt: -Infinity,
      }));
    }
    const hearsData = isLatch || this.checked.length > 0;
    this.nets = [this.clock, this.reset, this.set, ...(hearsData ? data.map(on) : [])].filter(
      (net) => net !== NONE,
    );
    this.state = init === "x" ? X : init;
    if (this.state !== X) kernel.drives.transport(this.q, this.state, 0);
  }

  evaluate(): void {
    const { level } = this.kernel;
    const clock = level[this.clock];
    if (this.checked.length > 0) this.checkTiming(clock);
    let next = this.state;
    // Verilog's rising edge is any change away from 0, or to 1; its `if` takes only a 1 as true.
    const samples = this.isLatch
      ? clock === 1
      : clock !== this.lastClock && (this.lastClock === 0 || clock === 1);
    if (samples && (this.enable === NONE || level[this.enable] === 1)) next = level[this.d];
    this.lastClock = clock;
    if (this.set !== NONE && level[this.set] === 1) next = 1;
    if (this.reset !== NONE && level[this.reset] === 1) next = 0;
    if (next === this.state) return;
    this.state = next;
    this.kernel.driveLate(this.q, next);
  }

  rest(): void {
    const { level } = this.kernel;
    this.state = level[this.q];
    this.lastClock = level[this.clock];
    for (const input of this.checked) input.level = level[input.net];
  }

  save(): () => void {
    const { state, lastClock } = this;
    const checked = this.checked.map((input) => ({ ...input }));
    return () => {
      [this.state, this.lastClock, this.checked] = [state, lastClock, checked.map((input) => ({ ...input }))];
    };
  }

  /** A flip-flop samples as its clock rises, a latch as it falls. Nothing is checked under reset, nor `d` while disabled. */
  private checkTiming(clock: number): void {
    const { level, queue } = this.kernel;
    const { now } = queue;
    const active = this.isLatch ? 0 : 1;
    const isOverridden =
      (this.reset !== NONE && level[this.reset] === 1) || (this.set !== NONE && level[this.set] === 1);
    const isEdge = clock === active && this.lastClock === 1 - active && !isOverridden;
    for (const input of this.checked) {
      const hasChanged = level[input.net] !== input.level;
      if (hasChanged) {
        input.level = level[input.net];
        input.changedAt = now;
      }
      const isSampled = isEdge && (input.port === "en" || this.enable === NONE || level[this.enable] !== 0);
      if (isSampled) input.sampledAt = now;
      if (isSampled && now - input.changedAt < this.setup) this.report("setup", input);
      else if (input.changedAt === now && (hasChanged || isSampled) && now - input.sampledAt < this.hold)
        this.report("hold", input);
    }
  }

  private report(kind: "setup" | "hold", input: CheckedInput): void {
    const { netlist, violations } = this.kernel;
    violations.add(() => {
      const change = { port: input.port, time: input.changedAt };
      const edge = { port: "clk", time: input.sampledAt };
      const [first, second] = kind === "setup" ? [change, edge] : [edge, change];
      const gap = second.time - first.time;
      const shortfall = this[kind] - gap;
      const instance = netlist.instanceName(this.instance);
      const message =
        `${instance} (${netlist.cellOf(this.instance).name}): ${input.port} changes at ${formatTime(change.time)}, ` +
        `${formatTime(gap)} ${kind === "setup" ? "before" : "after"} the clock edge at ${formatTime(edge.time)}, ` +
        `but its ${kind} time is ${formatTime(this[kind])}: ${formatTime(shortfall)} short.`;
      return { kind, time: second.time, instance, message, first, second, shortfall };
    });
  }
}
