import type { DesignFormat } from "./format.ts";

export * from "./format.ts";

/** The formats that belong to no technology. */
export const netlistFormats: readonly DesignFormat[] = [];
