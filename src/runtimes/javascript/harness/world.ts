import type { Members, Value } from '../../../engine/compare/values';
import type { Callable, Entry, Fields, Harness } from './model';

/** All that is around the function: the file's own state, names out of view, the console, the clock and chance. */
export function createWorld(harness: Harness, program: (hooks: object) => Entry): Harness['world'] {
  const NOW = Date.UTC(2024, 0, 15, 12);
  const { recorder, paths } = harness;
  /** The statements of the top level that failed or ran on. They are not tried again. */
  const lost = new Set<number>();
  let outsiders = new Map<string, unknown>();
  let watches = new Map<string, { read: () => unknown; start: string }>();
  let seed = 1;

  const given = (members: Members | undefined, name: string): Value | undefined =>
    members && Object.hasOwn(members, name) ? members[name] : undefined;

  function watch(name: string, read: () => unknown): void {
    if (!watches.has(name)) watches.set(name, { read, start: harness.show(read()) });
  }

  function outside(name: string): unknown {
    if (!outsiders.has(name)) {
      const { world, globals } = harness.input;
      const value = given(globals, name) ?? given(world, name) ?? { kind: 'stand-in' };
      outsiders.set(name, harness.builder.build(value, name));
      watch(name, () => outsiders.get(name));
    }
    return outsiders.get(name);
  }

  function attempt(id: number, work: () => unknown): unknown {
    try {
      return lost.has(id) ? undefined : recorder.quietly(work);
    } catch {
      lost.add(id);
      return undefined;
    }
  }

  function start(id: number, name: string, compute: () => unknown): unknown {
    if (given(harness.input.globals, name)) return outside(name);
    let value: unknown;
    try {
      if (lost.has(id)) return outside(name);
      value = recorder.quietly(compute);
    } catch (error) {
      // An error may be this input's doing, but running on is too slow to try again.
      if (!(error instanceof Error) || error.name === 'InternalError') lost.add(id);
      return outside(name);
    }
    return paths.get(value as object)?.endsWith(')') ? outside(name) : value;
  }

  function element(type: unknown, props: Fields | null, ...children: unknown[]): unknown {
    const isOwn = typeof type === 'function' && !paths.has(type);
    if (isOwn && harness.input.draws?.includes(type.name)) {
      const { key, ...own } = props ?? {};
      const inner = children.length > 0 ? { children: children.length > 1 ? children : children[0] } : {};
      const made = (type as Callable)({ ...own, ...inner }) as Fields | null;
      return key !== undefined && made?.props ? { ...made, props: { ...made.props, key } } : made;
    }
    // React draws nothing for these, so `a && <b />` and `a ? <b /> : null` are the same.
    const drawn = children
      .flat(Infinity)
      .flatMap((child) =>
        harness.input.draws && (child as Fields | null)?.type === 'Fragment'
          ? (child as Fields).children
          : child,
      )
      .filter((child) => (child ?? false) !== false && child !== true && child !== '');
    return { type: isOwn ? type.name : type, props: { ...props }, children: drawn };
  }

  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || !value) return value;
    if (Array.isArray(value)) return value.map(copy);
    if (value instanceof Date) return new Date(value);
    if (value instanceof Set) return new Set([...value].map(copy));
    if (value instanceof Map) return new Map(copy([...value]) as [unknown, unknown][]);
    return Object.fromEntries(copy(Object.entries(value)) as [string, unknown][]);
  }

  const print =
    (prefix: string): Callable =>
    (...values) =>
      recorder.event(
        'print',
        prefix + values.map((one) => (typeof one === 'string' ? one : harness.show(one))).join(' '),
      );

  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  Date.now = () => NOW;
  Object.assign(globalThis, {
    console: new Proxy({}, { get: (_, level) => print(level === 'log' ? '' : `[${String(level)}] `) }),
    structuredClone: copy,
    queueMicrotask: (job: () => void) => void Promise.resolve().then(job),
    Date: new Proxy(Date, {
      construct: (type, values, newTarget) =>
        Reflect.construct(type, values.length ? values : [NOW], newTarget),
      apply: (type) => new type(NOW).toString(),
    }),
  });
  for (const name of harness.facts.names) {
    if (name in globalThis) continue;
    const set = (value: unknown): void => {
      outside(name);
      outsiders.set(name, value);
    };
    Object.defineProperty(globalThis, name, { get: () => outside(name), set, configurable: true });
  }

  const hooks = {
    ...recorder.hooks,
    outside,
    attempt,
    start,
    element,
    fragment: 'Fragment',
    meta: { url: 'file:///code.js', dirname: '/', filename: '/code.js', env: {} },
    get blank() {
      return harness.blank;
    },
  };

  return {
    watch,
    begin() {
      [outsiders, watches, seed, harness.entry] = [new Map(), new Map(), 20_240_115, undefined];
      const entry = (harness.entry = program(hooks));
      watches = new Map();
      for (const name of entry.variables) watch(name, () => entry.view[name]);
      for (const name of outsiders.keys()) watch(name, () => outsiders.get(name));
      return entry;
    },
    changes() {
      const changes: Record<string, string> = {};
      for (const [name, { read, start }] of watches) {
        const end = harness.show(read());
        if (end !== start) changes[name] = end;
      }
      return changes;
    },
  };
}
