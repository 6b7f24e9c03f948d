import {
  and,
  bit,
  circuit,
  constant,
  constantCell,
  countCells,
  type Design,
  DesignDraft,
  dff,
  flatten,
  gateCell,
  MAJORITY,
  MUX,
  nand,
  nor,
  NOT,
  not,
  type Params,
  ps,
  Random,
  randomVectors,
  readVerilog,
  simulatorFor,
  streamVectors,
  writeVerilog,
  xor,
} from "@tickwave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../test/support/needs.ts";
import { sfqCells } from "./cells.ts";
import { library, readShared, stream, streamSource } from "./sfq.fixture.ts";
import { sfq } from "./technology.ts";

function expectFaithful(source: Design, settings: Params = {}, vectors = 40) {
  const mapped = sfq.map(source, settings);
  const { minPeriod, slack } = sfq.timing(mapped);
  const protocol = sfq.protocol(mapped, { period: minPeriod });
  expect(slack).toBeGreaterThanOrEqual(0);
  expect(protocol.notes).toEqual([]);
  expect(stream(protocol, vectors)).toEqual(streamSource(source, vectors));
  return mapped;
}

const CELLS = [
  ...[NOT, MUX, MAJORITY, constantCell(0), constantCell(1)],
  ...(["and", "nand", "or", "nor", "xor", "xnor"] as const).flatMap((kind) =>
    [2, 2, 4].map((size) => gateCell(kind, size)),
  ),
];

const randomLogic = fc
  .record({
    gates: fc.array(fc.tuple(fc.constantFrom(...CELLS), fc.array(fc.nat(), { minLength: 4, maxLength: 4 })), {
      maxLength: 30,
      size: "max",
    }),
    outputs: fc.array(fc.nat(), { minLength: 1, maxLength: 6 }),
  })
  .map(({ gates, outputs }) => {
    const draft = new DesignDraft("random");
    const nets = draft.input("x", [4, 0]);
    const pick = (back: number) => nets[nets.length - 1 - (back % nets.length)];
    for (const [cell, sources] of gates)
      nets.push(...draft.place(cell, sources.slice(0, cell.inputPins.length).map(pick)));
    draft.output("y", outputs.map(pick), [outputs.length - 1, 0]);
    return draft.finish();
  });

test.each([false, true])("random logic streams at its shortest period (ptl: %s)", (ptl) => {
  fc.assert(
    fc.property(
      randomLogic,
      fc.boolean(),
      (source, dcOutputs) => void expectFaithful(source, { ptl, dcOutputs }),
    ),
    { numRuns: 120 },
  );
});

test("every JTL is needed: without it a hold time is broken", () => {
  let jtls = 0;
  fc.assert(
    fc.property(randomLogic, (source) => {
      const mapped = sfq.map(source);
      mapped.instances.forEach((instance, index) => {
        if (instance.of !== sfqCells.JTL) return;
        jtls++;
        const instances = mapped.instances.with(index, { ...instance, delay: { rise: 0, fall: 0 } });
        expect(sfq.timing({ ...mapped, instances }).minPeriod).toBe(Infinity);
      });
    }),
    { numRuns: 40 },
  );
  expect(jtls).toBeGreaterThan(10);
});

test("constants, unused inputs, wires, repeated outputs and a data port named clk all survive", () => {
  const source = circuit("edges", { clk: bit, unused: 2, a: bit }, ({ clk, a }) => {
    const both = and(clk, a);
    return { zero: constant(0), one: constant(1), wire: a, both: [both, both] };
  });
  const mapped = expectFaithful(source);
  expect(mapped.ports.map(({ name }) => name)).toEqual([
    "clk",
    "unused",
    "a",
    "sfq_clk",
    "zero",
    "one",
    "wire",
    "both",
  ]);
});

test("a design of nothing but 0 needs no clock", () => {
  const mapped = expectFaithful(circuit("zero", { a: bit }, () => ({ y: constant(0) })));
  expect(countCells(mapped)).toEqual({ "sfq.ALWAYS0_ASYNC_NOA": 1 });
});

test("an SFQ design maps again, with one clock", () => {
  const source = circuit("sum", { x: 3 }, ({ x }) => ({ y: xor(...x), z: nand(...x) }));
  const again = sfq.map(sfq.map(source), { ptl: true });
  expect(again.ports.map(({ name }) => name)).toEqual(["x", "clk", "y", "z"]);
  expect(stream(sfq.protocol(again), 20)).toEqual(streamSource(source, 20));
});

describe("choice of cells", () => {
  const cellsOf = (design: Design) => countCells(expectFaithful(design));

  test("four NANDs become one XOR", () => {
    const design = circuit("xor", { a: bit, b: bit }, ({ a, b }) => {
      const both = nand(a, b);
      return { y: nand(nand(a, both), nand(b, both)) };
    });
    expect(cellsOf(design)).toEqual({ "sfq.XOR": 1 });
  });

  test("inverters cancel by De Morgan", () => {
    const design = circuit("ao", { x: 4 }, ({ x }) => ({ y: nor(nor(x[0], x[1]), nand(x[2], x[3])) }));
    expect(cellsOf(design)).toEqual({ "sfq.AND2": 2, "sfq.OR2": 1, "sfq.SPLIT": 2 });
  });

  test("an inverted XOR is one XNOR", () => {
    expect(cellsOf(circuit("same", { x: 2 }, ({ x }) => ({ y: not(xor(...x)) })))).toEqual({ "sfq.XNOR": 1 });
  });

  test("a chain is rebuilt as a tree, which needs no DFFs", () => {
    const design = circuit("chain", { x: 8 }, ({ x }) => ({ y: x.reduce((all, each) => and(all, each)) }));
    expect(cellsOf(design)).toEqual({ "sfq.AND2": 7, "sfq.SPLIT": 6 });
  });
});

test("a hold margin lets a design stand spread and jitter that otherwise break it", () => {
  const source = circuit("parity", { x: 16 }, ({ x }) => ({ y: xor(...x), z: x }));
  const run = (settings: Params) => {
    const mapped = sfq.map(source, settings);
    const random = new Random(1);
    const delayScale = flatten(mapped).instances.map(() => 1 + 0.05 * random.normal());
    return stream(sfq.protocol(mapped, { period: ps(60) }), 100, { delayScale, jitter: ps(0.3) });
  };
  expect(run({}).violations).toEqual(["window"]);
  expect(run({ holdMargin: 8e-12 })).toEqual(streamSource(source, 100));
});

describe("refusals", () => {
  test("a loop of gates is named", () => {
    const latch = readVerilog(
      "module sr(input s, r, output q); wire p; nor (q, r, p); nor (p, s, q); endmodule",
    );
    expect(() => sfq.map(latch)).toThrow(
      /"sr" has a feedback loop: "(p|q)" -> "(p|q)" -> "(p|q)"\. SFQ clocks every gate/,
    );
  });

  test("registers are named", () => {
    const design = circuit("held", { d: bit, c: bit }, ({ d, c }) => ({ q: dff(d, c, { name: "r" }) }));
    expect(() => sfq.map(design)).toThrow(
      '"held" has registers: "r". SFQ clocks every gate and makes its own pipeline',
    );
  });

  test("a result too large for memory is refused before it is built", () => {
    const design = circuit("prefix", { x: 2_000 }, ({ x }) => {
      let all = x[0];
      return { y: x.map((each) => (all = and(all, each))) };
    });
    expect(() => sfq.map(design)).toThrow(
      /"prefix" needs 3,998,000 clocked cells in 1,999 stages, but the limit is 1,500,000/,
    );
  });

  test("a negative hold margin", () => {
    const design = circuit("wire", { a: bit }, ({ a }) => ({ y: a }));
    expect(() => sfq.map(design, { holdMargin: -1e-12 })).toThrow(
      "The hold margin is -1 ps. Give one from 0 to 1 ns.",
    );
  });
});

describe.skipIf(lacks("shared"))("ISCAS circuits", () => {
  function outputPulses(design: Design) {
    const protocol = sfq.protocol(design);
    const simulator = simulatorFor(protocol);
    const waves = protocol.outputs.map(({ name }) => simulator.probe(name));
    Array.from(streamVectors(protocol, randomVectors(protocol.inputs, 30, 1), simulator));
    return waves.map(({ name, times }) => [name, times]);
  }

  test.each(["c432", "c499", "c880", "c6288"])(
    "%s streams a vector every cycle, and survives Verilog",
    (name) => {
      const mapped = expectFaithful(readShared("netlists", "iscas85", `${name}.v`), {}, 200);
      expect(outputPulses(readVerilog(writeVerilog(mapped), { library }))).toEqual(outputPulses(mapped));
    },
  );

  test("s27 is refused for its loop through a register", () => {
    expect(() => sfq.map(readShared("netlists", "iscas89", "s27.v"))).toThrow(
      '"s27" has a feedback loop: "G11" -> "G10" -> "G5" -> "G11".',
    );
  });
});
