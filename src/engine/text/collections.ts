// Small operations on lists and maps that the standard library of Node 20 lacks.

export function sumOver<T>(items: readonly T[], valueOf: (item: T) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}

/** The item that measures most; the first of equals. */
export function largest<T>(items: readonly T[], sizeOf: (item: T) => number): T | undefined {
  let best: T | undefined;
  let most = -Infinity;
  for (const item of items) {
    const size = sizeOf(item);
    if (size > most) [best, most] = [item, size];
  }
  return best;
}

/** The one item of a list that has exactly one. */
/** Unlike a pattern, the choices are checked against the value's type. */
export function isOneOf<T>(value: T, ...choices: NoInfer<T>[]): boolean {
  return choices.includes(value);
}

export function sole<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** Adds a value to the list that `index` keeps under `key`. */
export function appendTo<K, T>(index: Map<K, T[]>, key: K, value: T): void {
  const values = index.get(key);
  if (values) values.push(value);
  else index.set(key, [value]);
}

/** Groups items by a key, in the order met. Those without a key are left out. */
export function groupedBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K | undefined): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) appendTo(groups, key, item);
  }
  return groups;
}

export function largestGroup<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  return largest([...groupedBy(items, keyOf).values()], ({ length }) => length) ?? [];
}
