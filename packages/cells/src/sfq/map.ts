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
import { analyse } from "./analysis/analyse.ts";
import { SFQ } from "./cells.ts";
import { totalCost } from "./cost.ts";
import { PLAIN_CELLS, PTL_CELLS } from "./mapping/cell-set.ts";
import {
  buildPipeline,
  countClockedCells,
  type PipelineOptions,
  type PipelinePlan,
} from "./mapping/pipeline.ts";
import { planPipelines } from "./mapping/plan.ts";
import { holdMarginOf } from "./settings.ts";

/** Each brings a splitter for its clock, and the result must fit in memory. */
const MAX_CLOCKED_CELLS = 1_500_000;

type Ports = Pick<Logic, "inputs" | "outputs">;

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

function freeClockName({ inputs, outputs }: Ports): string {
  const taken = new Set([...inputs, ...outputs].map((port) => port.name));
  let name = "clk";
  while (taken.has(name)) name = `${SFQ}_${name}`;
  return name;
}

function checkSize(name: string, plan: PipelinePlan): void {
  const clocked = countClockedCells(plan);
  if (clocked <= MAX_CLOCKED_CELLS) return;
  throw new InputError(
    `"${name}" needs ${formatCount(clocked)} clocked cells in ${formatCount(plan.stages.depth)} stages, but the ` +
      `limit is ${formatCount(MAX_CLOCKED_CELLS)}. Make the logic shallower, or map it in parts.`,
  );
}

function build(name: string, ports: Ports, plan: PipelinePlan, options: PipelineOptions): Design {
  const draft = new DesignDraft(name);
  const inputs = ports.inputs.flatMap((port) => draft.input(port.name, port.range));
  const clock = countClockedCells(plan) > 0 ? draft.input(freeClockName(ports))[0] : undefined;
  const outputs = buildPipeline(draft, plan, { inputs, clock }, options);
  let end = 0;
  for (const port of ports.outputs)
    draft.output(port.name, outputs.slice(end, (end += port.bits.length)), port.range);
  return draft.finish({ technology: SFQ });
}

/** The one with fewer junctions, or else the faster. */
function better(best: Design, rival: Design): Design {
  const extra = totalCost(flatten(rival), "junctions") - totalCost(flatten(best), "junctions");
  return (extra || analyse(rival).shortestPeriod - analyse(best).shortestPeriod) < 0 ? rival : best;
}

/**
 * Maps feed-forward logic to a pipeline that takes a vector every clock, and adds the input `clk`.
 * Throws an InputError for feedback, registers, a cell with no Boolean function, or too large a result.
 */
export function mapToSfq(design: Design, settings: Params = {}): Design {
  const cells = settings.ptl ? PTL_CELLS : PLAIN_CELLS;
  const options = { cells, holdMargin: holdMarginOf(settings), dcOutputs: Boolean(settings.dcOutputs) };
  const netlist = flatten(design);
  checkFeedForward(netlist);
  const logic = extractLogic(design);
  const ports = { inputs: dataInputs(netlist, logic), outputs: logic.outputs };
  const [inputs, outputs] = [ports.inputs, ports.outputs].map((side) => side.flatMap((port) => port.bits));
  const plans = planPipelines({ network: logic.network, inputs, outputs }, cells);
  checkSize(design.name, plans[0]);
  return plans.map((plan) => build(design.name, ports, plan, options)).reduce(better);
}
