export * from "@tickwave/codes";
