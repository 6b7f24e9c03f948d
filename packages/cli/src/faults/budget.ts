import {
  simulatorFor,
  streamVectors,
  STRIKE_SPACING,
  subjectProtocol,
  type TestedSubject,
} from "@tickwave/core";

/** Some tens of seconds on one thread. It is counted in events, not time, so that it is the same on every machine. */
const EVENT_BUDGET = 300_000_000;
const LEAST_SAMPLE = 100;

/** How many faults a first look at a design can afford. */
export function affordableSample(subject: TestedSubject): number {
  const { vectors, seed, init = 0 } = subject;
  const protocol = subjectProtocol(subject);
  const simulator = simulatorFor(protocol, { seed, init });
  Array.from(streamVectors(protocol, vectors, simulator));
  const runs = simulator.netlist.carriesPulses.includes(1) ? STRIKE_SPACING : 1;
  return Math.max(LEAST_SAMPLE, Math.floor(EVENT_BUDGET / (1 + runs * simulator.events)));
}
