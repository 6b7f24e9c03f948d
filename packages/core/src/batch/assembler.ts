// Writes WebAssembly's binary form directly. Text through wabt, as in `compileWat`, took eight to ten times as long for
// 20,000 to 200,000 gates, which is more than most whole runs; and gates need few instructions.

/** Instructions on 128-bit vectors, by their number after the prefix 0xfd. */
export const Simd = {
  load: 0,
  load32Splat: 9,
  store: 11,
  constant: 12,
  i8Swizzle: 14,
  not: 77,
  and: 78,
  andNot: 79,
  or: 80,
  xor: 81,
  i8CountOnes: 98,
  i8Min: 119,
  i16AddPairs: 125,
  i32AddPairs: 127,
  i32ShiftLeft: 171,
  i32ShiftRight: 173,
  i32Add: 174,
  i32Multiply: 181,
} as const;

/** Instructions on 32-bit and 64-bit integers. */
export const Scalar = {
  i32Load: 0x28,
  i64Load: 0x29,
  i64Store: 0x37,
  i64StoreLow: 0x3e,
  i32Constant: 0x41,
  i64Constant: 0x42,
  i32IsBelow: 0x49,
  i32Add: 0x6a,
  i64Add: 0x7c,
  i64Xor: 0x85,
  i64ShiftLeft: 0x86,
  i64RotateLeft: 0x89,
} as const;

const Op = { loop: 0x03, end: 0x0b, branchIf: 0x0d, call: 0x10, get: 0x20, set: 0x21, simd: 0xfd } as const;

const Type = { none: 0x40, function: 0x60, vector: 0x7b, i64: 0x7e, i32: 0x7f } as const;
const Section = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 } as const;
const Kind = { function: 0, memory: 2 } as const;
const PREAMBLE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** Every function takes this many 32-bit integers, and returns nothing. */
const PARAMETERS = 6;

export type Routine = (...parameters: number[]) => void;

/** Appends `value` in LEB128. A signed number ends only where its sign bit is clear. */
function pushNumber(bytes: number[], value: number, end = 0x80): number[] {
  for (; value >= end; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

/** The instructions of one function, in the order of the stack machine. */
export class FunctionBody {
  /** The types of the locals, which are numbered after the parameters. */
  private readonly locals: number[] = [];
  private readonly bytes: number[] = [];

  local(type: "vector" | "i64" = "vector"): number {
    return PARAMETERS + this.locals.push(Type[type]) - 1;
  }

  get(local: number): this {
    return this.op(Op.get, local);
  }

  set(local: number): this {
    return this.op(Op.set, local);
  }

  /** A constant, 0 or more. */
  integer(value: number, instruction: number = Scalar.i32Constant): this {
    this.bytes.push(instruction);
    pushNumber(this.bytes, value, 0x40);
    return this;
  }

  /** A vector with `word` in each quarter. */
  words(word: number): this {
    this.simd(Simd.constant);
    for (let byte = 0; byte < 16; byte++) this.bytes.push((word >>> (8 * byte)) & 0xff);
    return this;
  }

  simd(instruction: number): this {
    return this.op(Op.simd, instruction);
  }

  /** A load or store of a vector, `offset` bytes past its address. */
  access(instruction: number, offset = 0): this {
    return this.simd(instruction).place(offset);
  }

  scalar(instruction: number): this {
    this.bytes.push(instruction);
    return this;
  }

  accessScalar(instruction: number, offset = 0): this {
    return this.scalar(instruction).place(offset);
  }

  add(): this {
    return this.scalar(Scalar.i32Add);
  }

  call(routine: number): this {
    return this.op(Op.call, routine);
  }

  /** Adds a constant to an integer local. */
  advance(local: number, step: number): this {
    return this.get(local).integer(step).add().set(local);
  }

  /** `do body(); while (cursor < end)`, for two integer locals. */
  repeat(cursor: number, end: number, body: () => void): this {
    this.op(Op.loop, Type.none);
    body();
    return this.get(cursor).get(end).scalar(Scalar.i32IsBelow).op(Op.branchIf, 0).scalar(Op.end);
  }

  /** The function as the code section holds it. */
  finish(): Uint8Array {
    const locals = this.locals.flatMap((type) => [1, type]);
    return sized([pushNumber([], this.locals.length), locals, this.bytes, [Op.end]]);
  }

  private op(code: number, immediate: number): this {
    this.bytes.push(code);
    pushNumber(this.bytes, immediate);
    return this;
  }

  /** No alignment is promised. */
  private place(offset: number): this {
    return this.op(0, offset);
  }
}

type Bytes = ArrayLike<number>;

function joined(pieces: readonly Bytes[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

function sized(pieces: readonly Bytes[]): Uint8Array {
  const content = joined(pieces);
  return joined([pushNumber([], content.length), content]);
}

function section(id: number, entries: readonly Bytes[]): Bytes[] {
  return [[id], sized([pushNumber([], entries.length), ...entries])];
}

const name = (text: string): Uint8Array => sized([new TextEncoder().encode(text)]);

/** Functions over one imported memory. Those in `inner` are called by their place in it, and `named` are exported. */
export function assemble<Name extends string>(
  named: Record<Name, FunctionBody>,
  inner: readonly Uint8Array[] = [],
): (memory: WebAssembly.Memory) => Record<Name, Routine> {
  const bodies = [...inner, ...Object.values<FunctionBody>(named).map((body) => body.finish())];
  const signature = [Type.function, PARAMETERS, ...new Array<number>(PARAMETERS).fill(Type.i32), 0];
  const exported = Object.keys(named).map((key, i) =>
    joined([name(key), pushNumber([Kind.function], inner.length + i)]),
  );
  const module = new WebAssembly.Module(
    joined([
      PREAMBLE,
      ...section(Section.types, [signature]),
      ...section(Section.imports, [joined([name("lanes"), name("memory"), [Kind.memory, 0, 0]])]),
      ...section(Section.functions, new Array<Bytes>(bodies.length).fill([0])),
      ...section(Section.exports, exported),
      ...section(Section.code, bodies),
    ]),
  );
  return (memory) => new WebAssembly.Instance(module, { lanes: { memory } }).exports as Record<Name, Routine>;
}

/** A function that calls the first `count` inner ones in turn, with its own parameters. */
export function callInTurn(count: number): FunctionBody {
  const body = new FunctionBody();
  for (let routine = 0; routine < count; routine++) {
    for (let parameter = 0; parameter < PARAMETERS; parameter++) body.get(parameter);
    body.call(routine);
  }
  return body;
}
