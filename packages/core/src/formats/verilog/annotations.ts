import type { Params } from "../../netlist/design.ts";
import { InputError } from "../../support/errors.ts";
import type { Tokens } from "./tokens.ts";

/** What Verilog cannot say about a module or an instance. It is kept as JSON in a `tickwave` attribute. */
export interface Annotation {
  /** A module's attributes, or an instance's parameters. */
  readonly params?: Params;
  /** A module's name, where it had to be changed. */
  readonly name?: string;
  /** The true names of a module's ports, nets and instances, by the names that they are written under. */
  readonly names?: Params;
  /** The library cell that a module is a model of. */
  readonly cell?: string;
}

const ATTRIBUTE = /([A-Za-z_][\w$]*)\s*(?:=\s*("[^"\\]*(?:\\.[^"\\]*)*"|[^,]*))?/g;

/** The value, as written, of an attribute of the token at `position`. One with no value gives "1". */
export function attributeAt({ attributes }: Tokens, position: number, name: string): string | undefined {
  const text = attributes.get(position);
  if (text === undefined) return undefined;
  for (const [, key, value = "1"] of text.matchAll(ATTRIBUTE)) if (key === name) return value.trim();
  return undefined;
}

/** The attribute that holds an annotation, with a space after it; nothing if it is empty. */
export function formatAnnotation(annotation: Annotation): string {
  // Characters that a preprocessor or an attribute's brackets could take for their own are spelt as JSON escapes.
  const json = JSON.stringify(annotation).replace(
    /[^ -~]|[`*/]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return json === "{}" ? "" : `(* tickwave = ${JSON.stringify(json)} *) `;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isParams(value: unknown): boolean {
  return isRecord(value) && Object.values(value).every((each) => typeof each !== "object");
}

function isAnnotation(value: unknown): value is Annotation {
  if (!isRecord(value)) return false;
  const { params = {}, names = {}, name = "", cell = "" } = value;
  return isParams(params) && isParams(names) && typeof name === "string" && typeof cell === "string";
}

export function annotationAt(tokens: Tokens, position: number): Annotation | undefined {
  const text = attributeAt(tokens, position, "tickwave");
  if (text === undefined) return undefined;
  try {
    const annotation: unknown = JSON.parse(JSON.parse(text));
    if (isAnnotation(annotation)) return annotation;
  } catch {
    // Reported below, like JSON of the wrong shape.
  }
  throw new InputError(
    'The "tickwave" attribute is damaged. Remove it, or write the file again.',
    tokens.placeOf(position),
  );
}
