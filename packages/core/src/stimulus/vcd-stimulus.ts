import type { Simulator } from "../kernel/simulator.ts";
import { MAX_TIME, type Time } from "../kernel/time.ts";
import { X, Z } from "../netlist/level.ts";
import type { Netlist } from "../netlist/netlist.ts";
import { locating } from "../support/errors.ts";
import { excerpt } from "../text/decode.ts";
import { readVcdHeader, type VcdVariable, VcdWords } from "./vcd-header.ts";
import { matchInputs } from "./vcd-match.ts";

/** With the further levels that VHDL simulators write. */
const LEVELS: Readonly<Record<string, number | undefined>> = {
  0: 0,
  1: 1,
  x: X,
  z: Z,
  l: 0,
  h: 1,
  u: X,
  w: X,
  "-": X,
};
const DEFAULT_UNIT = 1e6;

/** A variable, and the input nets that its bits drive. */
interface Wiring {
  readonly variable: VcdVariable;
  readonly taps: { readonly net: number; readonly bit: number }[];
}

/** What the inputs do at one time. Both collections are reused. */
interface Instant {
  time: Time;
  /** By net. Of several changes at one time only the last counts. */
  readonly levels: Map<number, number>;
  readonly pulses: number[];
}

export interface VcdOptions {
  /** The scope that holds the inputs, such as `tb.dut`. By default it is the one that fits best. */
  readonly scope?: string;
  /** Told of what is odd but readable. */
  readonly warn?: (message: string) => void;
}

/** A VCD file whose declarations have been read and matched to a design's inputs. It can be replayed once. */
export class VcdStimulus {
  readonly kind = "vcd";
  private readonly words: VcdWords;
  private readonly unit: number;
  /** By identifier code, for every variable. */
  private readonly wirings = new Map<string, Wiring>();
  /** The pulse inputs whose signal was last 1. A pulse is a toggle from an initial 0, and x and z are passed over. */
  private readonly high = new Set<number>();
  private readonly instant: Instant = { time: 0, levels: new Map(), pulses: [] };

  constructor(
    file: string,
    blocks: Iterable<Uint8Array>,
    private readonly netlist: Netlist,
    { scope, warn }: VcdOptions,
  ) {
    this.words = new VcdWords(file, blocks);
    const { unit, scopes } = readVcdHeader(this.words);
    if (unit === undefined) warn?.(`${file} has no $timescale, so its times are taken as nanoseconds.`);
    this.unit = unit ?? DEFAULT_UNIT;
    for (const { variables } of scopes)
      for (const variable of variables) this.wirings.set(variable.code, { variable, taps: [] });
    const sources = locating({ file }, () =>
      matchInputs(scopes, netlist, scope, (message) => warn?.(`${file}: ${message}`)),
    );
    for (const [net, { variable, bit }] of sources) {
      this.wirings.get(variable.code)?.taps.push({ net, bit });
    }
  }

  /**
   * Drives the inputs at the file's times, and runs up to `until`, or without it until nothing is pending.
   * Throws an InputError for a malformed line when it is reached, and whatever `Simulator.run` throws.
   */
  replay(simulator: Simulator, until?: Time): void {
    for (const { time, levels, pulses } of this.instants(until ?? MAX_TIME)) {
      simulator.runBefore(time);
      if (simulator.stopped) return;
      for (const [net, level] of levels) simulator.setNet(net, level, time);
      for (const net of pulses) simulator.pulseNet(net, time);
    }
    simulator.run(until);
  }

  private *instants(until: Time): Generator<Instant, void> {
    const { words, instant } = this;
    const isBusy = (): boolean => instant.levels.size > 0 || instant.pulses.length > 0;
    for (let word = words.next(); word !== undefined; word = words.next()) {
      if (!word.startsWith("#")) {
        this.readChange(word);
        continue;
      }
      const time = this.readTime(word);
      if (time === instant.time) continue;
      if (isBusy()) yield instant;
      if (time > until && until < MAX_TIME) return;
      if (time > MAX_TIME)
        throw words.error(
          `${excerpt(word)} is past the end of simulated time, about 9 s. Check the $timescale.`,
        );
      instant.time = time;
      instant.levels.clear();
      instant.pulses.length = 0;
    }
    if (isBusy()) yield instant;
  }

  private readTime(word: string): number {
    if (!/^#\d+(?:\.\d+)?$/.test(word))
      throw this.words.error(`"${excerpt(word)}" is not a time, such as #100.`);
    const time = Math.round(Number(word.slice(1)) * this.unit);
    if (time < this.instant.time)
      throw this.words.error(`Time goes back at ${excerpt(word)}. Put the changes in order.`);
    return time;
  }

  private readChange(word: string): void {
    const { words } = this;
    if (word.startsWith("$")) {
      // The x's under $dumpoff mark a gap in the recording; they did not happen.
      if (!["$dumpvars", "$dumpall", "$dumpon", "$end"].includes(word)) words.section(word);
      return;
    }
    const form = word[0].toLowerCase();
    const isScalar = LEVELS[form] !== undefined;
    if (!isScalar && !"brs".includes(form))
      throw words.error(`"${excerpt(word)}" is not a change of value, such as 1! or b101 #.`);
    const code = isScalar && word.length > 1 ? word.slice(1) : words.next();
    if (code === undefined) throw words.error(`"${excerpt(word)}" names no signal. Is the file cut short?`);
    const wiring = this.wirings.get(code);
    if (!wiring) throw words.error(`No $var declares the code "${excerpt(code)}".`);
    if (wiring.taps.length === 0) return;
    const digits = isScalar ? form : word.slice(1).toLowerCase();
    const { name, width } = wiring.variable;
    if (
      (!isScalar && form !== "b") ||
      !/^[01xzlhuw-]+$/.test(digits) ||
      digits.replace(/^0+/, "").length > width
    ) {
      throw words.error(`"${excerpt(word)}" is no value for the ${width}-bit signal "${name}".`);
    }
    this.apply(wiring, digits);
  }

  private apply({ variable, taps }: Wiring, digits: string): void {
    const { instant, high } = this;
    const leftmost = LEVELS[digits[0]] ?? X;
    for (const { net, bit } of taps) {
      const level = LEVELS[digits[digits.length - 1 - bit]] ?? (leftmost === 1 ? 0 : leftmost);
      if (!this.netlist.carriesPulses[net]) instant.levels.set(net, level);
      else if (level === Number(!high.has(net))) {
        instant.pulses.push(net);
        // A Verilog event is written as a 1 each time.
        if (variable.type !== "event" && !high.delete(net)) high.add(net);
      }
    }
  }
}
