import { InputError, parsePeriod, parseTime, type Time } from "@tickwave/core";
import { type Command, Option } from "commander";
import type { Format } from "../io/tables.ts";
import { addDesignOptions, type DesignFlags } from "../load/design.ts";
import { formatOption, integerOption, parsedOption, seedOption } from "../options/common.ts";
import { addTechnologyOptions, type TechnologyFlags } from "../options/technology.ts";
import { htmlOption } from "../report/options.ts";

export interface StimulusFlags {
  readonly stimulus?: string;
  readonly random?: number;
  readonly exhaustive?: boolean;
  readonly seed: number;
  readonly clock?: string;
  readonly init?: "0" | "1" | "x";
}

export interface SimFlags extends DesignFlags, TechnologyFlags, StimulusFlags {
  readonly scope?: string;
  readonly period?: Time;
  readonly until?: Time;
  readonly jitter?: Time;
  readonly stopOnViolation?: boolean;
  readonly eventLimit?: number;
  readonly vcd?: string;
  readonly html?: string;
  readonly wave?: boolean;
  readonly probe?: readonly string[];
  readonly format: Format;
}

/** Adds the options that choose vectors, and say how registers take them. */
export function addStimulusOptions(command: Command, fileHelp: string, usualInit = "x"): Command {
  return command
    .addOption(new Option("--stimulus <file>", fileHelp).conflicts(["random", "exhaustive"]))
    .addOption(integerOption("--random <n>", "apply this many random vectors", 1).conflicts("exhaustive"))
    .option("--exhaustive", "apply every vector")
    .addOption(seedOption())
    .option("--clock <name>", "the input to clock once for each vector (default: found from the cells)")
    .addOption(
      new Option("--init <level>", `where flip-flops start (default: ${usualInit})`).choices(["0", "1", "x"]),
    );
}

export function checkStandardInput(spec: string, stimulus: string | undefined): void {
  if (spec === "-" && stimulus === "-")
    throw new InputError("The design and the stimulus cannot both be standard input. Give one as a file.");
}

export function initFrom({ init }: StimulusFlags): 0 | 1 | "x" | undefined {
  return init === "0" ? 0 : init === "1" ? 1 : init;
}

export function addSimOptions(command: Command): Command {
  const probe = new Option(
    "--probe <names>",
    "inner nets and gauges to trace too: a comma list, with * and ?; may be repeated",
  );
  addStimulusOptions(command, "a CSV table of vectors, or a VCD file to replay; - is standard input")
    .option("--scope <path>", "the VCD scope that holds the inputs (default: the one that fits best)")
    .addOption(
      parsedOption(
        "--period <time>",
        "time between vectors, like 50ps or 20GHz (default: one that is safe)",
        parsePeriod,
      ),
    )
    .addOption(
      parsedOption("--until <time>", "end the run here (default: when nothing is pending)", parseTime),
    )
    .addOption(parsedOption("--jitter <time>", "standard deviation of noise on every delay", parseTime))
    .option("--stop-on-violation", "end the run at the first timing violation")
    .addOption(
      integerOption("--event-limit <n>", "events after which a run with no end is taken to oscillate", 1),
    )
    .option("--vcd <file>", "write the ports' waveforms")
    .addOption(htmlOption())
    .option("--wave", "draw the ports' waveforms in the terminal")
    .addOption(
      probe.argParser((text, earlier: string[] = []) => [
        ...earlier,
        ...text.split(",").map((name) => name.trim()),
      ]),
    )
    .addOption(formatOption());
  return addTechnologyOptions(addDesignOptions(command));
}
