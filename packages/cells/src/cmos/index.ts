export * from "../blocks/xor-network.ts";
