import type { RegisterFeatures } from "@tickwave/core";
import { stage, type Stage } from "./primitives.ts";
import type { Structure } from "./structure.ts";

function and(output: string, a: string, b: string): Stage[] {
  return [stage(`${output}n`, "nand", a, b), stage(output, "not", `${output}n`)];
}

/** Four NANDs that copy `data` to `output` while `gate` is 1. The nodes "setn" and "resetn" override them. */
function gatedLatch(
  prefix: string,
  data: string,
  gate: string,
  output: string,
  has: RegisterFeatures,
): Stage[] {
  const [sets, resets] = [`${prefix}1`, `${prefix}2`];
  return [
    { ...stage(sets, "nand", data, gate), samples: data !== "d" },
    stage(resets, "nand", sets, gate),
    ...(has.set ? and(`${sets}s`, "setn", sets) : []),
    ...(has.reset ? and(`${resets}r`, "resetn", resets) : []),
    stage(output, "nand", has.set ? `${sets}s` : sets, `${output}n`),
    stage(`${output}n`, "nand", has.reset ? `${resets}r` : resets, output),
  ];
}

/** The active-low forms of the asynchronous controls, in which reset wins, and the node that is 1 under either. */
function overrides({ reset, set }: RegisterFeatures): { stages: Stage[]; busy?: string } {
  const resetn = stage("resetn", "not", "reset");
  if (reset && set) {
    const stages = [resetn, stage("setn", "nand", "set", "resetn"), stage("busy", "nand", "resetn", "setn")];
    return { stages, busy: "busy" };
  }
  if (reset) return { stages: [resetn], busy: "reset" };
  return set ? { stages: [stage("setn", "not", "set")], busy: "set" } : { stages: [] };
}

/** A gated latch, or a master and a slave on opposite clock phases. An override shuts the gate that lets `d` in. */
export function registerStructure(features: RegisterFeatures): Structure {
  const { stages, busy } = overrides(features);
  if (features.latch) {
    if (busy) stages.push(stage("clkn", "not", "clk"), stage("open", "nor", busy, "clkn"));
    stages.push(...gatedLatch("s", "d", busy ? "open" : "clk", "q", features));
    return { stages, storage: [["q", "qn"]] };
  }
  stages.push(
    busy ? stage("open", "nor", "clk", busy) : stage("open", "not", "clk"),
    ...gatedLatch("m", "d", "open", "mq", features),
    ...gatedLatch("s", "mq", "clk", "q", features),
  );
  return { stages, storage: ["mq", "q"].map((node) => [node, `${node}n`]) };
}
