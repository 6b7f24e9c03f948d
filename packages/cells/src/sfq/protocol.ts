import {
  clockInputs,
  type Cycle,
  type Design,
  flatten,
  formatTime,
  InputError,
  portNets,
  type Protocol,
  type ProtocolOptions,
  ps,
  type Simulator,
  type Time,
  X,
} from "@tickwave/core";
import { analyse, type Analysis } from "./analysis/analyse.ts";
import { type Clocking, forEachRule, type Rule, slackOf, timeOf } from "./analysis/rules.ts";

/** When the first pulse goes in. RSFQlib's Verilog models drop any before 8 ps. */
const START = ps(10);

/** The times of vector 0. Those of vector k are k periods later. */
interface Schedule extends Clocking {
  readonly clockAt: Time;
  /** By output bit: the start of the period in whose middle its pulse is due. */
  readonly windowStarts: readonly number[];
  readonly depth: number;
}

function schedule(analysis: Analysis, clocking: Clocking): Schedule {
  const { period, inputTime } = clocking;
  const clockAt = START - Math.min(0, inputTime);
  const windowStarts = portNets(analysis.netlist.outputs).map((net) => {
    const times = analysis.answerTimes(net, clocking);
    const due = times.length === 0 ? 0 : (Math.min(...times) + Math.max(...times)) / 2;
    return clockAt + Math.ceil(due - period / 2);
  });
  const depth = windowStarts.reduce((most, start) => Math.max(most, Math.ceil((start - START) / period)), 0);
  return { ...clocking, clockAt, windowStarts, depth };
}

/** The setup rules whose data come after their clock pulse. No window need be violated when they do. */
function slippingRules(analysis: Analysis, clocking: Clocking): Rule[] {
  const { netlist, pulses } = analysis;
  const rules: Rule[] = [];
  if (analysis.slack(clocking) >= 0) return rules;
  forEachRule(netlist, pulses, (rule) => {
    const isLate = rule.kind === "setup" && slackOf(rule, clocking) + rule.gap < 0;
    if (isLate && pulses[rule.first.net].length === 1) rules.push(rule);
  });
  return rules;
}

/** Reports each pulse that reaches the rule's cell after the clock pulse that should have taken it. */
function watchForSlips(simulator: Simulator, rule: Rule, times: Schedule): void {
  const { netlist } = simulator;
  const { period, clockAt } = times;
  const indexAt = (time: Time, pulse: Rule["first"]): number =>
    Math.round((time - clockAt - timeOf(pulse, times)) / period);
  let lastClock = -Infinity;
  simulator.watchNet(rule.second.net, (time) => (lastClock = time));
  simulator.watchNet(rule.first.net, (time) => {
    if (lastClock === time || indexAt(lastClock, rule.second) < indexAt(time, rule.first) + rule.periods)
      return;
    const instance = netlist.instanceName(rule.instance);
    const message =
      `${instance} (${netlist.cellOf(rule.instance).name}): the pulse on net ${netlist.netName(rule.first.net)} at ` +
      `${formatTime(time)} has missed the clock pulse at ${formatTime(lastClock)}, and slips into a later cycle.`;
    simulator.reportViolation({ kind: "slip", time, instance, message });
  });
}

/** Counts each output's pulses by window. Returns a function that takes out the answer to one vector. */
function watchOutputs(
  simulator: Simulator,
  { pulses }: Analysis,
  times: Schedule,
): (index: number, answer: Uint8Array) => void {
  const { netlist } = simulator;
  const { period, depth, windowStarts } = times;
  const width = windowStarts.length;
  // A window can open before the cycle of its vector, so one more than the vectors in flight are kept.
  const answers = new Uint8Array((depth + 2) * width);
  const rowOf = (index: number): number => (index % (depth + 2)) * width;
  portNets(netlist.outputs).forEach((net, bit) => {
    simulator.watchNet(net, (time) => {
      const index = Math.floor((time - windowStarts[bit]) / period);
      // A converter takes its first level at time 0, which is no toggle.
      if (index < 0 || time === 0) return;
      const place = rowOf(index) + bit;
      // Behind a merger, several pulses are one answer.
      answers[place] = answers[place] === 0 || pulses[net].length > 1 ? 1 : X;
      if (answers[place] !== X) return;
      const instance = netlist.netName(net);
      const message = `${instance}: the pulse at ${formatTime(time)} is not the first that answers vector ${index}.`;
      simulator.reportViolation({ kind: "double", time, instance, message });
    });
  });
  return (index, answer) => {
    const row = answers.subarray(rowOf(index), rowOf(index) + width);
    answer.set(row);
    row.fill(0);
  };
}

function unknownBitError(index: number, input: string): InputError {
  return new InputError(
    `Vector ${index} has x or z on "${input}", but a pulse either comes or does not. Give 0 or 1.`,
  );
}

/** Where vectors give the clock too, it is still timed as a clock, if only one input can be that. */
function analyseWithGivenClock(design: Design): Analysis {
  const clocks = clockInputs(flatten(design));
  return analyse(design, clocks.length === 1 && clocks[0].nets.length === 1 && clocks[0].name);
}

/**
 * A 1 is a pulse: on a converter's level input a rise and fall, and on its level output a toggle. The clock pulses once a
 * period, the inputs pulse in the middle of their margin, and each output is read in the period around the time that it
 * is due. The period defaults to the shortest. Data that slip a cycle, and doubled outputs, are reported as violations.
 * With `clock: false` each vector says whether the clock pulses in its period; after the last, it runs on.
 */
export function sfqProtocol(design: Design, options: ProtocolOptions = {}): Protocol {
  const isClockGiven = options.clock === false;
  const analysis = isClockGiven ? analyseWithGivenClock(design) : analyse(design, options.clock);
  const { netlist, clock } = analysis;
  const times = schedule(analysis, analysis.clocking(options.period));
  const { period, depth, clockAt, inputTime } = times;
  const inputs = netlist.inputs.filter((port) => isClockGiven || port !== clock);
  const inputNets = portNets(inputs);
  const clockNet = clock?.nets[0];
  const slipping = slippingRules(analysis, times);

  function attach(simulator: Simulator): Cycle {
    const send = (net: number, time: Time): void => {
      if (netlist.carriesPulses[net]) return simulator.pulseNet(net, time);
      simulator.setNet(net, 1, time);
      simulator.setNet(net, 0, time + Math.ceil(period / 2));
    };
    for (const net of portNets(netlist.inputs)) if (!netlist.carriesPulses[net]) simulator.setNet(net, 0, 0);
    for (const rule of slipping) watchForSlips(simulator, rule, times);
    const takeAnswer = watchOutputs(simulator, analysis, times);
    return (index, vector, answer) => {
      const tick = clockAt + index * period;
      if (clockNet !== undefined && !(isClockGiven && vector)) send(clockNet, tick);
      for (let bit = 0; vector && bit < inputNets.length; bit++) {
        const net = inputNets[bit];
        if (vector[bit] === 1) send(net, net === clockNet ? tick : tick + inputTime);
        else if (vector[bit] !== 0) throw unknownBitError(index, netlist.netName(net));
      }
      simulator.runBefore(START + (index + 1) * period);
      if (index >= depth) takeAnswer(index - depth, answer);
    };
  }

  return { design, inputs, outputs: netlist.outputs, period, depth, notes: analysis.warnings, attach };
}
