import { technologies } from "@tickwave/cells";
import { expect, test } from "vitest";
import { bit, circuit, ps, setDelay, Simulator, xor } from "../index.ts";
import { fileOf } from "./formats.fixture.ts";
import { readDesignJson, writeDesignJson } from "./json.ts";

/** Saved files must stay readable: never change this text. */
const VERSION_1 = `{"format": "tickwave-design", "version": 1, "modules": [
  {"name": "stage", "ports": [
    {"name":"a","direction":"input","nets":[0]},
    {"name":"y","direction":"output","nets":[1]}
  ], "nets": [
    "a",
    "y"
  ], "instances": [
    {"name":"g","of":"not","pins":[0,1],"delay":{"rise":2000,"fall":3000},"params":{"__proto__":"kept"}}
  ]},
  {"name": "top", "attributes": {"note":true}, "ports": [
    {"name":"a","direction":"input","nets":[0]},
    {"name":"y","direction":"output","nets":[1,2],"range":[0,1]}
  ], "nets": [
    "a",
    "y[1]",
    "y[0]"
  ], "instances": [
    {"name":"u","of":0,"pins":[0,1]},
    {"name":"v","of":0,"pins":[1,2]}
  ]}
]}
`;

test("a version 1 file runs, shares its modules, and is written back as it was", async () => {
  const design = await readDesignJson(VERSION_1);
  const sim = new Simulator(design);
  sim.set("a", 1);
  sim.run();
  expect([sim.read("y"), sim.now]).toEqual(["10", ps(5)]);
  expect(design.instances[0].of).toBe(design.instances[1].of);
  expect(writeDesignJson(design)).toBe(VERSION_1);
});

test("two modules of one name stay apart", async () => {
  const edited = setDelay(await readDesignJson(VERSION_1), "v.g", ps(9));
  expect(await readDesignJson(writeDesignJson(edited))).toEqual(edited);
});

test.each(technologies.all)("a design mapped to $name reads back as it was", async (technology) => {
  const mapped = technology.map(circuit("half", { a: bit, b: bit }, ({ a, b }) => ({ y: xor(a, b) })));
  expect(await readDesignJson(writeDesignJson(mapped), { library: technologies.library })).toEqual(mapped);
});

test.each([
  [
    '"version": 1',
    '"version": 2',
    "This design has format version 2, but this Tickwave reads up to version 1.",
  ],
  ['"format"', '"creator"', "This JSON is not a Tickwave design"],
  ['"rise":2000', '"rise":0.5', "modules[0].instances[0].delay.rise: "],
  ['"of":"not"', '"of":"nott"', 'modules[0].instances[0]: There is no cell "nott". Did you mean "not"?'],
  ['"of":0', '"of":1', "modules[1].instances[0]: Module 1 does not come before this one."],
  ['"pins":[1,2]', '"pins":[1,3]', 'modules[1].instances[1]: Instance "v" refers to net 3'],
  ["\n]}", "", "This is not valid JSON"],
])("%s changed to %s is refused", async (from, to, message) => {
  await expect(readDesignJson(fileOf("d.json", VERSION_1.replace(from, to)))).rejects.toThrow(
    `d.json: ${message}`,
  );
});
