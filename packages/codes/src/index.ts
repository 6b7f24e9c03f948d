export * from "./block/index.ts";
export * from "./ldpc/index.ts";
export * from "./papers/index.ts";
export * from "./quantum/index.ts";
export * from "./serial/index.ts";
