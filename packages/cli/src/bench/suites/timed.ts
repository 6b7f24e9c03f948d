import {
  Evaluation,
  needOfTiming,
  randomVectors,
  type Row,
  simulatorFor,
  streamBatched,
  streamVectors,
} from "@tickwave/core";
import { costToRun, tickwave } from "../processes.ts";
import { type Job, ratesOf } from "../rates.ts";
import { saveVerilog, type Subject } from "../subjects.ts";
import { type Bench, checkAnswers, type Figure, figuresOf } from "../suite.ts";

const CHECKED_VECTORS = 100;
const EVENTS_IN_JOB = 200_000;
/** Ends a job on a design that hardly switches. */
const MAX_VECTORS_IN_JOB = 20_000;

type Stream = typeof streamVectors;

/** Carries one simulation of random vectors a little further at each call. */
export function eventJob({ protocol }: Subject, stream: Stream, seed: number): Job {
  const simulator = simulatorFor(protocol);
  const rows = stream(protocol, randomVectors(protocol.inputs, Infinity, seed), simulator);
  return () => {
    const before = simulator.events;
    for (let i = 0; i < MAX_VECTORS_IN_JOB && simulator.events - before < EVENTS_IN_JOB; i++) rows.next();
    return simulator.events - before;
  };
}

function checkEngines({ name, protocol }: Subject, seed: number): void {
  const outputsOf = (rows: Iterable<Row>): string[] => Array.from(rows, ({ outputs }) => outputs.join(""));
  const [kernel, waves] = [streamVectors, streamBatched].map((stream) => {
    const simulator = simulatorFor(protocol);
    const rows = outputsOf(
      stream(protocol, randomVectors(protocol.inputs, CHECKED_VECTORS, seed), simulator),
    );
    return { rows, events: `${simulator.events} events` };
  });
  checkAnswers(
    `On ${name}, the kernel and waves`,
    [...kernel.rows, kernel.events],
    [...waves.rows, waves.events],
  );
  if (needOfTiming(protocol.design) !== undefined) return;
  const logic = outputsOf(new Evaluation(protocol).rows({ random: CHECKED_VECTORS, seed }));
  checkAnswers(`On ${name}, the kernel and the compiled logic`, kernel.rows, logic);
}

/** Events a second on the reference kernel and on the path that `sim` picks, and the peak memory of `sim`. */
export async function* timedSuite({ subjects, seconds, seed, scratch }: Bench): AsyncGenerator<Figure> {
  for (const subject of subjects) {
    checkEngines(subject, seed);
    const figure = figuresOf(subject.name);
    const jobs = [streamVectors, streamBatched].map((stream) => eventJob(subject, stream, seed));
    const [kernel, waves] = await ratesOf(jobs, seconds);
    yield figure("kernel", kernel, "events/s");
    yield figure("waves", waves, "events/s");
    const file = saveVerilog(subject.protocol.design, scratch("timed.v"));
    yield figure(
      "peak memory of sim",
      costToRun(tickwave("sim", file, "--random", `${CHECKED_VECTORS}`)).memory,
      "B",
    );
  }
}
