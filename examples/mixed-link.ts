// A link across technologies, on one timeline: an SFQ encoder with SFQ-to-DC converters, a noisy cable, and a
// CMOS decoder. Run it with `npx tsx examples/mixed-link.ts`.
import { argv } from "node:process";
import { fileURLToPath } from "node:url";
import {
  bit,
  type Bus,
  circuit,
  type Circuit,
  cmos,
  decoderCircuit,
  defineCell,
  type Design,
  dff,
  encoderCircuit,
  instantiate,
  type Level,
  named,
  namedCode,
  ns,
  Random,
  sfq,
  type Signal,
  Simulator,
  xor,
} from "tickwave";

export const code = namedCode("hamming-8-4");

const PERIOD = ns(2);
const CABLE_DELAY = ns(0.3);
/** Periods from sending a word to reading it: one between the encoder's two clocked stages, and one in the receiver. */
const LATENCY = 2;

/** One wire. In each period, noise inverts its level with the chance given as the parameter `errorRate`. */
const cable = defineCell({
  name: "cable",
  inputs: { near: "level" },
  outputs: { far: "level" },
  state: () => ({ isInverted: false }),
  onStart: (cell) => cell.wakeAfter(PERIOD),
  onInput: (cell, { isInverted }) =>
    cell.drive("far", (cell.read("near") ^ Number(isInverted)) as Level, CABLE_DELAY),
  onWake(cell, state) {
    state.isInverted = cell.random.uniform() < Number(cell.params.errorRate);
    cell.drive("far", (cell.read("near") ^ Number(state.isInverted)) as Level, CABLE_DELAY);
    cell.wakeAfter(PERIOD);
  },
});

/** A converter toggles its level for each pulse, so a bit is the difference between one sample and the one before. */
const receiver = circuit("receiver", { clk: bit, line: code.n }, ({ clk, line }) => {
  const sample = dff(line, clk, { init: 0 });
  const previous = dff(sample, clk, { init: 0 });
  const received = sample.map((level, i) => xor(level, previous[i]));
  return { received, ...instantiate(decoderCircuit(code), { received }) };
});

export function mixedLink(errorRate: number): Design {
  const encoder: Circuit<{ clk: Signal; message: Bus }, { codeword: Bus }> = sfq.map(encoderCircuit(code), {
    dcOutputs: true,
  });
  return circuit("link", { sfqClock: bit, cmosClock: bit, data: code.k }, ({ sfqClock, cmosClock, data }) => {
    const { codeword } = instantiate(encoder, { clk: sfqClock, message: data }, { name: "encoder" });
    const line = codeword.map(
      (near, i) => instantiate(cable, { near }, { name: `wire${i}`, params: { errorRate } }).far,
    );
    return instantiate(
      cmos.map(receiver),
      { clk: cmosClock, line: named("line", line) },
      { name: "receiver" },
    );
  });
}

export interface Delivery {
  readonly sent: string;
  /** The word as the receiver sampled it. */
  readonly received: string;
  readonly message: string;
  readonly corrected: boolean;
  readonly uncorrectable: boolean;
}

/** Sends random messages back to back. In each period come the data pulses, the SFQ clock, and then the CMOS clock. */
export function runLink(
  count: number,
  errorRate: number,
  seed = 1,
): { deliveries: Delivery[]; violations: number } {
  const simulator = new Simulator(mixedLink(errorRate), { seed });
  const random = new Random(seed, "messages");
  const messages = Array.from({ length: count }, () => Array.from({ length: code.k }, () => random.bit()));
  const deliveries: Delivery[] = [];
  for (let cycle = 0; cycle < count + LATENCY; cycle++) {
    const at = (fraction: number): number => cycle * PERIOD + fraction * PERIOD;
    messages.at(cycle)?.forEach((level, i) => level && simulator.pulse(`data[${code.k - 1 - i}]`, at(0.1)));
    simulator.pulse("sfqClock", at(0.25));
    simulator.set("cmosClock", 0, at(0.25));
    simulator.set("cmosClock", 1, at(0.75));
    simulator.runBefore(at(0.75));
    if (cycle < LATENCY) continue;
    deliveries.push({
      sent: messages[cycle - LATENCY].join(""),
      received: simulator.read("received"),
      message: simulator.read("message"),
      corrected: simulator.read("corrected") === "1",
      uncorrectable: simulator.read("uncorrectable") === "1",
    });
  }
  return { deliveries, violations: simulator.violationCount };
}

if (argv[1] === fileURLToPath(import.meta.url)) {
  const { deliveries, violations } = runLink(1000, 0.005);
  const count = (accepts: (delivery: Delivery) => boolean): number => deliveries.filter(accepts).length;
  console.log({
    words: deliveries.length,
    corrected: count(({ corrected }) => corrected),
    flagged: count(({ uncorrectable }) => uncorrectable),
    wrongAndUnflagged: count(({ sent, message, uncorrectable }) => message !== sent && !uncorrectable),
    violations,
  });
}
