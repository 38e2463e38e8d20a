// Which code page a file that is not Unicode was saved in.
import { normalizeEncoding } from '@exodus/bytes/encoding-lite.js';
import { exactlyFrom, fromCodePage, isValidIn } from '../../engine/text/code-pages';
import {
  BYTE_ENCODINGS,
  fromUnits,
  isCodePage,
  toBytes,
  type ByteEncoding,
  type CodePage,
} from '../../engine/text/encoding';

/** Names in common use that the web's list of labels lacks. */
const ALIASES: Record<string, ByteEncoding> = {
  cp932: 'shift_jis',
  'windows-932': 'shift_jis',
  cp936: 'gbk',
  'windows-936': 'gbk',
  cp949: 'euc-kr',
  uhc: 'euc-kr',
  cp950: 'big5',
  big5hkscs: 'big5',
  cp874: 'windows-874',
  'euc-jis-2004': 'euc-jp',
  'latin-1': 'windows-1252',
  'latin-2': 'iso-8859-2',
};

/** As the detector names them. */
const IN_SOURCE = [
  ...['cp1250', 'cp1251', 'cp1252', 'cp1253', 'cp1254', 'cp1255', 'cp1256', 'cp1257', 'cp874'],
  ...['iso8859-2', 'koi8-r', 'cp866', 'cp932', 'euc-jp', 'gb18030', 'big5', 'cp949'],
];
const IN_ZIP_NAMES = ['cp437', 'cp850', 'cp866', 'cp932', 'gb18030', 'big5', 'cp949'];

/** Python and Ruby obey such a comment in the first two lines. */
const DECLARATION = /^(?:[^\r\n]*(?:\r\n?|\n))??[ \t]*#[^\r\n]*?coding[:=][ \t]*([\w.-]+)/;
const HEAD_BYTES = 400;
const SAMPLE_BYTES = 8000;

const WESTERN = 'windows-1252';
/** By how much confidence another code page must win over text that reads well as Western. */
const WESTERN_LEAD = 0.06;
/** What other scripts look like in it: runs of accents, rare letters, or signs inside a word. */
const NOT_WESTERN = /\P{ASCII}{3}|[\x80-\x9fƒ†‡ˆ‰Š‹Ž˜š›žŸ¤¦¨¯¸ÐÝÞðýþ]|[a-z][£¥³¹¼¾¿±¶][a-z]/u;

/** By any of its usual names, such as `Shift-JIS`, `cp949` or `latin1`. */
export function encodingNamed(name: string): ByteEncoding | undefined {
  const label = name.trim().toLowerCase().replace(/[_ ]/g, '-');
  const standard = ALIASES[label] ?? normalizeEncoding(label) ?? normalizeEncoding(name);
  return BYTE_ENCODINGS.find((encoding) => encoding === standard);
}

function codePageNamed(name: string | null | undefined): CodePage | undefined {
  const encoding = encodingNamed(name ?? '');
  return encoding && isCodePage(encoding) ? encoding : undefined;
}

export function declaredCodePage(bytes: Uint8Array): CodePage | undefined {
  const declared = codePageNamed(DECLARATION.exec(fromUnits(bytes.subarray(0, HEAD_BYTES)))?.[1]);
  return declared && isValidIn(bytes, declared) ? declared : undefined;
}

interface Candidate {
  codePage?: CodePage;
  confidence: number;
}

/** The likeliest first. Only lines with other bytes than ASCII are shown to the detector: code reads as English. */
async function detected(bytes: Uint8Array, among: string[]): Promise<Candidate[]> {
  const { detectAll } = await import('jschardet');
  const lines = fromUnits(bytes)
    .split(/[\r\n]/)
    .filter((line) => /[\x80-\xff]/.test(line));
  const sample = toBytes(lines.join('\n').slice(0, SAMPLE_BYTES));
  return detectAll(sample, { detectEncodings: among, minimumThreshold: 0 }).map(
    ({ encoding, confidence }) => ({ codePage: codePageNamed(encoding), confidence }),
  );
}

/** One accent or sign among English words fits many code pages, and the Western one is by far the commonest. */
function likeliestOf(found: readonly Candidate[], bytes: Uint8Array): CodePage {
  const best = found.find(({ codePage }) => codePage !== undefined);
  const western = found.find(({ codePage }) => codePage === WESTERN)?.confidence ?? 0;
  if (!best?.codePage) return WESTERN;
  const isClose = best.confidence - western < WESTERN_LEAD;
  return isClose && !NOT_WESTERN.test(fromCodePage(bytes, WESTERN)) ? WESTERN : best.codePage;
}

export async function guessCodePage(bytes: Uint8Array): Promise<CodePage> {
  // Without the detector, as when offline, the file still opens, and the user is told of the guess.
  const found = await detected(bytes, IN_SOURCE).catch(() => []);
  const likeliest = likeliestOf(found, bytes);
  // A program that reads GBK cannot read what GB 18030 adds, so the narrower one is taken if it will do.
  return likeliest === 'gb18030' && exactlyFrom(bytes, 'gbk') !== undefined ? 'gbk' : likeliest;
}

/** Windows writes a zip's names in the system's DOS code page. Nothing stands for a Western one. */
export async function guessCodePageOfNames(names: readonly Uint8Array[]): Promise<CodePage | undefined> {
  const bytes = toBytes(names.map((name) => fromUnits(name)).join('\n'));
  const [likeliest] = await detected(bytes, IN_ZIP_NAMES).catch(() => []);
  return likeliest?.codePage;
}
