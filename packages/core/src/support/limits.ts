import { formatCount, InputError, type Place } from "./errors.ts";

/** Sizes past which a design is refused at once, before anything is allocated for it. */
export const LIMITS = {
  /** Bits in one bus. */
  busWidth: 1_000_000,
  /** Cell and module instances, with the hierarchy expanded. */
  instances: 10_000_000,
  /** Nets, and likewise pins, with the hierarchy expanded. */
  nets: 50_000_000,
  /** Levels of modules within modules. */
  hierarchyDepth: 1_000,
} as const;

const UNITS: Record<keyof typeof LIMITS, string> = {
  busWidth: "bits",
  instances: "instances",
  nets: "nets or pins",
  hierarchyDepth: "levels of hierarchy",
};

/** Throws an InputError naming `subject` (such as `Bus "a"`) if `size` is past the limit. */
export function checkLimit(limit: keyof typeof LIMITS, size: number, subject: string, place?: Place): void {
  if (size <= LIMITS[limit]) return;
  throw new InputError(
    `${subject} has ${formatCount(size)} ${UNITS[limit]}, but the limit is ${formatCount(LIMITS[limit])}. ` +
      "Check for a mistyped size, or simulate it in parts.",
    place,
  );
}
