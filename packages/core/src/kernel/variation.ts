import type { Netlist } from "../netlist/netlist.ts";
import { InputError } from "../support/errors.ts";
import { hashInto, normalFromHash } from "../support/random.ts";
import { DEFAULT_SEED, type SimulatorOptions } from "./options.ts";
import { checkTime, type Time } from "./time.ts";

/** A delay that is not zero stays so, however it is varied: variation must not create races. */
function varied(nominal: Time, value: number): Time {
  return nominal === 0 ? 0 : Math.max(1, Math.round(value));
}

/** Applies a run's `delayScale` and `jitter`. */
export class Variation {
  readonly jitter: Time;
  private readonly scale: ArrayLike<number> | undefined;
  /** By net. Keyed by name, so that jitter does not depend on the order of declaration. */
  private readonly keys: Int32Array;

  constructor(netlist: Netlist, { delayScale, jitter = 0, seed = DEFAULT_SEED }: SimulatorOptions) {
    const count = netlist.instances.length;
    if (delayScale && (delayScale.length !== count || !Array.from(delayScale).every(Number.isFinite))) {
      throw new InputError(
        `delayScale needs a finite factor for each of the ${count} cells of "${netlist.design.name}".`,
      );
    }
    this.scale = delayScale;
    this.jitter = checkTime(jitter, "Jitter");
    const seedHash = hashInto(0, seed);
    this.keys = Int32Array.from({ length: jitter > 0 ? netlist.netCount : 0 }, (_, net) =>
      hashInto(seedHash, netlist.netName(net)),
    );
  }

  scaled(instance: number, delay: Time): Time {
    return this.scale ? varied(delay, delay * this.scale[instance]) : delay;
  }

  jittered(net: number, now: Time, delay: Time): Time {
    return this.jitter === 0
      ? delay
      : varied(delay, delay + this.jitter * normalFromHash(hashInto(this.keys[net], now)));
  }
}
