import {
  and,
  bit,
  circuit,
  type Design,
  dff,
  instantiate,
  InputError,
  latch,
  not,
  type Signal,
  type Signals,
} from "@tickwave/core";

const CONTROL_PORTS = ["clk", "valid", "ready"];

/**
 * A clock that runs only in the cycles for which `enable` is 1. The latch keeps `enable` still while the clock is high.
 * Several gates can share one `inverted` clock.
 */
export function gatedClock(clock: Signal, enable: Signal, inverted = not(clock)): Signal {
  return and(clock, latch(enable, inverted, { init: 0 }));
}

function registerAll(signals: Signals, clock: Signal): Signals {
  const start = { init: 0 } as const;
  return Object.fromEntries(
    Object.entries(signals).map(([name, value]) => [
      name,
      "kind" in value ? dff(value, clock, start) : dff(value, clock, start),
    ]),
  );
}

/**
 * Puts registers before and after combinational logic. A vector given with `valid` is answered two cycles later,
 * with `ready`. With `gated`, each rank of registers is clocked only when it has a vector to take.
 * Throws an InputError if the logic has a port named `clk`, `valid` or `ready`.
 */
export function registered(logic: Design, { gated = false }: { readonly gated?: boolean } = {}): Design {
  const clash = logic.ports.find(({ name }) => CONTROL_PORTS.includes(name));
  if (clash) {
    throw new InputError(
      `"${logic.name}" has a port "${clash.name}", a name that its registers need. Rename it.`,
    );
  }
  const inputs = logic.ports.filter((port) => port.direction === "input");
  const shape = Object.fromEntries(
    inputs.map((port) => [port.name, port.range ? port.nets.length : bit] as const),
  );
  const name = `${logic.name}_${gated ? "gated" : "registered"}`;
  return circuit(name, { clk: bit, valid: bit, ...shape }, ({ clk, valid, ...data }) => {
    const inverted = gated ? not(clk) : undefined;
    const clockFor = (enable: Signal): Signal => (inverted ? gatedClock(clk, enable, inverted) : clk);
    const isBusy = dff(valid, clk, { init: 0 });
    const results = instantiate(logic, registerAll(data, clockFor(valid)), { name: "logic" });
    return { ...registerAll(results, clockFor(isBusy)), ready: dff(isBusy, clk, { init: 0 }) };
  });
}
