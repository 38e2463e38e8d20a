// Changed files on their way out: as bytes, and back into their folder.
import { encodeFile, UnwritableCharacter } from '../engine/text/encode';
import { code, type Prose } from '../engine/text/prose';
import { asItStands } from './as-it-stands';
import type { WorkspaceFile } from './model';
import { asOpened } from './starting-text';

/** The file as it would stand on disk. It throws `UnwritableCharacter`. */
export function bytesOf(file: WorkspaceFile): Uint8Array<ArrayBuffer> {
  const { text, notebook, format } = asItStands(file);
  return encodeFile(notebook ?? text, format);
}

/** As `bytesOf`, for one file among several: its error names the file. */
export function bytesAmongOthers(file: WorkspaceFile): Uint8Array<ArrayBuffer> {
  try {
    return bytesOf(file);
  } catch (cause) {
    if (!(cause instanceof UnwritableCharacter)) throw cause;
    throw new Error(`${code(file.path)} cannot be written in its own encoding. ${cause.message}`, { cause });
  }
}

/** A link holds a notebook's code without the notebook, and that is a Python file. */
export function pathToSave({ path, notebook }: WorkspaceFile): string {
  return notebook === undefined ? path.replace(/\.ipynb$/i, '$&.py') : path;
}

/** A path from a link or a workspace file may be anything, and must not lead out of the folder. */
export function namesIn(path: string): string[] {
  return path.split(/[/\\]/).filter((name) => !['', '.', '..'].includes(name));
}

const CHANGED_ON_DISK = 'It differs on disk from the file that was opened, so it was left as it is.';

async function handleAt(root: FileSystemDirectoryHandle, path: string): Promise<FileSystemFileHandle> {
  const names = path.split('/');
  let folder = root;
  for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name);
  return folder.getFileHandle(names.at(-1) ?? '');
}

async function holds(handle: FileSystemFileHandle, bytes: Uint8Array): Promise<boolean> {
  const file = await handle.getFile();
  if (file.size !== bytes.length) return false;
  return new Uint8Array(await file.arrayBuffer()).every((byte, index) => byte === bytes[index]);
}

/** Writes over the file only while it is, byte for byte, the one that was opened. Gives the cause if it did not. */
export async function saveInto(
  root: FileSystemDirectoryHandle,
  file: WorkspaceFile,
): Promise<Prose | undefined> {
  try {
    const [before, after] = [bytesOf(asOpened(file)), bytesOf(file)];
    const handle = await handleAt(root, file.path);
    if (await holds(handle, after)) return undefined;
    if (!(await holds(handle, before))) return CHANGED_ON_DISK;
    const stream = await handle.createWritable();
    await stream.write(after);
    // Nothing reaches the file until the stream closes, and opening it may have taken a while.
    const isUnchanged = await holds(handle, before);
    await (isUnchanged ? stream.close() : stream.abort());
    return isUnchanged ? undefined : CHANGED_ON_DISK;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return error.name === 'NotFoundError'
      ? `It is not in ${code(root.name)}. Choose the folder that you opened.`
      : `It could not be written. ${error.message}`;
  }
}
