import type { z } from "zod";
import { logicCells } from "../logic/library.ts";
import type { Cell } from "../netlist/cell.ts";
import { type Design, type Instance, UNCONNECTED } from "../netlist/design.ts";
import { DesignDraft } from "../netlist/draft.ts";
import { modulesOf } from "../netlist/hierarchy.ts";
import type { CellLibrary } from "../netlist/library.ts";
import { didYouMean, InputError, locating } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { checkedInFile } from "./check.ts";
import type { ReadOptions } from "./format.ts";
import { type NetlistSource, openSource, pickModule } from "./source.ts";

const FORMAT = "tickwave-design";
const VERSION = 1;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the schema is the source of the type
function designSchema(zod: typeof z) {
  const time = zod.int().min(0);
  const params = zod.record(zod.string(), zod.union([zod.number(), zod.string(), zod.boolean()])).optional();
  const port = zod.strictObject({
    name: zod.string(),
    direction: zod.enum(["input", "output"]),
    nets: zod.array(zod.int().min(0)),
    range: zod.tuple([zod.int(), zod.int()]).optional(),
  });
  const instance = zod.strictObject({
    name: zod.string(),
    of: zod.union([zod.string(), zod.int().min(0)], "Expected a cell's name or a module's number"),
    pins: zod.array(zod.int().min(UNCONNECTED)),
    delay: zod
      .strictObject({ rise: time, fall: time, off: time.optional(), transport: zod.boolean().optional() })
      .optional(),
    params,
  });
  const module = zod.strictObject({
    name: zod.string(),
    attributes: params,
    ports: zod.array(port),
    nets: zod.array(zod.string()),
    instances: zod.array(instance),
  });
  return zod.object({ modules: zod.array(module).min(1) });
}

type SavedDesign = z.infer<ReturnType<typeof designSchema>>;
type SavedModule = SavedDesign["modules"][number];

function* listPieces<T>(items: readonly T[], save: (item: T) => unknown = (item) => item): Generator<string> {
  for (const [i, item] of items.entries()) yield `${i > 0 ? "," : ""}\n    ${JSON.stringify(save(item))}`;
}

/** The text of `writeDesignJson`, in pieces. */
export function* jsonPieces(design: Design): Generator<string> {
  const numbers = new Map<Cell | Design, number>(modulesOf(design).map((module, i) => [module, i]));
  const save = ({ name, of, pins, delay, params }: Instance): unknown => ({
    name,
    of: numbers.get(of) ?? of.name,
    pins,
    delay,
    params,
  });
  yield `{"format": "${FORMAT}", "version": ${VERSION}, "modules": [`;
  for (const [i, { name, attributes, ports, nets, instances }] of modulesOf(design).entries()) {
    yield `${i > 0 ? "," : ""}\n  {"name": ${JSON.stringify(name)},`;
    if (attributes) yield ` "attributes": ${JSON.stringify(attributes)},`;
    yield ' "ports": [';
    yield* listPieces(ports);
    yield '\n  ], "nets": [';
    yield* listPieces(nets);
    yield '\n  ], "instances": [';
    yield* listPieces(instances, save);
    yield "\n  ]}";
  }
  yield "\n]}\n";
}

/** A design in Tickwave's own format, which keeps everything. Throws an InputError on recursion. */
export function writeDesignJson(design: Design): string {
  return [...jsonPieces(design)].join("");
}

function parseVersioned(text: string): unknown {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const reason = (error as Error).message.replace(/\s+/g, " ");
    throw new InputError(`This is not valid JSON: ${reason}. Mend it, or write the design again.`);
  }
  const { format, version } = Object(data) as Record<string, unknown>;
  if (format !== FORMAT) {
    throw new InputError(
      `This JSON is not a Tickwave design, which has "format": "${FORMAT}". From Yosys, use write_verilog.`,
    );
  }
  if (version === VERSION) return data;
  throw new InputError(
    typeof version === "number" && version > VERSION
      ? `This design has format version ${version}, but this Tickwave reads up to version ${VERSION}. Upgrade Tickwave.`
      : `version: Expected the number ${VERSION}.`,
  );
}

function validate(zod: typeof z, data: unknown): SavedDesign {
  const issue = designSchema(zod).safeParse(data).error?.issues[0];
  // The data is used, not zod's copy of it, which drops a parameter named `__proto__`.
  if (!issue) return data as SavedDesign;
  const path = issue.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  throw new InputError(`${path.slice(1)}: ${issue.message}.`);
}

function componentOf(of: string | number, earlier: readonly Design[], library: CellLibrary): Cell | Design {
  const found = typeof of === "number" ? earlier.at(of) : library.find(of);
  if (found) return found;
  throw new InputError(
    typeof of === "number"
      ? `Module ${of} does not come before this one. A module may only use earlier ones.`
      : `There is no cell "${of}".${didYouMean(
          of,
          library.cells.map(({ name }) => name),
        )}`,
  );
}

function buildModule(saved: SavedModule, earlier: readonly Design[], library: CellLibrary): Design {
  const draft = new DesignDraft(saved.name);
  const each = <T>(list: string, items: readonly T[], add: (item: T) => void): void =>
    items.forEach((item, i) => {
      try {
        add(item);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`modules[${earlier.length}].${list}[${i}]: ${error.message}`);
      }
    });
  each("nets", saved.nets, (name) => draft.net(name));
  each("ports", saved.ports, (port) => {
    checkLimit("busWidth", port.nets.length, `Bus "${port.name}"`);
    draft.port(port);
  });
  each("instances", saved.instances, ({ of, pins, ...options }) =>
    draft.add(componentOf(of, earlier, library), pins, options),
  );
  return draft.finish(saved.attributes);
}

/** Reads what `writeDesignJson` writes, and checks it. Rejects with an InputError that gives the path to the fault. */
export async function readDesignJson(
  source: NetlistSource,
  options: Partial<ReadOptions> = {},
): Promise<Design> {
  const { library = logicCells, top } = options;
  const { text, file } = openSource(source);
  const { z: zod } = await import("zod");
  const design = locating({ file }, () => {
    const modules: Design[] = [];
    for (const saved of validate(zod, parseVersioned(text)).modules)
      modules.push(buildModule(saved, modules, library));
    return top === undefined
      ? modules[modules.length - 1]
      : pickModule(new Map(modules.map((each) => [each.name, each])), top);
  });
  return checkedInFile(design, file);
}
