// A link is `#v1.` and then base64url of deflated JSON. Deflate is in its zlib wrapping, whose checksum
// tells an altered link from a sound one.
import { totalLength } from '../../engine/text/source';
import type { Workspace } from '../model';
import {
  asNewWorkspace,
  checkVersion,
  FORMAT_VERSION,
  FormatError,
  readContents,
  refuseIfOversized,
} from '../storage/format';
import type { Contents } from '../storage/schema';

/** Chat tools may cut a longer link. */
export const SAFE_LINK_LENGTH = 8_000;

const MAX_MEGABYTES = 20;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
/** Chromium opens no address over 2 MiB. */
const MAX_LINK_LENGTH = 2_000_000;
/** Deflate expands about a thousandfold at most, so a piece this long cannot overshoot the limit by much. */
const INFLATE_STEP = 1024;

/** What an autolinker may have dropped from a link that ended in punctuation. The checksum tells which. */
const LOST_ENDINGS = ['', '_', '__', '-'];

const LINK = /^#v(\d{1,6})(?:\.(.*))?$/s;
const SUBJECT = 'This link';

export function isLink(hash: string): boolean {
  return LINK.test(hash);
}

/** Gives the part from `#` on. Throws a `FormatError` if the link would be too large to open. */
export async function writeLink(contents: Contents): Promise<string> {
  const tooLarge = new FormatError('too-large', 'This is too much code for a link.');
  if (totalLength(contents.files) > MAX_BYTES) throw tooLarge;
  refuseIfOversized(contents, SUBJECT);
  // GitHub and chat tools leave closing punctuation out of a link. A space after the JSON gives another ending.
  for (let json = new Blob([JSON.stringify(contents)]); ; json = new Blob([json, ' '])) {
    if (json.size > MAX_BYTES) throw tooLarge;
    const deflated = await new Response(
      json.stream().pipeThrough(new CompressionStream('deflate')),
    ).arrayBuffer();
    if ((deflated.byteLength * 4) / 3 > MAX_LINK_LENGTH) throw tooLarge;
    const payload = toBase64Url(new Uint8Array(deflated));
    if (!/[-_]$/.test(payload)) return `#v${FORMAT_VERSION}.${payload}`;
  }
}

/** Makes a new workspace, or throws a `FormatError`. */
export async function readLink(hash: string): Promise<Workspace> {
  const [, number, payload = ''] = LINK.exec(hash) ?? [];
  const version = checkVersion(Number(number), SUBJECT);
  const contents = readContents(version, await unpack(payload), SUBJECT);
  refuseIfOversized(contents, SUBJECT);
  return asNewWorkspace(contents);
}

async function unpack(payload: string): Promise<unknown> {
  for (const ending of LOST_ENDINGS) {
    try {
      return JSON.parse(await inflate(fromBase64Url(payload + ending)));
    } catch (error) {
      if (error instanceof FormatError) throw error;
    }
  }
  throw new FormatError(
    'damaged',
    `${SUBJECT} is cut short or damaged. Chat tools can cut long links: ask for it again, or for the workspace file.`,
  );
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = inPieces(bytes)
    .pipeThrough(new DecompressionStream(wrappingOf(bytes)))
    .getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      throw new FormatError(
        'too-large',
        `${SUBJECT} was refused: it unpacks to more than the limit of ${MAX_MEGABYTES} MB.`,
      );
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

/** Tools that make links may deflate with or without the zlib heading. */
function wrappingOf([first = 0, second = 0]: Uint8Array): CompressionFormat {
  return first % 16 === 8 && (first * 256 + second) % 31 === 0 ? 'deflate' : 'deflate-raw';
}

function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset >= bytes.length) return controller.close();
      controller.enqueue(bytes.subarray(offset, (offset += INFLATE_STEP)));
    },
  });
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Forgives what e-mail and chat add: line breaks within the link, and punctuation after it. */
function fromBase64Url(payload: string): Uint8Array<ArrayBuffer> {
  const digits = decodeURIComponent(payload).replace(/[\s.,;:!?*~)\]>'"]/g, '');
  const binary = atob(digits.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
