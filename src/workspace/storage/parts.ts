// A workspace is stored as many parts, one for each field and each file, so that a keystroke rewrites one.
import type { Workspace, WorkspaceFile } from '../model';
import { contentsOf } from './format';

/** A file's texts stay out of its JSON: comparing a string with itself is free, and encoding it is not. */
interface Part {
  json: string;
  texts?: Pick<WorkspaceFile, 'text' | 'startingText' | 'startingPoint'>;
}

export type Parts = ReadonlyMap<string, Part>;
export type StoredPart = [name: string, value: unknown];

export interface Difference {
  puts: StoredPart[];
  deletes: string[];
}

const FIELD = 'field:';
const FILE = 'file:';

/** Where a tab is looking. Two tabs may differ on that without being in conflict. */
const VIEW_PARTS = new Set([`${FIELD}selection`, `${FIELD}layout`]);

export function partsOf(workspace: Workspace): Parts {
  const fields = { ...contentsOf(workspace), files: workspace.files.map(({ path }) => path) };
  const parts = new Map<string, Part>();
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) parts.set(FIELD + name, { json: JSON.stringify(value) });
  }
  for (const file of workspace.files) parts.set(...filePart(file));
  return parts;
}

/** A file is replaced, never changed, so its part is made once rather than at every save. */
const fileParts = new WeakMap<WorkspaceFile, [string, Part]>();

function filePart(file: WorkspaceFile): [string, Part] {
  const known = fileParts.get(file);
  if (known) return known;
  const { text, startingText, startingPoint, ...rest } = file;
  const texts = {
    text,
    ...(startingText !== undefined && { startingText }),
    ...(startingPoint !== undefined && { startingPoint }),
  };
  const part: [string, Part] = [FILE + file.path, { json: JSON.stringify(rest), texts }];
  fileParts.set(file, part);
  return part;
}

/** What turns any one of `earlier` into `parts`. */
export function difference(parts: Parts, earlier: readonly Parts[]): Difference {
  const puts: StoredPart[] = [];
  for (const [name, { json, texts }] of parts) {
    const isSame = (old: Part | undefined): boolean =>
      old?.json === json &&
      old.texts?.text === texts?.text &&
      old.texts?.startingText === texts?.startingText &&
      old.texts?.startingPoint === texts?.startingPoint;
    if (earlier.every((old) => isSame(old.get(name)))) continue;
    puts.push([name, texts ? { ...JSON.parse(json), ...texts } : JSON.parse(json)]);
  }
  const deletes = earlier.flatMap((old) => [...old.keys()].filter((name) => !parts.has(name)));
  return { puts, deletes };
}

export function changesOnlyTheView({ puts, deletes }: Difference): boolean {
  return puts.every(([name]) => VIEW_PARTS.has(name)) && deletes.every((name) => VIEW_PARTS.has(name));
}

/** Puts stored parts together again. The result is not yet validated. */
export function assemble(stored: readonly StoredPart[]): unknown {
  const values = new Map(stored);
  const fields = Object.fromEntries(
    stored
      .filter(([name]) => name.startsWith(FIELD))
      .map(([name, value]) => [name.slice(FIELD.length), value]),
  );
  const { files } = fields;
  return { ...fields, files: Array.isArray(files) ? files.map((path) => values.get(FILE + path)) : files };
}

export function withName(stored: readonly StoredPart[], name: string): StoredPart[] {
  return [...new Map(stored).set(`${FIELD}name`, name)];
}
