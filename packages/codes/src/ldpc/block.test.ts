import fc from "fast-check";
import { expect, test } from "vitest";
import { blockCodeOf } from "./block.ts";
import { LdpcCode } from "./code.ts";
import { smallCodes } from "./ldpc.fixture.ts";

test("as a block code, every message keeps its codeword", () => {
  fc.assert(
    fc.property(smallCodes, (code) => {
      fc.pre(code.k > 0);
      const block = blockCodeOf(code);
      for (let one = 0; one < code.k; one++) {
        const message = new Uint8Array(code.k).fill(1, one, one + 1);
        expect(block.encode(message)).toEqual(code.encode(message));
      }
    }),
  );
});

test("a code whose dense generator would be huge is refused at once", () => {
  const rows = Array.from({ length: 2000 }, (_, row) => [row, 2000 + row]);
  expect(() => blockCodeOf(new LdpcCode({ name: "long", n: 4000, rows }))).toThrow(
    '"long" is too large for block-code circuits: k(n - k) is 4,000,000, but the limit is 2,000,000.',
  );
});
