import { NEUTRAL } from "../logic/gates.ts";
import { logicCells } from "../logic/library.ts";
import type { Design, Params } from "../netlist/design.ts";
import { flatten } from "../netlist/flatten.ts";
import { type CellLibrary, joinLibraries } from "../netlist/library.ts";
import { didYouMean, InputError } from "../support/errors.ts";
import type { Technology } from "./technology.ts";

/** The technologies on offer, in the order in which they are listed and compared. */
export class TechnologyRegistry {
  private readonly technologies: Technology[] = [];

  constructor(technologies: readonly Technology[] = []) {
    for (const technology of technologies) this.register(technology);
  }

  get all(): readonly Technology[] {
    return this.technologies;
  }

  /** The neutral cells, and those of every technology. */
  get library(): CellLibrary {
    return joinLibraries([logicCells, ...this.technologies.map(({ library }) => library)]);
  }

  /** Throws an InputError if the name is taken. */
  register(technology: Technology): void {
    if (this.names().includes(technology.name)) {
      throw new InputError(`There is already a technology named "${technology.name}". Choose another name.`);
    }
    this.technologies.push(technology);
  }

  /** By name or alias, in any case. Throws an InputError if there is none. */
  get(name: string): Technology {
    const isNamed = (each: string): boolean => each.toLowerCase() === name.toLowerCase();
    const found = this.technologies.find(({ name: own, aliases = [] }) => [own, ...aliases].some(isNamed));
    if (found) return found;
    throw new InputError(
      `There is no technology "${name}".${didYouMean(name, this.names())} Choose from ${this.names().join(", ")}.`,
    );
  }

  /** The technology that a design is already built in. Undefined for neutral logic, and for a mixture. */
  of(design: Design): Technology | undefined {
    const recorded = this.technologies.find(({ name }) => name === design.attributes?.technology);
    if (recorded) return recorded;
    const families = new Set<string>();
    for (const { of } of flatten(design).instances)
      if (of.inputPins.length > 0 || of.technology !== NEUTRAL) families.add(of.technology);
    const [family] = families;
    return families.size === 1
      ? this.technologies.find(({ name, aliases }) => name === family || aliases?.includes(family))
      : undefined;
  }

  /** `design` in `technology`: as it stands if it is in those cells already and no setting asks for others, else mapped. */
  realise(design: Design, technology: Technology, settings?: Params): Design {
    const mustRemap = technology.settings?.some(
      ({ name, remaps }) => remaps && settings?.[name] !== undefined,
    );
    return !mustRemap && this.of(design)?.library === technology.library
      ? design
      : technology.map(design, settings);
  }

  private names(): string[] {
    return this.technologies.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  }
}
