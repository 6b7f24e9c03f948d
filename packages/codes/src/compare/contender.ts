import { technologies } from "@tickwave/cells";
import {
  InputError,
  type Params,
  type Port,
  type Protocol,
  type Row,
  type Simulator,
  simulatorFor,
  streamBatched,
  type Technology,
  type Timing,
  type Vector,
  widthOf,
} from "@tickwave/core";
import type { PartResult } from "./result.ts";
import type { Part } from "./trial.ts";

/** Registers start at 0, since a design full of x would agree with anything. */
export const START = { init: 0 } as const;

const ABSENT = -1;

/** For each bit of `wanted`, its place in a vector over `given`, going by the ports' names. */
function placesIn(given: readonly Port[], wanted: readonly Port[]): Int32Array {
  let end = 0;
  const starts = new Map(given.map(({ name, nets }) => [name, (end += nets.length) - nets.length]));
  return Int32Array.from(
    wanted.flatMap(({ name, nets }) => {
      const start = starts.get(name);
      return nets.map((_, bit) => (start === undefined ? ABSENT : start + bit));
    }),
  );
}

function gather(from: Vector, places: Int32Array, into: Vector): Vector {
  for (let bit = 0; bit < places.length; bit++) into[bit] = places[bit] === ABSENT ? 0 : from[places[bit]];
  return into;
}

/** Most notes on timing concern the critical path. A comparison needs those that state an assumption, or a fault. */
function timingNotes({ notes, minPeriod }: Timing): readonly string[] {
  return minPeriod === Infinity ? notes : notes.filter((note) => /assum/i.test(note));
}

export interface ContenderOptions {
  readonly settings: Params;
  readonly clock: string | undefined;
  readonly seed: number;
}

/** One part, built in one technology and ready to run. */
export class Contender {
  readonly protocol: Protocol;
  readonly simulator: Simulator;
  private readonly timing: Timing;
  private readonly settings: Params;

  /** Throws an InputError that gives the reason if the technology cannot take the part. */
  constructor(
    readonly part: Part,
    private readonly technology: Technology,
    { settings, clock, seed }: ContenderOptions,
  ) {
    const design = technologies.realise(part.design, technology, settings);
    // A technology that brings its own clock drops the design's.
    const options = { settings, clock: design.ports.some(({ name }) => name === clock) ? clock : undefined };
    this.settings = settings;
    this.timing = technology.timing(design, options);
    this.protocol = technology.protocol(design, options);
    this.simulator = simulatorFor(this.protocol, { ...START, seed });
    const widths = new Map(this.protocol.outputs.map(({ name, nets }) => [name, nets.length]));
    const lost = part.outputs.find(({ name, nets }) => widths.get(name) !== nets.length);
    if (lost) throw new InputError(`The mapped design has no output "${lost.name}" like its source's.`);
  }

  /** Simulates vectors back to back. The rows are over the part's ports; an input that only the mapped design has stays 0. */
  *stream(vectors: Iterable<Vector>): Generator<Pick<Row, "index" | "outputs">, void> {
    const { part, protocol, simulator } = this;
    const [inputPlaces, outputPlaces] = [
      placesIn(part.inputs, protocol.inputs),
      placesIn(protocol.outputs, part.outputs),
    ];
    const [driven, answer] = [protocol.inputs, part.outputs].map((ports) => new Uint8Array(widthOf(ports)));
    function* reordered(): Generator<Vector, void> {
      for (const vector of vectors) yield gather(vector, inputPlaces, driven);
    }
    for (const { index, outputs } of streamBatched(protocol, reordered(), simulator))
      yield { index, outputs: gather(outputs, outputPlaces, answer) };
  }

  /** The figures, once so many vectors have been streamed. */
  result(vectors: number): PartResult {
    const { technology, protocol, simulator, settings, timing } = this;
    const { period } = protocol;
    const cost = technology.cost(protocol.design, settings);
    return {
      name: this.part.name,
      cells: cost.cells,
      metrics: cost.metrics,
      units: cost.units,
      latency: timing.latency,
      minPeriod: timing.minPeriod,
      period,
      events: simulator.events,
      simulatedEnergy: technology.energyPerVector?.(simulator, { vectors, period, settings }),
      notes: [...new Set([...(protocol.notes ?? []), ...cost.notes, ...timingNotes(timing)])],
    };
  }
}
