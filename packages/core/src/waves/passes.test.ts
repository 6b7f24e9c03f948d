import loadWabt from "wabt";
import { expect, test } from "vitest";
import { PASSES_TEXT } from "./passes.wat.ts";

test("passes.generated.ts is what passes.wat.ts assembles to", async () => {
  const module = (await loadWabt()).parseWat("passes", PASSES_TEXT);
  module.validate();
  const lines = Buffer.from(module.toBinary({}).buffer)
    .toString("base64")
    .match(/.{1,100}/g)!;
  const file = [
    "// Generated from passes.wat.ts by `npx vitest run passes -u`. Loading an assembler would slow every short run.",
    "export const PASSES_BASE64 = [",
    ...lines.map((line) => `  "${line}",`),
    '].join("");\n',
  ];
  await expect(file.join("\n")).toMatchFileSnapshot("passes.generated.ts");
});
