import type { Ending, Limits } from '../../../engine/compare/interpreter';
import type { Input } from '../../../engine/compare/values';
import type { createBuilder } from './builder';
import type { Callable, Constructor, Entry, Facts, Fields, Harness } from './model';
import type { createRecorder } from './recorder';
import type { createShow } from './show';
import type { createStandIns } from './stand-ins';
import type { createWorld } from './world';

interface Parts {
  createBuilder: typeof createBuilder;
  createRecorder: typeof createRecorder;
  createShow: typeof createShow;
  createStandIns: typeof createStandIns;
  createWorld: typeof createWorld;
}

/** Calls the function with one input, and sees its promises, generators and callbacks to their end. All text is JSON. */
export function createRunner(
  parts: Parts,
  program: (hooks: object) => Entry,
  facts: string,
  runJobs: () => boolean,
): { run(request: string): string; line(): string } {
  const MOST_YIELDS = 100;
  const { parse, stringify } = JSON;
  const recorder = parts.createRecorder();
  const harness = { facts: parse(facts) as Facts, paths: new WeakMap(), recorder } as Harness;
  const show = (harness.show = parts.createShow(harness));
  const standIns = (harness.standIns = parts.createStandIns(harness));
  const builder = (harness.builder = parts.createBuilder(harness));
  const world = (harness.world = parts.createWorld(harness, program));
  let callbacksCalled = 0;

  function argumentsOf(input: Input): unknown[] {
    const { parameters, hasRest } = harness.facts;
    const values = input.arguments.map((given, index) => {
      const name = input.names?.[index] ?? parameters[index] ?? `argument${index + 1}`;
      const value = builder.build(given, name);
      world.watch(name, () => value);
      return value;
    });
    const rest = values[parameters.length - 1];
    if (hasRest && values.length === parameters.length && Array.isArray(rest)) values.splice(-1, 1, ...rest);
    while (values.length && values.at(-1) === undefined) values.pop();
    return values;
  }

  function call(entry: Entry, receiver: unknown, values: unknown[]): unknown {
    const { key = '', kind } = entry.member ?? {};
    const object = receiver as Fields;
    if (kind === 'constructor') return new (entry.type?.() as Constructor)(...values);
    if (kind === 'get') return object[key];
    if (kind === 'set') return void (object[key] = values[0]);
    return Reflect.apply(entry.make?.call(receiver) ?? (object[key] as Callable), receiver, values);
  }

  function finishJobs(): void {
    while (runJobs()) recorder.hooks.turn();
  }

  /** A promise may wait for a callback, as one around a timer does. */
  function settled(value: unknown): unknown {
    if (!(value instanceof Promise)) return value;
    let outcome: (() => unknown) | undefined;
    value.then(
      (result) => (outcome = () => result),
      (error: unknown) =>
        (outcome = () => {
          throw error;
        }),
    );
    finishJobs();
    while (!outcome && recorder.callbacks.length) callBack();
    return outcome ? outcome() : standIns.make('<a promise that never settles>');
  }

  function drained(value: unknown): unknown {
    const tag = harness.paths.has(value as object) ? '' : (value as Fields | undefined)?.[Symbol.toStringTag];
    if (typeof tag !== 'string' || !/Generator$|Iterator/.test(tag)) return value;
    for (let count = 0; count < MOST_YIELDS; count++) {
      const next = settled((value as Iterator<unknown>).next()) as IteratorResult<unknown>;
      if (next.done) return next.value;
      recorder.event('yield', show(next.value, true));
    }
    return standIns.make('<and more>');
  }

  function endingOf(work: () => unknown): Ending {
    try {
      const value = show(drained(settled(work())), true);
      recorder.spend(value.length);
      return { kind: 'returned', value, line: recorder.line };
    } catch (error) {
      recorder.hooks.caught(error);
      const message = error instanceof Error ? String(error.message) : show(error);
      const type = standIns.typeOf(error);
      // The language throws only its own few types, so any other is the code's, as in `reject(new Error())`.
      const blamed = recorder.blamed(error);
      const by =
        blamed === 'language' && !/^(?:Type|Range|Reference|Syntax|URI)Error$/.test(type) ? 'code' : blamed;
      return { kind: 'threw', type, message: message.slice(0, 300), line: recorder.line, by };
    }
  }

  function callBack(): void {
    const callback = recorder.callbacks.shift() as Callable;
    if (harness.input.traces) return;
    const name = `callback${++callbacksCalled}`;
    const given = standIns.callsBack.get(callback) ?? [];
    standIns.callsBack.delete(callback);
    const values = [0, 1, 2, 3].map((index) =>
      builder.build(given[index] ?? { kind: 'stand-in' }, `${name}.argument${index + 1}`),
    );
    const ending = endingOf(() =>
      callback.apply(standIns.make(`${name}.this`), values.slice(0, callback.length)),
    );
    if (ending.kind === 'threw') recorder.event('call', `${name} throws ${ending.type}`);
    if (ending.kind === 'returned' && ending.value !== 'undefined' && !ending.value.endsWith(')'))
      recorder.event('call', `${name} gives ${ending.value}`);
    finishJobs();
  }

  function fieldsOf(receiver: unknown): Map<string, string> {
    const keys =
      Object(receiver) === receiver && !harness.paths.has(receiver as object)
        ? Object.keys(receiver as object)
        : [];
    return new Map(keys.map((key) => [key, show(Object.getOwnPropertyDescriptor(receiver, key)?.value)]));
  }

  function perform(input: Input): void {
    const entry = world.begin();
    const receiver = entry.member?.kind === 'constructor' ? undefined : builder.receiver(entry);
    const values = argumentsOf(input);
    const before = fieldsOf(receiver);
    for (let count = 0; count < (input.times ?? 1); count++) {
      const ending = endingOf(() => call(entry, receiver, values));
      finishJobs();
      while (recorder.callbacks.length) callBack();
      if (recorder.stop) return;
      recorder.run.endings.push(ending);
    }
    const changes = world.changes();
    const after = fieldsOf(receiver);
    for (const key of new Set([...before.keys(), ...after.keys()]))
      if (before.get(key) !== after.get(key)) changes[`this.${key}`] = after.get(key) ?? 'undefined';
    recorder.spend(Object.values(changes).join('').length);
    recorder.run.changes = changes;
  }

  return {
    run(request) {
      const [input, limits] = parse(request) as [Input, Limits];
      harness.input = input;
      callbacksCalled = 0;
      recorder.begin(limits);
      try {
        perform(input);
      } catch (error) {
        if (!recorder.stop)
          recorder.run.endings.push(
            endingOf(() => {
              throw error;
            }),
          );
      }
      // The jobs of a stopped run must not be left for the next.
      while (runJobs());
      if (recorder.stop) recorder.run.endings.push(recorder.stop);
      if (harness.input.traces) recorder.run.uses = standIns.uses();
      return stringify(recorder.run);
    },
    line: () => String(recorder.line),
  };
}
