import type { Simulator } from "../kernel/simulator.ts";
import type { Time } from "../kernel/time.ts";
import type { TracedSignal } from "./signals.ts";

/** A signal's levels, lowest bit first, or a gauge's one value. */
export type SignalValue = readonly number[];

/** Told that signal number `signal` has changed. Both arrays are reused. */
export type ChangeListener = (time: Time, signal: number, value: SignalValue, before: SignalValue) => void;

export function currentValue(simulator: Simulator, { nets, gauge }: TracedSignal): number[] {
  return gauge ? [gauge.read()] : nets.map((net) => simulator.levels[net]);
}

/**
 * Tells `listener` of every change of whole signals, in order of time and then of `signals`, and keeps nothing.
 * An instant is reported once it is over, so call the returned function at the end of the run, for the last.
 */
export function watchSignals(
  simulator: Simulator,
  signals: readonly TracedSignal[],
  listener: ChangeListener,
): () => void {
  const values = signals.map((signal) => currentValue(simulator, signal));
  const reported = values.map((value) => value.slice());
  const isTouched = new Uint8Array(signals.length);
  const touched: number[] = [];
  let instant = simulator.now;

  function flush(): void {
    for (const signal of touched.sort((a, b) => a - b)) {
      const [value, before] = [values[signal], reported[signal]];
      isTouched[signal] = 0;
      if (value.every((each, bit) => each === before[bit])) continue;
      listener(instant, signal, value, before);
      value.forEach((each, bit) => (before[bit] = each));
    }
    touched.length = 0;
  }

  function listenerFor(signal: number, bit: number, isPulse: boolean): (time: Time, value: number) => void {
    return (time, value) => {
      // A second pulse at one instant would undo the toggle of the first.
      if (time !== instant || (isPulse && values[signal][bit] !== reported[signal][bit])) flush();
      instant = time;
      values[signal][bit] = value;
      if (!isTouched[signal]) touched.push(signal);
      isTouched[signal] = 1;
    };
  }

  signals.forEach(({ nets, gauge }, signal) => {
    if (gauge) simulator.watchGauge(gauge, listenerFor(signal, 0, false));
    nets.forEach((net, bit) =>
      simulator.watchNet(net, listenerFor(signal, bit, simulator.netlist.carriesPulses[net] === 1)),
    );
  });
  return flush;
}
