import { castDraft, type Draft, Immer } from "immer";
import type { Time } from "../kernel/time.ts";
import { constantCell, WIRE } from "../logic/gates.ts";
import { didYouMean, InputError, listNames } from "../support/errors.ts";
import type { Cell } from "./cell.ts";
import { type Delay, toDelay } from "./delay.ts";
import { type Design, type Instance, pinsOf, UNCONNECTED } from "./design.ts";
import { modulesOf } from "./hierarchy.ts";
import { LEVEL_CHARS, type Level } from "./level.ts";

const { produce } = new Immer({ autoFreeze: true });

/** Applies `change` to the module in which `path` ends, and rebuilds only the modules on the way to it. */
function editAt(
  top: Design,
  path: string,
  what: "instance" | "net",
  change: (module: Draft<Design>, index: number, before: Design) => void,
): Design {
  const trail: [parent: Design, index: number][] = [];
  for (let module = top, rest = path; ;) {
    const names = what === "net" ? module.nets : module.instances.map((instance) => instance.name);
    const found = names.indexOf(rest);
    if (found >= 0) {
      const edited = produce(module, (draft) => change(draft, found, module));
      return trail.reduceRight(
        (child, [parent, index]) =>
          produce(parent, (draft) => void (draft.instances[index].of = castDraft(child))),
        edited,
      );
    }
    const index = module.instances.findIndex(
      ({ name, of }) => of.kind === "design" && rest.startsWith(`${name}.`),
    );
    const child: Instance | undefined = module.instances[index];
    if (child?.of.kind !== "design") {
      throw new InputError(`"${module.name}" has no ${what} "${rest}".${didYouMean(rest, names)}`);
    }
    trail.push([module, index]);
    [module, rest] = [child.of, rest.slice(child.name.length + 1)];
  }
}

/** A copy of `design` in which the cell at `path` (such as `adder.carry`) has another delay. */
export function setDelay(design: Design, path: string, delay: Delay | Time): Design {
  return editAt(design, path, "instance", (module, index, before) => {
    if (before.instances[index].of.kind === "design") {
      throw new InputError(`"${path}" is a module, and only cells have delays. Name a cell inside it.`);
    }
    module.instances[index].delay = toDelay(delay);
  });
}

/** A copy of `design` with another cell or module at `path`. Inputs and outputs are reconnected in order. */
export function swapCell(design: Design, path: string, replacement: Cell | Design): Design {
  return editAt(design, path, "instance", (module, index, before) => {
    const old = before.instances[index];
    const [oldPins, newPins] = [pinsOf(old.of), pinsOf(replacement)];
    const pins = new Array<number>(newPins.length);
    for (const direction of ["input", "output"]) {
      const nets = old.pins.filter((_, pin) => oldPins[pin].direction === direction);
      const targets = newPins.flatMap((port, pin) => (port.direction === direction ? [pin] : []));
      if (targets.length !== nets.length) {
        const names = listNames(targets.map((pin) => newPins[pin].name));
        throw new InputError(
          `"${path}" has ${nets.length} ${direction}s, but "${replacement.name}" has ${targets.length}: ${names}.`,
        );
      }
      targets.forEach((pin, i) => (pins[pin] = nets[i]));
    }
    const delay = replacement.kind === "cell" ? old.delay : undefined;
    module.instances[index] = castDraft({ ...old, of: replacement, pins, delay });
  });
}

/** A copy of `design` in which the net at `path` is cut from its driver and held at `value`. */
export function tieNet(design: Design, path: string, value: 0 | 1 | "x" | "z"): Design {
  const level = LEVEL_CHARS.indexOf(String(value));
  if (level < 0) throw new InputError(`"${path}" cannot be tied to ${value}. Use 0, 1, "x" or "z".`);
  return editAt(design, path, "net", (module, net, before) => {
    // An input port keeps its net, which is driven from outside, so its readers move to a new one.
    const isInput = before.ports.some((port) => port.direction === "input" && port.nets.includes(net));
    const tied = isInput ? module.nets.push(`${before.nets[net]}_tied`) - 1 : net;
    before.instances.forEach(({ of, pins }, index) => {
      if (!pins.includes(net)) return;
      const ports = pinsOf(of);
      module.instances[index].pins = pins.map((each, pin) =>
        each !== net ? each : ports[pin].direction === "output" ? UNCONNECTED : tied,
      );
    });
    const name = `_tie${before.instances.length}`;
    module.instances.push(castDraft({ name, of: constantCell(level as Level), pins: [tied] }));
  });
}

/** A copy of `design` in which every cell has the delay that `choose` returns for it, or its own. Bare wires are skipped. */
export function assignDelays(
  design: Design,
  choose: (instance: Instance) => Delay | Time | undefined,
): Design {
  const rebuilt = new Map<Cell | Design, Design>();
  for (const module of modulesOf(design)) {
    const instances = module.instances.map((instance): Instance => {
      const child = rebuilt.get(instance.of);
      if (child) return Object.freeze({ ...instance, of: child });
      const delay = instance.of === WIRE && !instance.delay ? undefined : choose(instance);
      return delay === undefined ? instance : Object.freeze({ ...instance, delay: toDelay(delay) });
    });
    rebuilt.set(module, Object.freeze({ ...module, instances: Object.freeze(instances) }));
  }
  return rebuilt.get(design) ?? design;
}
