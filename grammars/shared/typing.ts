// Taking written types apart. A type is its text as it would be written; undefined means not certain.

export type Type = string | undefined;

/** Splits at the commas that no bracket encloses. */
export function splitList(list: string, separator = ','): string[] {
  const items = [''];
  let depth = 0;
  for (const [piece] of list.matchAll(/[-=]>|<-|./gs)) {
    if ('<([{'.includes(piece)) depth++;
    if ('>)]}'.includes(piece)) depth--;
    if (piece === separator && depth === 0) items.push('');
    else items.push(`${items.pop() ?? ''}${piece}`);
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** `a.Map<K, V>` is `Map` with `K` and `V`. */
export function partsOfType(type: Type): { base: string; arguments: string[] } {
  const [, base = '', list = ''] = /^(?:\w+(?:\.|::))*(\w+)(?:<(.*)>)?$/.exec(type ?? '') ?? [];
  return { base, arguments: splitList(list) };
}

/** A table from a text of lines `type: name name…`, to look the type up by a name. */
export function tableOf<T extends string = string>(text: string): Map<string, T> {
  const rows = text
    .trim()
    .split('\n')
    .map((row) => row.trim().split(': '));
  return new Map(
    rows.flatMap(([type = '', names = '']) => names.split(' ').map((name) => [name, type as T] as const)),
  );
}

/** For `literals`: a string, a character and a boolean, where the usual quotes and words spell them. */
export function usualLiterals(string: string, character: string, boolean: string): [RegExp, string][] {
  return [
    [/^[$@]*".*"$/s, string],
    [/^'/, character],
    [/^(?:true|false)$/, boolean],
  ];
}

/** A number that fits 32 bits and has no suffix, and one with a point and no suffix. */
export const SMALL_INTEGER = /^(?:\d(?:_?\d){0,8}|0x[\da-f]{1,7})$/i;
export const DECIMAL = /^[\d_]*\.[\d_]+$/;
