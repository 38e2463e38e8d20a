import { baseName, folderOf } from '../../engine/text/paths';
import type { Exclusion, SkippedFile, WorkspaceFile } from '../../workspace/model';

interface Place {
  id: string;
  name: string;
  depth: number;
}

export type Row = Place &
  (
    | { kind: 'folder'; open: boolean }
    | { kind: 'group'; open: boolean; count: number; exclusion?: Exclusion }
    | { kind: 'file'; path: string; exclusion?: Exclusion }
    | { kind: 'skipped'; path: string; reason: string }
  );

/** Only what the tree shows of a file, so that an edit to its text does not rebuild the tree. */
export type ListedFile = Pick<WorkspaceFile, 'path' | 'excluded'>;

export interface Folder {
  /** Ends in a slash, but for the root's. */
  path: string;
  folders: Folder[];
  files: string[];
}

const EXCLUSIONS: Record<Exclusion, string> = {
  test: 'tests',
  generated: 'generated',
  minified: 'minified',
  vendored: 'vendored',
  'git-ignored': 'git-ignored',
};

const byName = new Intl.Collator('en', { numeric: true }).compare;

export function sameListing(a: readonly ListedFile[], b: readonly ListedFile[]): boolean {
  const isSame = (file: ListedFile, index: number): boolean =>
    file.path === b[index]?.path && file.excluded === b[index].excluded;
  return a.length === b.length && a.every(isSame);
}

export function folderTree(paths: readonly string[]): Folder {
  const root: Folder = { path: '', folders: [], files: [] };
  const known = new Map([['', root]]);
  const folderHolding = (entry: string): Folder => {
    const path = folderOf(entry.slice(0, -1));
    const folder = known.get(path) ?? { path, folders: [], files: [] };
    if (!known.has(path)) folderHolding(path).folders.push(folder);
    known.set(path, folder);
    return folder;
  };
  for (const path of paths) folderHolding(path).files.push(path);
  return root;
}

/** A folder that holds nothing but one folder shares its row. */
function compacted(folder: Folder): Folder {
  const [only] = folder.folders;
  return only && folder.folders.length === 1 && folder.files.length === 0 ? compacted(only) : folder;
}

export function treeRows(parent: Folder, isOpen: (id: string) => boolean, depth = 0): Row[] {
  const nameOf = (path: string): string => path.slice(parent.path.length).replace(/\/$/, '');
  const folders = parent.folders
    .toSorted((a, b) => byName(a.path, b.path))
    .map(compacted)
    .flatMap((folder): Row[] => {
      const id = `path:${folder.path}`;
      const open = isOpen(id);
      const inside = open ? treeRows(folder, isOpen, depth + 1) : [];
      return [{ kind: 'folder', id, name: nameOf(folder.path), depth, open }, ...inside];
    });
  const files = parent.files
    .toSorted(byName)
    .map((path): Row => ({ kind: 'file', id: `path:${path}`, name: nameOf(path), depth, path }));
  return [...folders, ...files];
}

/** The files that are not analysed, in one group for each reason. */
export function asideRows(
  files: readonly ListedFile[],
  skipped: readonly SkippedFile[],
  isOpen: (id: string) => boolean,
): Row[] {
  const group = (name: string, members: Row[], exclusion?: Exclusion): Row[] => {
    if (members.length === 0) return [];
    const id = `group:${name}`;
    const open = isOpen(id);
    return [
      { kind: 'group', id, name, depth: 0, open, count: members.length, exclusion },
      ...(open ? members : []),
    ];
  };
  const placed = (id: string, path: string): Place => ({
    id,
    name: baseName(path),
    depth: 1,
  });
  const leftOut = (Object.keys(EXCLUSIONS) as Exclusion[]).flatMap((exclusion) => {
    const members = files
      .filter(({ excluded }) => excluded === exclusion)
      .map(({ path }): Row => ({ kind: 'file', ...placed(`path:${path}`, path), path, exclusion }));
    return group(`Left out: ${EXCLUSIONS[exclusion]}`, members, exclusion);
  });
  const unread = skipped.map(({ path, reason }, index): Row => ({
    kind: 'skipped',
    ...placed(`skipped:${index}`, path),
    path,
    reason,
  }));
  return [...leftOut, ...group('Skipped', unread)];
}

/** What a key does at a row, as the tree view pattern of WAI-ARIA has it: a row to go to, or a toggle. */
export function navigate(rows: readonly Row[], index: number, key: string): number | 'toggle' | undefined {
  const row = rows[index];
  if (!row) return undefined;
  const open = 'open' in row ? row.open : undefined;
  const within = (target: number): number => Math.max(0, Math.min(rows.length - 1, target));
  switch (key) {
    case 'ArrowDown':
      return within(index + 1);
    case 'ArrowUp':
      return within(index - 1);
    case 'PageDown':
      return within(index + 10);
    case 'PageUp':
      return within(index - 10);
    case 'Home':
      return 0;
    case 'End':
      return rows.length - 1;
    case 'ArrowRight':
      return open === false ? 'toggle' : within(index + Number(open ?? false));
    case 'ArrowLeft': {
      const parent = rows.findLastIndex(({ depth }, at) => at < index && depth < row.depth);
      return open ? 'toggle' : parent < 0 ? index : parent;
    }
    default:
      return undefined;
  }
}
