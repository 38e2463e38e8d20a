// What a browser hands over, as entries.
import { blobContent, treeOf, type Entry } from './entries';

export type Dropped = File | FileSystemEntry;

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<Entry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // The reader gives a hundred or so at a time.
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (more.length === 0) return children.map(entryOf);
    children.push(...more);
  }
}

function entryOf(dropped: FileSystemEntry): Entry {
  const { name } = dropped;
  if (dropped.isDirectory)
    return { kind: 'folder', name, list: () => childrenOf(dropped as FileSystemDirectoryEntry) };
  const open = (): Promise<File> =>
    new Promise((resolve, reject) => (dropped as FileSystemFileEntry).file(resolve, reject));
  return { kind: 'file', name, ...blobContent(open) };
}

export function entriesOf(items: readonly Dropped[]): Entry[] {
  const files = items.filter((item) => item instanceof File);
  return [
    ...treeOf(files.map((file) => [file.webkitRelativePath || file.name, blobContent(async () => file)])),
    ...items.flatMap((item) => (item instanceof File ? [] : entryOf(item))),
  ];
}
