import { ELEMENTARY_CHARGE, ns, SECONDS_PER_FS } from "@tickwave/core";
import type { Conditions } from "../settings.ts";
import { controllingLevel, type Primitive, stage, type Stage } from "./primitives.ts";
import { Rig } from "./rig.ts";

/** How an input moves: as a source's step, or as a gate's edge. */
export type EdgeKind = "step" | "quick" | "slow";

/** One way for a gate to switch. */
export interface Transition {
  readonly gate: Primitive;
  /** The input that moves, and how. */
  readonly pin: number;
  readonly edge: EdgeKind;
  /** Where the output goes. */
  readonly level: number;
  /** Whether the other input is on a source, and so exactly at its rail. */
  readonly isOtherIdeal: boolean;
}

/** An output is slow when it is pulled through two transistors in series, and creeps the last of the way. */
export function edgeOf(gate: Primitive, level: number): EdgeKind {
  return gate !== "not" && level === controllingLevel(gate) ? "slow" : "quick";
}

/** From an input crossing half the supply to the output doing so, with nothing on the output. In femtoseconds. */
export interface Arc {
  readonly mean: number;
  readonly variance: number;
}

export interface GatePower {
  /** Joules for each change of the output, leakage left out. */
  readonly switching: number;
  /** Watts at rest. */
  readonly leakage: number;
}

const STEP_TRIALS = 100;
const CASCADE_TRIALS = 16;
/** Gates before the one that is timed. Delays grow along a run of slow gates, and have levelled off after four. */
const HISTORY = { typical: 2, worst: 4 };
export type Corner = keyof typeof HISTORY;
const SETTLING = ns(10);
const PATIENCE = ns(100);
const POWER = { trials: 60, rest: ns(20) };
/** The chain that gates must carry a signal through, and how far from its rail a level in it may then be. */
const CHAIN = { length: 8, fanOut: 4, edges: 6, worstError: 0.4 };
const APT_TO_STALL: Transition = { gate: "nand", pin: 0, edge: "slow", level: 0, isOtherIdeal: false };

/** A gate that follows `input` on `pin`, with any other pin held by `idle` at the level that lets it through. */
function follower(output: string, gate: Primitive, input: string, pin: number, idle = ["vdd", "gnd"]): Stage {
  if (gate === "not") return stage(output, gate, input);
  const other = idle[controllingLevel(gate)];
  return pin === 0 ? stage(output, gate, input, other) : stage(output, gate, other, input);
}

/** The gate "y" behind a run of slow gates that gives its input "x" that kind of edge. */
function arcRig({ gate, pin, edge, level, isOtherIdeal }: Transition, history: number): Stage[] {
  const fromGates = ["high", "low"];
  const idle = isOtherIdeal ? undefined : fromGates;
  const stages = [follower("y", gate, edge === "step" ? "in" : "x", pin, idle)];
  // A slow edge on the first pin drags most when the second pin is ideal. The mapper avoids that.
  const historyIdle = edge === "slow" && pin === 0 ? idle : fromGates;
  for (let back = 0; back < history; back++) {
    const slowGate = (level + back) % 2 === 0 ? "nor" : "nand";
    const input = back === history - 1 ? "in" : `x${back + 1}`;
    const driver = back === 0 && edge === "quick" ? "not" : slowGate;
    stages.unshift(follower(back === 0 ? "x" : `x${back}`, driver, input, 0, historyIdle));
  }
  return [stage("high", "not", "gnd"), stage("low", "not", "vdd"), ...stages];
}

/** The transition that is measured in place of `given`. Pull-ups mirror pull-downs exactly, so a NOR mirrors a NAND. */
function representative(given: Transition): Transition {
  const isSlow = edgeOf(given.gate, given.level) === "slow";
  const gate = given.gate === "not" ? "not" : "nand";
  return { ...given, gate, level: isSlow ? 0 : 1, isOtherIdeal: isSlow && given.isOtherIdeal };
}

function summarise(delays: readonly number[]): Arc {
  const mean = delays.reduce((sum, delay) => sum + delay, 0) / delays.length;
  const squares = delays.reduce((sum, delay) => sum + (delay - mean) ** 2, 0);
  return { mean: Math.max(mean, 1), variance: squares / (delays.length - 1) };
}

/** The primitives' delays and energies, measured on the device model when first asked for. The seed is fixed. */
export class GateFigures {
  private readonly arcs = new Map<string, Arc>();
  private readonly powers = new Map<Primitive, GatePower>();
  private cascades: boolean | undefined;

  constructor(readonly conditions: Conditions) {}

  /** Whether a loaded chain passes clean levels, and a run of slow gates does not stall. If not, no figure holds. */
  get areReliable(): boolean {
    return (this.cascades ??= this.tryChain() && this.arcOf(APT_TO_STALL, "worst").mean < PATIENCE);
  }

  arcOf(given: Transition, corner: Corner): Arc {
    const transition = representative(given);
    const { gate, pin, edge, level, isOtherIdeal } = transition;
    const history = edge === "step" ? 0 : HISTORY[corner];
    const key = `${gate} ${pin} ${edge} ${level} ${isOtherIdeal} ${history}`;
    const arc = this.arcs.get(key) ?? this.measureArc(transition, history);
    this.arcs.set(key, arc);
    return arc;
  }

  powerOf(gate: Primitive): GatePower {
    const power = this.powers.get(gate) ?? this.measurePower(gate);
    this.powers.set(gate, power);
    return power;
  }

  private tryChain(): boolean {
    const stages = Array.from({ length: CHAIN.length * CHAIN.fanOut }, (_, i) => {
      const depth = Math.floor(i / CHAIN.fanOut);
      const input = depth === 0 ? "in" : `${depth - 1}.0`;
      return follower(`${depth}.${i % CHAIN.fanOut}`, depth % 2 === 0 ? "nand" : "nor", input, depth % 2);
    });
    const rig = new Rig(stages, this.conditions);
    for (let edge = 0; edge < CHAIN.edges; edge++) {
      rig.toggleInput();
      if (Number.isNaN(rig.crossing(`${CHAIN.length - 1}.0`, PATIENCE))) return false;
      rig.wait(SETTLING);
      if (rig.worstError() > CHAIN.worstError) return false;
    }
    return true;
  }

  private measureArc(transition: Transition, history: number): Arc {
    const rig = new Rig(arcRig(transition, history), this.conditions);
    const isStep = transition.edge === "step";
    const delays: number[] = [];
    while (delays.length < (isStep ? STEP_TRIALS : CASCADE_TRIALS)) {
      rig.wait(SETTLING);
      rig.toggleInput();
      const start = isStep ? rig.solver.time : rig.crossing("x", PATIENCE);
      const delay = rig.crossing("y", PATIENCE) - start;
      if (Number.isNaN(delay)) return { mean: PATIENCE, variance: 0 };
      if (rig.levelOf("y") === transition.level) delays.push(delay);
    }
    return summarise(delays);
  }

  private measurePower(gate: Primitive): GatePower {
    const rig = new Rig([follower("y", gate, "in", 0)], this.conditions);
    const heatOver = (duration: number): number => {
      const before = rig.solver.heat;
      rig.wait(duration);
      return ((rig.solver.heat - before) * ELEMENTARY_CHARGE) / POWER.trials;
    };
    let [moving, resting] = [0, 0];
    for (let trial = 0; trial < POWER.trials; trial++) {
      rig.toggleInput();
      moving += heatOver(SETTLING);
      resting += heatOver(POWER.rest);
    }
    const leakage = Math.max(resting, 0) / (POWER.rest * SECONDS_PER_FS);
    return { switching: moving - leakage * SETTLING * SECONDS_PER_FS, leakage };
  }
}

const MAX_REMEMBERED = 64;
const remembered = new Map<string, GateFigures>();

export function gateFigures({ temperature, vdd }: Conditions): GateFigures {
  const key = `${temperature} ${vdd}`;
  const figures = remembered.get(key) ?? new GateFigures({ temperature, vdd });
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(key, figures);
  return figures;
}
