import type { DeviceSweep, SweepPoint } from "@tickwave/cells";

/** One quantity of a sweep's points, for tables and plots. */
export interface Column {
  /** As in `V(d)`, `I(d)` and `n(i)`. */
  readonly name: string;
  readonly title: string;
  readonly unit: string;
  of(point: SweepPoint): number;
}

export function sourceColumn(name: string): Column {
  return { name: `V(${name})`, title: `Voltage on ${name}`, unit: "V", of: (point) => point.sources[name] };
}

export function carriesCurrent({ device }: DeviceSweep, node: string): boolean {
  return device.elements.some(
    ({ from, to, resistance }) => resistance !== undefined && [from, to].includes(node),
  );
}

/** The currents of the sources that are on a junction, then each island's mean electrons and potential. */
export function resultColumns(sweep: DeviceSweep): Column[] {
  const currents = [...sweep.sources.keys()].filter((name) => carriesCurrent(sweep, name));
  return [
    ...currents.map((name): Column => ({
      name: `I(${name})`,
      title: `Current from ${name}`,
      unit: "A",
      of: (point) => point.currents[name],
    })),
    ...sweep.islands.flatMap((name): Column[] => [
      {
        name: `n(${name})`,
        title: `Mean electrons on ${name}`,
        unit: "",
        of: (point) => point.electrons[name],
      },
      {
        name: `V(${name})`,
        title: `Mean voltage on ${name}`,
        unit: "V",
        of: (point) => point.voltages[name],
      },
    ]),
  ];
}
