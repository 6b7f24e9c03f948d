import { writeSync } from "node:fs";

/** Where a command's words go. Tests collect them instead. */
export interface Io {
  /** Results: standard output. */
  out(text: string | Uint8Array): void;
  /** Progress and warnings: standard error. */
  err(text: string): void;
  /** Whether standard error is a terminal, where a progress bar makes sense. */
  readonly isInteractive: boolean;
}

/** Sleeps a millisecond, before another try at a pipe that was not ready. */
export function waitForPipe(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/** Writes before returning, so that a slow reader holds the run back rather than filling memory. */
export function writeFully(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      waitForPipe();
    }
  }
}

export const terminal: Io = {
  out: (text) => writeFully(1, text),
  err: (text) => writeFully(2, text),
  get isInteractive() {
    return process.stderr.isTTY;
  },
};
