import { readFileSync } from "node:fs";
import { type CommandLine, secondsToRun, tickwave } from "../processes.ts";
import { ratesOf } from "../rates.ts";
import { type Bench, checkAnswers, type Figure, figuresOf } from "../suite.ts";

const GOAL = { atMost: 3 };

/** The time of `tickwave --help` against that of Node doing nothing. */
export async function* startupSuite({ seconds, scratch }: Bench): AsyncGenerator<Figure> {
  const commands: CommandLine[] = [tickwave("--help"), [process.execPath, "-e", "0"]];
  const printed = scratch("help.txt");
  secondsToRun(commands[0], printed);
  checkAnswers("The help and its first word", readFileSync(printed, "utf8").split(" ", 1), ["Usage:"]);
  const jobs = commands.map((command) => () => {
    secondsToRun(command);
    return 1;
  });
  const [help, bare] = await ratesOf(jobs, seconds);
  const figure = figuresOf("tickwave --help");
  yield figure("whole process", 1 / help, "s");
  yield figure("against node -e 0", bare / help, "x", GOAL);
}
