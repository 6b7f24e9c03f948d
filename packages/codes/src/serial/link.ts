import { bitsToCount } from "@tickwave/cells";
import {
  bit,
  circuit,
  type Cycle,
  type Design,
  fromVector,
  InputError,
  instantiate,
  levelProtocol,
  type Params,
  type Protocol,
  SimulationError,
  type Simulator,
  simulatorFor,
  type Technology,
  toVector,
  type Value,
  widthOf,
  xor,
} from "@tickwave/core";
import { partName } from "../block/circuits.ts";
import { type BlockCode, withError } from "../block/code.ts";
import { formatBits, toBits } from "../gf2/bits.ts";
import { receiverCircuit } from "./receiver.ts";
import { codewordTable, transmitterCircuit } from "./transmitter.ts";

/** Clocks from a message's last bit going in to its codeword's first coming out. */
const LOOK_UP_CLOCKS = 2;

/** A transmitter and a receiver on one clock and one write bus, with a channel between that `noise` inverts. */
export function serialLinkCircuit(code: BlockCode): Design {
  const [transmitter, receiver] = [transmitterCircuit(code), receiverCircuit(code)];
  const positionBits = bitsToCount(code.n);
  const writeBus = {
    write: bit,
    writeH: bit,
    writeHT: bit,
    address: Math.max(code.k, positionBits),
    data: code.n,
  } as const;
  const ports = { clk: bit, validIn: bit, serialIn: bit, noise: bit, ...writeBus } as const;
  return circuit(partName(code, "link"), ports, ({ noise, write, writeH, writeHT, address, ...rest }) => {
    const sent = instantiate(
      transmitter,
      { ...rest, write, address: address.slice(0, code.k) },
      { name: "transmitter" },
    );
    const channel = { validIn: sent.validOut, serialIn: xor(sent.serialOut, noise) };
    const received = instantiate(
      receiver,
      { ...rest, ...channel, writeH, writeHT, address: address.slice(0, positionBits) },
      { name: "receiver" },
    );
    return { ...sent, ...received };
  });
}

export interface SerialLinkOptions {
  /** Default: neutral logic. */
  readonly technology?: Technology;
  readonly settings?: Params;
  readonly seed?: number;
}

/** One word's journey, read from the simulated ports. */
export interface Transmission {
  /** What the transmitter put on the channel. */
  readonly sent: string;
  readonly syndrome: string;
  /** The bit that the receiver flipped, counted from 1 at the left; 0 if it flipped none. */
  readonly position: number;
  readonly uncorrectable: boolean;
  readonly codeword: string;
  readonly message: string;
}

/** One continuing simulation of `serialLinkCircuit`. Throws an InputError if the technology cannot build it. */
export class SerialLink {
  readonly protocol: Protocol;
  readonly simulator: Simulator;
  private readonly cycle: Cycle;
  private clocks = 0;

  constructor(
    private readonly code: BlockCode,
    { technology, settings, seed }: SerialLinkOptions = {},
  ) {
    const design = serialLinkCircuit(code);
    this.protocol =
      technology?.protocol(technology.map(design, settings), { settings }) ?? levelProtocol(design);
    this.simulator = simulatorFor(this.protocol, { seed });
    this.cycle = this.protocol.attach(this.simulator);
  }

  /**
   * Sends a message, inverting the codeword's bits in the columns `errors` (0 is the leftmost).
   * Throws an InputError for a malformed message, and a SimulationError if the receiver never finishes.
   */
  send(message: string, errors: readonly number[] = []): Transmission {
    const { n, k } = this.code;
    const stray = errors.find((column) => !Number.isInteger(column) || column < 0 || column >= n);
    if (stray !== undefined)
      throw new InputError(`There is no column ${stray} to invert. Give one from 0 to ${n - 1}.`);
    const bits = toBits(message, k, "message");
    const noise = withError(new Uint8Array(n), errors);
    const start = k - 1 + LOOK_UP_CLOCKS;
    // The word, the rows of H, and the search from position 0 to n.
    const patience = start + n + (n - k) + (n + 1) + this.protocol.depth;
    let sent = "";
    for (let clock = 0; clock <= patience; clock++) {
      const outputs = this.clock({
        validIn: clock < k,
        serialIn: bits[clock] ?? 0,
        noise: noise[clock - start] ?? 0,
      });
      if (outputs.validOut === "1") sent += outputs.serialOut;
      if (outputs.done !== "1") continue;
      const { syndrome, codeword } = outputs;
      const position = outputs.E === "0" ? parseInt(outputs.position, 2) : 0;
      return {
        sent,
        syndrome,
        position,
        uncorrectable: outputs.uncorrectable === "1",
        codeword,
        message: outputs.message,
      };
    }
    throw new SimulationError(
      `The receiver did not finish with message ${formatBits(bits)} within ${patience} clocks.`,
    );
  }

  /** Rewrites the three SRAMs through the data bus. Throws an InputError unless `code` fits the wiring. */
  load(code: BlockCode): void {
    const wiring = (each: BlockCode): string =>
      [each.n, each.informationSet, each.recovery.toStrings()].join(" ");
    if (wiring(code) !== wiring(this.code)) {
      throw new InputError(
        `${code.name} does not fit a link built for ${this.code.name}. It needs the same n and k, ` +
          "and its message in the same bits of a codeword.",
      );
    }
    codewordTable(code).forEach((data, address) => this.clock({ write: 1, address, data }));
    code.parityCheck.toStrings().forEach((data, address) => this.clock({ writeH: 1, address, data }));
    const columns = code.parityCheck.transpose().toStrings();
    columns.forEach((data, column) => this.clock({ writeHT: 1, address: column + 1, data }));
  }

  /** Runs one clock, with 0 on the inputs that are left out. */
  private clock(given: Readonly<Record<string, Value>>): Record<string, string> {
    const { inputs, outputs } = this.protocol;
    const answer = new Uint8Array(widthOf(outputs));
    const values = Object.fromEntries(inputs.map(({ name }) => [name, given[name] ?? 0]));
    this.cycle(this.clocks++, toVector(inputs, values), answer);
    return fromVector(outputs, answer);
  }
}
