import { sfqShiftRegister } from "@tickwave/cells";
import { ps, Simulator, streamVectors } from "@tickwave/core";
import { multiplier } from "../circuits.ts";
import { ratesOf } from "../rates.ts";
import { prepareSubject } from "../subjects.ts";
import { type Bench, checkAnswers, type Figure, figuresOf } from "../suite.ts";
import { eventJob } from "./timed.ts";

const GOAL = { atMost: 1.5 };
/** What RSFQlib's Verilog models give under Icarus: the output's pulses, the time of the last, and the violations. */
const EXPECTED = [372, ps(50_006.7), 0];

/** Pulses a second in a shift register, and the cost of one against an event of a logic gate, both on the kernel. */
export async function* sfqSuite({ seconds, seed }: Bench): AsyncGenerator<Figure> {
  const { design, stimulus } = sfqShiftRegister();
  const start = (): Simulator => {
    const simulator = new Simulator(design);
    for (const [input, times] of Object.entries(stimulus)) simulator.pulse(input, times);
    return simulator;
  };
  const checked = start();
  const { times } = checked.probe("q");
  checked.run();
  checkAnswers(
    "The SFQ shift register and its reference",
    [times.length, times.at(-1), checked.violationCount],
    EXPECTED,
  );
  const shift = (): number => {
    const simulator = start();
    simulator.run();
    return simulator.events;
  };
  const logic = prepareSubject(multiplier(16), seed);
  const [pulses, events] = await ratesOf([shift, eventJob(logic, streamVectors, seed)], seconds);
  const figure = figuresOf("SFQ shift register");
  yield figure("kernel", pulses, "pulses/s");
  yield figure(`cost of a pulse / an event of ${logic.name}`, events / pulses, "x", GOAL);
}
