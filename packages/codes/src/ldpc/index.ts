export { type CheckNode, checkNode, type CheckNodeOptions, PAPER_NODE_DEGREE } from "./check-node/node.ts";
