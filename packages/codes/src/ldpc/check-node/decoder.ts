import { technologies } from "@tickwave/cells";
import {
  type Design,
  InputError,
  type Params,
  type Protocol,
  type ProtocolOptions,
  type Simulator,
  simulatorFor,
  type SimulatorOptions,
  type Technology,
  type Vector,
  widthOf,
} from "@tickwave/core";
import type { LdpcCode } from "../code.ts";
import type { DecodedFrame, LlrDecoder } from "../frame.ts";
import { type MinSumOptions, type MinSumSettings, minSumSettings } from "../options.ts";
import {
  type CheckNode,
  checkNode,
  type CheckNodeOptions,
  EDGES_PER_CYCLE,
  PAPER_NODE_DEGREE,
} from "./node.ts";
import { NodePorts } from "./ports.ts";
import { type Check, Scheduler } from "./scheduler.ts";

export interface SimulatedDecoderOptions
  extends
    MinSumOptions,
    CheckNodeOptions,
    Pick<ProtocolOptions, "period" | "settings">,
    Pick<SimulatorOptions, "seed" | "jitter" | "delayScale"> {}

export interface NodeRun {
  /** For its events and violations. */
  readonly simulator: Simulator;
  /** Clock cycles in all, and those in which edges went in. */
  cycles: number;
  busyCycles: number;
}

export interface SimulatedDecoder extends LlrDecoder {
  readonly node: CheckNode;
  readonly protocol: Protocol;
  /** The latest call of `decode`, each of which starts a new simulation. */
  readonly lastRun: NodeRun | undefined;
}

/**
 * The paper's node, or a wider one if the code needs it and `maxDegree` is not given.
 * Throws an InputError if the code's checks do not fit `maxDegree`.
 */
export function checkNodeFor(code: LdpcCode, options: CheckNodeOptions = {}): CheckNode {
  const { maxDegree = Math.max(PAPER_NODE_DEGREE, code.maxDegree) } = options;
  const node = checkNode({ ...options, maxDegree });
  if (code.maxDegree <= node.maxDegree) return node;
  const which = node.maxDegree === PAPER_NODE_DEGREE ? "the paper's node" : "this node";
  throw new InputError(
    `"${code.name}" has checks of degree ${code.maxDegree}, but ${which} takes at most ${node.maxDegree}: ` +
      `${EDGES_PER_CYCLE} edges for each of its ${node.maxDegree / EDGES_PER_CYCLE} stages. Leave the degree open to get a wider node.`,
  );
}

/** A mapper's refusal speaks of a netlist that the user never wrote, so this says what that netlist is. */
function mapNode({ design }: CheckNode, technology: Technology, settings?: Params): Design {
  try {
    return technologies.realise(design, technology, settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `Min-sum decoding goes through the check node, a clocked pipeline made for QCA and CMOS, and it cannot be built in ${technology.name}: ${error.message}`,
    );
  }
}

/** The edges of one check that go in together. */
interface Group {
  readonly check: Check;
  readonly firstEdge: number;
  readonly count: number;
  readonly isLast: boolean;
}

/** Sets the inputs for one cycle after another, and yields what each carries. */
function* feed(code: LdpcCode, scheduler: Scheduler, ports: NodePorts): Generator<Group | undefined, never> {
  const { start, items } = code.rows;
  for (;;) {
    const check = scheduler.next();
    // An idle cycle leaves the data as it is, so that nothing switches.
    ports.setFirst(true);
    if (!check) {
      yield undefined;
      continue;
    }
    const { posteriors, messages } = check.job.frame;
    const end = start[check.row + 1];
    for (let firstEdge = start[check.row]; firstEdge < end; firstEdge += EDGES_PER_CYCLE) {
      const count = Math.min(EDGES_PER_CYCLE, end - firstEdge);
      for (let slot = 0; slot < EDGES_PER_CYCLE; slot++) {
        if (slot < count)
          ports.setEdge(slot, posteriors[items[firstEdge + slot]], messages[firstEdge + slot]);
        else ports.pad(slot);
      }
      yield { check, firstEdge, count, isLast: firstEdge + count === end };
      ports.setFirst(false);
    }
  }
}

function* decodeThrough(
  code: LdpcCode,
  settings: MinSumSettings,
  { node, protocol, run }: { node: CheckNode; protocol: Protocol; run: NodeRun },
  frames: Iterable<ArrayLike<number>>,
): Generator<DecodedFrame, void> {
  const scheduler = new Scheduler(code, settings, frames[Symbol.iterator]());
  const ports = new NodePorts(node, protocol);
  const groups = feed(code, scheduler, ports);
  const cycle = protocol.attach(run.simulator);
  const answer: Vector = new Uint8Array(widthOf(protocol.outputs));
  const inFlight = Array<Group | undefined>(protocol.depth + node.latency).fill(undefined);

  const collect = ({ check, firstEdge, count, isLast }: Group): void => {
    const { posteriors, messages } = check.job.frame;
    for (let slot = 0; slot < count; slot++) {
      messages[firstEdge + slot] = ports.message(answer, slot);
      if (settings.schedule === "layered")
        posteriors[code.rows.items[firstEdge + slot]] = ports.posterior(answer, slot);
    }
    if (isLast) scheduler.complete(check);
  };

  for (let entering = groups.next().value; !scheduler.isDone; entering = groups.next().value) {
    cycle(run.cycles++, ports.vector, answer);
    if (entering) run.busyCycles++;
    inFlight.push(entering);
    const leaving = inFlight.shift();
    if (leaving) collect(leaving);
    for (const frame of scheduler.finished.splice(0)) yield frame.result();
  }
}

/**
 * A fixed-point decoder whose every check update is a timed simulation of the check node in `technology`.
 * Throws an InputError if the node cannot take the code or the options, or the technology cannot take the node.
 */
export function simulatedDecoder(
  code: LdpcCode,
  technology: Technology,
  { arithmetic = "fixed", ...options }: SimulatedDecoderOptions = {},
): SimulatedDecoder {
  if (arithmetic !== "fixed")
    throw new InputError(
      "The check node works in fixed point. Floating point is for the software model alone.",
    );
  const settings = minSumSettings({ ...options, arithmetic });
  const node = checkNodeFor(code, options);
  const { period, seed, jitter, delayScale } = options;
  const mapped = mapNode(node, technology, options.settings);
  const protocol = technology.protocol(mapped, { period, settings: options.settings });
  let lastRun: NodeRun | undefined;
  return {
    node,
    protocol,
    get lastRun() {
      return lastRun;
    },
    decode(frames) {
      lastRun = { simulator: simulatorFor(protocol, { seed, jitter, delayScale }), cycles: 0, busyCycles: 0 };
      return decodeThrough(code, settings, { node, protocol, run: lastRun }, frames);
    },
  };
}
