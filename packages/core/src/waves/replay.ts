import type { Kernel } from "../kernel/kernel.ts";
import type { Time } from "../kernel/time.ts";
import type { WaveMemory } from "./memory.ts";
import type { WaveProgram } from "./program.ts";

/** Tells the kernel's watchers of every toggle of their nets, instant by instant, as the kernel would have. */
export function replayToWatchers(
  kernel: Kernel,
  memory: WaveMemory,
  { unit, deltas }: WaveProgram,
  origin: Time,
): void {
  const { watchers, level, queue } = kernel;
  const nets = watchers.nets.filter((net) => level[net] <= 1);
  const toggles = new Float64Array(
    nets.reduce((sum, net) => sum + memory.endOf(net) - memory.startOf(net), 0),
  );
  // A toggle sorts as one number: its instant, then its net's place in `nets`.
  let count = 0;
  nets.forEach((net, place) => {
    for (let at = memory.startOf(net), end = memory.endOf(net); at < end; at++) {
      toggles[count++] = Math.floor(memory.words[at] / deltas) * nets.length + place;
    }
  });
  toggles.sort();
  for (let i = 0; i < count;) {
    const instant = Math.floor(toggles[i] / nets.length);
    for (const first = instant * nets.length; i < count && toggles[i] < first + nets.length; i++) {
      const net = nets[toggles[i] - first];
      level[net] ^= 1;
      watchers.noteChange(net);
    }
    queue.now = origin + instant * unit;
    watchers.endInstant(queue.now);
  }
}

/** Past this many watched nets, a toggle's sort key would not fit in a number. */
export const MAX_WATCHED_NETS = 2 ** 22;
