import type { Simulator } from "../kernel/simulator.ts";
import type { Time } from "../kernel/time.ts";
import { bitName } from "../netlist/design.ts";
import type { BusWaveform } from "./draw.ts";
import type { TracedSignal } from "./signals.ts";
import { Recording } from "./waveform.ts";

export interface RecordedSignals {
  /** One for each signal. A single net or gauge is a bus of one. */
  readonly waves: readonly BusWaveform[];
  /** Set if recording stopped at its limit: the waveforms are whole before this time. */
  readonly cutAt: Time | undefined;
}

/** Records `signals` from now on, up to `maxChanges` changes in all, so that a long run cannot fill memory. */
export function recordSignals(
  simulator: Simulator,
  signals: readonly TracedSignal[],
  maxChanges: number,
): RecordedSignals {
  let changes = 0;
  let cutAt: Time | undefined;
  const recorder = (recording: Recording) => (time: Time, value: number) => {
    if (changes >= maxChanges) cutAt ??= time;
    if (cutAt !== undefined) return;
    // A gauge also reports when it has not changed.
    const before = recording.times.length;
    recording.add(time, value);
    changes += recording.times.length - before;
  };
  const waves = signals.map((signal): BusWaveform => {
    const { name, nets, gauge } = signal;
    if (gauge) {
      const recording = new Recording(gauge, gauge.read());
      simulator.watchGauge(gauge, recorder(recording));
      return { name, bits: [recording] };
    }
    const bits = nets.map((net, bit) => {
      const recording = new Recording(
        { name: bitName(signal, bit), kind: simulator.netlist.kindOf(net) },
        simulator.levels[net],
      );
      simulator.watchNet(net, recorder(recording));
      return recording;
    });
    return { name, bits };
  });
  return {
    waves,
    get cutAt() {
      return cutAt;
    },
  };
}
