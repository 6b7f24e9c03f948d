import { InputError, listNames } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import type { Design } from "./design.ts";

/** Every distinct module under `top`, each after those that it contains. Throws an InputError on recursion. */
export function modulesOf(top: Design): Design[] {
  const done = new Set<Design>();
  const path = [{ module: top, next: 0 }];
  const onPath = new Set([top]);
  while (path.length > 0) {
    const frame = path[path.length - 1];
    if (frame.next === frame.module.instances.length) {
      done.add(frame.module);
      onPath.delete(frame.module);
      path.pop();
      continue;
    }
    const { of } = frame.module.instances[frame.next++];
    if (of.kind === "cell" || done.has(of)) continue;
    if (onPath.has(of)) {
      const loop = [
        ...path.slice(path.findIndex(({ module }) => module === of)).map(({ module }) => module.name),
        of.name,
      ];
      throw new InputError(
        `Module "${of.name}" contains itself: ${listNames(loop, " -> ")}. Remove one of these instances.`,
      );
    }
    onPath.add(of);
    path.push({ module: of, next: 0 });
  }
  return [...done];
}

/** The size of a module with its hierarchy expanded. */
export interface ExpandedSize {
  /** Cells and modules. */
  instances: number;
  cells: number;
  nets: number;
  /** Of cells. */
  pins: number;
  depth: number;
}

function sizeOf({ instances, nets }: Design, known: ReadonlyMap<Design, ExpandedSize>): ExpandedSize {
  const size = { instances: instances.length, cells: 0, nets: nets.length, pins: 0, depth: 1 };
  for (let i = 0; i < instances.length; i++) {
    const { of, pins } = instances[i];
    const child = of.kind === "design" ? known.get(of) : undefined;
    size.cells += child ? child.cells : 1;
    size.pins += child ? child.pins : pins.length;
    if (!child) continue;
    size.instances += child.instances;
    size.nets += child.nets;
    size.depth = Math.max(size.depth, child.depth + 1);
  }
  return size;
}

/** Throws an InputError, naming the module, if expanding the hierarchy would pass a limit. */
export function checkExpandedSize(top: Design): ExpandedSize {
  const sizes = new Map<Design, ExpandedSize>();
  for (const module of modulesOf(top)) {
    const size = sizeOf(module, sizes);
    const subject = `Module "${module.name}"`;
    checkLimit("instances", size.instances, subject);
    checkLimit("nets", Math.max(size.nets, size.pins), subject);
    checkLimit("hierarchyDepth", size.depth, subject);
    sizes.set(module, size);
  }
  return sizes.get(top) as ExpandedSize;
}
