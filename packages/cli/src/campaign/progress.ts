import { createRequire } from "node:module";
import type { SingleBar } from "cli-progress";
import type { Ledger } from "@tickwave/core";

const STEPS = 1_000;
const MS_BETWEEN_DRAWS = 200;

/** A bar on the terminal, which appears only once a run has taken a moment, and goes when it ends. */
export class ProgressBar {
  private bar: SingleBar | undefined;
  private nextDraw = performance.now() + MS_BETWEEN_DRAWS;

  constructor(private readonly title: string) {}

  show(ledger: Ledger): void {
    if (performance.now() < this.nextDraw) return;
    this.nextDraw = performance.now() + MS_BETWEEN_DRAWS;
    const steps = Math.floor(STEPS * ledger.progress);
    if (this.bar) return this.bar.update(steps);
    const bars = createRequire(import.meta.url)("cli-progress") as typeof import("cli-progress");
    const format = `${this.title} {bar} {percentage}%, about {eta_formatted} left`;
    // Line wrapping is left on, since a run that is killed could not turn it on again.
    this.bar = new bars.SingleBar(
      { format, clearOnComplete: true, linewrap: true, etaBuffer: 100 },
      bars.Presets.shades_classic,
    );
    this.bar.start(STEPS, steps);
  }

  remove(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
