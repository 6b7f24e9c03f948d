export * from "@tickwave/core";
