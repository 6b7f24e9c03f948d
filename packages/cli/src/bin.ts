#!/usr/bin/env node
import { terminal } from "./io/terminal.ts";
import { main } from "./main.ts";

process.exitCode = await main(process.argv.slice(2), terminal);
