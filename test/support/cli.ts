import { main } from "../../packages/cli/src/main.ts";

/** Runs the command line in this process. */
export async function tickwave(...args: string[]) {
  let [stdout, stderr] = ["", ""];
  const status = await main(args, {
    out: (text) => (stdout += typeof text === "string" ? text : Buffer.from(text).toString()),
    err: (text) => (stderr += text),
    isInteractive: false,
  });
  return { status, stdout, stderr };
}
