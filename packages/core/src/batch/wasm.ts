const WASM_PAGE_BYTES = 65_536;

type Assembler = Awaited<ReturnType<typeof import("wabt")>>;

let assembler: Promise<Assembler> | undefined;

/** Compiles WebAssembly text, SIMD included. The assembler is loaded on first use. */
export async function compileWat(text: string): Promise<WebAssembly.Module> {
  const wabt = await (assembler ??= import("wabt").then((library) => library.default()));
  const parsed = wabt.parseWat("generated.wat", text, { simd: true });
  try {
    return await WebAssembly.compile(new Uint8Array(parsed.toBinary({}).buffer));
  } finally {
    parsed.destroy();
  }
}

/** Hands out the addresses of a module's memory, each aligned for a 128-bit vector. */
export class MemoryPlan {
  private end = 0;

  reserve(bytes: number): number {
    const start = this.end;
    this.end += Math.ceil(bytes / 16) * 16;
    return start;
  }

  get pages(): number {
    return Math.ceil(this.end / WASM_PAGE_BYTES);
  }
}
