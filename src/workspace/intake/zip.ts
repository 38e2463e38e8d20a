import { Unzip, UnzipInflate, unzipSync, type UnzipFile } from 'fflate';
import { sumOver } from '../../engine/collections';
import { baseName } from '../../engine/project/paths';
import { Unreadable } from './decode';
import { bytesContent, treeOf, type Entry, type FileContent, type FileEntry } from './entries';
import { exclusionOfFolder } from './exclusions';
import { extensionOf, languageOfPath } from './language';
import { LIMITS, Refusal, refuseBeyondLimits, type Usage } from './limits';

/** Deflate packs about a thousand to one at best, so no step inflates more than some 16 MB unseen. */
const STEP_BYTES = 16 * 1024;
const BUSY_MILLISECONDS = 30;
const DAMAGED = 'It is damaged, encrypted or not a zip file.';

/** Stands for a file that was not inflated. */
function unread(size: number): FileContent {
  return { size: async () => size, read: async () => new Uint8Array() };
}

function isWanted(path: string): boolean {
  if (/(?:^|\/)(?:\.git|__MACOSX)\/|\/$/.test(path)) return false;
  return languageOfPath(path) !== undefined || extensionOf(baseName(path)) === '';
}

function isOwnSource(path: string): boolean {
  return languageOfPath(path) !== undefined && !path.split('/').some((name) => exclusionOfFolder(name));
}

/** The sizes that the zip's directory declares. They may be false. */
function declaredSizes(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!name.endsWith('/')) sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

function joined(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const whole = new Uint8Array(size);
  let position = 0;
  for (const chunk of chunks) {
    whole.set(chunk, position);
    position += chunk.length;
  }
  return whole;
}

function inflateFile(file: UnzipFile, usage: Usage, done: (content: FileContent) => void): void {
  const chunks: Uint8Array[] = [];
  let size = 0;
  file.ondata = (error, chunk, final) => {
    if (error) throw error;
    size += chunk.length;
    usage.bytes += chunk.length;
    refuseBeyondLimits(usage);
    if (size <= LIMITS.fileBytes) chunks.push(chunk);
    if (final) done(size > LIMITS.fileBytes ? unread(size) : bytesContent(joined(chunks, size)));
  };
  file.start();
}

async function inflate(bytes: Uint8Array, signal?: AbortSignal): Promise<Map<string, FileContent>> {
  const sizes = declaredSizes(bytes);
  const contents = new Map([...sizes].map(([path, size]) => [path, unread(size)]));
  const wanted = new Set(
    [...sizes].filter(([path, size]) => isWanted(path) && size <= LIMITS.fileBytes).map(([path]) => path),
  );
  const usage = { files: [...wanted].filter(isOwnSource).length, bytes: 0 };
  refuseBeyondLimits({ ...usage, bytes: sumOver([...wanted], (path) => sizes.get(path) ?? 0) });

  const stream = new Unzip((file) => {
    if (!wanted.has(file.name)) return;
    inflateFile(file, usage, (content) => {
      contents.set(file.name, content);
      wanted.delete(file.name);
    });
  });
  stream.register(UnzipInflate);
  let busySince = Date.now();
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    stream.push(bytes.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= bytes.length);
    if (Date.now() - busySince < BUSY_MILLISECONDS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
    busySince = Date.now();
  }
  if (wanted.size > 0) throw new Unreadable(DAMAGED);
  return contents;
}

/** What is in a zip, less the one folder that most zips wrap around it. Only source files are inflated. */
export async function unzip(zip: FileEntry, signal?: AbortSignal): Promise<Entry[]> {
  const bytes = await zip.read();
  const contents = await inflate(bytes, signal).catch((error: unknown) => {
    throw error instanceof Refusal || signal?.aborted ? error : new Unreadable(DAMAGED);
  });
  const top = treeOf(contents).filter(({ name }) => name !== '__MACOSX' && name !== '.git');
  const [only] = top;
  const children = top.length === 1 && only?.kind === 'folder' ? await only.list() : top;
  return children.filter(({ name }) => name !== '.git');
}
