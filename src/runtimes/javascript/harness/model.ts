import type { Ending, Event, Limits, Run } from '../../../engine/compare/interpreter';
import type { Input, Value } from '../../../engine/compare/values';

export type Callable = (...values: unknown[]) => unknown;
export type Constructor = new (...values: unknown[]) => object;
export type Fields = Record<PropertyKey, unknown>;
export type StandInValue = Extract<Value, { kind: 'stand-in' }> & { id?: number };

/** What was done with one stand-in. Other stand-ins are named by their place in the run's list. */
export interface Use {
  /** As the input's value gave it. */
  id?: number;
  path: string;
  members: Record<string, number | undefined>;
  /** The arguments are shown as they are at the end, which is how a mock remembers them. */
  calls: { values: string; result?: number }[];
  as: ('async' | 'constructor' | 'class' | 'number' | 'written')[];
}

/** With `traces`, a run lists its `uses`, and calls no callback, as plain mocks would not. */
export type TracedInput = Input & { traces?: boolean };
export type TracedRun = Run & { uses?: Use[] };

/** What compiling learnt of the file. */
export interface Facts {
  /** Every name that could be a variable. */
  names: string[];
  /** The last words of the calls that it awaits. */
  awaited: string[];
  parameters: string[];
  hasRest: boolean;
}

/** What the compiled file gives, each time that its state is made. */
export interface Entry {
  /** The names in view, as getters. */
  view: Fields;
  variables: string[];
  /** The function, given its `this`. A method has a `member` instead. */
  make?(this: unknown): Callable;
  member?: { key: PropertyKey; kind: string };
  /** What `this` is made from: a class, a prototype, or the very object. */
  type?(): Constructor;
  prototype?(): object;
  object?(): object;
}

export interface Recorder {
  run: TracedRun;
  line: number;
  stop?: Ending;
  begin(limits: Limits): void;
  /** Does something unseen, with steps of its own. It throws if that fails or runs on. */
  quietly<T>(work: () => T): T;
  event(kind: Event['kind'], text: string): void;
  spend(characters: number): void;
  blame(error: unknown, by: 'code' | 'stand-in'): unknown;
  blamed(error: unknown): 'code' | 'stand-in' | 'language';
  /** Functions that were handed out, and are yet to be called. */
  callbacks: Callable[];
  handOut(callback: Callable): void;
  hooks: {
    step(line: number): void;
    turn(): void;
    test<T>(id: number, value: T): T;
    present<T>(id: number, value: T): T;
    leave<T>(line: number, value: T): T;
    raise(line: number, error: unknown): unknown;
    caught(error: unknown): unknown;
  };
}

export interface StandIns {
  /** What each function that a stand-in was handed is to be called with. */
  callsBack: WeakMap<object, Value[]>;
  make(path: string, value?: StandInValue): unknown;
  /** A prototype with all that the given one has, and a stand-in for anything else. */
  forgiving(prototype: object, path: string): object;
  errorType(name: string): Constructor;
  typeOf(error: unknown): string;
  /** Those since it was last asked. */
  uses(): Use[];
}

/** The parts of the harness, through which they reach each other, and the state of the run in hand. */
export interface Harness {
  facts: Facts;
  input: TracedInput;
  entry?: Entry;
  /** The class whose constructor is being skipped. */
  blank?: unknown;
  /** The path of each stand-in. */
  paths: WeakMap<object, string>;
  recorder: Recorder;
  /** With `isHandedOut`, the functions in the value are called later. */
  show(value: unknown, isHandedOut?: boolean): string;
  standIns: StandIns;
  builder: {
    build(value: Value, path: string): unknown;
    receiver(entry: Entry): unknown;
    inView(name: string): unknown;
  };
  world: {
    /** Makes the file's state afresh. */
    begin(): Entry;
    /** Notes how something stands, so that a change to it is seen. */
    watch(name: string, read: () => unknown): void;
    changes(): Record<string, string>;
  };
}
