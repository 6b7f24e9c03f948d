import { terminal } from "./io/terminal.ts";
import { main } from "./main.ts";

void main(process.argv.slice(2), terminal).then((status) => (process.exitCode = status));
