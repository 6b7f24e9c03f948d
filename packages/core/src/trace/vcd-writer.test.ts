import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { lacks } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";
import {
  createCell,
  cellPorts,
  type Design,
  openStimulus,
  ps,
  selectSignals,
  streamVcd,
  TestBench,
  type VcdStimulus,
} from "../index.ts";
import { pulseLine, sourceOf } from "../stimulus/stimulus.fixture.ts";

function dump(design: Design, drive: (bench: TestBench) => void, probes: string[] = []) {
  const bench = new TestBench(design);
  let text = "";
  const finish = streamVcd(bench, selectSignals(bench, probes), (piece) => (text += piece));
  drive(bench);
  bench.run();
  finish();
  return { bench, text };
}

async function pulsesIn(text: string, name: string) {
  const design = pulseLine(name, "out");
  const bench = new TestBench(design);
  ((await openStimulus(sourceOf("w.vcd", text), design)) as VcdStimulus).replay(bench);
  return bench.pulses(name);
}

const meter = createCell({
  name: "meter",
  technology: "test",
  summary: "Shows its input as each kind of gauge",
  source: "assumed",
  ports: cellPorts(["a"], []),
  behaviour: {
    kind: "process",
    create(host) {
      const [net] = host.netlist.inputNets(host.instances[0]);
      const isOn = () => Number(host.read(net) === 1);
      const channels = [
        host.addGauge({ name: "m.charge", kind: "count", read: () => 0 - isOn() }),
        host.addGauge({ name: "m.volts", kind: "real", read: () => isOn() / 4 }),
        host.addGauge({ name: "m.zone.phase", kind: "state", states: ["at rest", "hold"], read: isOn }),
      ];
      host.listen(net);
      return { update: () => channels.forEach((channel) => channel.changed()), save: () => () => undefined };
    },
  },
});
const metered: Design = {
  kind: "design",
  name: "top",
  nets: ["a"],
  ports: [{ name: "a", direction: "input", nets: [0] }],
  instances: [{ name: "m", of: meter, pins: [0] }],
};
const dumpGauges = () => dump(metered, (bench) => bench.set("a", 1, 7), ["m.*"]).text;

test("gauges are integers, reals and strings, in scopes named by their paths", () => {
  expect(dumpGauges()).toBe(`$version Tickwave $end
$timescale 1fs $end
$scope module top $end
$var wire 1 ! a $end
$scope module m $end
$var integer 32 " charge $end
$var real 64 % volts $end
$scope module zone $end
$var string 1 & phase $end
$upscope $end
$upscope $end
$upscope $end
$enddefinitions $end
#0
$dumpvars
x!
b0 "
r0 %
sat_rest &
$end
#7
1!
b${"1".repeat(32)} "
r0.25 %
shold &
`);
});

test("a probe that matches nothing is refused", () => {
  const bench = new TestBench(pulseLine());
  expect(selectSignals(bench, ["m?d*e", "*"]).map(({ name }) => name)).toEqual(["a", "q", "middle"]);
  expect(() => selectSignals(bench, ["z*"])).toThrow('No net or gauge of "line" matches "z*".');
  expect(() => selectSignals(bench, ["midle"])).toThrow('Did you mean "middle"?');
});

// At time 0, a femtosecond apart, and two at one instant.
const TIMES = [0, ps(20), ps(20) + 1, ps(40), ps(40), ps(60)];

test.each(["a", "a:b", "d[0]", "d[1:0]", "two words", "$end", "x.y", "</script>"])(
  "the pulses of %s replay from our own file",
  async (name) => {
    const { text } = dump(pulseLine(name), (bench) => bench.pulse(name, TIMES));
    expect(await pulsesIn(text, name)).toEqual(TIMES);
  },
);

function throughFst(text: string) {
  const folder = scratch();
  execFileSync("vcd2fst", [folder.write("w.vcd", text), folder.path("w.fst")]);
  return execFileSync("fst2vcd", [folder.path("w.fst")], { encoding: "utf8" });
}

test.skipIf(lacks("vcd2fst", "fst2vcd"))("GTKWave's converter keeps every pulse and gauge", async () => {
  const { bench, text } = dump(pulseLine("a:b", "d[0]"), (each) => each.pulse("a:b", TIMES));
  const converted = throughFst(text);
  expect(await pulsesIn(converted, "a:b")).toEqual(TIMES);
  expect(await pulsesIn(converted, "d[0]")).toEqual(bench.pulses("d[0]"));
  expect(bench.pulses("d[0]").length).toBeGreaterThanOrEqual(4);
  expect(throughFst(dumpGauges())).toMatch(/^(?=[^]*\nr0\.25 )(?=[^]*\nshold )(?=[^]*\nb1{32} )/);
});
