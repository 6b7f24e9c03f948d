import type { Simulator } from "../kernel/simulator.ts";
import { checkTime, ns, type Time } from "../kernel/time.ts";
import { type Design, type Port, portNets } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { clockInputs, settlingTime } from "../netlist/graph.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { didYouMean, InputError, listNames } from "../support/errors.ts";
import type { Protocol, ProtocolOptions, Vector } from "./protocol.ts";

/** The input to clock: the one named, else the only one that reaches clock pins. Throws an InputError if that is unclear. */
export function findClock(netlist: Netlist, name?: string | false): Port | undefined {
  if (name === false) return undefined;
  const { design } = netlist;
  if (name !== undefined) {
    const scalars = netlist.inputs.filter((port) => port.nets.length === 1);
    const port = scalars.find((each) => each.name === name);
    if (port) return port;
    const hint = didYouMean(
      name,
      scalars.map((each) => each.name),
    );
    throw new InputError(`"${design.name}" has no one-bit input "${name}" to use as its clock.${hint}`);
  }
  const candidates = clockInputs(netlist);
  if (candidates.length <= 1) return candidates.at(0);
  // An enable that gates the clock reaches the clock pins too.
  const likely = candidates.filter((port) => /clk|clock|^ck$/i.test(port.name));
  if (likely.length === 1) return likely[0];
  const names = listNames(candidates.map((port) => port.name));
  throw new InputError(
    `Several inputs of "${design.name}" reach clock pins: ${names}. Name the clock (--clock).`,
  );
}

export interface LevelProtocolOptions extends ProtocolOptions {
  /** How long after a vector is applied the clock rises. Default: half the period. */
  readonly clockAt?: Time;
}

/** A protocol for plain levels, whose fields say all that it does. */
export interface LevelProtocol extends Protocol {
  readonly clock: Port | undefined;
  readonly clockAt: Time;
}

export function isLevelProtocol(protocol: Protocol): protocol is LevelProtocol {
  return "clockAt" in protocol;
}

/** The smallest of 1, 2, 5, 10, 20... that is above `time`. */
function roundUp(time: number): Time {
  const decade = 10 ** (String(time).length - 1);
  return [2, 5, 10].map((step) => step * decade).find((round) => round > time) ?? time;
}

/** A round period in which the design settles; twice that with a clock, which rises half way through. */
function safePeriod(netlist: Netlist, isClocked: boolean): Time {
  const setup = netlist.instances.reduce(
    (most, { params }) => Math.max(most, Number(params?.setup ?? 0), Number(params?.hold ?? 0)),
    0,
  );
  const needed = settlingTime(netlist) + setup;
  return checkTime(
    needed === 0 ? ns(1) : roundUp(needed) * (isClocked ? 2 : 1),
    "The period that this design needs",
  );
}

/**
 * Applies vector k at k periods. With no clock the outputs are read just before the next vector.
 * A clock starts low, rises at `clockAt` in each period and stays high for half a period;
 * the outputs are read just before it rises, as a register would read them.
 */
export function levelProtocol(design: Design, options: LevelProtocolOptions = {}): LevelProtocol {
  const netlist = flatten(design);
  const pulsed = [...netlist.inputs, ...netlist.outputs].find((port) =>
    port.nets.some((net) => netlist.carriesPulses[net]),
  );
  if (pulsed) {
    throw new InputError(
      `Port "${pulsed.name}" of "${design.name}" carries pulses, and no one technology knows how to time its vectors. Give the stimulus as a VCD file.`,
    );
  }
  const clock = findClock(netlist, options.clock);
  const period = checkTime(options.period ?? safePeriod(netlist, clock !== undefined), "The period");
  const { clockAt = Math.ceil(period / 2) } = options;
  if (period < (clock ? 2 : 1) || !(clockAt > 0 && clockAt <= period)) {
    throw new InputError(`A period of ${period} fs is too short for "${design.name}". Give a longer one.`);
  }
  const inputs = netlist.inputs.filter((port) => port !== clock);
  const protocol: LevelProtocol = {
    ...{ design, inputs, outputs: netlist.outputs, period, clock, clockAt },
    depth: 0,
    simulatorOptions: { settings: options.settings },
    attach(simulator) {
      const driver = new LevelDriver(protocol, simulator);
      return (index, vector, answer) => {
        driver.present(index, vector, answer);
        driver.clockIn(index);
      };
    },
  };
  return protocol;
}

/** The two halves of a level protocol's cycle. */
export class LevelDriver {
  private readonly inputNets: readonly number[];
  private readonly outputNets: readonly number[];

  constructor(
    private readonly protocol: LevelProtocol,
    private readonly simulator: Simulator,
  ) {
    this.inputNets = portNets(protocol.inputs);
    this.outputNets = portNets(protocol.outputs);
    if (protocol.clock) simulator.setNet(protocol.clock.nets[0], 0, 0);
  }

  /** Applies a vector, and runs until its answer is read. */
  present(index: number, vector: Vector | undefined, answer: Vector): void {
    const { simulator, inputNets, outputNets } = this;
    const { period, clock, clockAt } = this.protocol;
    const start = index * period;
    for (let i = 0; vector && i < inputNets.length; i++) simulator.setNet(inputNets[i], vector[i], start);
    simulator.runBefore(start + (clock ? clockAt : period));
    const { levels } = simulator;
    for (let i = 0; i < outputNets.length; i++) answer[i] = levels[outputNets[i]];
  }

  /** Raises the clock, if there is one, and runs to the end of the period. */
  clockIn(index: number): void {
    const { simulator } = this;
    const { period, clock, clockAt } = this.protocol;
    if (!clock || simulator.stopped) return;
    const edge = index * period + clockAt;
    simulator.setNet(clock.nets[0], 1, edge);
    simulator.setNet(clock.nets[0], 0, edge + Math.floor(period / 2));
    simulator.runBefore((index + 1) * period);
  }
}
