import fc from "fast-check";
import { expect, test } from "vitest";
import {
  and,
  bit,
  circuit,
  type Design,
  InputError,
  ns,
  openStimulus,
  ps,
  TestBench,
  type VcdStimulus,
} from "../index.ts";
import { pulseLine, sourceOf } from "./stimulus.fixture.ts";

const design = circuit("c", { bus: 3, "e[0]": bit }, (ports) => ({ y: and(ports.bus[0], ports["e[0]"]) }));

async function replay(
  text: string,
  {
    into = design as Design,
    scope = undefined as string | undefined,
    until = undefined as number | undefined,
  } = {},
) {
  const bench = new TestBench(into);
  ((await openStimulus(sourceOf("s.vcd", text), into, { scope })) as VcdStimulus).replay(bench, until);
  return bench;
}

const scope = (name: string, ...inside: string[]) =>
  `$scope module ${name} $end\n${inside.join("\n")}\n$upscope $end`;
const wires = (...each: string[]) => each.map((wire) => `$var wire ${wire} $end`).join("\n");
const vcd = (declarations: string, changes: string, timescale = "1ps") =>
  `$timescale ${timescale} $end\n${declarations}\n$enddefinitions $end\n${changes}`;
const PORTS = wires("3 ! bus [2:0]", "1 # \\e[0]");
const CHANGES = "#0\n$dumpvars\nbx !\n0#\n$end\n#10\nb1 !\n1#\n#25\nb110 !\n";

test.each([
  ["vectors and escaped names", vcd(scope("tb", PORTS), CHANGES)],
  ["no scope, other indices and capitals", vcd(wires("3 ! BUS[3:1]", "1 # e [0]"), CHANGES)],
  [
    "another timescale, on one line",
    vcd(PORTS, "bX ! 0# $comment #5 $end #100 B1 ! 1# #250 b0 ! #250 b110 !", "\n 100 fs\n"),
  ],
  [
    "a wire for each bit",
    vcd(
      wires("1 a bus [2]", "1 b bus[1]", "1 c bus [0]", "1 # e[0]"),
      "0#\n#10\n0a\n0b\n1c\n1#\n#25\n1a\n1b\n0c",
    ),
  ],
  [
    "a bus that holds a scalar port",
    vcd(wires("3 ! bus", "2 # e [1:0]"), CHANGES.replace("0#", "b10 #").replace("1#", "b11 #")),
  ],
  [
    "aliases in the scope of the design",
    vcd(
      scope("tb", wires("3 ! in", "1 # on", "3 % bus", "64 r volts"), scope("dut", PORTS)),
      `${CHANGES}b111 %\nr0.5 r`,
    ),
  ],
  [
    "a gap in the dump",
    vcd(PORTS, `${CHANGES}#30\n$dumpoff\nbx !\nx#\n$end\n#40\n$dumpon\nb110 !\n1#\n$end`),
  ],
])("inputs are replayed from %s", async (_, text) => {
  const bench = await replay(text);
  expect(bench.transitions("bus")).toEqual([
    [ps(10), "001"],
    [ps(25), "110"],
  ]);
  expect(bench.transitions("y")).toEqual([
    [0, "0"],
    [ps(10), "1"],
    [ps(25), "0"],
  ]);
});

test("a pulse is a toggle from an initial 0, and x is passed over", async () => {
  const pulses = async (changes: string) =>
    (await replay(vcd(wires("1 ! a"), changes, "1ns"), { into: pulseLine() })).pulses("a");
  expect(await pulses("#0 x! #1 0! #2 1! #3 0! #4 0!")).toEqual([ns(2), ns(3)]);
  expect(await pulses("#0 1! #1 x! #2 1! #3 z! #4 0!")).toEqual([0, ns(4)]);
  expect(await pulses("#1 1! 0!")).toEqual([ns(1), ns(1)]);
});

test("a run ends at its end time, which is included", async () => {
  const bench = await replay(vcd(PORTS, CHANGES), { until: ps(10) });
  expect([bench.now, bench.read("bus")]).toEqual([ps(10), "001"]);
});

test("an input that the file lacks is left alone, with a warning", async () => {
  const [bench, warnings] = [new TestBench(design), [] as string[]];
  const source = sourceOf("s.vcd", vcd(wires("3 ! bus", "1 # i"), "#10 b0 ! #20 b1 !"));
  ((await openStimulus(source, design, { warn: (text) => warnings.push(text) })) as VcdStimulus).replay(
    bench,
  );
  expect(bench.transitions("y")).toEqual([
    [ps(10), "0"],
    [ps(20), "x"],
  ]);
  expect(warnings).toEqual(['s.vcd: There is no signal for input "e[0]", so nothing drives it.']);
});

test("two scopes that fit equally are not guessed between", async () => {
  const text = vcd(scope("tb", scope("u1", wires("3 a bus", "1 b e[0]")), scope("u2", PORTS)), CHANGES);
  await expect(replay(text)).rejects.toThrow(
    `Scopes "tb.u1" and "tb.u2" both have the inputs' names. Choose one (--scope).`,
  );
  expect((await replay(text, { scope: "u2" })).read("bus")).toBe("110");
});

test.each([
  [
    vcd(wires("3 ! buss", "1 # e[0]"), ""),
    's.vcd: There is no signal for input "bus". "buss" is not an input. Did you mean "bus"?',
  ],
  [vcd(wires("1 ! other"), ""), 'There is no signal for input "bus", "e[0]". The file has "other" instead.'],
  [vcd(wires("4 ! bus [3:0]", "1 # e[0]"), ""), 's.vcd: Signal "bus" has 4 bits, but the input has 3.'],
  [vcd(PORTS, "#5\n#4"), "s.vcd:6: Time goes back at #4."],
  [vcd(PORTS, "1?"), 's.vcd:5: No $var declares the code "?".'],
  [vcd(PORTS, "b1111 !"), 's.vcd:5: "b1111" is no value for the 3-bit signal "bus".'],
  [vcd(PORTS, "#10 1#", "1s"), "#10 is past the end of simulated time"],
  [vcd(PORTS, "", "1 parsec"), 's.vcd:1: "1parsec" is not a timescale.'],
  [PORTS, "s.vcd:2: The file ends before $enddefinitions."],
])("a faulty file is refused (%#)", async (text, message) => {
  await expect(replay(text)).rejects.toThrow(message);
});

test("a cut or damaged file is replayed or refused, and nothing else", async () => {
  const text = vcd(scope("tb", PORTS), CHANGES);
  await fc.assert(
    fc.asyncProperty(fc.nat(text.length), fc.constantFrom(..."$#b9[ \n", undefined), async (at, slip) => {
      const damaged = text.slice(0, at) + (slip === undefined ? "" : slip + text.slice(at + 1));
      await replay(damaged).catch((error) => expect(error).toBeInstanceOf(InputError));
    }),
    { numRuns: 500 },
  );
});
