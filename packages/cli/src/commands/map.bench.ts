// Mapping time against the size of the result. Usage: tsx map.bench.ts multiplier.aig (from the EPFL suite).

import { sfq } from "@tickwave/cells";
import {
  type Design,
  formatCount,
  levelProtocol,
  portNets,
  type Protocol,
  randomVectors,
  readAiger,
  streamVectors,
} from "@tickwave/core";
import benny from "benny";
import { readSource } from "../io/read.ts";

/** The time for each cell of the whole, over that for each cell of its smallest part. */
const GOAL = 1.5;
const OUTPUT_BITS = [24, 48, 128];

const whole = readAiger(readSource(process.argv[2] ?? "../shared/netlists/epfl/multiplier.aig"));

/** The design with only its first outputs, and only the gates that those need. */
function part(outputBits: number): Design {
  const inputs = whole.ports.filter(({ direction }) => direction === "input");
  const outputs = whole.ports.filter(({ direction }) => direction === "output").slice(0, outputBits);
  const needed = new Set(portNets(outputs));
  const drivers = new Map(whole.instances.map((instance) => [instance.pins.at(-1), instance]));
  for (const net of needed) for (const pin of drivers.get(net)?.pins ?? []) needed.add(pin);
  return {
    ...whole,
    ports: [...inputs, ...outputs],
    instances: [...needed].flatMap((net) => drivers.get(net) ?? []),
  };
}

function checkedSize(design: Design): number {
  const mapped = sfq.map(design);
  const protocol = sfq.protocol(mapped);
  const answers = (each: Protocol): string =>
    Array.from(streamVectors(each, randomVectors(each.inputs, 10, 1)), ({ outputs }) =>
      outputs.join(""),
    ).join();
  if (answers(protocol) !== answers(levelProtocol(design)))
    throw new Error("The mapped design gives wrong answers.");
  return mapped.instances.length;
}

const parts = OUTPUT_BITS.map(part);
const sizes = parts.map(checkedSize);

await benny.suite(
  `Mapping ${whole.name} to SFQ`,
  ...parts.map((design, i) => benny.add(`${formatCount(sizes[i])} cells`, () => sfq.map(design))),
  benny.configure({ cases: { minSamples: 3, maxTime: 1 } }),
  benny.complete(({ results }) => {
    const perCell = results.map(({ details }, i) => (details.median / sizes[i]) * 1e6);
    console.log(`µs a cell: ${perCell.map((time) => time.toFixed(1)).join(", ")}`);
    console.log(`largest / smallest: ${(perCell[2] / perCell[0]).toFixed(2)}x (goal: at most ${GOAL}x)`);
  }),
);
