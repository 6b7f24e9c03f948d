import type { Paper } from "../paper.ts";
import { blockFindings } from "./blocks.ts";
import { costFindings } from "./costs.ts";

export const awaisPaper: Paper = {
  name: "awais",
  citation:
    'Awais, Vacca, Graziano, Ruo Roch and Masera, "Quantum dot Cellular Automata Check Node Implementation for LDPC Decoders", IEEE Xplore 6473892',
  reproduce: () => [...blockFindings(), ...costFindings()],
};
