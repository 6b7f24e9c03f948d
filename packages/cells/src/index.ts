export * from "./blocks/index.ts";
export * from "./cmos/index.ts";
export * from "./qca/index.ts";
export * from "./reversible/index.ts";
export * from "./reversible/quantum/index.ts";
export * from "./set/index.ts";
export * from "./sfq/index.ts";
export * from "./technologies.ts";
