import { type Cell, type CellLogic, type CellPort, createCell, type SignalKind } from "../netlist/cell.ts";
import { type Delay, toDelay } from "../netlist/delay.ts";
import type { Params } from "../netlist/design.ts";
import type { Level } from "../netlist/level.ts";
import { InputError } from "../support/errors.ts";
import type { Random } from "../support/random.ts";
import type { Process, ProcessHost } from "./process.ts";
import type { Time } from "./time.ts";

/** What one instance of a user's cell can see and do. */
export interface CellContext<Input extends string, Output extends string> {
  readonly now: Time;
  readonly params: Params;
  /** Seeded by the run's seed and the instance's name. */
  readonly random: Random;
  read(input: Input): Level;
  /** Whether the input has just changed or pulsed. */
  changed(input: Input): boolean;
  /** With the instance's own delay, or by transport after `delay`. Keep to one of the two for each output. */
  drive(output: Output, level: Level, delay?: Time): void;
  /** After the instance's own delay, unless one is given. */
  pulse(output: Output, delay?: Time): void;
  /** Sets the cell's one alarm, replacing any that is set. Infinity clears it. */
  wakeAfter(delay: Time): void;
  reportViolation(kind: string, message: string): void;
}

export interface CellDefinition<Input extends string, Output extends string, State> {
  readonly name: string;
  readonly summary?: string;
  /** Default: "custom". */
  readonly technology?: string;
  readonly source?: string;
  readonly inputs: Readonly<Record<Input, SignalKind>>;
  readonly outputs: Readonly<Record<Output, SignalKind>>;
  readonly delay?: Delay | Time;
  readonly cost?: Readonly<Record<string, number>>;
  /** Given alone, this makes the cell a gate, which runs on the fast path. */
  readonly logic?: CellLogic;
  /** Makes an instance's memory. Snapshots copy it with `structuredClone`, so keep it plain data. */
  readonly state?: () => State;
  readonly onStart?: (cell: CellContext<Input, Output>, state: State) => void;
  /** Called once for all the inputs that change or pulse together. */
  readonly onInput?: (cell: CellContext<Input, Output>, state: State) => void;
  /** Called when the alarm rings, after any `onInput` of the same delta cycle. */
  readonly onWake?: (cell: CellContext<Input, Output>, state: State) => void;
}

function createProcess<Input extends string, Output extends string, State>(
  definition: CellDefinition<Input, Output, State>,
  host: ProcessHost,
): Process {
  const { netlist } = host;
  const [instance] = host.instances;
  const netOn = (
    port: string,
    kinds: Readonly<Record<string, SignalKind>>,
    use: string,
    kind = kinds[port],
  ): number => {
    const net =
      Object.hasOwn(kinds, port) && kinds[port] === kind ? netlist.netOn(instance, port) : undefined;
    if (net !== undefined) return net;
    throw new InputError(
      `Cell "${definition.name}" cannot ${use} "${port}". Check the port's name, direction and kind.`,
    );
  };
  let state = definition.state?.() as State;
  let changedNets: readonly number[] = [];
  const context: CellContext<Input, Output> = {
    get now() {
      return host.now;
    },
    params: netlist.instances[instance].params ?? {},
    random: host.random,
    read: (input) => host.read(netOn(input, definition.inputs, "read")),
    changed: (input) => changedNets.includes(netOn(input, definition.inputs, "read")),
    drive(output, level, delay) {
      const net = netOn(output, definition.outputs, "drive", "level");
      if (level !== (level & 3))
        throw new InputError(
          `Cell "${definition.name}" drives "${output}" to ${level}. A level is 0, 1, X or Z.`,
        );
      if (delay === undefined) host.drive(net, level);
      else host.driveAfter(net, level, host.vary(net, delay));
    },
    pulse(output, delay = netlist.delayOf(instance).rise) {
      const net = netOn(output, definition.outputs, "pulse", "pulse");
      host.pulseAfter(net, host.vary(net, delay));
    },
    wakeAfter: (delay) => host.wakeAt(host.now + delay),
    reportViolation: (kind, message) => host.reportViolation(instance, { kind, message }),
  };
  for (const net of netlist.inputNets(instance)) host.listen(net);
  return {
    start: () => definition.onStart?.(context, state),
    update(changed, woken) {
      changedNets = changed;
      if (changed.length > 0) definition.onInput?.(context, state);
      if (woken) definition.onWake?.(context, state);
    },
    save() {
      const saved = structuredClone(state);
      return () => (state = structuredClone(saved));
    },
  };
}

/** Makes a cell from functions of your own. Throws an InputError if it has neither `logic` nor a handler. */
export function defineCell<Input extends string, Output extends string, State = undefined>(
  definition: CellDefinition<Input, Output, State>,
): Cell {
  const {
    name,
    summary = name,
    technology = "custom",
    source = "defined by the user",
    logic,
    cost,
    delay,
  } = definition;
  const isGate = !definition.onStart && !definition.onInput && !definition.onWake;
  const toPorts = (
    kinds: Readonly<Record<string, SignalKind>>,
    direction: CellPort["direction"],
  ): CellPort[] => Object.entries(kinds).map(([port, kind]) => ({ name: port, direction, kind }));
  const ports = [...toPorts(definition.inputs, "input"), ...toPorts(definition.outputs, "output")];
  if (isGate && (!logic || ports.some((port) => port.kind === "pulse"))) {
    throw new InputError(
      `Cell "${name}" does nothing. Give it onInput, onStart or onWake; for levels, logic is enough.`,
    );
  }
  return createCell({
    ...{ name, summary, technology, source, logic, cost, ports },
    delay: delay === undefined ? undefined : toDelay(delay),
    behaviour: isGate
      ? { kind: "gate" }
      : { kind: "process", create: (host) => createProcess(definition, host) },
  });
}
