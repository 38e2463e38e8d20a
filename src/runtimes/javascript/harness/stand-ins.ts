import type { Callable, Constructor, Fields, Harness, StandIns, StandInValue, Use } from './model';

/** What is out of view: it records calls and writes, and forgives whatever else is done with it. */
export function createStandIns(harness: Harness): StandIns {
  interface State {
    path: string;
    /** The last word of its path. */
    word: string;
    value?: StandInValue;
    members: Map<PropertyKey, unknown>;
    calls: number;
    /** The result of a call may be a promise, for all that we know. */
    mayBePromise?: boolean;
    /** The class out of view that made it. */
    type?: string;
    self?: object;
    traced?: { calls: { values: unknown[]; result?: unknown }[]; as: Use['as'] };
  }

  const LONGEST_PATH = 160;
  const LIST_METHODS = /^(?:map|flatMap|filter|forEach|some|every|reduce|find(?:Last)?(?:Index)?)$/;
  const ERROR_NAME = /(?:Error|Exception)$/;
  const { recorder, paths } = harness;
  const awaited = new Set(harness.facts.awaited);
  const states = new WeakMap<object, State>();
  const traced: State[] = [];
  const callsBack: StandIns['callsBack'] = new WeakMap();
  const errorTypes = new Map<string, Constructor>();
  const stateOf = (value: unknown): State => states.get(value as object) as State;
  const listed = (values: unknown[]): string => values.map((value) => harness.show(value, true)).join(', ');

  const HOOKS: Record<string, (values: unknown[], state: State) => unknown> = {
    useState: ([first], { calls }) => [
      typeof first === 'function' && !paths.has(first) ? first() : first,
      make(`setState${calls}`),
    ],
    useMemo: ([compute]) => (compute as Callable)(),
    useCallback: ([callback]) => callback,
    useRef: ([current]) => ({ current }),
  };

  function make(path: string, value?: StandInValue, more?: Partial<State>): object {
    const word = path.slice(path.lastIndexOf('.') + 1);
    const state: State = { path, word, value, members: new Map(), calls: 0, type: value?.type, ...more };
    // A bound function can be called and constructed, and has no fixed members for a proxy to honour.
    const target = Object.bind(null);
    const self = (state.self = new Proxy(target, traps));
    states.set(target, state).set(self, state);
    paths.set(self, path);
    if (harness.input.traces && traced.push(state)) state.traced = { calls: [], as: [] };
    return self;
  }

  function pathTo(path: string, key: string): string {
    if (/^[A-Za-z_$#][\w$]*$/.test(key)) return `${path}.${key}`;
    return `${path}[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`;
  }

  function shortened(path: string): string {
    if (path.length <= LONGEST_PATH) return path;
    let hash = 0;
    for (let index = 0; index < path.length; index++) hash = (hash * 31 + path.charCodeAt(index)) >>> 0;
    return `${path.slice(0, LONGEST_PATH / 2)}…${hash.toString(36)})`;
  }

  function member(state: State, key: string | symbol): unknown {
    if (key === 'then' || key === 'catch' || key === 'finally') return newMember(state, key);
    if (!state.members.has(key)) state.members.set(key, newMember(state, key));
    return state.members.get(key);
  }

  function newMember(state: State, key: string | symbol): unknown {
    const { path, value, word } = state;
    if (typeof key === 'symbol') return protocol(state, key);
    const given = value?.members && Object.hasOwn(value.members, key) ? value.members[key] : undefined;
    if (given) return watched(pathTo(path, key), harness.builder.build(given, pathTo(path, key)));
    if (key === 'length') return 1;
    if (key === 'prototype') state.traced?.as.push('class');
    if (key === 'prototype') return ERROR_NAME.test(word) ? errorType(word).prototype : forgiving({}, 'this');
    if (key === 'toString' || key === 'toJSON' || key === 'valueOf') return () => `<${path}>`;
    if (key === 'call' || key === 'apply' || key === 'bind') return Function.prototype[key];
    if (state.mayBePromise && (key === 'then' || key === 'catch' || key === 'finally')) {
      const promise = Promise.resolve(make(path, value, { members: state.members }));
      return (promise[key] as Callable).bind(promise);
    }
    return key === 'then' ? undefined : make(pathTo(path, key));
  }

  function watched(path: string, value: unknown): unknown {
    if (typeof value === 'object' && value) harness.world.watch(path, () => value);
    return value;
  }

  function protocol(state: State, key: symbol): unknown {
    if (key === Symbol.toPrimitive)
      return (hint: string) => {
        if (hint !== 'number') return `<${state.path}>`;
        state.traced?.as.push('number');
        return 1;
      };
    if (key === Symbol.iterator) return () => [member(state, '0')].values();
    if (key !== Symbol.hasInstance) return undefined;
    return (value: unknown) =>
      typeOf(value) === state.word ||
      Object.prototype.isPrototypeOf.call(member(state, 'prototype'), value as object);
  }

  function answer(state: State, values: unknown[], type?: string): unknown {
    const call = `${type ? 'new ' : ''}${state.path}(${listed(values)})`;
    const { answers = [], isAsync = !type && awaited.has(state.word) } = state.value ?? {};
    const given = answers[Math.min(state.calls++, answers.length - 1)];
    recorder.event('call', call);
    const path = shortened(call);
    const made: { values: unknown[]; result?: unknown } = { values };
    state.traced?.calls.push(made);
    if (isAsync || type) state.traced?.as.push(type ? 'constructor' : 'async');
    if (given && 'fails' in given) {
      const error = failure(given.fails, state.path);
      if (isAsync) return Promise.reject(error);
      throw error;
    }
    const result = given
      ? harness.builder.build(given.gives, path)
      : make(path, undefined, { mayBePromise: !isAsync && !type, type });
    made.result = result;
    return isAsync ? Promise.resolve(result) : result;
  }

  function failure(name: string, path: string): unknown {
    const own = harness.builder.inView(name) ?? Object.getOwnPropertyDescriptor(globalThis, name)?.value;
    const type = typeof own === 'function' && !paths.has(own) ? own : errorType(name);
    const error = Reflect.construct(Error, [`${path} failed`], type) as Error;
    return recorder.blame(Object.defineProperty(error, 'stack', { value: name }), 'stand-in');
  }

  const traps: ProxyHandler<Callable> = {
    get: (target, key) => member(stateOf(target), key),
    has: () => true,
    ownKeys: (target) => Object.keys(stateOf(target).value?.members ?? {}),
    getOwnPropertyDescriptor(target, key) {
      const state = stateOf(target);
      if (!Object.hasOwn(state.value?.members ?? {}, key)) return undefined;
      return { value: member(state, key), enumerable: true, configurable: true, writable: true };
    },
    set(target, key, value, receiver: object) {
      const state = stateOf(target);
      if (receiver !== state.self)
        return Reflect.defineProperty(receiver, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      recorder.event('write', `${pathTo(state.path, String(key))} = ${listed([value])}`);
      state.members.set(key, value);
      state.traced?.as.push('written');
      return true;
    },
    deleteProperty(target, key) {
      const state = stateOf(target);
      recorder.event('write', `delete ${pathTo(state.path, String(key))}`);
      state.members.set(key, undefined);
      return true;
    },
    apply(target, receiver: unknown, values: unknown[]) {
      const state = stateOf(target);
      const { word, value } = state;
      if (!value?.answers && Object.hasOwn(HOOKS, word)) {
        state.calls++;
        return HOOKS[word]?.(values, state);
      }
      // A loop over a stand-in and its `map` must meet the same one item.
      if (!value?.answers && stateOf(receiver) && typeof values[0] === 'function' && LIST_METHODS.test(word))
        return Reflect.apply(Reflect.get([], word) as Callable, [member(stateOf(receiver), '0')], values);
      for (const given of values)
        if (typeof given === 'function' && value?.callsBack) callsBack.set(given, value.callsBack);
      return answer(state, values);
    },
    construct(target, values: unknown[], newTarget) {
      const state = stateOf(target);
      const isBase = newTarget !== state.self;
      if (ERROR_NAME.test(state.word))
        return Reflect.construct(Error, values.slice(0, 1), isBase ? newTarget : errorType(state.word));
      if (!isBase) return Object(answer(state, values, state.word)) as object;
      recorder.event('call', `super(${listed(values)})`);
      return Object.create(newTarget.prototype as object) as object;
    },
  };

  function forgiving(prototype: object, path: string): object {
    const others = stateOf(make(path));
    return new Proxy(Object.create(prototype) as object, {
      get: (target, key, receiver) =>
        key in target || typeof key === 'symbol' || key === 'toJSON'
          ? Reflect.get(target, key, receiver)
          : member(others, key),
    });
  }

  function errorType(name: string): Constructor {
    if (!errorTypes.has(name)) {
      const type = Object.defineProperty(class extends Error {}, 'name', { value: name });
      type.prototype.name = name;
      errorTypes.set(name, type as Constructor);
    }
    return errorTypes.get(name) as Constructor;
  }

  function typeOf(value: unknown): string {
    const state = states.get(value as object);
    if (state) return state.type ?? state.path;
    if (typeof value !== 'object' || !value) return value === null ? 'null' : typeof value;
    return String(((value as Fields).constructor as Callable | undefined)?.name ?? 'Object');
  }

  function uses(): Use[] {
    const all = traced.splice(0);
    const places = new Map<unknown, number>(all.map(({ self }, place) => [self, place]));
    return all.map(({ value, path, members, traced: { calls = [], as = [] } = {} }) => ({
      id: value?.id,
      path,
      members: Object.fromEntries(
        [...members].flatMap(([key, one]) => (places.has(one) ? [[key, places.get(one)]] : [])),
      ),
      calls: calls.map(({ values, result }) => ({
        values: harness.show(values),
        result: places.get(result),
      })),
      as,
    }));
  }

  return { make, forgiving, errorType, typeOf, uses, callsBack };
}
