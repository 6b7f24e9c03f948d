import { awaisPaper } from "./awais/index.ts";
import { gopePaper } from "./gope/index.ts";
import { homakesavPaper } from "./homakesav/index.ts";
import { narulaPaper } from "./narula.ts";
import type { Paper } from "./paper.ts";
import { sfqEncodersPaper } from "./sfq-encoders.ts";

export type { Finding, Paper } from "./paper.ts";

/** The papers whose examples and tables can be run. */
export const papers: readonly Paper[] = [
  homakesavPaper,
  narulaPaper,
  gopePaper,
  awaisPaper,
  sfqEncodersPaper,
];
