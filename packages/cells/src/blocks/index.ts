export * from "./arithmetic.ts";
export * from "./comparator.ts";
export * from "./delay-line.ts";
export * from "./sequential/index.ts";
export * from "./xor-network.ts";
