import { readFileSync } from "node:fs";
import {
  type Cell,
  DesignDraft,
  type MachineBehaviour,
  ps,
  readVerilog,
  Simulator,
  TestBench,
} from "@tickwave/core";
import { describe, expect, test } from "vitest";
import { lacks, shared } from "../../../../test/support/needs.ts";
import { sfqCells } from "./cells.ts";
import { golden, type GoldenCase, goldenNames, library, pulsed } from "./sfq.fixture.ts";
import { sfqShiftRegister } from "./shift-register.ts";

function alone(cell: Cell) {
  const draft = new DesignDraft("alone");
  const inputs = cell.inputPins.map((pin) => draft.input(cell.ports[pin].name)[0]);
  draft
    .place(cell, inputs, { name: "u" })
    .forEach((net, i) => draft.output(cell.ports[cell.outputPins[i]].name, [net]));
  return draft.finish();
}

interface Reference {
  module?: string;
  ports: string[];
  outputs: string[];
  states?: number;
  transitions?: { state: number; input: string; next: number; fire?: object; windows?: object }[];
  jj: number;
  biasUa: number;
  icSumUa: number;
  areaUm2: number;
}

describe.skipIf(lacks("shared"))("against the ColdFlux library", () => {
  test("every cell has the library's ports, transitions and costs", () => {
    const text = readFileSync(shared("sfq", "coldflux-cells.json"), "utf8");
    const references = Object.entries(JSON.parse(text).cells as Record<string, Reference>);
    expect(references.map(([name]) => name).sort()).toEqual(
      Object.keys(sfqCells)
        .filter((name) => name !== "TFF")
        .sort(),
    );
    const inFs = (times = {}) =>
      Object.fromEntries(Object.entries<number>(times).map(([port, time]) => [port, ps(time)]));
    for (const [name, reference] of references) {
      const cell = library.find(`sfq.${name}`)!;
      expect(cell.ports.map((port) => port.name)).toEqual(reference.ports);
      expect(cell.outputPins.map((pin) => cell.ports[pin].name)).toEqual(reference.outputs);
      expect(cell.cost, name).toEqual({
        junctions: reference.jj,
        biasCurrent: Number(`${reference.biasUa}e-6`),
        criticalCurrent: Number(`${reference.icSumUa}e-6`),
        area: Number(`${reference.areaUm2}e-12`),
      });
      if (reference.module) expect(cell.modules?.[0]).toBe(reference.module);
      if (!reference.transitions) continue;
      const effective = reference.transitions.filter(
        (each) => each.next !== each.state || each.fire || each.windows,
      );
      expect(cell.behaviour as MachineBehaviour, name).toEqual({
        kind: "machine",
        states: reference.states,
        transitions: effective.map((each) => ({
          ...each,
          fire: inFs(each.fire),
          windows: inFs(each.windows),
        })),
      });
    }
  });

  /** What Icarus recorded and what we get, both up to the first violation. */
  function compareAll(wanted: (each: GoldenCase) => boolean) {
    return goldenNames().flatMap((file) => {
      const { design, cases } = golden(file);
      return cases.filter(wanted).map(({ name, quirks, stimulus, pulses, violation }) => {
        const bench = pulsed(design, stimulus);
        bench.run();
        const end = bench.violations.at(0)?.time ?? Infinity;
        const outputs = Object.keys(pulses);
        const failed = bench.violations.filter(({ time }) => time === end).map(({ instance }) => instance);
        return {
          label: `${file} ${name}`,
          quirks,
          ours: {
            pulses: outputs.map((output) => bench.pulses(output).filter((time) => time < end)),
            end,
            failed: failed.sort(),
          },
          theirs: {
            pulses: outputs.map((output) => pulses[output].map(ps)),
            end: violation ? ps(violation.time) : Infinity,
            failed: violation?.instances.toSorted() ?? [],
          },
        };
      });
    });
  }

  test("the 337 traces with no quirk are exact", () => {
    const results = compareAll(({ quirks }) => !quirks);
    expect(results).toHaveLength(337);
    for (const { label, ours, theirs } of results) expect(ours, label).toEqual(theirs);
  });

  test("of the 85 traces with a quirk, only those in which Icarus loses a pulse differ", () => {
    const results = compareAll(({ quirks }) => quirks !== undefined);
    const differing = results.filter(({ ours, theirs }) => JSON.stringify(ours) !== JSON.stringify(theirs));
    expect(results).toHaveLength(85);
    const counts = ["refire", "startup"].map(
      (quirk) => differing.filter(({ quirks }) => quirks?.includes(quirk)).length,
    );
    expect([differing.length, ...counts]).toEqual([21, 20, 1]);
  });
});

describe("where RSFQlib's Verilog models have quirks", () => {
  test("pulses count from time 0", () => {
    pulsed(alone(sfqCells.JTL), { a: [0] }).expectPulses("q", [ps(3.5)]);
  });

  test("a cell that fires again before its last pulse is out loses neither", () => {
    const bench = pulsed(alone(sfqCells.MERGE), { a: [10], b: [13] });
    bench.expectPulses("q", [ps(19), ps(22)]);
    bench.expectNoViolations();
  });

  test("a short window does not cut a long one short", () => {
    // a closes itself for 10.2 ps; b closes a for only 2.2 ps.
    pulsed(alone(sfqCells.MERGE), { a: [10, 16], b: [13] }).expectViolation({ instance: "u", time: ps(16) });
  });

  test("data that tie with the clock are taken first", () => {
    const bench = pulsed(alone(sfqCells.DFF), { clk: [10], a: [10] });
    bench.expectPulses("q", [ps(16.3)]);
    bench.expectNoViolations();
  });
});

test("a violation names the instance, both pulses and the shortfall, and the run goes on", () => {
  const bench = pulsed(alone(sfqCells.XOR), { a: [10, 50], b: [24], clk: [20, 60] });
  bench.expectPulses("q", [ps(25), ps(65)]);
  expect(bench.violations.map(({ message }) => message)).toEqual([
    "u (sfq.XOR): the pulse on b at 24 ps follows the pulse on clk at 20 ps by 4 ps, but needs 5.9 ps: 1.9 ps short.",
  ]);
});

test.each(["THmitll_DFF", "THmitll_DFF_v3p0", "THmitll_DFF_v3p0_extracted"])(
  "%s takes positional ports",
  (module) => {
    const design = readVerilog(`module m(input d, c, output q); ${module} u(d, c, q); endmodule`, {
      library,
    });
    pulsed(design, { d: [10], c: [20] }).expectPulses("q", [ps(26.3)]);
  },
);

test("a net with two readers is refused, naming them", () => {
  const text = "module m(input a, output p, q); THmitll_JTL u(a, p); THmitll_JTL v(a, q); endmodule";
  expect(() => new Simulator(readVerilog(text, { library }))).toThrow('Net "a" has 2 readers: "u.a", "v.a".');
});

test("the T flip-flop passes every second pulse", () => {
  pulsed(alone(sfqCells.TFF), { a: [10, 20, 30, 40, 50] }).expectPulses("q", [ps(26.3), ps(46.3)]);
});

test("a DC-to-SFQ converter pulses on each rise", () => {
  const bench = new TestBench(alone(sfqCells.DCSFQ));
  ([0, 1, 0, 1] as const).forEach((level, i) => bench.set("a", level, ps(4 * i)));
  bench.expectPulses("q", [ps(14), ps(22)]);
});

test("an SFQ-to-DC converter toggles on each pulse", () => {
  pulsed(alone(sfqCells.SFQDC), { a: [10, 18] }).expectTransitions("q", [
    [0, 0],
    [ps(20), 1],
    [ps(28), 0],
  ]);
});

test("the benchmark shift register gives the pulses that PyLSE and Icarus do", () => {
  const { design, stimulus } = sfqShiftRegister();
  const bench = new TestBench(design, { probes: [] });
  for (const [input, times] of Object.entries(stimulus)) bench.pulse(input, times);
  const pulses = bench.pulses("q");
  expect([pulses.length, pulses.at(-1), bench.events - pulses.length]).toEqual([372, ps(50_006.7), 622_744]);
  bench.expectNoViolations();
});
