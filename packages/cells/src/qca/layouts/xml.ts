import { decodeText, excerpt, InputError, type SourceFile } from "@tickwave/core";

type XmlNode = string | { readonly [name: string | symbol]: unknown };

interface XmlSource {
  readonly file: string;
  readonly text: string;
  /** Where the parser leaves an element's position. */
  readonly metadata: symbol;
}

/** An element of a parsed file, which can say where it stands in it. */
export class XmlElement {
  constructor(
    private readonly name: string,
    private readonly node: XmlNode,
    private readonly source: XmlSource,
    private readonly parent?: XmlElement,
  ) {}

  get text(): string {
    return typeof this.node === "string" ? this.node : "";
  }

  all(name: string): XmlElement[] {
    const { node } = this;
    const children = typeof node !== "string" && Object.hasOwn(node, name) ? [node[name]].flat() : [];
    return children.map((child) => new XmlElement(name, child as XmlNode, this.source, this));
  }

  optional(name: string): XmlElement | undefined {
    return this.all(name).at(0);
  }

  /** Throws an InputError if there is none. */
  child(name: string): XmlElement {
    return this.optional(name) ?? this.refuse(`<${this.name}> has no <${name}>. Add one.`);
  }

  /** A child's whole number. Throws an InputError if it is anything else, or is missing and has no fallback. */
  count(name: string, fallback?: number): number {
    if (fallback !== undefined && !this.optional(name)) return fallback;
    const { text } = this.child(name);
    return /^\d{1,9}$/.test(text)
      ? Number(text)
      : this.refuse(`<${name}> is "${excerpt(text)}", but must be a whole number, 0 or more.`);
  }

  /** Throws an InputError at this element's line. */
  refuse(problem: string): never {
    throw new InputError(problem, { file: this.source.file, line: this.line });
  }

  get line(): number | undefined {
    const { node, source } = this;
    const metadata =
      typeof node === "string" ? undefined : (node[source.metadata] as { startIndex?: number } | undefined);
    if (metadata?.startIndex === undefined) return this.parent?.line;
    return source.text.slice(0, metadata.startIndex).split("\n").length;
  }
}

/** The element `root` of an XML file. Throws an InputError if the file is malformed, or has another root. */
export async function readXml(file: SourceFile, root: string): Promise<XmlElement> {
  const { XMLParser, XMLValidator } = await import("fast-xml-parser");
  const text = decodeText(file).trimEnd();
  const refuse = (problem: string, line?: number): never => {
    throw new InputError(`This is not a well-formed .${root} file: ${problem}`, { file: file.name, line });
  };
  if (text === "") refuse("it is empty.");
  if (/<!DOCTYPE/i.test(text)) refuse("it has a DOCTYPE. Remove that.");
  // Blank lines before the declaration are not XML, but editors leave them. Hiding it keeps the line numbers.
  const body = text.replace(/^(\s*)<\?xml[^>]*>/, "$1");
  const verdict = XMLValidator.validate(body);
  if (verdict !== true) refuse(excerpt(verdict.err.msg.replace(/\s+/g, " "), 120), verdict.err.line);
  const parser = new XMLParser({ parseTagValue: false, captureMetaData: true, htmlEntities: true });
  let document: XmlNode;
  try {
    document = parser.parse(body) as XmlNode;
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
  const source = { file: file.name, text: body, metadata: XMLParser.getMetaDataSymbol() as symbol };
  return new XmlElement("", document, source).optional(root) ?? refuse(`its root must be <${root}>.`);
}
