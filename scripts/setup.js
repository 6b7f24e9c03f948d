// Installs the dependencies and builds dist/, each only if it is out of date. Needs only Node and npm.
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// Standard output is kept for the job that follows.
const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

// A checkout that `npm install` set up is left to npm: the two cannot share node_modules.
const installedAt = Math.max(
  changedAt("node_modules/.modules.yaml"),
  changedAt("node_modules/.package-lock.json"),
);
if (installedAt < changedAt("pnpm-lock.yaml")) run(`npx --yes ${packageManager} install --frozen-lockfile`);

const sources = ["entries", ...readdirSync("packages").map((name) => join("packages", name, "src"))].flatMap(
  (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
);
const builtAt = Math.min(changedAt("dist/bin.js"), changedAt("dist/index.d.ts"));
if (sources.some((path) => changedAt(path) > builtAt)) run("npm run --silent build");
