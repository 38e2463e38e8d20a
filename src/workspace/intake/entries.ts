// Files and folders, whether they come from a drop, a file input, a zip or the disk.

export interface FileEntry {
  kind: 'file';
  name: string;
  size(): Promise<number>;
  read(): Promise<Uint8Array>;
  /** In a zip: the size, which is known without a wait. */
  declaredSize?: number;
  /** In a browser: a handle that a worker can read from. */
  blob?(): Promise<Blob>;
}

export interface FolderEntry {
  kind: 'folder';
  name: string;
  list(): Promise<Entry[]>;
}

export type Entry = FileEntry | FolderEntry;

export type FileContent = Omit<FileEntry, 'kind' | 'name'>;

export function joinPath(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

export function bytesContent(bytes: Uint8Array): FileContent {
  return { size: async () => bytes.length, read: async () => bytes };
}

export function blobContent(open: () => Promise<Blob>): FileContent {
  let opened: Promise<Blob> | undefined;
  const blob = (): Promise<Blob> => (opened ??= open());
  return {
    blob,
    size: async () => (await blob()).size,
    read: async () => new Uint8Array(await (await blob()).arrayBuffer()),
  };
}

/** Makes a flat list of paths into a tree. A path cannot climb out of it. */
export function treeOf(files: Iterable<readonly [path: string, content: FileContent]>): Entry[] {
  const top: Entry[] = [];
  const folders = new Map<string, Entry[]>();
  const childrenOf = (names: string[]): Entry[] => {
    const name = names.at(-1);
    const known = name === undefined ? top : folders.get(names.join('/'));
    if (known || name === undefined) return known ?? top;
    const children: Entry[] = [];
    folders.set(names.join('/'), children);
    childrenOf(names.slice(0, -1)).push({ kind: 'folder', name, list: async () => children });
    return children;
  };
  for (const [path, content] of files) {
    const names = path.split('/').filter((name) => !['', '.', '..'].includes(name));
    const name = names.pop();
    if (name) childrenOf(names).push({ kind: 'file', name, ...content });
  }
  return top;
}
