// What a run is given. It is plain JSON and whole, so both versions meet the same world and a witness repeats.

/** The time at which every interpreter's clock stands. */
export const NOW = Date.UTC(2024, 0, 15, 12);

/** What a stand-in does when it is called. Where the code awaits the call, a failure is a rejection. */
export type Answer = { gives: Value } | { fails: string };

export type Members = Record<string, Value>;

export type Value =
  | { kind: 'null' }
  /** JavaScript's `undefined`. As an argument it is left out, so that the parameter's default applies. */
  | { kind: 'missing' }
  | { kind: 'boolean'; value: boolean }
  | { kind: 'number'; value: number; isFloat?: boolean }
  | { kind: 'text'; value: string; isBytes?: boolean }
  /** In milliseconds since 1970, UTC. Python also has days without a time, and times with a zone. */
  | { kind: 'date'; value: number; form?: 'day' | 'zoned' }
  | { kind: 'list' | 'tuple' | 'set'; items: Value[] }
  /** A Python `dict` or a JavaScript `Map`. */
  | { kind: 'map'; entries: [key: Value, value: Value][] }
  /** Fields and no more: an object literal or a namespace. With `type`, an instance of that class in view, made without its constructor. */
  | { kind: 'record'; fields: Members; type?: string }
  /** The value of a dotted name in view, such as an enum's member. */
  | { kind: 'named'; name: string }
  /**
   * Something out of view. It records calls and writes. Its nth call gets the nth answer, and later calls the
   * last. Any member or answer that is not listed is another stand-in. With `isAsync` its calls give promises;
   * if that is not said, they do where the file awaits them, which may differ between versions. A function that
   * it is handed is called back with `callsBack`, or else with stand-ins. With `type` it is an instance of that class out of view.
   */
  | {
      kind: 'stand-in';
      members?: Members;
      answers?: Answer[];
      isAsync?: boolean;
      callsBack?: Value[];
      type?: string;
    };

export interface Input {
  /** One for each parameter but the receiver, in order. A rest parameter's is a list, and `**options` a map. */
  arguments: Value[];
  /** What events and changes call the arguments, so that renaming a parameter is no difference. */
  names?: string[];
  /** `self` or `this`. */
  receiver?: Value;
  /** The receiver's constructor runs first, on stand-ins and unrecorded, for the tables and constants that it sets. */
  constructs?: boolean;
  /** Components in view whose elements give way to what they draw, because only one version has them. */
  draws?: string[];
  /** Imports, undeclared names and an enclosing function's variables. Any that is not listed is a bare stand-in. */
  world: Members;
  /** New starting values for the file's own variables. */
  globals?: Members;
  /** The call is made this many times on the same objects, to try state that lasts. One if not given. */
  times?: number;
}
