export * from "./cells.ts";
export * from "./codes.ts";
export * from "./core.ts";
