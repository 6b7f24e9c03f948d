import { sfqCells, technologies } from "@tickwave/cells";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../../test/support/needs.ts";
import {
  assignDelays,
  bit,
  type Cell,
  circuit,
  constantCell,
  countCells,
  type Design,
  DesignDraft,
  gateCell,
  instantiate,
  type Level,
  levelOps,
  MAJORITY,
  MUX,
  not,
  NOT,
  ps,
  Random,
  setDelay,
  TRISTATE_BUFFERS,
  UNCONNECTED,
  WIRE,
  xor,
  Z,
} from "../../index.ts";
import {
  expectSameAsIcarus,
  icarusTransitions,
  randomSteps,
  REGISTERS,
  type Step,
  transitions,
} from "../formats.fixture.ts";
import { readVerilog } from "./read.ts";
import { writeVerilog } from "./write.ts";

/** The written file must run in Icarus, and read back, to the transitions of the design itself. */
function expectFaithful(design: Design, steps: readonly Step[]) {
  const verilog = writeVerilog(design);
  const warnings: string[] = [];
  const back = readVerilog(verilog, {
    library: technologies.library,
    warn: (message) => warnings.push(message),
  });
  expect(warnings).toEqual([]);
  expect(countCells(back)).toEqual(countCells(design));
  expect(transitions(back, steps)).toEqual(transitions(design, steps));
  expect(expectSameAsIcarus(verilog, design, steps)).toBeGreaterThan(10);
  return back;
}

/** The cells side by side, each with inputs and outputs of its own. */
function sideBySide(cells: readonly Cell[]) {
  const draft = new DesignDraft("cells");
  cells.forEach((cell, i) => {
    const inputs = cell.inputPins.map((pin) => draft.input(`in${i}_${pin}`)[0]);
    draft.place(cell, inputs).forEach((net, pin) => draft.output(`out${i}_${pin}`, [net]));
  });
  return draft.finish();
}

describe.skipIf(lacks("iverilog"))("written Verilog keeps its timing", () => {
  test.each([false, true])("gates, with transport delay: %s", (transport) => {
    const random = new Random(2);
    const gates = [
      gateCell("xnor", 3),
      gateCell("nor", 1),
      NOT,
      MUX,
      MAJORITY,
      WIRE,
      constantCell(1),
      constantCell(Z),
    ];
    const time = () => 1 + random.below(2500);
    const design = assignDelays(sideBySide([...gates, ...Object.values(TRISTATE_BUFFERS)]), ({ of }) =>
      of.ports.length === 1
        ? undefined
        : { rise: time(), fall: time(), off: random.bit() ? time() : undefined, transport },
    );
    expectFaithful(design, randomSteps(design, 200, 1000));
  });

  test.each([0, { rise: 130, fall: 210 }])("registers, with a delay of %o", (delay) => {
    const design = assignDelays(readVerilog(REGISTERS), ({ of }) => (of.name.startsWith("dff") ? delay : 7));
    expectFaithful(design, randomSteps(design, 200, 1000, ["clk"]));
  });

  test("every SFQ cell, with ties and violations among its pulses", () => {
    const design = setDelay(sideBySide(Object.values(sfqCells)), "_g0", ps(1.234));
    const random = new Random(4);
    let bits = design.ports.filter(({ direction }) => direction === "input").map(() => 0);
    const steps = Array.from({ length: 600 }, (_, i) => {
      if (i > 0) bits = bits.map((level) => (random.below(8) === 0 ? level ^ 1 : level));
      return { time: i * ps(2.3), bits };
    });
    expectFaithful(design, steps);
  });

  test.each(technologies.all)("the models of the $name cells run by themselves", ({ library }) => {
    const cells = library.cells.filter(
      (cell) => cell.logic && !cell.ports.some(({ kind }) => kind === "pulse"),
    );
    const design = sideBySide([NOT, ...cells]);
    const steps = randomSteps(design, 1, 1000);
    const settled = icarusTransitions(writeVerilog(design), design, steps).map((changes) =>
      Number(changes.at(-1)?.at(-1)),
    );
    const inputs = [...steps[0].bits] as Level[];
    expect(settled).toEqual(
      [NOT, ...cells].flatMap((cell) => cell.logic!(levelOps, inputs.splice(0, cell.inputPins.length))),
    );
  });

  test("hostile and clashing names, unconnected pins, and an edited copy of a module", () => {
    const names = ["wire", "logic", "a b", "a_b", "x[0]", "`q", "é", "__proto__", "//", '"*)', "1", "a\\"];
    const inner = circuit("module", { "in put": 2, x: bit }, ({ "in put": a, x }) => ({
      y: [xor(a[0], x, { name: "y", delay: 300 }), not(a[1], { name: "x", delay: 100 })],
    }));
    const draft = new DesignDraft("top");
    const [low, high] = draft.input("x", [5, 4]);
    names.forEach((name, i) => {
      const y = draft.net();
      draft.add(inner, [low, high, draft.input(name)[0], y, UNCONNECTED], {
        name,
        params: { [name]: name, on: true },
      });
      draft.output(`${name}:${i}`, [y]);
    });
    const design = setDelay(draft.finish({ technology: "none", "*/ `\n": 0.1 }), "logic.y", 450);
    const back = expectFaithful(design, randomSteps(design, 30, 1000));
    const outline = ({ ports, instances, attributes }: Design) => ({
      attributes,
      ports: ports.map(({ name, range }) => ({ name, range })),
      instances: instances.map(({ name, params, of }) => ({ name, params, of: of.name })),
    });
    expect(outline(back)).toEqual(outline(design));
  });
});

test.each(technologies.all)(
  "a design mapped to $name reads back with its cells and attributes",
  (technology) => {
    const half = circuit("half", { a: bit, b: bit }, ({ a, b }) => ({ y: xor(a, b) }));
    const mapped = technology.map(
      circuit("top", { a: 2 }, ({ a }) => instantiate(half, { a: a[0], b: a[1] })),
    );
    const back = readVerilog(writeVerilog(mapped), { library: technologies.library });
    const cells = ({ instances }: Design) =>
      instances
        .filter(({ of }) => of !== WIRE)
        .map(({ of, delay, params }) => ({ of: of.name, delay, params }));
    expect(back.attributes).toEqual(mapped.attributes);
    expect(cells(back)).toEqual(cells(mapped));
  },
);

test("a model of a cell that the library lacks is not read as a module", () => {
  expect(() => readVerilog(writeVerilog(sideBySide([sfqCells.DFF])))).toThrow(
    'is a model of the cell "sfq.DFF", which is not in the library.',
  );
});
