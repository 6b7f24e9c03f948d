export * from "../packages/core/src/testing/index.ts";
