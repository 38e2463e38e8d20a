import type { Import, TypeDeclaration } from '../outline/nodes';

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
  /** It uses a framework that finds a class by the folder that it is in. */
  hasFixedFolder?: boolean;
  enums: EnumFacts[];
  /** Variants that its matches name, whose enum it does not declare. */
  foreignVariants: string[];
  folderIsPackage: boolean;
  design?: DesignFacts;
}

export type TypeFacts = Pick<TypeDeclaration, 'name' | 'bases' | 'contracts'>;

export interface FunctionFacts {
  key: string;
  name: string;
  owner?: string;
  line: number;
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

export function namesAdded(before: FileFacts, after: FileFacts): string[] {
  const declaredIn = ({ names, functions }: FileFacts): Set<string> =>
    new Set([...names, ...functions.map(({ name }) => name)]);
  const known = declaredIn(before);
  return [...declaredIn(after)].filter((name) => !known.has(name));
}

export interface EnumFacts {
  name: string;
  variants: string[];
}

export interface ClassFacts {
  name: string;
  bases: string[];
  line: number;
  /** Those with behaviour, so 0 for what is really an interface. */
  methods: number;
}

export interface DesignFacts {
  classes: ClassFacts[];
  globals: GlobalFacts[];
  /** Names that some function changes without declaring them: `total`, or `Settings.debug`. */
  changed: string[];
  /** The parameter names of functions that have three or more, and are free to choose them. */
  signatures: { key: string; parameters: string[]; optional: string[] }[];
  dispatches: { key: string; labels: string[] }[];
  /** See `DesignFacet.modulesLoadedBy`. */
  loads: { candidates: string[]; line: number }[];
}

export interface GlobalFacts {
  name: string;
  /** The class of a static field. */
  owner?: string;
  type?: string;
  /** What makes it a dependency even if nothing is seen to change it. */
  role?: 'configuration' | 'singleton';
}
