import { DEFAULT_SEED, Random } from "@tickwave/core";
import { NetworkDraft } from "../physics/draft.ts";
import { FastSolver } from "../physics/fast-solver.ts";
import type { TunnelSolver } from "../physics/solver.ts";
import type { Conditions } from "../settings.ts";
import { outputLevel, pinsOfStage, PRIMITIVE_ELEMENTS, type Stage } from "./primitives.ts";

const [GND, VDD, INPUT] = [0, 1, 2];

/** A few gates on the bench, at device level. They may read the sources "gnd", "vdd" and "in", and earlier gates. */
export class Rig {
  readonly solver: TunnelSolver;
  private readonly nodes = new Map<string, number>();
  private readonly stages: Stage<number>[];
  /** By node: what Boolean logic says. */
  private readonly levels: Uint8Array;

  /** It starts at rest, with the input low. */
  constructor(
    stages: readonly Stage[],
    private readonly conditions: Conditions,
  ) {
    const draft = new NetworkDraft();
    for (const name of ["gnd", "vdd", "in"]) this.nodes.set(name, draft.node("source"));
    for (const { output } of stages) this.nodes.set(output, draft.node("output"));
    this.stages = stages.map(({ gate, inputs, output }) => ({
      gate,
      inputs: inputs.map((name) => this.nodeOf(name)),
      output: this.nodeOf(output),
    }));
    for (const each of this.stages) draft.place(PRIMITIVE_ELEMENTS[each.gate], pinsOfStage(each, VDD, GND));
    this.solver = new FastSolver(draft.finish(), conditions.temperature, new Random(DEFAULT_SEED, "rig"));
    this.levels = new Uint8Array(this.nodes.size);
    this.levels[VDD] = 1;
    this.solver.setSource(VDD, conditions.vdd);
    this.setInput(0);
    for (const { output } of this.stages) this.solver.chargeTo(output, this.levels[output] * conditions.vdd);
  }

  toggleInput(): void {
    this.setInput(this.levels[INPUT] ^ 1);
  }

  /** The level that a node is heading for. */
  levelOf(name: string): number {
    return this.levels[this.nodeOf(name)];
  }

  wait(duration: number): void {
    this.solver.advance(this.solver.time + duration);
  }

  /** Runs until the node is on the right side of half the supply, and returns the time; NaN if that takes too long. */
  crossing(name: string, patience: number): number {
    const { solver } = this;
    const node = this.nodeOf(name);
    const half = this.conditions.vdd / 2;
    if (this.errorOf(node) < half) return solver.time;
    if (this.levels[node] === 1) solver.watch(node, -Infinity, half);
    else solver.watch(node, half, Infinity);
    solver.advance(solver.time + patience);
    solver.watch(node, -Infinity, Infinity);
    return solver.tripped.splice(0).length > 0 ? solver.time : NaN;
  }

  /** The furthest that any gate's output is from its rail, as a share of the supply. */
  worstError(): number {
    return Math.max(...this.stages.map(({ output }) => this.errorOf(output))) / this.conditions.vdd;
  }

  private errorOf(node: number): number {
    return Math.abs(this.solver.potential(node) - this.levels[node] * this.conditions.vdd);
  }

  private nodeOf(name: string): number {
    return this.nodes.get(name) ?? GND;
  }

  private setInput(level: number): void {
    this.levels[INPUT] = level;
    for (const each of this.stages) this.levels[each.output] = outputLevel(each, this.levels);
    this.solver.setSource(INPUT, level * this.conditions.vdd);
  }
}
