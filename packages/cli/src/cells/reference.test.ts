import { join } from "node:path";
import { technologies } from "@tickwave/cells";
import { format } from "prettier";
import { expect, test } from "vitest";
import { ROOT } from "../../../../test/support/needs.ts";
import { cellReference } from "./reference.fixture.ts";

test("the cell reference says what the cell records say", async () => {
  const page = await format(cellReference(technologies.library.cells), { parser: "markdown" });
  await expect(page).toMatchFileSnapshot(join(ROOT, "docs/cells.md"));
});
