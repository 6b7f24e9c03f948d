import { technologies } from "@tickwave/cells";
import { type Params, parseQuantity, type Setting, type Technology } from "@tickwave/core";
import { type Command, Option } from "commander";
import type { Context } from "../command.ts";
import { parsedOption } from "./common.ts";

export interface TechnologyFlags {
  readonly tech?: Technology;
}

function flagOf(setting: Setting): string {
  return `--${setting.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function allSettings(): Setting[] {
  return [
    ...new Map(
      technologies.all.flatMap(({ settings = [] }) => settings.map((setting) => [setting.name, setting])),
    ).values(),
  ];
}

function settingOption(setting: Setting): Option {
  const flag = flagOf(setting);
  if (setting.kind === "flag") return new Option(flag, setting.help);
  if (setting.kind === "choice") return new Option(`${flag} <choice>`, setting.help).choices(setting.choices);
  return parsedOption(`${flag} <${setting.unit || "number"}>`, setting.help, (text) =>
    parseQuantity(text, setting.unit),
  );
}

/** Adds the settings of every technology, except any whose flag the command has already. */
export function addSettingOptions(command: Command): Command {
  for (const setting of allSettings()) {
    if (command.options.some((option) => option.attributeName() === setting.name)) continue;
    command.addOption(settingOption(setting).helpGroup("Technology settings:"));
  }
  return command;
}

/** Adds `--tech` and the settings. */
export function addTechnologyOptions(
  command: Command,
  help = "map the design to a technology first",
): Command {
  const names = technologies.all.map(({ name }) => name).join(", ");
  return addSettingOptions(
    command.addOption(parsedOption("--tech <name>", `${help}: ${names}`, (name) => technologies.get(name))),
  );
}

/** The technology settings among a command's parsed flags. */
export function settingsFrom(flags: object): Params {
  const names = new Set(allSettings().map(({ name }) => name));
  return Object.fromEntries(Object.entries(flags).filter(([name]) => names.has(name)));
}

/** Warns of each setting that means nothing to `technology`. */
export function warnOfStraySettings(
  settings: Params,
  technology: Technology | undefined,
  context: Context,
): void {
  if (!technology) return;
  for (const setting of allSettings()) {
    if (!(setting.name in settings) || technology.settings?.some(({ name }) => name === setting.name))
      continue;
    context.warn(`${flagOf(setting)} has no effect in ${technology.name}.`);
  }
}
