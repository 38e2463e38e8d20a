import type { Members, Value } from '../../../engine/compare/values';
import type { Constructor, Entry, Fields, Harness } from './model';

/** Makes the values that an input describes. */
export function createBuilder(harness: Harness): Harness['builder'] {
  const { recorder, paths } = harness;

  function build(value: Value, path: string): unknown {
    const each = (items: Value[]): unknown[] => items.map((item, index) => build(item, `${path}[${index}]`));
    switch (value.kind) {
      case 'null':
        return null;
      case 'missing':
        return undefined;
      case 'number':
        return Number(value.value);
      case 'boolean':
      case 'text':
        return value.value;
      case 'date':
        return new Date(value.value);
      case 'list':
      case 'tuple':
        return each(value.items);
      case 'set':
        return new Set(each(value.items));
      case 'map':
        return new Map(value.entries.map((entry) => each(entry) as [unknown, unknown]));
      case 'record':
        return fill(value.type ? instanceOf(value.type) : {}, value.fields, path);
      case 'named':
        return inView(value.name) ?? harness.standIns.make(value.name);
      case 'stand-in':
        return harness.standIns.make(path, value);
    }
  }

  function inView(name: string): unknown {
    const [first = '', ...rest] = name.split('.');
    const view = harness.entry?.view ?? {};
    const start = Object.hasOwn(view, first) ? view[first] : undefined;
    return rest.reduce((holder, key) => (holder as Fields | undefined)?.[key], start);
  }

  function instanceOf(name: string): object {
    const type = inView(name);
    return typeof type === 'function' && !paths.has(type) ? blank(type as Constructor) : {};
  }

  /** An instance with the fields that its class declares, made without its constructor. */
  function blank(type: Constructor, constructs = false): object {
    const isClass = Object.getOwnPropertyDescriptor(type, 'prototype')?.writable === false;
    try {
      const standIns = Array.from({ length: type.length }, (_, index) =>
        harness.standIns.make(`argument${index + 1}`),
      );
      if (constructs) return recorder.quietly(() => new type(...standIns));
    } catch {
      // Then it is made without.
    }
    harness.blank = type;
    try {
      if (isClass)
        return recorder.quietly(() => new type(...Array.from({ length: type.length }, () => ({}))));
    } catch {
      // The methods are still of use.
    } finally {
      harness.blank = undefined;
    }
    return Object.create((type.prototype as object | undefined) ?? Object.prototype) as object;
  }

  /** A method that is in view stays real. */
  function fill(object: object, members: Members, path: string): object {
    for (const [key, member] of Object.entries(members)) {
      if (member.kind === 'stand-in' && isMethod(object, key)) continue;
      const value = build(member, `${path}.${key}`);
      Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    }
    return object;
  }

  function isMethod(object: object | null, key: string): boolean {
    if (!object || object === Object.prototype) return false;
    const field = Object.getOwnPropertyDescriptor(object, key);
    if (!field) return isMethod(Object.getPrototypeOf(object) as object | null, key);
    return typeof field.value === 'function' && !paths.has(field.value as object);
  }

  function receiver(entry: Entry): unknown {
    const given = harness.input.receiver ?? { kind: 'stand-in' };
    if (given.kind !== 'stand-in' && given.kind !== 'record') return build(given, 'this');
    const members = (given.kind === 'record' ? given.fields : given.members) ?? {};
    if (entry.object) return fill(recorder.quietly(entry.object), members, 'this');
    const object = (
      entry.type
        ? blank(recorder.quietly(entry.type), harness.input.constructs)
        : Object.create(entry.prototype?.() ?? Object.prototype)
    ) as Fields;
    if (given.kind === 'record') return fill(object, members, 'this');
    // What the constructor would have set is a stand-in, and shows under the field's name.
    for (const key of Object.keys(object))
      if (object[key] === undefined || paths.has(object[key] as object)) Reflect.deleteProperty(object, key);
    Object.setPrototypeOf(
      object,
      harness.standIns.forgiving(Object.getPrototypeOf(object) as object, 'this'),
    );
    return fill(object, members, 'this');
  }

  return { build, receiver, inView };
}
