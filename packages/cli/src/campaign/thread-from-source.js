// A new thread knows no TypeScript. The bundle has no need of this.

import { register } from "tsx/esm/api";

register();
export default (await import("./thread.ts")).default;
