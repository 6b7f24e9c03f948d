import { cmos, reversible } from "@tickwave/cells";
import {
  type Design,
  fromVector,
  type Protocol,
  simulatorFor,
  streamVectors,
  type Technology,
  type Time,
  toVector,
} from "@tickwave/core";
import { decoderCircuit, encoderCircuit } from "../../block/circuits.ts";
import {
  type ClockGatingOptions,
  compareClockGating,
  makeStream,
  PORTS,
  registeredCodec,
  type Slot,
} from "../../block/clock-gating.ts";
import { namedCode } from "../../block/names.ts";
import { homakesavCodec } from "./circuits.ts";

type Part = keyof typeof PORTS;
type Stream = readonly Slot[];

export interface CodecMeasurement {
  /** The longest that any word of the stream took, from going in to the last change of its answer. */
  readonly delay: Time;
  /** Changes seen by the cells' input pins over the stream, clock pins and glitches included. */
  readonly transitions: number;
  readonly mismatches: number;
}

/** `unregistered` is the conventional logic alone: like the reversible codec, it has no registers and no clock. */
export type HomakesavComparison = Readonly<
  Record<"conventional" | "gated" | "unregistered" | "reversible", Readonly<Record<Part, CodecMeasurement>>>
>;

/** Long enough for a word to pass both ranks of registers. */
const HELD_CYCLES = 4;

function measureDelay(protocol: Protocol, part: Part, stream: Stream): Time {
  const { input, output } = PORTS[part];
  const simulator = simulatorFor(protocol);
  let longest = 0;
  for (const net of simulator.netlist.find(output))
    simulator.watchNet(net, (time) => (longest = Math.max(longest, time % (HELD_CYCLES * protocol.period))));
  const valid = protocol.inputs.some(({ name }) => name === "valid") && { valid: true };
  const vectors = stream
    .filter((slot) => slot.valid)
    .flatMap((slot) =>
      new Array<Uint8Array>(HELD_CYCLES).fill(toVector(protocol.inputs, { ...valid, [input]: slot[input] })),
    );
  Array.from(streamVectors(protocol, vectors, simulator));
  return longest;
}

function measureUnclocked(
  design: Design,
  technology: Technology,
  part: Part,
  stream: Stream,
): CodecMeasurement {
  const { input, output } = PORTS[part];
  const protocol = technology.protocol(design);
  const simulator = simulatorFor(protocol);
  const vectors = stream.map((slot) => toVector(protocol.inputs, { [input]: slot[input] }));
  let mismatches = 0;
  for (const { index, outputs } of streamVectors(protocol, vectors, simulator))
    if (fromVector(protocol.outputs, outputs)[output] !== stream[index][output]) mismatches++;
  let transitions = 0;
  for (let net = 0; net < simulator.netlist.netCount; net++)
    transitions += simulator.netActivity[net] * simulator.netlist.readersOf(net).length;
  return { delay: measureDelay(protocol, part, stream), transitions, mismatches };
}

/** Simulates the paper's three codecs on one stream of words with idle gaps. Every cell's delay is assumed. */
export function compareHomakesavCodecs(options: ClockGatingOptions = {}): HomakesavComparison {
  const code = namedCode("hamming-7-4");
  const stream = makeStream(code, options);
  const clocked = compareClockGating(code, options);
  const forParts = (measure: (part: Part) => CodecMeasurement): Record<Part, CodecMeasurement> => ({
    encoder: measure("encoder"),
    decoder: measure("decoder"),
  });
  const measureClocked = (style: "conventional" | "gated", part: Part): CodecMeasurement => {
    const design = cmos.map(registeredCodec(code, { gated: style === "gated" })[part]);
    const { transitions, mismatches } = clocked[style][part];
    return { delay: measureDelay(cmos.protocol(design), part, stream), transitions, mismatches };
  };
  const logic = { encoder: encoderCircuit(code), decoder: decoderCircuit(code) };
  return {
    conventional: forParts((part) => measureClocked("conventional", part)),
    gated: forParts((part) => measureClocked("gated", part)),
    unregistered: forParts((part) => measureUnclocked(cmos.map(logic[part]), cmos, part, stream)),
    reversible: forParts((part) => measureUnclocked(homakesavCodec()[part], reversible, part, stream)),
  };
}
