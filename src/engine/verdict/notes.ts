import type { Verdict } from './model';

/** What the user has said about one function. Stored, shared and exported. */
export interface FunctionNotes {
  /** The user's verdict, shown beside the computed one. */
  override?: Verdict;
  note?: string;
  /** Gate question id → the answer. */
  answers?: Record<string, boolean>;
  /** Checklist item id → the function's fingerprint when it was ticked. */
  ticks?: Record<string, string>;
}

/** All that the user has said that bears on an analysis. */
export interface Notes {
  /** By path, then by function key. */
  functions: Record<string, Record<string, FunctionNotes>>;
  /** Keys of design findings that were dismissed. */
  dismissed: string[];
  /** Overrules the inferred answer to "is this a library?". */
  codeRole?: 'library' | 'application';
  /** A lesson's switch: the checklist holds back every sketch, not only error and interface changes. */
  gateEverySketch?: boolean;
}

export function emptyNotes(): Notes {
  return { functions: {}, dismissed: [] };
}

/** Paths and keys come from the user's code, so `constructor` must not find `Object.prototype`'s. */
export function ownValue<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function notesOn(notes: Notes, path: string, key: string): FunctionNotes {
  return ownValue(ownValue(notes.functions, path), key) ?? {};
}
