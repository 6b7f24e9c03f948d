import {
  bit,
  circuit,
  exhaustiveVectors,
  not,
  ps,
  readVerilog,
  simulatorFor,
  streamVectors,
  X,
} from "@tickwave/core";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../test/support/needs.ts";
import { golden, library, stream } from "./sfq.fixture.ts";
import { sfq } from "./technology.ts";

/** A module of cells written as `DFF u(a, clk, q)`, with implicit wires. */
function drawn(ports: string, ...cells: string[]) {
  return readVerilog(`module m(${ports}); ${cells.map((cell) => `THmitll_${cell};`).join(" ")} endmodule`, {
    library,
  });
}

const echo = (period?: number) => (design: ReturnType<typeof drawn>) => {
  const bits = [1, 0, 1, 1, 0, 0, 1];
  const rows = streamVectors(
    sfq.protocol(design, { period }),
    bits.map((level) => Uint8Array.of(level)),
  );
  expect(Array.from(rows, ({ outputs }) => outputs[0])).toEqual(bits);
};

const PORTS = "input a, clk, output q";

describe("vectors that give the clock too", () => {
  /** Each row is `a`, then `clk`. */
  function answers(design: ReturnType<typeof drawn>, ...rows: string[]) {
    const protocol = sfq.protocol(design, { clock: false });
    const simulator = simulatorFor(protocol);
    const vectors = rows.map((row) => Uint8Array.from(row, Number));
    const outputs = Array.from(streamVectors(protocol, vectors, simulator), (row) => row.outputs[0]);
    expect([protocol.notes, simulator.violations]).toEqual([[], []]);
    return outputs;
  }

  test("are all answered, the last one too", () => {
    const design = drawn(PORTS, "SPLIT s(clk, c1, c2)", "DFF u(a, c1, n)", "DFF v(n, c2, q)");
    expect(answers(design, "11", "01", "11", "11")).toEqual([1, 0, 1, 1]);
  });

  test("can hold it back", () => {
    expect(answers(drawn(PORTS, "DFF u(a, clk, q)"), "10", "00", "01", "01", "11")).toEqual([0, 0, 1, 0, 1]);
  });
});

describe("clock skew", () => {
  test("with none, the period is a delay and a setup time, and latency counts the stages", () => {
    const design = drawn(PORTS, "SPLIT s(clk, c1, c2)", "DFF u(a, c1, n)", "BUFF b(n, m)", "DFF v(m, c2, q)");
    // 6.3 + 6.3 + 0.1. The input has from 0.4 after one clock to 0.1 before the next, and is sent 6.2 before.
    expect(sfq.timing(design)).toMatchObject({
      minPeriod: ps(12.7),
      slack: 0,
      latency: ps(6.2 + 12.7 + 6.3),
    });
    expect(sfq.timing(design).criticalPath.map(({ instance }) => instance)).toEqual(["s", "u", "b", "v"]);
    expect(sfq.timing(design, { period: ps(10) }).slack).toBe(-ps(2.7));
    echo()(design);
  });

  test("a clock that follows the data takes them through in one cycle", () => {
    const clock = ["SPLIT s(clk, c1, k)", "BUFF b(k, l)", "JTL j(l, c2)"];
    const design = drawn(PORTS, ...clock, "DFF u(a, c1, n)", "DFF v(n, c2, q)");
    expect(sfq.timing(design, { period: ps(1000) }).latency).toBeLessThan(ps(1000));
    echo()(design);
    echo(ps(1000))(design);
  });

  test("a broken hold time leaves no period", () => {
    const design = drawn(
      "input a, b, c, clk, output q",
      "SPLIT s(clk, c1, k)",
      "SPLIT t(k, c2, c3)",
      "AND2 u(a, b, c2, n)",
      "DFF v(c, c1, l)",
      "BUFF w(l, m)",
      "XOR x(n, m, c3, q)",
    );
    const { minPeriod, slack, notes } = sfq.timing(design);
    expect([minPeriod, slack]).toEqual([Infinity, -ps(1.1)]);
    expect(notes[0]).toBe(
      'No period is safe: at "x" (sfq.XOR), the pulse on a must follow the pulse on clk by 6.1 ps, and is 1.1 ps short. Delay it.',
    );
    expect(stream(sfq.protocol(design, { period: ps(500) }), 50).violations).toEqual(["window"]);
  });
});

test("an XOR is not charged the windows that only a repeated pulse opens", () => {
  expect(sfq.timing(drawn("input a, b, clk, output q", "XOR u(a, b, clk, q)")).minPeriod).toBe(ps(6.1 + 0.5));
});

test("unbalanced paths are reported", () => {
  const design = drawn(
    "input a, b, clk, output q",
    "SPLIT s(clk, c1, c2)",
    "DFF u(a, c1, n)",
    "AND2 g(n, b, c2, q)",
  );
  expect(sfq.timing(design).notes[0]).toMatch(
    /^Paths are unbalanced.* reaches "g" in clock cycles 1 and 2\./,
  );
  expect(sfq.protocol(design).notes).toHaveLength(1);
});

test("a clocked loop has a period, and a note", () => {
  const design = drawn(PORTS, "XOR u(a, back, clk, n)", "SPLIT s(n, back, q)");
  expect(sfq.timing(design).minPeriod).toBe(ps(5 + 6.3 + 0.4));
  expect(sfq.timing(design).notes[0]).toMatch(/^Outputs depend on earlier vectors, through the loop /);
  expect(stream(sfq.protocol(design), 50)).toEqual(stream(sfq.protocol(design, { period: ps(100) }), 50));
});

test("a ring with no clock is refused, but still has a cost", () => {
  const design = drawn("input a, output q", "MERGE u(a, back, n)", "SPLIT s(n, back, q)");
  expect(() => sfq.timing(design)).toThrow("No clock paces it, so it has no period.");
  expect(sfq.cost(design).metrics).toMatchObject({ junctions: 10 });
  expect(sfq.cost(design).metrics).not.toHaveProperty("energy");
});

test("a merger is an OR, if its pulses are kept apart", () => {
  const design = drawn("input a, b, output q", "BUFF d(b, late)", "MERGE u(a, late, q)");
  const rows = streamVectors(sfq.protocol(design), exhaustiveVectors(sfq.protocol(design).inputs));
  expect(Array.from(rows, ({ outputs }) => outputs[0])).toEqual([0, 1, 1, 1]);
  expect(sfq.timing(design).minPeriod).toBe(ps(10.2));
  expect(sfq.timing(drawn("input a, b, output q", "MERGE u(a, b, q)")).minPeriod).toBe(Infinity);
});

test("a spurious second pulse in an answer gives x and a violation", () => {
  const protocol = sfq.protocol(drawn("input a, output q", "JTL u(a, q)"), { period: ps(20) });
  const simulator = simulatorFor(protocol);
  simulator.pulse("q", ps(15));
  const rows = streamVectors(protocol, [Uint8Array.of(1), Uint8Array.of(1)], simulator);
  expect(Array.from(rows, ({ outputs }) => outputs[0])).toEqual([X, 1]);
  expect(simulator.violations.map(({ message }) => message)).toEqual([
    "q: the pulse at 15 ps is not the first that answers vector 0.",
  ]);
});

test("converters take levels in and give toggles out", () => {
  echo()(drawn(PORTS, "DCSFQ i(a, d)", "DCSFQ k(clk, c)", "DFF u(d, c, n)", "BUFF b(n, m)", "SFQDC o(m, q)"));
});

test("what is not SFQ, and an unknown bit, are refused", () => {
  const gate = circuit("inverter", { a: bit }, ({ a }) => ({ y: not(a, { name: "g" }) }));
  expect(() => sfq.timing(gate)).toThrow('"g" is a not cell, not an SFQ cell. Map "inverter" to sfq first.');
  expect(() => [...streamVectors(sfq.protocol(sfq.map(gate)), [Uint8Array.of(2)])]).toThrow(
    'Vector 0 has x or z on "a"',
  );
});

describe.skipIf(lacks("shared"))("the hand-drawn golden netlists", () => {
  const periods = { hamming84: 19, hamming84_ptl: 22.7, random_pipeline: 37.9, random_mixed: 90.3 };

  test.each(Object.entries(periods))("%s works at %s ps, and not 0.2 ps faster", (name, shortest) => {
    const { design, cases } = golden(name);
    const { minPeriod } = sfq.timing(design);
    expect(minPeriod).toBe(ps(shortest));
    for (const { period = 0, violation, codewordsCorrect } of cases)
      expect(ps(period) >= minPeriod, `${period} ps`).toBe(!violation && codewordsCorrect !== false);
    const at = (period: number) => stream(sfq.protocol(design, { period }), 300);
    expect(at(minPeriod)).toEqual({ answers: at(ps(200)).answers, violations: [] });
    expect(at(minPeriod - ps(0.2)).violations).not.toEqual([]);
  });

  test("hamming84 gives its generator's rows", () => {
    const vectors = [0, 1, 2, 3].map((one) => Uint8Array.from([0, 1, 2, 3], (each) => Number(each === one)));
    const rows = streamVectors(sfq.protocol(golden("hamming84").design), vectors);
    expect(Array.from(rows, ({ outputs }) => outputs.join(""))).toEqual([
      "11100001",
      "10011001",
      "01010101",
      "11010010",
    ]);
  });

  test("at 16 ps hamming84 violates no window, but its slips are reported and its rows are wrong", () => {
    const { design } = golden("hamming84");
    const { answers, violations } = stream(sfq.protocol(design, { period: ps(16) }), 50);
    expect(violations).toEqual(["slip"]);
    expect(answers).not.toEqual(stream(sfq.protocol(design), 50).answers);
  });
});
