import type { DesignFormat } from "@tickwave/core";
import { isCellLayout } from "../bistable/layout.ts";
import { drawCellLayout } from "./draw-cells.ts";
import { drawGates } from "./draw-gates.ts";
import { readFgl } from "./fgl.ts";
import { readQcaDesigner } from "./qcadesigner.ts";

export const qcaFormats: readonly DesignFormat[] = [
  { name: "fiction gate-level layout", extensions: [".fgl"], read: readFgl },
  {
    name: "QCADesigner layout",
    extensions: [".qca"],
    read: async (file, options) => readQcaDesigner(file, options),
  },
  {
    name: "QCA drawing",
    extensions: [".svg"],
    write: async (design) => (isCellLayout(design) ? drawCellLayout(design) : drawGates(design)),
  },
];
