type Numbers = Uint8Array | Int32Array | Float64Array;

/** Copies the arrays, and returns a function that puts their present contents back. */
export function saveArrays(...arrays: readonly Numbers[]): () => void {
  const copies = arrays.map((array) => array.slice());
  return () => arrays.forEach((array, i) => array.set(copies[i]));
}

/** A longer copy of `array`. */
export function grown<T extends Numbers>(array: T, length = 2 * array.length): T {
  const longer = new (array.constructor as new (length: number) => T)(length);
  longer.set(array);
  return longer;
}

/** Many lists in two arrays: list `k` is `items[start[k]]` up to, but not including, `items[start[k + 1]]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** Builds `count` lists. `fill` is called twice, to size them and to fill them, and must add the same items. */
export function buildLists(count: number, fill: (add: (list: number, item: number) => void) => void): Lists {
  const start = new Int32Array(count + 1);
  fill((list) => start[list + 1]++);
  for (let list = 0; list < count; list++) start[list + 1] += start[list];
  const items = new Int32Array(start[count]);
  const next = start.slice();
  fill((list, item) => (items[next[list]++] = item));
  return { start, items };
}

export function listOf({ start, items }: Lists, list: number): Int32Array {
  return items.subarray(start[list], start[list + 1]);
}
