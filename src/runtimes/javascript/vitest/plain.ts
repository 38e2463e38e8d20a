// A stand-in forgives anything, and a plain mock does not. So each stand-in of a sample becomes just what the code
// took it for (a function, an object, a list, a text), and the sample is run again for the result to expect.
import type { LoadedTarget, Run } from '../../../engine/compare/interpreter';
import type { Sample } from '../../../engine/compare/model';
import type { Answer, Input, Members, Value } from '../../../engine/compare/values';
import type { StandInValue, TracedInput, TracedRun, Use } from '../harness/model';
import { CONSOLE, type Subject } from './subject';

/** The only stand-ins left in it are functions and classes, each with its `id` among the uses. */
export interface PlainSample {
  input: Input;
  run: Run;
  uses: Use[];
}

const LIMITS = { steps: 20_000, output: 20_000 };
const MOST_ROUNDS = 5;
const BARE: StandInValue = { kind: 'stand-in' };
const ERROR_NAME = /(?:Error|Exception)$/;

export const isClass = (uses: Use[]): boolean =>
  uses.some(({ path, as, calls }) => calls.length === 0 && (as.includes('class') || ERROR_NAME.test(path)));

/** Results that nothing looks at read best as `undefined`, so that is tried first. */
export async function madePlain(
  sample: Sample,
  loaded: LoadedTarget,
  subject: Subject,
): Promise<PlainSample | undefined> {
  const full = await settled(sample.input, loaded, subject, false);
  const lean = full && (await settled(sample.input, loaded, subject, true));
  const gist = ({ run }: PlainSample): string =>
    JSON.stringify([run.lines, run.endings, run.events, run.changes]);
  const plain = full && lean && gist(lean) === gist(full) ? lean : full;
  const ending = plain?.run.endings[0];
  if (!ending || ending.kind === 'stopped') return undefined;
  if (ending.kind === 'returned') return /^<a/.test(ending.value) ? undefined : plain;
  const [first] = sample.run.endings;
  return ending.by !== 'language' || (first?.kind === 'threw' && first.by === 'language') ? plain : undefined;
}

async function settled(
  first: Input,
  loaded: LoadedTarget,
  subject: Subject,
  isLean: boolean,
): Promise<PlainSample | undefined> {
  const world = { ...first.world, ...first.globals };
  let input: Input = { arguments: first.arguments, receiver: first.receiver, world };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const traced = numbered(input);
    const [run] = (await loaded.run([traced], LIMITS)) as TracedRun[];
    if (!run?.uses) return undefined;
    const next = new Plainer(run.uses, isLean).input(traced, subject);
    if (sameButForIds(next, input)) return { input: traced, run, uses: run.uses };
    input = next;
  }
  return undefined;
}

function numbered(input: Input): TracedInput {
  let id = 0;
  const number = (value: unknown): unknown => {
    if (typeof value !== 'object' || !value) return value;
    if (Array.isArray(value)) return value.map(number);
    const copy = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, number(part)]));
    return copy.kind === 'stand-in' ? { ...copy, id: id++ } : copy;
  };
  return { ...(number(input) as Input), traces: true };
}

function sameButForIds(a: unknown, b: unknown): boolean {
  const text = (value: unknown): string =>
    JSON.stringify(value, (key, part: unknown) =>
      key === 'id' && typeof part === 'number' ? undefined : part,
    );
  return text(a) === text(b);
}

class Plainer {
  constructor(
    private readonly uses: Use[],
    private readonly isLean: boolean,
  ) {}

  input({ arguments: values, receiver = BARE, world }: Input, subject: Subject): Input {
    const at = (path: string): Use[] => this.uses.filter((use) => use.path === path && use.id === undefined);
    const names = [...subject.outside, CONSOLE].filter(
      (name) => Object.hasOwn(world, name) || at(name).length > 0,
    );
    const given = Object.fromEntries(names.flatMap((name) => (world[name] ? [[name, world[name]]] : [])));
    const fields = receiver.kind === 'record' ? receiver.fields : ((receiver as StandInValue).members ?? {});
    const reachable = Object.fromEntries(Object.entries(fields).filter(([key]) => !key.startsWith('#')));
    const members = this.#members(subject.receiver ? reachable : {}, subject.receiver ? at('this') : []);
    return {
      arguments: values.map((value) => this.#value(value)),
      receiver: receiver.kind === 'record' ? { kind: 'record', fields: members } : { ...BARE, members },
      world: {
        ...this.#members(given, []),
        ...Object.fromEntries(
          names.flatMap((name) => (world[name] ? [] : [[name, this.#standIn(BARE, at(name))]])),
        ),
      },
    };
  }

  #value(value: Value): Value {
    if (value.kind === 'stand-in') return this.#standIn(value, this.#usesOf(value));
    if (value.kind === 'record') return { ...value, fields: this.#members(value.fields, []) };
    if (value.kind === 'map')
      return { ...value, entries: value.entries.map(([key, one]) => [this.#value(key), this.#value(one)]) };
    return 'items' in value ? { ...value, items: value.items.map((item) => this.#value(item)) } : value;
  }

  #usesOf({ id }: StandInValue): Use[] {
    return this.uses.filter((use) => use.id === id);
  }

  #at(places: (number | undefined)[]): Use[] {
    return places.flatMap((place) => this.uses[place ?? -1] ?? []);
  }

  /** A stand-in that was given and never reached is dropped. */
  #members(given: Members, uses: Use[]): Members {
    const members: Members = {};
    for (const [key, value] of Object.entries(given))
      if (value.kind !== 'stand-in' || this.#usesOf(value).length > 0) members[key] = this.#value(value);
    for (const key of new Set(uses.flatMap((use) => Object.keys(use.members))))
      if (!Object.hasOwn(given, key))
        members[key] = this.#standIn(BARE, this.#at(uses.map((use) => use.members[key])));
    return members;
  }

  #standIn(value: StandInValue, uses: Use[], isResult = false): Value {
    const members = this.#members(value.members ?? {}, uses);
    const calls = uses.flatMap((use) => use.calls);
    const as = uses.flatMap((use) => use.as);
    if (isClass(uses)) return BARE;
    if (calls.length > 0 || value.answers) {
      const answers = calls.map(({ result }, index) => this.#answer(value.answers, index, result));
      while (answers.length > 1 && sameButForIds(answers.at(-1), answers.at(-2))) answers.pop();
      return { ...BARE, members, answers, isAsync: as.includes('async') };
    }
    if (members[0]) return { kind: 'list', items: [members[0]] };
    if (Object.keys(members).length > 0 || as.includes('written')) return { kind: 'record', fields: members };
    if (as.includes('number')) return { kind: 'number', value: 1 };
    if (isResult && this.isLean) return { kind: 'missing' };
    const word =
      uses[0]?.path
        .replace(/\(.*\)|\[.*\]/, '')
        .split('.')
        .at(-1) ?? 'something';
    return { kind: 'text', value: isResult ? `from ${word}` : word };
  }

  #answer(answers: Answer[] = [], index: number, result: number | undefined): Answer {
    const given = answers[Math.min(index, answers.length - 1)] ?? { gives: BARE };
    if ('fails' in given) return given;
    if (given.gives.kind !== 'stand-in') return { gives: this.#value(given.gives) };
    return { gives: this.#standIn(given.gives, this.#at([result]), true) };
  }
}
