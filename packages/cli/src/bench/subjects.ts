import { technologies } from "@tickwave/cells";
import {
  assignDelays,
  type Cell,
  type Design,
  type Instance,
  InputError,
  levelProtocol,
  modulesOf,
  NEUTRAL,
  type Protocol,
  ps,
  Random,
  registerKind,
  writeVerilog,
} from "@tickwave/core";
import { writeAtomically } from "../io/write.ts";

const MAX_DELAY_PS = 40;

/** The name of the module that `saveVerilog` writes. */
export const MODULE = "dut";

/** A circuit made ready to be measured. */
export interface Subject {
  readonly name: string;
  /** As it was given. */
  readonly source: Design;
  /** Over the design with delays, and with start values for its registers. */
  readonly protocol: Protocol;
}

function withSeededDelays(design: Design, seed: number): Design {
  const random = new Random(seed, "delays");
  const draw = (): number => ps(1 + random.below(MAX_DELAY_PS));
  return assignDelays(design, ({ of, delay }) => {
    const lacksDelay =
      of.kind === "cell" && of.technology === NEUTRAL && of.inputPins.length > 0 && !of.delay;
    return lacksDelay && !delay ? { rise: draw(), fall: draw() } : undefined;
  });
}

/** A machine that is full of x does next to nothing, so registers with no start value get 0. */
function withStartValues(design: Design): Design {
  const rebuilt = new Map<Cell | Design, Design>();
  const start = (instance: Instance): Instance => {
    const { of, params } = instance;
    if (of.kind === "design") return { ...instance, of: rebuilt.get(of) ?? of };
    return registerKind(of) ? { ...instance, params: { init: 0, ...params } } : instance;
  };
  for (const module of modulesOf(design))
    rebuilt.set(module, { ...module, instances: module.instances.map(start) });
  return rebuilt.get(design) ?? design;
}

/** Throws an InputError if the design cannot take vectors. */
export function prepareSubject(source: Design, seed: number, name = source.name): Subject {
  const design = withStartValues(withSeededDelays(source, seed));
  const protocol = technologies.of(design)?.protocol(design) ?? levelProtocol(design);
  if (protocol.inputs.length > 0 && protocol.outputs.length > 0) return { name, source, protocol };
  throw new InputError(`"${name}" cannot be measured: it needs data inputs to drive, and outputs to check.`);
}

/** Writes the design as the module MODULE, and returns the path. */
export function saveVerilog(design: Design, path: string): string {
  writeAtomically(path, writeVerilog({ ...design, name: MODULE }));
  return path;
}
