import { describe, expect, test } from "vitest";
import {
  and,
  assignDelays,
  bit,
  buf,
  cellPorts,
  circuit,
  connect,
  constant,
  countCells,
  createCell,
  type Design,
  DesignDraft,
  flatten,
  gateCell,
  instantiate,
  MUX,
  named,
  not,
  place,
  ps,
  setDelay,
  type Signal,
  Simulator,
  swapCell,
  tieNet,
  wire,
} from "../index.ts";

const half = circuit("half", { a: bit, b: bit }, ({ a, b }) => ({
  y: named("inner", and(a, b, { name: "g", delay: ps(1) })),
}));
const pair = circuit("pair", { a: 2, b: bit }, ({ a, b }) => ({
  y: a.map((each, i) => instantiate(half, { a: each, b }, { name: `u${i}` }).y),
}));

function settle(design: Design, a: string, b: number) {
  const sim = new Simulator(design);
  sim.set("a", a);
  sim.set("b", b);
  sim.run();
  return `${sim.read("y")} at ${sim.now / 1000}`;
}

describe("flatten", () => {
  test("keeps only cells, and finds a net by any of its names", () => {
    const netlist = flatten(pair);
    expect(countCells(pair)).toEqual({ and2: 2 });
    expect(netlist.instances.map((_, i) => netlist.instanceName(i))).toEqual(["u0.g", "u1.g"]);
    expect(netlist.find("u1.inner")).toEqual(netlist.find("y[1]"));
    expect(netlist.netName(netlist.find("u1.inner")[0])).toBe("y[1]");
  });

  test("an input may run straight to several outputs", () => {
    const design = circuit("through", { a: 2, b: bit }, ({ a, b }) => ({ y: [a[1], b, b, constant(0)] }));
    expect(settle(design, "01", 1)).toBe("0110 at 0");
  });

  test("a chain 100,000 gates deep needs no stack", () => {
    const chain = circuit("chain", { a: bit, b: bit }, ({ a }) => {
      for (let i = 0; i < 100_000; i++) a = not(a, { delay: 10 });
      return { y: a };
    });
    expect(settle(chain, "1", 0)).toBe("1 at 1000");
  });
});

describe("checks", () => {
  const refusal = (describe: (a: Signal) => Signal) => () =>
    flatten(circuit("c", { a: bit }, ({ a }) => ({ y: describe(a) })));
  const pulseCell = createCell({
    ...{ name: "line", technology: "test", summary: "", source: "" },
    ports: cellPorts(["a"], ["q"], { kind: "pulse" }),
    behaviour: { kind: "machine", states: 1, transitions: [] },
  });

  test("an undriven net", () => {
    expect(refusal((a) => and(a, named("loose", wire()), { name: "g" }))).toThrow(
      'Net "loose" has no driver, but is read by "g.b".',
    );
  });

  test("a ring of bare wires", () => {
    const ring = () => {
      const [p, q] = [wire(), wire()];
      connect(p, q);
      connect(q, p);
      return p;
    };
    expect(refusal(ring)).toThrow('Net "y" has no driver');
  });

  test("several drivers", () => {
    const fight = (a: Signal) => {
      const y = buf(a, { name: "first" });
      connect(y, not(a));
      return y;
    };
    expect(refusal(fight)).toThrow('Net "y" has 2 drivers: "first", ');
    expect(refusal((a) => (connect(a, constant(1)), a))).toThrow('Input "a" is also driven by');
  });

  test("a width mismatch, or a misspelt port", () => {
    expect(refusal((a) => instantiate(pair, { a: [a], b: a }).y[0])).toThrow(
      'Input "a" of "pair" has a width of 2, but is given 1 bits in "c".',
    );
    expect(refusal((a) => instantiate(MUX, { S: a, a, b: a }).y)).toThrow(
      '"mux" has no input "S". Did you mean "s"?',
    );
  });

  test("a signal of another circuit", () => {
    expect(refusal((a) => (circuit("inner", {}, () => ({ y: not(a) })), a))).toThrow(
      'is given a signal of "c". Pass it in through a port.',
    );
  });

  test("pulses have one reader, and never feed a level", () => {
    const fork = (a: Signal) => ["u", "v"].map((name) => place(pulseCell, [a], { name })[0])[0];
    expect(refusal(fork)).toThrow(
      'Net "a" has 2 readers: "u.a", "v.a". A pulse can be read only once: add a splitter.',
    );
    expect(refusal((a) => not(place(pulseCell, [a])[0], { name: "g" }))).toThrow(
      'but "g.a" works with levels',
    );
  });

  test("recursion, in a description or in a design", () => {
    const forever = (): Design => circuit("forever", {}, () => instantiate(forever(), {}));
    expect(forever).toThrow('Circuit "forever" is described 200 levels inside others.');
    const ouroboros = {
      kind: "design" as const,
      name: "o",
      ports: [],
      nets: [],
      instances: [] as Design["instances"][number][],
    };
    ouroboros.instances.push({ name: "u", of: ouroboros, pins: [] });
    expect(() => flatten(ouroboros)).toThrow('Module "o" contains itself: "o" -> "o".');
  });

  test("absurd sizes are refused before they are built", () => {
    expect(() => circuit("c", { wide: 1e9 }, () => ({}))).toThrow(
      'Bus "wide" has 1,000,000,000 bits, but the limit is 1,000,000.',
    );
    let design = new DesignDraft("level0").finish();
    for (let level = 1; level <= 60; level++) {
      const draft = new DesignDraft(`level${level}`);
      for (let copy = 0; copy < 10; copy++) draft.add(design, []);
      design = draft.finish();
    }
    expect(() => flatten(design)).toThrow('Module "level7" has 11,111,110 instances');
  });
});

describe("edits", () => {
  test("each touches one occurrence, and leaves the original and what it shares alone", () => {
    const edited = setDelay(pair, "u1.g", ps(7));
    expect(settle(edited, "11", 1)).toBe("11 at 7");
    expect(edited.instances[0]).toBe(pair.instances[0]);
    expect(Object.isFrozen(edited.instances[1].of)).toBe(true);
    expect(settle(swapCell(pair, "u0.g", gateCell("nand", 2)), "11", 1)).toBe("10 at 1");
    expect(
      settle(
        assignDelays(pair, () => ps(4)),
        "11",
        1,
      ),
    ).toBe("11 at 4");
    expect(settle(pair, "11", 1)).toBe("11 at 1");
  });

  test("a tie holds an inner net, an input of a module, or an input of the design", () => {
    expect(settle(tieNet(pair, "u1.inner", 0), "11", 1)).toBe("01 at 1");
    expect(settle(tieNet(pair, "u0.b", 0), "11", 1)).toBe("10 at 1");
    expect(settle(tieNet(pair, "b", 1), "10", 0)).toBe("10 at 1");
  });

  test("mistakes are named", () => {
    expect(() => setDelay(pair, "u1.G", 5)).toThrow('"half" has no instance "G". Did you mean "g"?');
    expect(() => setDelay(pair, "u1", 5)).toThrow('"u1" is a module');
    expect(() => swapCell(pair, "u0.g", MUX)).toThrow('"u0.g" has 2 inputs, but "mux" has 3: "s", "a", "b".');
  });
});
