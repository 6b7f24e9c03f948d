import { DEFAULT_SEED, InputError } from "@tickwave/core";
import { Option } from "commander";

/** An option whose value goes through `parse`, and whose errors name the flag. */
export function parsedOption(flags: string, help: string, parse: (text: string) => unknown): Option {
  const option = new Option(flags, help);
  return option.argParser((text) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${option.long}: ${error.message}`) : error;
    }
  });
}

/** A whole number from `least` to `most`; `1e6` and `1_000` are fine. */
export function integerOption(
  flags: string,
  help: string,
  least = 0,
  most = Number.MAX_SAFE_INTEGER,
): Option {
  return parsedOption(flags, help, (text) => {
    const value = text.trim() === "" ? NaN : Number(text.replaceAll("_", ""));
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `, ${least} or more` : ` from ${least} to ${most}`;
    throw new InputError(`"${text}" is not a whole number${range}.`);
  });
}

export function formatOption(): Option {
  return new Option("--format <format>", "how to print the result")
    .choices(["table", "csv", "json"])
    .default("table");
}

export function seedOption(): Option {
  return integerOption("--seed <n>", "seed of every random draw").default(DEFAULT_SEED);
}
