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

/** Throws an InputError, naming the module, if expanding the hierarchy would pass a limit. */
export function checkExpandedSize(top: Design): void {
  const sizes = new Map<unknown, { instances: number; nets: number; pins: number; depth: number }>();
  for (const module of modulesOf(top)) {
    const size = { instances: module.instances.length, nets: module.nets.length, pins: 0, depth: 1 };
    for (const { of, pins } of module.instances) {
      size.pins += pins.length;
      const child = of.kind === "design" ? sizes.get(of) : undefined;
      if (!child) continue;
      size.instances += child.instances;
      size.nets += child.nets;
      size.pins += child.pins;
      size.depth = Math.max(size.depth, child.depth + 1);
    }
    const subject = `Module "${module.name}"`;
    checkLimit("instances", size.instances, subject);
    checkLimit("nets", Math.max(size.nets, size.pins), subject);
    checkLimit("hierarchyDepth", size.depth, subject);
    sizes.set(module, size);
  }
}
