import type { Callable, Fields, Harness } from './model';

/** Values as a person would type them. Equal values have equal text. */
export function createShow(harness: Harness): Harness['show'] {
  const DEEPEST = 36;
  const MOST_PARTS = 5000;
  const NAME = /^[A-Za-z_$#][\w$]*$/;
  let around: unknown[] = [];
  let parts = 0;
  let handsOut = false;

  function show(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return String(value);
    const path = harness.paths.get(value);
    if (path !== undefined) return path;
    if (typeof value === 'function') return showFunction(value as Callable);
    if (around.includes(value)) return '<itself>';
    if (around.length > DEEPEST || ++parts > MOST_PARTS) return '…';
    around.push(value);
    const text = showObject(value);
    around.pop();
    return text;
  }

  function showFunction(value: Callable): string {
    const isClass = Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
    if (isClass) return value.name;
    if (handsOut) harness.recorder.handOut(value);
    return '<function>';
  }

  function list(items: unknown[]): string[] {
    const shown = Array.from(items.slice(0, MOST_PARTS), show);
    return items.length > MOST_PARTS ? [...shown, `… ${items.length} in all`] : shown;
  }

  function showObject(value: object): string {
    if (Array.isArray(value)) return `[${list(value).join(', ')}]`;
    const prototype = Object.getPrototypeOf(value) as Fields | null;
    if (prototype === Object.prototype || !prototype) return showFields(value);
    if (value instanceof Set)
      return `new Set([${list([...value])
        .sort()
        .join(', ')}])`;
    if (value instanceof Map)
      return `new Map([${list([...value])
        .sort()
        .join(', ')}])`;
    if (value instanceof Date) return `new Date(${show(value.toJSON() ?? NaN)})`;
    if (value instanceof RegExp) return String(value);
    if (value instanceof Promise) return '<promise>';
    const type = (prototype.constructor as Callable | undefined)?.name ?? '';
    if (ArrayBuffer.isView(value)) return `new ${type}(${show(Array.from(value as Uint8Array))})`;
    const fields = showFields(value, value instanceof Error ? ['message', 'stack', 'name'] : []);
    if (value instanceof Error) return `new ${type}(…)${fields === '{}' ? '' : ` ${fields}`}`;
    return type && type !== 'Object' ? `${type} ${fields}` : fields;
  }

  /** A getter is not called, since it could do anything. */
  function showFields(value: object, hidden: string[] = []): string {
    const fields: string[] = [];
    for (const key of Object.keys(value).sort()) {
      if (hidden.includes(key)) continue;
      const field = Object.getOwnPropertyDescriptor(value, key);
      fields.push(
        `${NAME.test(key) ? key : JSON.stringify(key)}: ${field?.get ? '<getter>' : show(field?.value)}`,
      );
    }
    return fields.length ? `{ ${fields.join(', ')} }` : '{}';
  }

  return (value, isHandedOut = false) => {
    around = [];
    parts = 0;
    handsOut = isHandedOut;
    return show(value);
  };
}
