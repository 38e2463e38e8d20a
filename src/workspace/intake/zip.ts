// A zip is listed from its directory, and a file is inflated only when it is read.
import type { Entry as Member } from '@zip.js/zip.js';
import { Inflate } from 'fflate';
import { fromCodePage } from '../../engine/text/code-pages';
import { Unreadable } from './decode';
import { treeOf, type Entry, type FileContent, type FileEntry } from './entries';
import { guessCodePageOfNames } from './guess-encoding';
import { FILE_TOO_LARGE, LIMITS, refuseBeyondLimits } from './limits';

/** Deflate packs about a thousand to one at best, so no step inflates more than some 16 MB unseen. */
const STEP_BYTES = 16 * 1024;
const BUSY_MILLISECONDS = 30;
const METHOD = { stored: 0, deflated: 8 };
const HEADER = { signature: 0x04034b50, nameLengthAt: 26, extraLengthAt: 28, length: 30 };
const DAMAGED = 'It is damaged, encrypted or not a zip file.';
const DAMAGED_FILE = 'Its part of the zip is damaged.';

/** Such a folder is part of a project, not a wrapping around one. */
const SOURCE_FOLDER = /^(?:src|sources?|lib|include|cmd|pkg|internal)$/i;

function joined(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const whole = new Uint8Array(size);
  let position = 0;
  for (const chunk of chunks) {
    whole.set(chunk, position);
    position += chunk.length;
  }
  return whole;
}

function obstacleIn({ encrypted, symlink, compressionMethod }: Member): string | undefined {
  if (encrypted) return 'It is encrypted. Unpack the zip and choose the folder.';
  if (symlink) return 'It is a symbolic link.';
  return Object.values(METHOD).includes(compressionMethod)
    ? undefined
    : 'It is compressed in a way that Untangle does not read. Unpack the zip and choose the folder.';
}

class Archive {
  /** What has been inflated beyond the declared sizes, which are counted with the workspace's. */
  private readonly undeclared = { files: 0, bytes: 0 };
  private busySince = Date.now();

  constructor(private readonly bytes: Uint8Array) {}

  contentOf(member: Member): FileContent {
    const declaredSize = member.uncompressedSize;
    return { declaredSize, size: async () => declaredSize, read: () => this.read(member) };
  }

  private async read(member: Member): Promise<Uint8Array> {
    const obstacle = obstacleIn(member);
    if (obstacle) throw new Unreadable(obstacle);
    if (Date.now() - this.busySince > BUSY_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.busySince = Date.now();
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (const chunk of this.chunksOf(member)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.fileBytes) break;
    }
    this.undeclared.bytes += Math.max(0, size - member.uncompressedSize);
    refuseBeyondLimits(this.undeclared);
    if (size > LIMITS.fileBytes) throw new Unreadable(FILE_TOO_LARGE);
    return joined(chunks, size);
  }

  private *chunksOf(member: Member): Generator<Uint8Array> {
    refuseBeyondLimits(this.undeclared);
    const packed = this.packed(member);
    if (member.compressionMethod === METHOD.stored) return yield packed;
    const ready: Uint8Array[] = [];
    const stream = new Inflate((chunk) => ready.push(chunk));
    for (let start = 0; start < packed.length; start += STEP_BYTES) {
      try {
        stream.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
      } catch {
        throw new Unreadable(DAMAGED_FILE);
      }
      yield* ready.splice(0);
    }
  }

  private packed({ offset, compressedSize }: Member): Uint8Array {
    const header = new DataView(this.bytes.slice(offset, offset + HEADER.length).buffer);
    if (header.byteLength < HEADER.length || header.getUint32(0, true) !== HEADER.signature)
      throw new Unreadable(DAMAGED_FILE);
    const start =
      offset +
      HEADER.length +
      header.getUint16(HEADER.nameLengthAt, true) +
      header.getUint16(HEADER.extraLengthAt, true);
    return this.bytes.subarray(start, start + compressedSize);
  }
}

async function membersOf(bytes: Uint8Array<ArrayBuffer>): Promise<Member[]> {
  const { ZipReader, Uint8ArrayReader } = await import('@zip.js/zip.js/lib/zip-core-custom.js');
  // Names such as `../a.py` are let through, since `treeOf` keeps them inside.
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { strictness: 'tolerant' });
  return reader.getEntries().catch(() => {
    throw new Unreadable(DAMAGED);
  });
}

/** Gives a member's path. Some Windows tools part it with backslashes. */
async function pathReader(members: readonly Member[]): Promise<(member: Member) => string> {
  const isLegacy = ({ filenameUTF8, rawFilename }: Member): boolean =>
    !filenameUTF8 && rawFilename.some((byte) => byte > 0x7f);
  const legacy = members.filter(isLegacy).map(({ rawFilename }) => rawFilename);
  const codePage = legacy.length > 0 ? await guessCodePageOfNames(legacy) : undefined;
  return (member) => {
    const name = codePage && isLegacy(member) ? fromCodePage(member.rawFilename, codePage) : member.filename;
    return name.replaceAll('\\', '/');
  };
}

function isWrapping({ name }: Entry, zip: FileEntry): boolean {
  return !SOURCE_FOLDER.test(name) || zip.name.toLowerCase() === `${name.toLowerCase()}.zip`;
}

/** What is in a zip, less the one folder that most zips wrap around it. */
export async function unzip(zip: FileEntry): Promise<Entry[]> {
  const read = await zip.read();
  // Node's `Buffer` has a `slice` of its own, which does not copy.
  const bytes = new Uint8Array(read.buffer as ArrayBuffer, read.byteOffset, read.length);
  const members = (await membersOf(bytes)).filter(({ directory }) => !directory);
  const pathOf = await pathReader(members);
  const archive = new Archive(bytes);
  const contents = new Map(members.map((member) => [pathOf(member), archive.contentOf(member)]));
  const top = treeOf([...contents].filter(([path]) => !path.endsWith('/')));
  const [only, ...others] = top.filter(({ name }) => name !== '__MACOSX' && name !== '.DS_Store');
  return only?.kind === 'folder' && others.length === 0 && isWrapping(only, zip) ? only.list() : top;
}
