import type { Random } from "@tickwave/core";
import type { SolverName } from "../settings.ts";
import { FastSolver } from "./fast-solver.ts";
import type { TunnelNetwork } from "./network.ts";
import { ReferenceSolver } from "./reference-solver.ts";
import type { TunnelSolver } from "./solver.ts";

export function createSolver(
  name: SolverName,
  network: TunnelNetwork,
  temperature: number,
  random: Random,
): TunnelSolver {
  return new (name === "fast" ? FastSolver : ReferenceSolver)(network, temperature, random);
}
