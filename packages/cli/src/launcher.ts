#!/usr/bin/env node
// The installed command. It runs bin.ts, bundled as one script, with the bytecode that the build saved for it:
// loading and compiling modules would take longer than many simulations do. Another Node version just compiles it.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
// Importing these would load all that they can export, streams included.
const { existsSync, readFileSync, writeFileSync } = require("node:fs") as typeof import("node:fs");
const { Script } = require("node:vm") as typeof import("node:vm");

type Bundle = (
  require: NodeJS.Require,
  importModule: (specifier: string) => Promise<unknown>,
  url: string,
) => void;

const filename = require.resolve("./command.cjs");
const bytecodePath = `${filename}.bytecode`;
const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });

// The build sets this for a few sample runs, so that the functions that they call are among those saved.
if (process.env.TICKWAVE_SAVE_BYTECODE)
  process.on("exit", () => writeFileSync(bytecodePath, script.createCachedData()));

(script.runInThisContext() as Bundle)(require, (specifier) => import(specifier), import.meta.url);
