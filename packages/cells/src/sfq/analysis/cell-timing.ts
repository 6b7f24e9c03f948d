import { type Cell, type MachineBehaviour, type Time, type Transition } from "@tickwave/core";

/** `[from][to]`: how long a pulse on one input closes another, at worst. Inputs are numbered in port order. */
export type WindowTable = readonly (readonly Time[])[];

/** A cell's state machine boiled down to what holds whatever the data are. */
export interface CellTiming {
  /** The clock input's number, or -1. */
  readonly clock: number;
  /** By input, then output: the delay, if a pulse on that input can fire that output. */
  readonly delays: readonly (readonly (Time | undefined)[])[];
  /** For an input's first pulse since the clock, and for any other. An XOR's longest windows follow only a repeat. */
  readonly windows: WindowTable;
  readonly repeatedWindows: WindowTable;
}

function portNames(cell: Cell, pins: readonly number[]): string[] {
  return pins.map((pin) => cell.ports[pin].name);
}

/** The transitions that can happen on an input's first pulse since the clock. */
function firstPulseTransitions(
  { transitions }: MachineBehaviour,
  inputs: readonly string[],
  clock: number,
): Transition[] {
  const found = new Set<Transition>();
  // A situation is a state, with one bit below it for each input that has pulsed since the clock.
  const situations = new Set([0]);
  for (const situation of situations) {
    const state = situation >> inputs.length;
    const pulsed = situation - (state << inputs.length);
    inputs.forEach((name, input) => {
      const transition = transitions.find((each) => each.state === state && each.input === name);
      if (transition && !(pulsed & (1 << input))) found.add(transition);
      situations.add(
        ((transition?.next ?? state) << inputs.length) | (input === clock ? 0 : pulsed | (1 << input)),
      );
    });
  }
  return [...found];
}

function longest(
  transitions: readonly Transition[],
  input: string,
  effect: "fire" | "windows",
  port: string,
): Time | undefined {
  const times = transitions.flatMap((each) => (each.input === input ? (each[effect]?.[port] ?? []) : []));
  return times.length > 0 ? Math.max(...times) : undefined;
}

function describe(cell: Cell): CellTiming {
  const { behaviour } = cell;
  const inputs = portNames(cell, cell.inputPins);
  const outputs = portNames(cell, cell.outputPins);
  const clock = cell.inputPins.findIndex((pin) => cell.ports[pin].clock);
  const windowsOf = (transitions: readonly Transition[]): WindowTable =>
    inputs.map((from) => inputs.map((to) => longest(transitions, from, "windows", to) ?? 0));
  if (behaviour.kind !== "machine") {
    const delays = inputs.map(() => outputs.map(() => cell.delay?.rise ?? 0));
    return { clock, delays, windows: windowsOf([]), repeatedWindows: windowsOf([]) };
  }
  const { transitions } = behaviour;
  return {
    clock,
    delays: inputs.map((input) => outputs.map((output) => longest(transitions, input, "fire", output))),
    windows: windowsOf(clock < 0 ? transitions : firstPulseTransitions(behaviour, inputs, clock)),
    repeatedWindows: windowsOf(transitions),
  };
}

const known = new WeakMap<Cell, CellTiming>();

export function cellTiming(cell: Cell): CellTiming {
  let timing = known.get(cell);
  if (!timing) known.set(cell, (timing = describe(cell)));
  return timing;
}

/** The library's time grid. A data pulse is kept this far from a clock pulse, since simulators break ties differently. */
export const RESOLUTION: Time = 100;

/** How long after a pulse on input `from` one may come on input `to`. */
export function gapBetween(timing: CellTiming, from: number, to: number, windows = timing.windows): Time {
  const isRace = from !== to && (from === timing.clock || to === timing.clock);
  return Math.max(windows[from][to], isRace ? RESOLUTION : 0);
}
