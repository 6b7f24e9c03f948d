import { buildLists, type Lists } from "@tickwave/core";
import type { GateGraph } from "./cover.ts";

/** Where each signal of a GateGraph lies in the pipeline. The inputs are made in stage 0. */
export interface Stages {
  readonly depth: number;
  /** By signal: the stage that makes it, and the last that holds it. One chain of DFFs serves all its readers. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly dffs: number;
}

/** The search for fewer DFFs stops after this many steps for each cell, which keeps the time linear in the result. */
const STEPS_PER_CELL = 20;
const LEAST_STEPS = 1_000_000;
const MOST_STEPS = 50_000_000;

// Each signal has two variables.
const firstOf = (signal: number): number => 2 * signal;
const lastOf = (signal: number): number => 2 * signal + 1;

function withDffCount(depth: number, first: Int32Array, last: Int32Array): Stages {
  return { depth, first, last, dffs: last.reduce((sum, stage, signal) => sum + stage - first[signal], 0) };
}

/** Every gate as early as it can be, and all outputs in the last stage. */
function earliestStages({ inputCount, gates, outputs }: GateGraph): Stages {
  const first = new Int32Array(inputCount + gates.length);
  const last = new Int32Array(first.length);
  let depth = 1;
  gates.forEach(({ operands }, gate) => {
    const stage = 1 + Math.max(0, ...operands.map((operand) => first[operand]));
    first[inputCount + gate] = last[inputCount + gate] = stage;
    for (const operand of operands) last[operand] = Math.max(last[operand], stage - 1);
    depth = Math.max(depth, stage);
  });
  for (const output of outputs) if (output !== undefined) last[output] = depth;
  return withDffCount(depth, first, last);
}

/**
 * Minimises the sum of `last - first` under rules of the form `head >= tail + length`: a linear programme whose dual is
 * a flow, solved by the primal-dual method. Moving a `first` later saves a DFF, and moving a `last` costs one. Each
 * `first` looks along the tight rules for a `last` of its own that it would drag along; whatever can be reached from
 * those that find none moves later together. Every state on the way is a valid pipeline.
 */
class Retimer {
  /** By variable. */
  readonly value: Int32Array;
  /** By variable: how many more paths may end there. An output's `last` cannot move, and takes any number. */
  private readonly room: Float64Array;
  /** By variable: the rules that it is in. A rule's number is inverted (~) in the list of its head. */
  private readonly rules: Lists;
  // By rule.
  private readonly tail: number[] = [];
  private readonly head: number[] = [];
  private readonly length: number[] = [];
  private readonly flow: Int32Array;
  /** The variables reached in this round. By variable: whether it is among them, and the rule that led to it. */
  private readonly reached: number[] = [];
  private readonly isReached: Uint8Array;
  private readonly via: Int32Array;
  private steps = 0;

  constructor(
    private readonly graph: GateGraph,
    { first, last }: Stages,
  ) {
    const count = 2 * first.length;
    this.value = Int32Array.from(
      { length: count },
      (_, variable) => (variable % 2 === 0 ? first : last)[variable >> 1],
    );
    this.room = Float64Array.from({ length: count }, (_, variable) => variable % 2);
    this.addRules();
    this.rules = buildLists(count, (add) =>
      this.tail.forEach((tail, rule) => {
        add(tail, rule);
        add(this.head[rule], ~rule);
      }),
    );
    this.flow = new Int32Array(this.tail.length);
    this.isReached = new Uint8Array(count);
    this.via = new Int32Array(count);
  }

  run(maxSteps: number): void {
    let unmatched = this.graph.gates.map((_, gate) => firstOf(this.graph.inputCount + gate));
    while (unmatched.length > 0 && this.steps < maxSteps) {
      unmatched = unmatched.filter((variable) => this.steps >= maxSteps || !this.findPath(variable));
      this.moveReached();
    }
  }

  private addRules(): void {
    const { inputCount, gates, outputs } = this.graph;
    const add = (tail: number, head: number, length: number): void => {
      this.tail.push(tail);
      this.head.push(head);
      this.length.push(length);
    };
    for (const output of outputs) {
      if (output === undefined) continue;
      this.room[lastOf(output)] = Infinity;
      add(firstOf(output), lastOf(output), 0);
    }
    gates.forEach(({ operands }, gate) => {
      for (const operand of operands) {
        add(firstOf(inputCount + gate), lastOf(operand), -1);
        add(firstOf(operand), firstOf(inputCount + gate), 1);
      }
    });
  }

  private slackOf(rule: number): number {
    return this.value[this.head[rule]] - this.value[this.tail[rule]] - this.length[rule];
  }

  /** Searches breadth first, forwards along tight rules and backwards along flow. What a failed search saw stays reached. */
  private findPath(source: number): boolean {
    const { reached, isReached, via, flow, head, tail } = this;
    const { start, items } = this.rules;
    if (isReached[source]) return false;
    const before = reached.push(source) - 1;
    isReached[source] = 1;
    for (let next = before; next < reached.length; next++) {
      const variable = reached[next];
      if (this.room[variable] > 0) {
        this.sendFlow(source, variable);
        for (const each of reached.splice(before)) isReached[each] = 0;
        return true;
      }
      this.steps += start[variable + 1] - start[variable];
      for (let at = start[variable]; at < start[variable + 1]; at++) {
        const rule = items[at];
        const other = rule < 0 ? tail[~rule] : head[rule];
        if (isReached[other] || (rule < 0 ? flow[~rule] === 0 : this.slackOf(rule) > 0)) continue;
        isReached[other] = 1;
        via[other] = rule;
        reached.push(other);
      }
    }
    return false;
  }

  private sendFlow(source: number, sink: number): void {
    this.room[sink]--;
    for (let variable = sink; variable !== source;) {
      const rule = this.via[variable];
      if (rule < 0) this.flow[~rule]--;
      else this.flow[rule]++;
      variable = rule < 0 ? this.head[~rule] : this.tail[rule];
    }
  }

  /** Moves all that is reached later, until another rule becomes tight. */
  private moveReached(): void {
    const { start, items } = this.rules;
    let distance = Infinity;
    for (const variable of this.reached) {
      for (let at = start[variable]; at < start[variable + 1]; at++) {
        const rule = items[at];
        if (rule >= 0 && !this.isReached[this.head[rule]]) distance = Math.min(distance, this.slackOf(rule));
      }
    }
    for (const variable of this.reached.splice(0)) {
      this.value[variable] += distance;
      this.isReached[variable] = 0;
    }
  }
}

/** Stages of the least depth with the fewest DFFs: exactly so, unless the search runs out of steps. */
export function assignStages(graph: GateGraph): Stages {
  const start = earliestStages(graph);
  const retimer = new Retimer(graph, start);
  retimer.run(Math.min(LEAST_STEPS + STEPS_PER_CELL * (graph.gates.length + start.dffs), MOST_STEPS));
  const first = start.first.map((_, signal) => retimer.value[firstOf(signal)]);
  const last = start.last.map((_, signal) => retimer.value[lastOf(signal)]);
  return withDffCount(start.depth, first, last);
}
