import {
  clockInputs,
  type Design,
  DesignDraft,
  extractLogic,
  feedForwardOrder,
  flatten,
  formatCount,
  InputError,
  isRegister,
  listNames,
  type Logic,
  type LogicPort,
  type Netlist,
  nodeOf,
  type Params,
} from "@tickwave/core";
import { SFQ } from "./cells.ts";
import { PLAIN_CELLS, PTL_CELLS } from "./mapping/cell-set.ts";
import { buildPipeline, countClockedCells } from "./mapping/pipeline.ts";
import { planPipeline } from "./mapping/plan.ts";
import { holdMarginOf } from "./settings.ts";

/** Each brings a splitter for its clock, and the result must fit in memory. */
const MAX_CLOCKED_CELLS = 1_500_000;

function checkFeedForward(netlist: Netlist): void {
  feedForwardOrder(
    netlist,
    "SFQ clocks every gate, so only feed-forward logic can be mapped. Map the logic between the registers.",
  );
  const registers = [...netlist.instances.keys()].filter((instance) => isRegister(netlist, instance));
  if (registers.length === 0) return;
  throw new InputError(
    `"${netlist.design.name}" has registers: ${listNames(
      registers.map((instance) => netlist.instanceName(instance)),
      ", ",
      3,
    )}. ` +
      "SFQ clocks every gate and makes its own pipeline, so it cannot keep their cycle timing. Map the logic without them.",
  );
}

/** All but the clock of a design that is in SFQ cells already. */
function dataInputs(netlist: Netlist, { network, inputs, outputs }: Logic): LogicPort[] {
  const used = network.usedBy(outputs.flatMap((port) => port.bits));
  const clocks = new Set(clockInputs(netlist).map((port) => port.name));
  return inputs.filter(({ name, bits }) => !clocks.has(name) || used[nodeOf(bits[0])]);
}

function freeClockName(ports: readonly LogicPort[]): string {
  const taken = new Set(ports.map((port) => port.name));
  let name = "clk";
  while (taken.has(name)) name = `${SFQ}_${name}`;
  return name;
}

/**
 * Maps feed-forward logic to a pipeline that takes a vector every clock, and adds the input `clk`.
 * Throws an InputError for feedback, registers, a cell with no Boolean function, or too large a result.
 */
export function mapToSfq(design: Design, settings: Params = {}): Design {
  const cells = settings.ptl ? PTL_CELLS : PLAIN_CELLS;
  const holdMargin = holdMarginOf(settings);
  const netlist = flatten(design);
  checkFeedForward(netlist);
  const logic = extractLogic(design);
  const inputPorts = dataInputs(netlist, logic);
  const bitsOf = (ports: readonly LogicPort[]): number[] => ports.flatMap((port) => port.bits);
  const plan = planPipeline(
    { network: logic.network, inputs: bitsOf(inputPorts), outputs: bitsOf(logic.outputs) },
    cells,
  );
  const clocked = countClockedCells(plan);
  if (clocked > MAX_CLOCKED_CELLS) {
    throw new InputError(
      `"${design.name}" needs ${formatCount(clocked)} clocked cells in ${formatCount(plan.stages.depth)} stages, but the ` +
        `limit is ${formatCount(MAX_CLOCKED_CELLS)}. Make the logic shallower, or map it in parts.`,
    );
  }

  const draft = new DesignDraft(design.name);
  const inputs = inputPorts.flatMap(({ name, range }) => draft.input(name, range));
  const clock = clocked > 0 ? draft.input(freeClockName([...inputPorts, ...logic.outputs]))[0] : undefined;
  const pulses = buildPipeline(draft, plan, { inputs, clock }, { cells, holdMargin });
  const outputs = settings.dcOutputs ? pulses.map((net) => draft.place(cells.toLevel, [net])[0]) : pulses;
  let end = 0;
  for (const { name, range, bits } of logic.outputs)
    draft.output(name, outputs.slice(end, (end += bits.length)), range);
  return draft.finish({ technology: SFQ });
}
