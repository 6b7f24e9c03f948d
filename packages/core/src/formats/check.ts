import { type Design, pinsOf } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { InputError, type Place } from "../support/errors.ts";

/** Where an instance of a module was written. */
export type InstancePlacer = (module: Design, instance: number) => Place;

/** The instance to blame for a net: its last driver if it has several, else its last reader, else its driver. */
function suspectOn(module: Design, net: number): number | undefined {
  const users = { input: [] as number[], output: [] as number[] };
  module.instances.forEach(({ of, pins }, instance) => {
    if (!pins.includes(net)) return;
    pinsOf(of).forEach(({ direction }, pin) => pins[pin] === net && users[direction].push(instance));
  });
  const isInput = module.ports.some((port) => port.direction === "input" && port.nets.includes(net));
  const isContested = users.output.length > (isInput ? 0 : 1);
  return isContested ? users.output.at(-1) : (users.input.at(-1) ?? users.output.at(-1));
}

/** Follows a net's path down the hierarchy, as far as it leads. */
function placeOfNet(top: Design, path: string, placeOf: InstancePlacer): Place | undefined {
  let place: Place | undefined;
  for (let module = top, rest = path; ;) {
    const net = module.nets.indexOf(rest);
    if (net >= 0) {
      const isPort = module.ports.some((port) => port.nets.includes(net));
      const suspect = suspectOn(module, net);
      return suspect === undefined || (isPort && place) ? place : placeOf(module, suspect);
    }
    const index = module.instances.findIndex(({ name }) => rest.startsWith(`${name}.`));
    if (index < 0) return place;
    const { name, of } = module.instances[index];
    place = placeOf(module, index);
    if (of.kind === "cell") return place;
    [module, rest] = [of, rest.slice(name.length + 1)];
  }
}

/**
 * Returns `design` once it has passed the checks of `flatten`. Those know nothing of lines, so when one
 * fails, the net that it names is traced back to the file. A sound design pays nothing for that.
 */
export function checkedInFile(design: Design, file: string | undefined, placeOf?: InstancePlacer): Design {
  try {
    flatten(design);
    return design;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const net = /^(?:Net|Input) "(.+?)" /.exec(error.message)?.[1];
    const place = net !== undefined && placeOf ? placeOfNet(design, net, placeOf) : undefined;
    throw new InputError(error.message, place ?? { file });
  }
}
