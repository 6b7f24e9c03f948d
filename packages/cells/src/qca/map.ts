import {
  type Cell,
  type Design,
  DesignDraft,
  isInverted,
  type Literal,
  nodeOf,
  type Params,
} from "@tickwave/core";
import { qcaCells } from "./cells.ts";
import { phasesFor } from "./clock.ts";
import { scheduleZones, zonesOf } from "./mapping/schedule.ts";
import { feedForwardLogic } from "./mapping/source.ts";
import { type Gate, toVoters } from "./mapping/voters.ts";
import type { QcaPreset } from "./presets.ts";

/** A pin or output that reads a gate at some level. `net` is filled in when the gate's wire is laid. */
interface Tap {
  readonly literal: Literal;
  readonly level: number;
  net: number;
}

/** Writes gates into a design, each followed by one wire that all its readers share. */
class Wiring {
  /** The module that the cells being placed belong to. */
  scope = "";
  private count = 0;

  constructor(
    private readonly draft: DesignDraft,
    private readonly phases: number,
  ) {}

  /** Places a cell that begins in the last of the first `level` zones. */
  place(cell: Cell, inputs: readonly number[], level: number, params: Params = {}): number[] {
    const name = `${this.scope}_${cell.name.slice("qca.".length)}_${this.count++}`;
    return this.draft.place(cell, inputs, { name, params: { zone: (level - 1) % this.phases, ...params } });
  }

  /** A constant gets a fixed cell of its own, beside whatever reads it. */
  netOf({ literal, net }: Tap, level: number): number {
    return nodeOf(literal) > 0 ? net : this.place(literal ? qcaCells.fixed1 : qcaCells.fixed0, [], level)[0];
  }

  placeGate({ kind, cycles, init }: Gate, taps: readonly Tap[], level: number): number {
    const inputs = taps.map((tap) => this.netOf(tap, level));
    if (kind === "voter") return this.place(qcaCells.majority, inputs, level)[0];
    return this.place(qcaCells.delay, inputs, level + 1, { cycles, ...(init !== undefined && { init }) })[0];
  }

  /** Runs a wire from `net`, which is at `level`, past each of `taps` in turn. */
  layWire(net: number, level: number, taps: Tap[]): void {
    taps.sort((a, b) => a.level - b.level);
    const lastOfPolarity = [false, true].map((inverted) =>
      taps.findLastIndex((tap) => isInverted(tap.literal) === inverted),
    );
    let carriesInverse = false;
    for (let next = 0; next < taps.length;) {
      const stop = taps[next].level;
      if (stop > level) [net] = this.place(qcaCells.wire, [net], level + 1, { length: stop - level });
      level = stop;
      const [same, opposite]: Tap[][] = [[], []];
      for (; taps[next]?.level === level; next++)
        (isInverted(taps[next].literal) === carriesInverse ? same : opposite).push(taps[next]);
      const onward: Tap = { literal: 0, level, net };
      // Once only the inverse is wanted, the wire goes on from behind the inverter.
      const turns: boolean = opposite.length > 0 && lastOfPolarity[Number(carriesInverse)] < next;
      if (next < taps.length) (turns ? opposite : same).push(onward);
      carriesInverse = carriesInverse !== turns;
      this.branch(net, level, same, opposite);
      net = onward.net;
    }
  }

  private branch(net: number, level: number, same: readonly Tap[], opposite: readonly Tap[]): void {
    const copies = this.fanOut(net, level, same.length + Math.min(1, opposite.length));
    same.forEach((tap, i) => (tap.net = copies[i]));
    if (opposite.length === 0) return;
    const [inverse] = this.place(qcaCells.inverter, [copies[same.length]], level);
    this.branch(inverse, level, opposite, []);
  }

  /** `count` copies of a net, from the shallowest tree of junctions. */
  private fanOut(net: number, level: number, count: number): number[] {
    const copies = [net];
    let split = 0;
    for (let missing = count - 1; missing > 0; missing -= 2)
      copies.push(...this.place(missing > 1 ? qcaCells.fanOut3 : qcaCells.fanOut2, [copies[split++]], level));
    return copies.slice(split);
  }
}

/**
 * Builds feed-forward logic from voters and inverters, one voter a zone, with every path balanced. A register becomes
 * one more cycle of wire, and its clock goes. Throws an InputError for feedback.
 */
export function mapToQca(design: Design, preset: QcaPreset, settings?: Params): Design {
  const phases = phasesFor(design, settings);
  const graph = toVoters(feedForwardLogic(design));
  const { level, depth } = scheduleZones(graph);
  const tapsOn = graph.gates.map((): Tap[] => []);
  const tapAt = (at: number) => (literal: Literal) => {
    const tap: Tap = { literal, level: at, net: 0 };
    tapsOn[nodeOf(literal)].push(tap);
    return tap;
  };
  const operandTaps = graph.gates.map(
    (gate, node) => gate?.operands.map(tapAt(level[node] - zonesOf(gate))) ?? [],
  );
  const outputTaps = graph.outputs.map((port) => port.bits.map(tapAt(depth)));

  const draft = new DesignDraft(design.name);
  const wiring = new Wiring(draft, phases);
  for (const { name, range, bits } of graph.inputs)
    draft.input(name, range).forEach((net, bit) => wiring.layWire(net, 0, tapsOn[nodeOf(bits[bit])]));
  graph.gates.forEach((gate, node) => {
    if (!gate || gate.kind === "input") return;
    wiring.scope = gate.scope;
    wiring.layWire(wiring.placeGate(gate, operandTaps[node], level[node]), level[node], tapsOn[node]);
  });
  wiring.scope = "";
  graph.outputs.forEach(({ name, range }, port) =>
    draft.output(
      name,
      outputTaps[port].map((tap) => wiring.netOf(tap, depth)),
      range,
    ),
  );
  return draft.finish({ technology: preset.name, phases });
}
