import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { tickwave } from "./support/cli.ts";
import { ROOT } from "./support/needs.ts";
import { COMMANDS } from "../packages/cli/src/commands.ts";

// Whatever these files list has been promised to users. Add to them with `npx vitest run surface -u`; remove nothing.

test("the exported names are those on record", async () => {
  const entries = ["core", "cells", "codes", "testing"];
  const paths = entries.map((entry) => join(ROOT, "entries", `${entry}.ts`));
  const config = ts.getParsedCommandLineOfConfigFile(
    join(ROOT, "tsconfig.json"),
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} },
  )!;
  const program = ts.createProgram(paths, config.options);
  const checker = program.getTypeChecker();
  const lines = paths.flatMap((path, i) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!)
      .map((symbol) => {
        const isValue = checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.Value;
        const isTypeOnly = !isValue || symbol.declarations!.some(ts.isTypeOnlyImportOrExportDeclaration);
        return `tickwave/${entries[i]} ${symbol.name}${isTypeOnly ? " (type)" : ""}\n`;
      })
      .sort(),
  );
  await expect(lines.join("")).toMatchFileSnapshot("surface/exports.txt");
});

test("the main entry is core, cells and codes together", async () => {
  const parts = await Promise.all([
    import("tickwave/core"),
    import("tickwave/cells"),
    import("tickwave/codes"),
  ]);
  expect(Object.keys(await import("tickwave")).sort()).toEqual(
    parts.flatMap((part) => Object.keys(part)).sort(),
  );
});

test("the commands and their flags are those on record", async () => {
  const lines = [];
  for (const { name } of COMMANDS) {
    const { stdout } = await tickwave(name, "--help");
    const flags = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map((match) => match[1]);
    lines.push(`${name} ${flags.sort().join(" ")}\n`);
  }
  await expect(lines.join("")).toMatchFileSnapshot("surface/flags.txt");
});
