import type { ReadOptions, SourceFile } from "@tickwave/core";

/** Layouts may give several ports one label, or none. Returns distinct names, and warns of each that it changes. */
export function distinctPortNames(
  ports: readonly { readonly label: string; readonly isInput: boolean }[],
  file: SourceFile,
  { warn }: ReadOptions,
): string[] {
  const reserved = new Set(ports.map(({ label }) => label));
  const uses = new Map<string, number>();
  return ports.map(({ label, isInput }) => {
    const stem = label || (isInput ? "in" : "out");
    let count = (uses.get(stem) ?? 0) + 1;
    while (count > 1 && reserved.has(`${stem}_${count}`)) count++;
    uses.set(stem, count);
    const name = count > 1 ? `${stem}_${count}` : stem;
    reserved.add(name);
    const why = label ? `two ports are named "${label}", so the later one` : "a port has no name, so it";
    if (name !== label) warn?.(`${file.name}: ${why} is called "${name}".`);
    return name;
  });
}
