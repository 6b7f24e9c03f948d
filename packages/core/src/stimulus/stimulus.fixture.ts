import { createCell, cellPorts, type Design, ps } from "../index.ts";

export const sourceOf = (name: string, text: string) => ({ name, chunks: [Buffer.from(text)] });

const line = createCell({
  name: "line",
  technology: "test",
  summary: "Passes a pulse after 3.5 ps, and needs 5 ps between pulses",
  source: "assumed",
  ports: cellPorts(["a"], ["q"], { kind: "pulse" }),
  behaviour: {
    kind: "machine",
    states: 1,
    transitions: [{ state: 0, input: "a", next: 0, fire: { q: ps(3.5) }, windows: { a: ps(5) } }],
  },
});

/** Two pulse cells, `first` and `second`, from `input` through `middle` to `output`. */
export function pulseLine(input = "a", output = "q"): Design {
  return {
    kind: "design",
    name: "line",
    nets: [input, "middle", output],
    ports: [
      { name: input, direction: "input", nets: [0] },
      { name: output, direction: "output", nets: [2] },
    ],
    instances: [
      { name: "first", of: line, pins: [0, 1] },
      { name: "second", of: line, pins: [1, 2] },
    ],
  };
}
