import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText, escapeXml } from "./index.ts";
import { blockLines, lineBlocks } from "./stream.ts";

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (char) => char.codePointAt(0)!).buffer);
const ENCODERS = {
  "UTF-8": (text: string) => Buffer.from(text),
  "UTF-16LE": utf16,
  "UTF-16BE": (text: string) => utf16(text).swap16(),
  "UTF-32LE": utf32,
  "UTF-32BE": (text: string) => utf32(text).swap32(),
};
const decode = (bytes: Uint8Array) => decodeText({ name: "f", bytes });
const TEXT = "a,b\n1 µs,𝛼\n";

test.each(Object.entries(ENCODERS))(
  "%s is read with and without its mark, with any line ends",
  (_, encode) => {
    for (const mark of ["", "\ufeff"])
      for (const end of ["\n", "\r\n", "\r"])
        expect(decode(encode(mark + TEXT.replaceAll("\n", end)))).toBe(TEXT);
  },
);

test("what is not UTF-8 is Windows-1252, and what cannot be seen is dropped", () => {
  expect(decode(Buffer.from("\x961\xa0\xb5s \x80\r\n\x1a", "latin1"))).toBe("–1 µs €\n");
});

test("one stray byte does not spoil a UTF-8 file", () => {
  expect(decode(Buffer.concat([Buffer.from("µé"), Buffer.of(0xeb)]))).toBe("µé\ufffd");
});

test("a binary file is refused, by its kind where that is known", () => {
  expect(() => decode(Buffer.from("PK\x03\x04abc"))).toThrow(
    "f: This is a spreadsheet workbook or a zip archive, not text. Save it as CSV",
  );
  expect(() => decode(Buffer.from("\x7fELF\x02\x01\x01\0"))).toThrow("f: This is a binary file, not text.");
});

test("a file read in chunks of any size has the lines of the file read whole", () => {
  const [encoders, ends] = [fc.constantFrom(...Object.values(ENCODERS)), fc.constantFrom("\n", "\r\n", "\r")];
  fc.assert(
    fc.property(encoders, ends, fc.integer({ min: 1, max: 700 }), (encode, end, size) => {
      const bytes = encode(`\ufeff${`${TEXT}\n`.repeat(400)}last`.replaceAll("\n", end));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
      expect([...lineBlocks({ name: "f", chunks })].flatMap(blockLines).join("\n")).toBe(decode(bytes));
    }),
    { numRuns: 40 },
  );
});

test("markup stays text", () => {
  expect(escapeXml(`</script><b a="1" c='2'>&\0𝛼`)).toBe(
    "&lt;/script&gt;&lt;b a=&quot;1&quot; c=&#39;2&#39;&gt;&amp;\ufffd𝛼",
  );
});
