export * from "@tickwave/cells";
