import { timingOrder } from "../netlist/graph.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { DELAY, STEP_WORDS } from "./layout.ts";
import { recipesOf } from "./recipe.ts";

/** Wave numbers are net numbers; then come the constant 0, and the working waves that all gates share. */
export interface Steps {
  readonly steps: Int32Array;
  readonly waveCount: number;
}

/** The steps of all the gates, or undefined if a cell is neither a register nor an inertial gate with a Boolean function. */
function countSteps(netlist: Netlist): number | undefined {
  let count = 0;
  for (let instance = 0; instance < netlist.instances.length; instance++) {
    const cell = netlist.cellOf(instance);
    if (cell.behaviour.kind === "register") continue;
    const recipes = recipesOf(cell);
    if (!recipes || netlist.delayOf(instance).transport) return undefined;
    for (let output = 0; output < recipes.length; output++) count += recipes[output].steps.length + 1;
  }
  return count;
}

/**
 * Each gate's recipes in turn, after those of the gates that feed it, with the delays left blank.
 * Undefined if there is no such order, or no recipe.
 */
export function layOutSteps(netlist: Netlist): Steps | undefined {
  const count = countSteps(netlist);
  if (count === undefined || timingOrder(netlist).loop) return undefined;
  const { order } = timingOrder(netlist);
  const { pins, pinStart, netCount } = netlist;
  const steps = new Int32Array(STEP_WORDS * count);
  const waveOfSlot = [netCount];
  const operand = (literal: number): number => (waveOfSlot[literal >> 1] << 1) | (literal & 1);
  let waveCount = netCount + 1;
  for (let i = 0, at = 0; i < order.length; i++) {
    const cell = netlist.cellOf(order[i]);
    const recipes = recipesOf(cell);
    if (!recipes) continue;
    const { inputPins, outputPins } = cell;
    const first = pinStart[order[i]];
    for (let input = 0; input < inputPins.length; input++)
      waveOfSlot[1 + input] = pins[first + inputPins[input]];
    for (let output = 0; output < recipes.length; output++, at += STEP_WORDS) {
      const recipe = recipes[output];
      for (let step = 0; step < recipe.steps.length; step++, at += STEP_WORDS) {
        const { operation, a, b } = recipe.steps[step];
        steps[at] = operation;
        steps[at + 1] = operand(a);
        steps[at + 2] = operand(b);
        steps[at + 4] = waveOfSlot[1 + inputPins.length + step] = netCount + 1 + step;
      }
      waveCount = Math.max(waveCount, netCount + 1 + recipe.steps.length);
      steps[at] = DELAY;
      steps[at + 1] = operand(recipe.result);
      steps[at + 4] = pins[first + outputPins[output]];
    }
  }
  return { steps, waveCount };
}
