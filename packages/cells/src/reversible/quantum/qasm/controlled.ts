import { InputError } from "@tickwave/core";

// The constructions of Barenco et al., "Elementary gates for quantum computation" (1995), section 7.

/** The finest angle is pi / 2^(controls - 1), which must stay within a double's precision. */
const MAX_CONTROLS = 48;

/** A NOT with any number of controls, in Toffoli gates. It borrows at least one of `spare`, and gives it back as it was. */
function controlledNot(controls: readonly string[], target: string, spare: readonly string[]): string[] {
  const count = controls.length;
  if (count <= 2) return [`${"c".repeat(count)}x ${[...controls, target].join()};`];
  if (spare.length >= count - 2) {
    const rungs = [controls[0], ...spare.slice(0, count - 2), target];
    const up = controls.slice(1).map((control, at) => `ccx ${control},${rungs[at]},${rungs[at + 1]};`);
    const downAndUp = (ladder: string[]): string[] => [...ladder.slice(1).reverse(), ...ladder];
    return [...downAndUp(up), ...downAndUp(up.slice(0, -1))];
  }
  const [first, second] = [controls.slice(0, Math.ceil(count / 2)), controls.slice(Math.ceil(count / 2))];
  const half = [
    ...controlledNot(first, spare[0], [...second, target]),
    ...controlledNot([...second, spare[0]], target, first),
  ];
  return [...half, ...half];
}

/** The qubits and body of a NOT (`root` 1) or its square root (2) with many controls, using no other qubit. */
export function defineControlledRoot(count: number, root: 1 | 2): string {
  if (count > MAX_CONTROLS) {
    throw new InputError(
      `A gate with ${count} controls cannot be written as OpenQASM: the limit is ${MAX_CONTROLS}. Split it, or write a .real file.`,
    );
  }
  const controls = Array.from({ length: count }, (_, control) => `a${control}`);
  const rows = ["h b;"];
  let divisor: number = root;
  for (let last = count - 1; last > 0; last--) {
    divisor *= 2;
    const flip = controlledNot(controls.slice(0, last), controls[last], [
      "b",
      ...controls.slice(last + 1),
    ]).join(" ");
    rows.push(`cu1(pi/${divisor}) a${last},b;`, flip, `cu1(-pi/${divisor}) a${last},b;`, flip);
  }
  rows.push(`cu1(pi/${divisor}) a0,b;`, "h b;");
  return ` ${controls.join()},b {\n${rows.map((row) => `  ${row}\n`).join("")}}`;
}
