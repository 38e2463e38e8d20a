// Values as a person types them.
import type { Notation } from '../../language/running';
import type { Value } from '../values';

/** A stand-in shows as its path. `onStandIn` hears of each, since what it holds has to be told apart. */
export function typed(
  value: Value,
  path: string,
  notation: Notation,
  onStandIn?: (value: Value, path: string) => void,
): string {
  const inner = (part: Value, step: string): string => typed(part, path + step, notation, onStandIn);
  const filled = (template: string, parts: string[]): string => template.replace('$', () => parts.join(', '));
  switch (value.kind) {
    case 'null':
    case 'missing':
      return notation[value.kind];
    case 'boolean':
      return notation[`${value.value}`];
    case 'number':
      if (Number.isNaN(value.value)) return notation.notANumber;
      return value.isFloat && Number.isInteger(value.value) ? value.value.toFixed(1) : String(value.value);
    case 'text':
      return (value.isBytes ? 'b' : '') + JSON.stringify(value.value);
    case 'date':
      return notation.date(new Date(value.value), value.form);
    case 'named':
      return value.name;
    case 'map': {
      const entries = value.entries.map(([key, held]) =>
        notation.entry(inner(key, ''), inner(held, `[${inner(key, '')}]`)),
      );
      return filled(notation.map, entries);
    }
    case 'record':
      return notation.record(
        value.type,
        Object.entries(value.fields).map(([name, field]) => [name, inner(field, `.${name}`)]),
      );
    case 'stand-in':
      onStandIn?.(value, path);
      return path;
    default: {
      const items = value.items.map((item, index) => inner(item, `[${index}]`));
      if (value.kind === 'set') return items.length > 0 ? filled(notation.set, items) : notation.emptySet;
      if (value.kind === 'list') return filled('[$]', items);
      return filled(items.length === 1 ? notation.tuple : notation.tuple.replace(',', ''), items);
    }
  }
}

/** As JSON would hold it. */
export function plainOf(value: Value): unknown {
  if ('value' in value) return value.value;
  if ('items' in value) return value.items.map(plainOf);
  if (value.kind === 'map') return Object.fromEntries(value.entries.map((entry) => entry.map(plainOf)));
  if (value.kind === 'record')
    return Object.fromEntries(Object.entries(value.fields).map(([name, field]) => [name, plainOf(field)]));
  return value.kind === 'null' || value.kind === 'missing' ? null : 'a';
}
