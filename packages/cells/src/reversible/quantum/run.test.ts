import { createRequire } from "node:module";
import { Random } from "@tickwave/core";
import { describe, expect, test } from "vitest";
import { QuantumBuilder, type QuantumCircuit } from "./circuit.ts";
import { binomial } from "./engine/binomial.ts";
import { gateNamed, namedGates } from "./gates.ts";
import { readQasm } from "./qasm/read.ts";
import { writeQasm } from "./qasm/write.ts";
import { type Amplitude, finalAmplitudes, outcomeProbabilities, runShots, stateFidelity } from "./run.ts";

const qasm = (body: string) => readQasm(`include "qelib1.inc"; ${body}`);

function randomCircuit(seed: number, names: readonly string[], qubitCount: number, length: number) {
  const random = new Random(seed);
  const builder = new QuantumBuilder("random");
  const qubits = builder.qubits("q", qubitCount);
  for (let made = 0; made < length; made++) {
    const name = names[random.below(names.length)];
    const shuffled = qubits.map((qubit) => [qubit, random.uniform()]).sort((a, b) => a[1] - b[1]);
    const on = shuffled.slice(0, gateNamed(name).qubits).map(([qubit]) => qubit);
    builder.gate(
      name,
      on,
      Array.from({ length: gateNamed(name).params }, () => 8 * random.uniform() - 4),
    );
  }
  return builder.finish();
}

/** The state that the `quantum-circuit` package finds for the same OpenQASM. */
function referenceState(text: string, qubitCount: number) {
  const Reference = createRequire(import.meta.url)("quantum-circuit");
  const reference = new Reference();
  reference.importQASM(text, (errors: unknown[]) => expect(errors).toEqual([]));
  reference.run();
  const entries = Object.entries<{ re: number; im: number }>(reference.state);
  return Object.fromEntries(
    entries.map(([index, { re, im }]): [string, Amplitude] => [
      Number(index).toString(2).padStart(qubitCount, "0"),
      [re, im],
    ]),
  );
}

describe("gates", () => {
  const original = [...namedGates()].filter(([, gate]) => !gate.definition).map(([name]) => name);

  test.each([1, 2, 3, 4, 5, 6])("random circuit %i agrees with the quantum-circuit package", (seed) => {
    const circuit = randomCircuit(seed, seed < 4 ? original : [...namedGates().keys()], 2 + seed, 60);
    const text = writeQasm(circuit);
    expect(stateFidelity(circuit, referenceState(text, 2 + seed))).toBeCloseTo(1, 9);
  });

  test.each([...namedGates().keys(), "c5x", "c8x"].filter((name) => gateNamed(name).definition))(
    "%s equals the definition that is written for it",
    (name) => {
      const { qubits } = gateNamed(name);
      const [start, gate] = [
        randomCircuit(1, qubits > 1 ? ["u3", "u3", "cx"] : ["u3"], qubits, 12 * qubits),
        randomCircuit(2, [name], qubits, 1),
      ];
      const circuit: QuantumCircuit = { ...start, operations: [...start.operations, ...gate.operations] };
      const expanded = readQasm(writeQasm(circuit).replaceAll("tw_", "other_"));
      expect(expanded.operations.every((each) => each.kind === "gate" && original.includes(each.name))).toBe(
        true,
      );
      expect(stateFidelity(expanded, finalAmplitudes(circuit))).toBeCloseTo(1, 9);
    },
  );

  test("the sparse and dense forms agree", () => {
    const dense = randomCircuit(9, [...namedGates().keys()], 8, 150);
    // Across a boundary between words, in a register far too wide to be dense.
    const sparse = {
      ...dense,
      qubitRegisters: [{ name: "q", start: 0, size: 100 }],
      operations: dense.operations.map((each) => ({
        ...each,
        qubits: each.qubits.map((qubit) => 60 + qubit),
      })),
    };
    const expected = Object.entries(finalAmplitudes(dense)).map(([word, value]) => [
      `${"0".repeat(32)}${word}${"0".repeat(60)}`,
      value,
    ]);
    expect(expected.length).toBeGreaterThan(100);
    expect(stateFidelity(sparse, Object.fromEntries(expected))).toBeCloseTo(1, 9);
  });
});

describe("measurement", () => {
  test("measure, reset, measure gives 1 then 0", () => {
    const circuit = qasm("qreg q[1]; creg a[1]; creg b[1]; x q; measure q -> a; reset q; measure q -> b;");
    expect(runShots(circuit).counts).toEqual({ "0 1": 1024 });
  });

  test("barriers change nothing", () => {
    const body =
      "qreg q[2]; creg c[2]; h q[0]; barrier q; cx q[0],q[1]; measure q[0] -> c[0]; barrier q[0],q; measure q[1] -> c[1];";
    expect(runShots(qasm(body))).toEqual(runShots(qasm(body.replace(/barrier.*?;/g, ""))));
  });

  test("final measurements are simulated once, however many shots", () => {
    const circuit = qasm("qreg q[3]; creg c[3]; h q; measure q -> c;");
    const { counts, events } = runShots(circuit, { shots: 8e12 });
    expect(events).toBe(runShots(circuit, { shots: 1 }).events);
    expect(Object.values(counts).reduce((sum, count) => sum + count)).toBe(8e12);
    for (const count of Object.values(counts)) expect(Math.abs(count - 1e12)).toBeLessThan(5e6);
  });

  test("shots share what comes before a measurement, and the seed decides the rest", () => {
    const circuit = qasm(
      `qreg q[1]; creg c[2]; ${"h q;".repeat(101)} measure q[0] -> c[0]; h q; measure q[0] -> c[1];`,
    );
    expect(runShots(circuit).events).toBe(101 + 2 * 2 + 1);
    expect(runShots(circuit, { seed: 2 })).toEqual(runShots(circuit, { seed: 2 }));
    expect(runShots(circuit, { seed: 2 })).not.toEqual(runShots(circuit, { seed: 3 }));
  });

  test("the last measurement into a bit wins, and a condition may be wider than 53 bits", () => {
    expect(
      runShots(qasm("qreg q[2]; creg c[1]; x q[0]; measure q[0] -> c[0]; measure q[1] -> c[0]; x q[1];"))
        .counts,
    ).toEqual({ 0: 1024 });
    const test = (value: bigint) =>
      outcomeProbabilities(
        qasm(
          `qreg q[2]; creg c[70]; creg d[1]; x q[0]; measure q[0] -> c[69]; if(c==${value}) x q[1]; measure q[1] -> d[0];`,
        ),
      );
    expect([2n ** 69n, 2n ** 69n + 1n, 2n ** 70n].map((value) => Object.keys(test(value))[0][0])).toEqual([
      "1",
      "0",
      "0",
    ]);
  });

  test("resetting half of a Bell pair leaves a mixture", () => {
    const circuit = qasm("qreg q[2]; h q[0]; cx q[0],q[1]; reset q[0];");
    expect(stateFidelity(circuit, { "00": 1, "10": 1 })).toBeCloseTo(0.5, 12);
    expect(() => finalAmplitudes(circuit)).toThrow("ends in a mixture of states");
  });

  test("a branch whose state is too large to keep is run again, with the same result", () => {
    const circuit = qasm(
      "qreg a[2]; qreg q[20]; creg c[2]; creg d[2]; ry(1) a; h q; measure a -> c; x a; measure a -> d;",
    );
    const [zero, one] = [Math.cos(0.5) ** 2, Math.sin(0.5) ** 2];
    expect(outcomeProbabilities(circuit)).toEqual({
      "11 00": expect.closeTo(zero * zero, 9),
      "10 01": expect.closeTo(zero * one, 9),
      "01 10": expect.closeTo(zero * one, 9),
      "00 11": expect.closeTo(one * one, 9),
    });
  });

  test.each([
    [10, 0.3],
    [1000, 0.9],
    [1e9, 1e-8],
    [1e9, 0.4],
  ])("%d trials at %d have the binomial mean and variance", (trials, chance) => {
    const random = new Random(1);
    const spread = Math.sqrt(trials * chance * (1 - chance));
    const scores = Array.from(
      { length: 4000 },
      () => (binomial(trials, chance, random) - trials * chance) / spread,
    );
    expect(scores.reduce((sum, score) => sum + score) / 4000).toBeCloseTo(0, 1);
    expect(Math.abs(scores.reduce((sum, score) => sum + score ** 2, 0) / 4000 - 1)).toBeLessThan(0.08);
  });
});

describe("noise", () => {
  const oddFlips = (chance: number, times: number) => (1 - (1 - 2 * chance) ** times) / 2;

  test.each([
    ["id q; id q; id q; measure q -> c;", { bitFlip: 0.1 }, oddFlips(0.1, 3)],
    ["h q; id q; h q; measure q -> c;", { phaseFlip: 0.1 }, oddFlips(0.1, 2)],
    ["measure q -> c;", { readout: 0.2 }, 0.2],
    ["measure q -> c; if(c==1) x q; measure q -> c;", { readout: 0.2 }, oddFlips(0.2, 2)],
  ])("%s under %j follows its closed form", (body, noise, chance) => {
    const circuit = qasm(`qreg q[1]; creg c[1]; ${body}`);
    expect(outcomeProbabilities(circuit, { noise })[1]).toBeCloseTo(chance, 12);
    expect(runShots(circuit, { noise, shots: 1e6 }).counts[1] / 1e6).toBeCloseTo(chance, 2);
  });

  test("a probability past 1 is refused", () => {
    expect(() => runShots(qasm("qreg q[1];"), { noise: { readout: 2 } })).toThrow("The readout noise is 2");
  });
});

describe("size", () => {
  test("a GHZ state of 500 qubits stays sparse", () => {
    const chain = Array.from({ length: 499 }, (_, qubit) => `cx q[${qubit}],q[${qubit + 1}];`).join("");
    const { counts } = runShots(qasm(`qreg q[500]; creg c[500]; h q[0]; ${chain} measure q -> c;`));
    expect(Object.keys(counts)).toEqual(["0".repeat(500), "1".repeat(500)]);
  });

  test("a dense state past the limit is refused", () => {
    expect(() => runShots(qasm("qreg q[40]; h q;"))).toThrow(
      "The state of these 40 qubits has more than 1,048,576 non-zero amplitudes. The limit for a dense state is 26 qubits",
    );
  });
});
