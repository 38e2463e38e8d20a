// The choice of an encoding for a file that is not Unicode.
import { UnwritableCharacter } from '../../engine/text/encode';
import { BYTE_ENCODINGS, ENCODING_NAMES, type ByteEncoding } from '../../engine/text/encoding';
import { code, counted } from '../../engine/text/prose';
import { reread } from '../../workspace/intake/reread';
import type { WorkspaceFile } from '../../workspace/model';
import type { MenuEntry } from '../kit/types';
import { notices, workspace } from '../state';

const USED_FOR: Record<ByteEncoding, string> = {
  'utf-8': 'Unicode',
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'iso-8859-2': 'Central European',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic',
  ibm866: 'Cyrillic',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese',
  gbk: 'Simplified Chinese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  'iso-8859-15': 'Western',
  macintosh: 'Western',
};

/** Some words from the first that is not ASCII. */
const SAMPLE = /\w{0,12}\P{ASCII}.{0,16}/u;

/** Changes all of the files, or none. */
function readAgain(isChosen: (file: WorkspaceFile) => boolean, encoding: ByteEncoding): boolean {
  const files: WorkspaceFile[] = [];
  for (const file of workspace.files) {
    try {
      files.push(isChosen(file) ? reread(file, encoding) : file);
    } catch (error) {
      if (!(error instanceof UnwritableCharacter)) throw error;
      notices.fail(`${code(file.path)} cannot be read again. ${error.message} Take that out first.`);
      return false;
    }
  }
  workspace.update({ files });
  return true;
}

function choose(path: string, encoding: ByteEncoding): void {
  if (!readAgain((file) => file.path === path, encoding)) return;
  const { id } = workspace;
  const isDoubtful = ({ format }: WorkspaceFile): boolean => format?.guessed === true;
  const others = workspace.files.filter(isDoubtful).length;
  const run = (): void => void (workspace.id === id && readAgain(isDoubtful, encoding));
  notices.show(
    `Read ${code(path)} as ${ENCODING_NAMES[encoding]}.`,
    others > 0 ? { label: `Also ${counted(others, 'other guessed file')}`, run } : undefined,
  );
}

function preview(sample: WorkspaceFile, encoding: ByteEncoding): string | undefined {
  try {
    return reread(sample, encoding).text.replace(/\p{Cs}|\p{Cc}/gu, '\ufffd');
  } catch {
    return undefined;
  }
}

export function encodingChoices(file: WorkspaceFile): MenuEntry[] {
  const { path, language, format, text } = file;
  const sample = { path, language, format, text: SAMPLE.exec(text)?.[0] ?? '' };
  return [
    { heading: 'Read this file as' },
    ...BYTE_ENCODINGS.map((encoding) => ({
      label: ENCODING_NAMES[encoding],
      hint: USED_FOR[encoding],
      description: preview(sample, encoding),
      checked: encoding === format?.encoding,
      onselect: () => choose(path, encoding),
    })),
  ];
}
