// The parts that a workspace and a lesson have in common.
import * as v from 'valibot';
import type { Profile, Thresholds } from '../../engine/metrics/model';
import { ENCODINGS } from '../../engine/text/encoding';
import type { FunctionNotes, Notes } from '../../engine/verdict/notes';
import type { FileFormat, WorkspaceFile } from '../model';

export type Schema<T> = v.GenericSchema<unknown, T>;

/** An object with a schema for every field of `T`. Fields that a later release added are kept as they are. */
export function shape<T>(fields: { [K in keyof Required<T>]: Schema<T[K]> }): Schema<T> {
  return v.looseObject(fields as v.ObjectEntries) as Schema<unknown> as Schema<T>;
}

/** Valibot's own `record` drops keys such as `constructor`, which are fair names for a file or function. */
export function dictionary<T>(value: Schema<T>): Schema<Record<string, T>> {
  return v.pipe(
    v.custom<object>((input) => typeof input === 'object' && input !== null && !Array.isArray(input)),
    v.transform((input) => new Map(Object.entries(input))),
    v.map(v.string(), value),
    v.transform((entries) => Object.fromEntries(entries)),
  );
}

export const amount = v.pipe(v.number(), v.finite());
export const optionalAmount = v.optional(amount);
export const optionalText = v.optional(v.string());
export const optionalFlag = v.optional(v.boolean());

const format = shape<FileFormat>({
  encoding: v.picklist(ENCODINGS),
  guessed: optionalFlag,
  bom: v.boolean(),
  newline: v.picklist(['\n', '\r\n', '\r']),
  otherNewlines: v.optional(v.array(amount)),
});

const file = shape<WorkspaceFile>({
  path: v.pipe(v.string(), v.nonEmpty()),
  language: v.string(),
  text: v.string(),
  format: v.optional(format),
  notebook: optionalText,
  startingText: optionalText,
  startingPoint: optionalText,
  languageChosen: optionalFlag,
  untitled: optionalFlag,
  excluded: v.optional(v.picklist(['test', 'generated', 'minified', 'vendored', 'git-ignored'])),
});

const thresholds = shape<Thresholds>({
  advisory: optionalAmount,
  moderate: optionalAmount,
  high: optionalAmount,
  critical: optionalAmount,
});

export const profile = shape<Profile>({
  name: v.string(),
  thresholds: shape<Profile['thresholds']>({
    loc: thresholds,
    nesting: thresholds,
    params: thresholds,
    cyclomatic: thresholds,
    cognitive: thresholds,
  }),
  maintainabilityFloor: optionalAmount,
});

export const files = v.pipe(
  v.array(file),
  v.check((list) => new Set(list.map(({ path }) => path)).size === list.length),
);

export const panel = v.fallback(v.picklist(['why', 'sketches', 'errors', 'design', 'checklist']), 'why');
export const verdict = v.picklist(['ESSENTIAL', 'MIXED', 'ACCIDENTAL']);

const functionNotes = shape<FunctionNotes>({
  override: v.optional(verdict),
  note: optionalText,
  answers: v.optional(dictionary(v.boolean())),
  ticks: v.optional(dictionary(v.string())),
});

export const notes = shape<Notes>({
  functions: dictionary(dictionary(functionNotes)),
  dismissed: v.array(v.string()),
  codeRole: v.optional(v.picklist(['library', 'application'])),
  gateEverySketch: optionalFlag,
});
