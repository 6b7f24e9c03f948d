import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const LAYERS = ["core", "cells", "codes", "cli"];
const TESTS = ["**/*.test.ts", "**/*.fixture.ts", "test/**"];

/** Imports point one way, and only the command line touches Node, so that the engine runs in a browser. */
function layerRules(layer, index) {
  const patterns = [
    {
      regex: `^(tickwave($|/)|@tickwave/(${LAYERS.slice(index).join("|")})$)`,
      message: "Imports point one way: cli -> codes -> cells -> core.",
    },
    { regex: `^(\\.\\./)+(${LAYERS.join("|")})/src/`, message: "Import another package by its name." },
  ];
  const isLibrary = layer !== "cli";
  if (isLibrary) patterns.push({ regex: "^node:", message: "Node-only code belongs in the cli package." });
  return {
    files: [`packages/${layer}/src/**/*.ts`],
    ignores: TESTS,
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": isLibrary
        ? ["error", "console", "process", "performance", "Date", "Buffer"]
        : "off",
    },
  };
}

export default defineConfig(
  { ignores: ["dist", "**/node_modules"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["**/*.ts"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: TESTS, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  LAYERS.map(layerRules),
);
