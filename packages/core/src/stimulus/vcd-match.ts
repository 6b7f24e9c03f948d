import { bitName } from "../netlist/design.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { didYouMean, InputError, listNames } from "../support/errors.ts";
import { misspeltInput, missingInputs, missingInputsError, portFinder, type PortPart } from "./columns.ts";
import type { VcdScope, VcdVariable } from "./vcd-header.ts";

/** One bit of a VCD variable, counted from its right. */
export interface VcdBit {
  readonly variable: VcdVariable;
  readonly bit: number;
}

interface Match {
  readonly scope: VcdScope;
  /** By input net. */
  readonly sources: Map<number, VcdBit>;
  readonly outputCount: number;
  readonly strangers: string[];
  /** Variables named as an input, but of another width. */
  readonly misfits: (readonly [VcdVariable, PortPart])[];
}

type Finder = ReturnType<typeof portFinder>;

/** The port that each bit of a variable belongs to: a port of its name and width, else whatever its bits are named. */
function partsOf(variable: VcdVariable, findPort: Finder): (PortPart | undefined)[] {
  const whole = findPort(variable.name);
  const isOneOfBus =
    variable.width === 1 && variable.range !== undefined && findPort(bitName(variable, 0)) !== undefined;
  if (whole?.width === variable.width && !isOneOfBus) {
    return Array.from({ length: whole.width }, (_, bit) => ({ ...whole, firstBit: whole.firstBit + bit }));
  }
  const indexed = { name: variable.name, range: variable.range ?? ([variable.width - 1, 0] as const) };
  // A wider variable of the port's own name is not cut down to fit.
  if (whole && (variable.width > whole.width || !variable.range)) return [];
  return Array.from({ length: variable.width }, (_, bit) => findPort(bitName(indexed, bit)));
}

function matchScope(scope: VcdScope, findPort: Finder): Match {
  const match = {
    scope,
    sources: new Map<number, VcdBit>(),
    outputCount: 0,
    strangers: [] as string[],
    misfits: [] as Match["misfits"],
  };
  for (const variable of scope.variables) {
    const parts = partsOf(variable, findPort);
    parts.forEach((part, bit) => {
      if (part?.port.direction === "output") match.outputCount++;
      if (part?.port.direction !== "input") return;
      const net = part.port.nets[part.firstBit];
      // A name that is spelt exactly beats one that differs in case.
      if (!match.sources.has(net) || variable.name === part.name) match.sources.set(net, { variable, bit });
    });
    if (parts.some((part) => part !== undefined)) continue;
    const namesake = findPort(variable.name);
    if (namesake?.port.direction === "input") match.misfits.push([variable, namesake]);
    else match.strangers.push(variable.name);
  }
  return match;
}

function rank(a: Match, b: Match): number {
  return b.sources.size - a.sources.size || b.outputCount - a.outputCount || a.scope.depth - b.scope.depth;
}

function scopesNamed(scopes: readonly VcdScope[], path: string | undefined): readonly VcdScope[] {
  const found = scopes.filter((scope) => path === undefined || `.${scope.path}`.endsWith(`.${path}`));
  if (found.length > 0) return found;
  const paths = scopes.map((scope) => scope.path).filter((each) => each !== "");
  throw new InputError(
    `There is no scope "${path}".${didYouMean(path ?? "", paths)} The file has ${listNames(paths)}.`,
  );
}

/**
 * The source of each input net. The scope with most inputs comes first, then with most outputs, then the highest.
 * An input with no source is left alone, as a test bench may leave it, and `warn` is told. Throws an InputError if
 * that looks like a slip or holds for every input, or if two scopes that hold different signals fit equally.
 */
export function matchInputs(
  scopes: readonly VcdScope[],
  netlist: Netlist,
  path: string | undefined,
  warn: (message: string) => void,
): Map<number, VcdBit> {
  const findPort = portFinder([...netlist.inputs, ...netlist.outputs]);
  const matches = scopesNamed(scopes, path)
    .map((scope) => matchScope(scope, findPort))
    .sort(rank);
  const [best] = matches;
  const differs = ({ sources }: Match): boolean =>
    [...sources].some(
      ([net, { variable }]) => (best.sources.get(net)?.variable ?? variable).code !== variable.code,
    );
  const rival = matches.find((match) => rank(best, match) === 0 && differs(match));
  if (rival) {
    throw new InputError(
      `Scopes "${best.scope.path}" and "${rival.scope.path}" both have the inputs' names. Choose one (--scope).`,
    );
  }
  const sources = new Map(matches.toReversed().flatMap((match) => [...match.sources]));
  const missing = missingInputs(netlist.inputs, (port, bit) => sources.has(port.nets[bit]));
  if (missing.length === 0) return sources;
  const misfit = matches.flatMap((match) => match.misfits).find(([, part]) => missing.includes(part.name));
  if (misfit)
    throw new InputError(
      `Signal "${misfit[0].name}" has ${misfit[0].width} bits, but the input has ${misfit[1].width}.`,
    );
  const strangers = [...new Set(matches.flatMap((match) => match.strangers))];
  // A name of one letter is as near to any other, so that says nothing.
  const slip = misspeltInput(
    missing,
    strangers.filter((name) => name.length > 1),
  );
  if (sources.size === 0 || slip !== undefined) throw missingInputsError(missing, strangers, "signal");
  warn(`There is no signal for input ${listNames(missing)}, so nothing drives it.`);
  return sources;
}
