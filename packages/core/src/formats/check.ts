import { type Design, pinsOf } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { InputError } from "../support/errors.ts";
import type { FileDraft } from "./file-draft.ts";

/** Where the parts of a design were written. */
export interface Origins {
  readonly drafts: ReadonlyMap<Design, Pick<FileDraft, "positions" | "portPositions">>;
  lineAt(position: number): number | undefined;
}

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
function positionOfNet(top: Design, path: string, { drafts }: Origins): number | undefined {
  let position: number | undefined;
  for (let module = top, rest = path; ;) {
    const draft = drafts.get(module);
    const net = module.nets.indexOf(rest);
    if (net >= 0) {
      const port = module.ports.find(({ nets }) => nets.includes(net));
      const suspect = suspectOn(module, net);
      // A port that is named by its inner name has nothing on it outside.
      if (port?.direction === "input" && position !== undefined) return position;
      return suspect === undefined
        ? port && draft?.portPositions.get(port.name)
        : draft?.positions.at(suspect);
    }
    const index = module.instances.findIndex(({ name }) => rest.startsWith(`${name}.`));
    if (index < 0) return position;
    const { name, of } = module.instances[index];
    position = draft?.positions.at(index);
    if (of.kind === "cell") return position;
    [module, rest] = [of, rest.slice(name.length + 1)];
  }
}

/**
 * Returns `design` once it has passed the checks of `flatten`. Those know nothing of lines, so when one
 * fails, the net that it names is traced back to the file. A sound design pays nothing for that.
 */
export function checkedInFile(design: Design, file: string | undefined, origins?: Origins): Design {
  try {
    flatten(design);
    return design;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const net = /^(?:Net|Input) "(.+?)" /.exec(error.message)?.[1];
    const position = net !== undefined && origins ? positionOfNet(design, net, origins) : undefined;
    throw new InputError(error.message, {
      file,
      line: position === undefined ? undefined : origins?.lineAt(position),
    });
  }
}
