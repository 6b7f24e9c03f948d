import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { tickwave } from "../../../../test/support/cli.ts";
import { lacks, shared } from "../../../../test/support/needs.ts";
import { scratch } from "../../../../test/support/scratch.ts";
import { jsonOf, refusalOf, words } from "../campaign/campaign.fixture.ts";

interface Site {
  kind: string;
  level?: number;
  site: string;
  verdict: string;
  wrongVectors: number;
  corrupted: number;
}

const faultsOf = (line: string, ...more: string[]) =>
  jsonOf("faults", ...words(line), ...more, "--workers", "1");
const sitesOf = async (line: string, ...more: string[]): Promise<Site[]> =>
  (await faultsOf(line, ...more)).sites;
const netlist = (text: string) => scratch().write("design.v", text);

describe("c17", () => {
  const INPUTS = ["n1", "n2", "n3", "n6", "n7"];
  const NANDS = ["n10 n1 n3", "n11 n3 n6", "n16 n2 n11", "n19 n11 n7", "n22 n10 n16", "n23 n16 n19"].map(
    words,
  );
  const VERILOG = `module c17(input ${INPUTS}, output n22, n23); wire n10, n11, n16, n19;
    ${NANDS.map((pins) => `nand g${pins[0]}(${pins});`).join(" ")} endmodule`;

  /** The outputs for a vector, with one line stuck: worked out here, with no simulator. */
  function outputs(vector: number, site = "", level = 0) {
    const values = new Map(INPUTS.map((net, bit) => [net, (vector >> bit) & 1]));
    const read = (net: string, pin = "") =>
      site === net || site === `${net} -> ${pin}` ? level : values.get(net)!;
    for (const [y, a, b] of NANDS) values.set(y, 1 - (read(a, `g${y}.a`) & read(b, `g${y}.b`)));
    return `${read("n22")}${read("n23")}`;
  }

  test("each of its 34 stuck-at faults spoils the vectors that a direct count says", async () => {
    const sites = await sitesOf(netlist(VERILOG), "--kinds", "stuck-at");
    expect(sites).toHaveLength(34);
    for (const { site, level, wrongVectors } of sites) {
      const spoilt = [...Array(32).keys()].filter(
        (vector) => outputs(vector, site, level) !== outputs(vector),
      );
      expect([site, level, wrongVectors]).toEqual([site, level, spoilt.length]);
    }
  });

  test("the coverage of two vectors from a file is that of a direct count", async () => {
    const stimulus = scratch().write("two.csv", `${INPUTS}\n1,0,1,0,1\n0,1,1,1,1\n`);
    const { sites, coverage } = await faultsOf(
      netlist(VERILOG),
      "--kinds",
      "stuck-at",
      "--stimulus",
      stimulus,
    );
    const isSeen = ({ site, level }: Site) =>
      [0b10101, 0b11110].some((vector) => outputs(vector, site, level) !== outputs(vector));
    expect(coverage).toBe(sites.filter(isSeen).length / 34);
    expect(coverage).toBeLessThan(1);
  });
});

test.skipIf(lacks("shared"))(
  "c432 has two stuck-at faults on each of the 432 lines that name it",
  async () => {
    const result = await faultsOf(
      shared("netlists", "iscas85", "c432.v"),
      ...words("--kinds stuck-at --sample 50"),
    );
    expect(result).toMatchObject({ population: 864, faults: 50 });
    expect(result.notes.at(-1)).toContain("a random sample of the 864 faults");
  },
);

test("redundant logic has undetected faults, and an open shows only as x", async () => {
  const { sites, kinds } = await faultsOf(
    netlist("module m(input a, b, output y); wire t; and g(t, a, b); or h(y, a, t); endmodule"),
  );
  const hidden = sites.filter((each: Site) => each.verdict === "undetected" && each.kind === "stuck-at");
  expect(hidden.map(({ site, level }: Site) => `${site}/${level}`).sort()).toEqual([
    "a -> g.a/0",
    "b/0",
    "b/1",
    "t/0",
  ]);
  expect(kinds[1]).toMatchObject({ kind: "open", detected: 3, unknownOnly: 3 });
});

test("a fault that makes a loop oscillate is detected, and the run goes on", async () => {
  const ring = netlist(
    "module m(input a, output y); wire n, off; not i(n, a); and g(off, a, n); nand r(y, off, y); endmodule",
  );
  const stimulus = scratch().write("v.csv", "a\n1\n0\n");
  const sites = await sitesOf(ring, "--kinds", "stuck-at", "--stimulus", stimulus);
  expect(sites.find(({ site, level }) => site === "n" && level === 1)?.verdict).toBe("detected");
});

test.each([
  ["cmos", "stuck-at open"],
  ["sfq", "open lost-pulse spurious-pulse"],
  ["sfq --dc-outputs", "stuck-at open lost-pulse spurious-pulse"],
  ["qca", "stuck-at open"],
  ["set --gate-level", "stuck-at open"],
  ["reversible", "stuck-at open missing-gate"],
])("%s has the kinds of fault that fit its nets and cells", async (tech, kinds) => {
  const result = await faultsOf(`hamming-7-4:encoder --tech ${tech}`);
  expect(result.kinds.map(({ kind }: Site) => kind)).toEqual(words(kinds));
  for (const { coverage } of result.kinds) expect(coverage).toBeGreaterThan(0.5);
});

test("a missing gate spoils just the vectors on which it would have acted", async () => {
  const real = ".numvars 3\n.variables a b c\n.begin\nt3 a b c\nt2 a b\nt1 a\n.end\n";
  const sites = await sitesOf(scratch().write("m.real", real), "--kinds", "missing-gate");
  expect(sites.map(({ wrongVectors }) => wrongVectors)).toEqual([2, 4, 8]);
});

test("a lost pulse strikes every vector once, and a spurious one shows where there was none", async () => {
  const sites = await sitesOf("hamming-7-4:encoder --tech sfq");
  const at = (site: string, kind: string) => sites.find((each) => each.site === site && each.kind === kind)!;
  for (const kind of ["open", "lost-pulse"]) {
    expect(at("codeword[0]", kind)).toMatchObject({ wrongVectors: 8, verdict: "masked" });
    expect(at("message[0]", kind)).toMatchObject({ wrongVectors: 8, corrupted: 8 });
  }
  expect(at("codeword[0]", "spurious-pulse").wrongVectors).toBeGreaterThan(8);
});

describe("a code", () => {
  const verdictsAt = (sites: Site[], site: RegExp) =>
    new Set(sites.filter((each) => site.test(each.site)).map(({ verdict }) => verdict));

  test("masks one stuck bit of a received word, but not of the message", async () => {
    const sites = await sitesOf("hamming-12-8:decoder --kinds stuck-at --random 64");
    expect(verdictsAt(sites, /^received\[\d+\]$/)).toEqual(new Set(["masked"]));
    expect(verdictsAt(sites, /^message\[\d+\]$/)).toEqual(new Set(["corrupts"]));
  });

  test("gives no verdicts on a decoder that meets no sound codeword", async () => {
    const stimulus = scratch().write("damaged.csv", "received\n0000001\n");
    const sites = await sitesOf("hamming-7-4:decoder --stimulus", stimulus);
    expect(verdictsAt(sites, /./)).toEqual(new Set(["detected", "undetected"]));
  });

  test("judges a netlist of one's own, and refuses one that is not its codec", async () => {
    const parity = netlist(
      "module m(input a, b, output x, y, p); buf (x, a); buf (y, b); xor (p, a, b); endmodule",
    );
    const sites = await sitesOf(parity, ...words("--code parity-3-2 --kinds stuck-at"));
    expect(["p", "x", "a"].map((net) => [...verdictsAt(sites, new RegExp(`^${net}$`))])).toEqual([
      ["masked"],
      ["flagged"],
      ["corrupts"],
    ]);
    expect(await refusalOf("faults", parity, "--code", "hamming-7-4")).toContain(
      "neither an encoder nor a decoder",
    );
    expect(await refusalOf(...words("faults rm-1-3:encoder --code hamming-8-4"))).toContain(
      "Is it built for this code?",
    );
  });
});

test("the report lists the worst sites, and is drawn", async () => {
  const { path } = scratch();
  const { stdout } = await tickwave(
    ...words("faults hamming-7-4:encoder --list 1 --plot"),
    path("a.svg"),
    "--html",
    path("a.html"),
  );
  expect(stdout).toMatch(/Most harmful:\n.*\nmessage\[\d\] +open +16/);
  expect(readFileSync(path("a.svg"), "utf8")).toContain(">masked<");
  expect(readFileSync(path("a.html"), "utf8")).toContain("Masked by the code");
});

test("a design that fails with no fault in it fails the run", async () => {
  const { status, stderr } = await tickwave(...words("faults hamming-7-4:encoder --tech cmos --period 5ps"));
  expect([status, stderr]).toEqual([1, expect.stringContaining("With no fault")]);
});

test.each([
  ["hamming-7-4:encoder --kinds stuck", 'There is no kind of fault "stuck".'],
  ["hamming-7-4:encoder --tech sfq --kinds stuck-at", "Choose from open, lost-pulse, spurious-pulse."],
  ["hamming-7-4:encoder --sample 0", 'neither "all" nor a whole number'],
  ["hsiao-39-32:encoder --exhaustive", "A campaign takes at most 131,072 vectors."],
])("refuses %s", async (line, message) => {
  expect(await refusalOf("faults", ...words(line))).toContain(message);
});
