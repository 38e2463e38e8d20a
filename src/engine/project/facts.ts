import { designFactsOf, type DesignFacts } from '../design/facts';
import { enumsIn, type EnumFacts } from '../metrics/enums';
import { callsIn, type LocalCall } from '../outline/calls';
import type { FunctionNode, Import, TypeDeclaration } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { keyOf } from '../outline/units';
import { isSelf, walk } from '../outline/walk';

/**
 * What other files need to know of a file. It is kept for every file of a workspace, while outlines are
 * not, so it must stay small and JSON-safe.
 */
export interface FileFacts {
  functions: FunctionFacts[];
  imports: Import['imported'];
  /** The functions, types and variables that it declares at its top level. */
  names: string[];
  /** Only within `Project.reserving`: names that a patch adds to it, which other files' new names must avoid. */
  reservedNames?: string[];
  types: TypeFacts[];
  isScript: boolean;
  enums: EnumFacts[];
  /** Variants that its matches name, whose enum it does not declare. */
  foreignVariants: string[];
  folderIsPackage: boolean;
  design?: DesignFacts;
}

export type TypeFacts = Pick<TypeDeclaration, 'name' | 'bases'>;

export interface FunctionFacts {
  key: string;
  name: string;
  owner?: string;
  line: number;
  isPublic: boolean;
  calls: CallFacts[];
}

export interface CallFacts {
  name: string;
  /** The receiver: `SELF`, a plain name as written, or `OTHER`. Absent for a bare call. */
  via?: string;
  /** The offset of the call, to find it again in the outline. */
  at: number;
  /** The key of the function in the same file that it calls. */
  target?: string;
}

export type NamesByPath = ReadonlyMap<string, string[]>;

export const SELF = '.';
export const OTHER = '?';

export function factsOf(outline: Outline, foreignVariants: Iterable<string>): FileFacts {
  return {
    functions: [...callsIn(outline)].map(([fn, calls]) => functionFacts(outline, fn, calls)),
    imports: outline.contents.imports.flatMap(({ imported }) => imported),
    names: topLevelNames(outline),
    types: outline.contents.types.map(({ name, bases }) => ({ name, bases })),
    isScript: outline.language.names?.isScript?.(outline) ?? false,
    enums: enumsIn(outline),
    foreignVariants: [...foreignVariants],
    folderIsPackage: outline.language.scoping.folderIsPackage,
    design: designFactsOf(outline),
  };
}

export function namesAdded(before: FileFacts, after: FileFacts): string[] {
  const declaredIn = ({ names, functions }: FileFacts): Set<string> =>
    new Set([...names, ...functions.map(({ name }) => name)]);
  const known = declaredIn(before);
  return [...declaredIn(after)].filter((name) => !known.has(name));
}

function functionFacts(outline: Outline, fn: FunctionNode, calls: LocalCall[]): FunctionFacts {
  return {
    key: keyOf(outline, fn),
    name: fn.name,
    owner: fn.owner,
    line: outline.lines.lineAt(fn.nameStart),
    isPublic: fn.isPublic,
    calls: calls
      .filter(({ call }) => call.name && call.form !== 'macro')
      .map((local) => callFacts(outline, local)),
  };
}

function callFacts(outline: Outline, { call, target }: LocalCall): CallFacts {
  const { receiver } = call;
  let via: string | undefined;
  if (receiver) via = receiver.kind === 'name' ? textOf(outline, receiver) : OTHER;
  if (receiver && isSelf(receiver)) via = SELF;
  return { name: call.name, via, at: call.start, target: target && keyOf(outline, target) };
}

function topLevelNames(outline: Outline): string[] {
  const names = new Set<string>();
  walk(outline.root.body, (node) => {
    if (node.kind === 'name' && node.reach) names.add(node.text);
    if (node.kind === 'type' || (node.kind === 'function' && !node.owner)) names.add(node.name);
    return node.kind !== 'function' && node.kind !== 'type';
  });
  return [...names];
}
