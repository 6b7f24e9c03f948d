import { UNCONNECTED } from "../../netlist/design.ts";
import { didYouMean, InputError, listNames } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import type { Term } from "../terms.ts";
import type { ModuleContext } from "./context.ts";
import { readRange } from "./declarations.ts";
import { type Expression, parseExpression } from "./expression.ts";
import { widthOfRange } from "./scope.ts";
import { NAME } from "./symbols.ts";

/** A port of a module, cell or gate, as an instance sees it. */
export interface Socket {
  readonly name: string;
  readonly isOutput: boolean;
  readonly width: number;
}

/** What an instance puts on a port: a one-bit net by its number, any other expression, or nothing. */
export type Connection = number | Expression | undefined;

/** An instance's name, or those of an array's members from the rightmost on. It may have none. */
export function readInstanceNames(context: ModuleContext): (string | undefined)[] {
  const { cursor, draft, scope, instanceNames } = context;
  draft.position = cursor.position;
  context.evaluator.startStatement();
  if (cursor.peek() !== NAME) return [undefined];
  const written = cursor.take();
  if (instanceNames.get(cursor.lastSymbol()) !== undefined) {
    throw new InputError(`There are two instances named "${written}" in "${draft.name}". Rename one.`);
  }
  instanceNames.set(cursor.lastSymbol(), draft.position);
  const name = scope.trueName(written);
  const range = cursor.peek() === "[" ? readRange(context, `"${name}"`) : undefined;
  if (!range) return [name];
  const length = widthOfRange(range);
  checkLimit("instances", length, `The array "${name}"`);
  const step = range[0] >= range[1] ? 1 : -1;
  return Array.from({ length }, (_, i) => `${name}[${range[1] + step * i}]`);
}

export function readConnection({ cursor, scope }: ModuleContext): Connection {
  const tag = cursor.peek();
  if (tag === "," || tag === ")") return undefined;
  if (tag !== NAME || (cursor.peek(1) !== "," && cursor.peek(1) !== ")")) return parseExpression(cursor);
  // Nearly every connection in a netlist is a bare name, which needs no expression.
  const name = cursor.take();
  return scope.wireOf(cursor.lastSymbol()) ?? { kind: "reference", name };
}

/** Reads `(a, b)` or `(.x(a), .y(b))`, and returns a connection for each socket of the module or cell `type`. */
export function readConnections(
  context: ModuleContext,
  type: string,
  sockets: readonly Socket[],
  socketIndex: ReadonlyMap<string, number>,
): Connection[] {
  const { cursor } = context;
  const names = (): string => listNames(sockets.map(({ name }) => name));
  cursor.expect("(");
  if (cursor.accept(")")) return [];
  if (cursor.peek() !== ".") {
    const connections = cursor.list(")", () => readConnection(context));
    if (connections.length === sockets.length) return connections;
    throw new InputError(
      `"${type}" has ${sockets.length} ports (${names()}), but ${connections.length} are connected here.`,
    );
  }
  const connections = new Array<Connection>(sockets.length);
  do {
    cursor.expect(".");
    const port = cursor.name();
    const index =
      socketIndex.get(port) ??
      cursor.fail(
        `"${type}" has no port "${port}".${didYouMean(port, socketIndex.keys())} Its ports are ${names()}.`,
      );
    if (index in connections) cursor.fail(`Port "${port}" of "${type}" is connected twice. Remove one.`);
    cursor.expect("(");
    connections[index] = readConnection(context);
    cursor.expect(")");
  } while (cursor.accept(","));
  cursor.endList(")");
  return connections;
}

function bitsOn(
  { evaluator }: ModuleContext,
  connection: Connection,
  { isOutput, width }: Socket,
): readonly Term[] {
  if (connection === undefined) return new Array<Term>(width).fill(UNCONNECTED);
  if (typeof connection === "number") return [connection];
  if (isOutput) return evaluator.targetsOf(connection);
  const shape = evaluator.shapeOf(connection);
  // A bare number takes the port's width, and a sum may keep its carry.
  const isWidened = shape.width < width && connection.kind === "chain" && connection.family === "arithmetic";
  return evaluator.assigned(connection, shape.unsized || isWidened ? width : shape.width);
}

/**
 * The pins of each of `names`. The members of an array share a connection that is as wide as the port,
 * and divide one that is as wide as all their ports together.
 */
export function* pinsOfInstances(
  context: ModuleContext,
  type: string,
  names: readonly (string | undefined)[],
  sockets: readonly Socket[],
  connections: readonly Connection[],
): Generator<number[]> {
  if (names.length > 1) {
    const pinCount = names.length * sockets.reduce((sum, { width }) => sum + width, 0);
    checkLimit("nets", pinCount, `The array of "${names[0]}"`);
  }
  const words = sockets.map((socket, i) => {
    const bits = bitsOn(context, connections[i], socket);
    if (bits.length === socket.width || bits.length === socket.width * names.length) return bits;
    const instance = names[0] === undefined ? "" : ` in instance "${names[0]}"`;
    const spread = names.length > 1 ? ` (or ${socket.width * names.length} over the array)` : "";
    throw new InputError(
      `Port "${socket.name}" of "${type}" has a width of ${socket.width}${spread}, but is given ${bits.length} bits${instance}. ` +
        "Select or concatenate bits to match.",
    );
  });
  for (let member = 0; member < names.length; member++) {
    const pins: number[] = [];
    words.forEach((bits, i) => {
      const { width } = sockets[i];
      const first = bits.length === width ? 0 : member * width;
      for (let bit = first; bit < first + width; bit++)
        pins.push(bits[bit] === UNCONNECTED ? UNCONNECTED : context.draft.netOf(bits[bit]));
    });
    yield pins.slice();
  }
}
