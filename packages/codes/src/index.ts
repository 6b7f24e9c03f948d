export * from "./block/index.ts";
export * from "./compare/index.ts";
export * from "./experiments/index.ts";
export * from "./ldpc/index.ts";
export * from "./papers/index.ts";
export * from "./quantum/index.ts";
export * from "./serial/index.ts";
