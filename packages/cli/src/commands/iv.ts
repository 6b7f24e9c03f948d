import { DeviceSweep, deviceWarnings, readDevice, SWEEP_METHODS, type SweepOptions } from "@tickwave/cells";
import { InputError, locating, parseQuantity, parseRange } from "@tickwave/core";
import { type Command, Option } from "commander";
import type { Context } from "../command.ts";
import { readSource } from "../io/read.ts";
import { type Format, printResult } from "../io/tables.ts";
import { writeAtomically } from "../io/write.ts";
import { drawFigure, planFigure } from "../iv/figure.ts";
import { sweepResult } from "../iv/result.ts";
import { formatOption, integerOption, parsedOption, seedOption } from "../options/common.ts";
import { plotToSvg } from "../plot/svg.ts";

interface IvFlags extends Pick<SweepOptions, "temperature" | "method" | "seed" | "jumps"> {
  readonly cell?: string;
  readonly source?: readonly string[];
  readonly offsetCharge?: readonly string[];
  readonly svg?: string;
  readonly show?: string;
  readonly format: Format;
}

function repeatable(flags: string, help: string): Option {
  return new Option(flags, help).argParser((text, earlier: string[] = []) => [...earlier, text]);
}

/** Reads the `NAME=VALUE`s that were given to one flag. */
function assignments<Value>(
  flag: string,
  example: string,
  texts: readonly string[],
  parse: (text: string) => Value,
): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const text of texts) {
    locating({ file: `${flag} ${text}` }, () => {
      const [, name, value] = /^\s*(.*\S)\s*=([^=]*)$/.exec(text) ?? [];
      if (!name) throw new InputError(`Name the node, as in ${flag} ${example}.`);
      if (values.has(name)) throw new InputError(`"${name}" is given twice. Give it once.`);
      values.set(name, parse(value));
    });
  }
  return values;
}

function offsetCharges(texts: readonly string[] = []): SweepOptions["offsetCharge"] {
  const parse = (text: string): number => parseQuantity(text, "e");
  if (texts.length !== 1 || texts[0].includes("="))
    return assignments("--offset-charge", "i=0.25e", texts, parse);
  return locating({ file: "--offset-charge" }, () => parse(texts[0]));
}

async function run(path: string, flags: IvFlags, context: Context): Promise<void> {
  const sources = assignments("--source", "d=10mV", flags.source ?? [], (text) =>
    parseRange(text, (value) => parseQuantity(value, "V")),
  );
  const device = await readDevice(readSource(path), flags.cell);
  const sweep = new DeviceSweep(device, {
    ...flags,
    sources,
    offsetCharge: offsetCharges(flags.offsetCharge),
  });
  const figure = flags.svg === undefined ? undefined : planFigure(sweep, flags.show);
  if (!figure && flags.show !== undefined) context.warn("--show has no effect without --svg.");
  for (const warning of deviceWarnings(device)) context.warn(warning);
  const points = [...sweep];
  if (figure && flags.svg !== undefined)
    writeAtomically(flags.svg, await plotToSvg(drawFigure(figure, points)));
  printResult(context, flags.format, sweepResult(sweep, points));
}

export function configure(command: Command, context: Context): void {
  command
    .argument("<devices>", "a table of junctions and capacitors")
    .option("--cell <name>", "the cell to take, where the table has several")
    .addOption(
      repeatable(
        "--source <name=volts>",
        "make a node a source, at one potential or over a range; repeatable",
      ),
    )
    .addOption(
      parsedOption("--temperature <K>", "the temperature (default: 4.2K)", (text) =>
        parseQuantity(text, "K"),
      ),
    )
    .addOption(
      repeatable("--offset-charge <[island=]e>", "background charge on every island, or on one; repeatable"),
    )
    .addOption(
      new Option("--method <method>", "auto takes the master equation where the device is small enough")
        .choices(SWEEP_METHODS)
        .default("auto"),
    )
    .addOption(
      integerOption("--jumps <n>", "the most Monte Carlo jumps at a point (default: up to 2e6)", 10_000),
    )
    .addOption(seedOption())
    .option("--svg <file>", "draw I-V curves, or over two sweeps Coulomb diamonds")
    .option("--show <column>", "the column to draw, such as V(y) (default: the first current)")
    .addOption(formatOption())
    .action((path: string, flags: IvFlags) => run(path, flags, context));
}
