// What the design findings ask of a language. Start from `COMMON_DESIGN` in grammars/shared/design.ts: only
// `effects` needs filling in, and a rule whose question is left out stays quiet.
//
// Patterns for calls are tried on the call's dotted path: `fs.readFileSync`, `Utc.now` for `Utc::now`,
// `Path().read_text` for a call on a call, `new Date` for a construction, `println!` for a macro. A name that
// was imported is tried with its module too, so `sleep` from `time` is also `time.sleep`.
import type { Binding, Call, Name, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Typed } from './printer';

export type Effect =
  'file' | 'network' | 'database' | 'mail' | 'process' | 'console' | 'clock' | 'random' | 'environment';

/** A `step` calls it once, when its own work is done. Any `other` use is a loop, an event or a scope. */
export type CallbackUse = 'step' | 'other';

export interface DesignFacet {
  /** Library calls that reach outside the program. `environment` is also tried on plain member reads. */
  effects: Partial<Record<Effect, RegExp>>;
  /** Library calls that seldom have an effect, beyond the `pureFunctions` that never do. */
  pure?: RegExp;
  /** Calls that build a database, network or mail client. */
  clients?: RegExp;
  /** Calls that block the thread, each with what async code uses in its place. */
  blocking?: readonly (readonly [call: RegExp, instead: string])[];
  /** Calls that are spelt like those, but come from an async runtime. */
  neverBlocking?: RegExp;
  /** Nested callbacks could be written with `await`. */
  hasAwait?: boolean;
  /** What a call is known to do with a function that it is given. */
  callbackUse?(call: Call): CallbackUse | undefined;

  /** A token that switches the type checker off: `any`. */
  escapedType?: RegExp;
  /** A written type that holds any value, which has to be cast before it is used: `Object`. */
  anyType?: RegExp;
  /** A written type that is a map of anything: `map[string]any`. */
  looseMap?: RegExp;
  /** A written type that is passed by value, so that a function changes only its own copy. */
  copiedType?: RegExp;
  /** A written type that is a pair or tuple. */
  tupleType?: RegExp;
  /** Members and methods that read a tuple by position, beyond `t[0]`: `0`, `first`, `Item1`. */
  tupleMember?: RegExp;
  /** The type checker verifies string literals, so a repeated one is no magic value. */
  checksStrings?: boolean;
  /** The value and type of a test such as `x instanceof T`. */
  typeTest?(node: Node, outline: Outline): { value: Node; type: string } | undefined;

  /** Error types whose empty handler is an idiom for "if it is there", and hides nothing. */
  expectedErrors?: RegExp;
  /** Whether a node throws an error away, by other means than an empty handler. */
  dropsError?(node: Node, outline: Outline): boolean;

  /** Whether a field is one variable for the whole program: a `static` one. */
  isStaticField?(field: Binding, outline: Outline): boolean;
  /** The file's top-level variables belong to each instance of a component, and so are no globals. */
  isComponent?(outline: Outline): boolean;
  /** Top-level statements run when the file is imported. */
  runsOnImport?: boolean;
  /** A function that runs when its package is imported: Go's `init`. */
  importHook?: string;
  /**
   * The modules that a top-level statement loads, where a cycle of them can fail at run time. Each is a list
   * of paths without extension, of which the first that exists counts. `./` and `../` start from the file's
   * folder; any other path from one of the folders above it.
   */
  modulesLoadedBy?(statement: Node, outline: Outline): string[][];

  /** Without it, findings come without drafts, and the three design techniques are not offered. */
  drafts?: DraftPrinter;
}

/** A line of the user's code to keep, or their test for a bad value with a string literal that reports it. */
export type ConstructorStep = { statement: string } | { rejectWhen: string; message: string };

/** A type with private fields, whose constructor runs the steps and then sets each field from its namesake. */
export interface TypeDraft {
  name: string;
  inputs: Typed[];
  steps: ConstructorStep[];
  fields: Typed[];
}

/** An interface with one method, and a type for each variant that implements it. */
export interface HierarchyDraft {
  name: string;
  method: string;
  parameters: Typed[];
  returnType?: string;
  /** What the bodies call their own object; see `DraftPrinter.self`. */
  self: string;
  /** A body is lines without their common indentation. */
  variants: { name: string; body: string[] }[];
}

/** The list of steps to undo, and whether they are awaited. */
export interface UndoList {
  name: string;
  isAsync: boolean;
}

export interface UndoPrinter {
  /** Declares the list, and runs it backwards if the body fails. */
  around(list: UndoList, body: string): string[];
  /** The statement that adds a call to the list. */
  note(list: UndoList, call: string): string;
  /** Where the list is run on every way out: the statement that empties it once all steps have succeeded. */
  forget?(list: UndoList): string;
  todo?: string;
}

/** For a field that was given its value where it is declared. */
export interface InjectionPrinter {
  setting(field: string, value: string): string;
  constructorOf(owner: string, parameter: Typed, setting: string): string[];
  todo?: string;
}

/** Prints new types, as the text of `Code`: with the marks of `rewrite/code.ts` for indentation and terminators. */
export interface DraftPrinter {
  stringType?: string;
  booleanType?: string;
  undoing?: UndoPrinter;
  injection?: InjectionPrinter;
  valueType(draft: TypeDraft): string;
  /** The expression that builds a `valueType`. */
  construction(draft: TypeDraft, values: string[]): string;
  /** Reads a field in place of `use`, which may be a shorthand or a key. By default it is a plain member. */
  fieldRead?(variable: string, field: string, use: Name): string;
  /** The variants are given in PascalCase. */
  enumeration(name: string, variants: string[]): string;
  hierarchy(draft: HierarchyDraft): string;
  /** What a method calls its own object, given the name that the switch had for it. */
  self(variable: string): string;
  /** A function's name as a method of a `hierarchy`, where that is spelt differently. */
  methodName?(name: string): string;
}
