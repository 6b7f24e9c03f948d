import { type GaugeChannel, type ProcessHost, type Time, Z } from "@tickwave/core";
import { HOLD, PHASE_NAMES, type ZoneClock } from "./clock.ts";

/** The zone of a net that the clock never nulls. */
export const UNCLOCKED = -1;

/**
 * Shows the clock in waveforms: each zone's phase as a gauge, and z on a net except while its zone holds.
 * The nets themselves keep the value that they last held, so watching changes nothing.
 */
export class ClockDisplay {
  private tick = -1;
  private isRestored = false;
  private readonly gauges: GaugeChannel[];

  /** The zones run `lag` ticks behind those of `clock`. */
  constructor(
    private readonly host: ProcessHost,
    private readonly clock: ZoneClock,
    private readonly zoneOfNet: Int8Array,
    private readonly lag = 0,
  ) {
    const states = PHASE_NAMES.slice(0, clock.phases);
    this.gauges = states.map((_, zone) =>
      host.addGauge({
        name: `qca.zone${zone}`,
        kind: "state",
        states,
        read: () => clock.phaseOf(zone, this.tick - lag),
      }),
    );
  }

  showThrough(time: Time): void {
    const last = this.clock.tickAt(time);
    const isWatched = this.host.watchedNets.length > 0 || this.gauges.some((gauge) => gauge.watched);
    while (isWatched && this.tick < last) this.show(++this.tick);
    this.tick = Math.max(this.tick, last);
  }

  save(): () => void {
    const { tick } = this;
    return () => ([this.tick, this.isRestored] = [tick, true]);
  }

  private show(tick: number): void {
    const { host, clock, zoneOfNet } = this;
    const time = clock.timeOf(tick);
    for (const gauge of this.gauges) gauge.changed(time);
    for (const net of host.watchedNets) {
      if (zoneOfNet[net] === UNCLOCKED) continue;
      // After a restore the kernel takes a watcher to have seen the net's level, when it may have seen z.
      if (this.isRestored) host.show(net, Z, time);
      host.show(net, clock.phaseOf(zoneOfNet[net], tick - this.lag) === HOLD ? host.read(net) : Z, time);
    }
    this.isRestored = false;
  }
}
