import { groupedBy } from '../../engine/text/collections';
import { ENCODING_NAMES, PLAIN_FORMAT, type FileFormat } from '../../engine/text/encoding';
import { counted } from '../../engine/text/prose';

/** Says which files' encodings were guessed, if any were. `show` marks up a path. */
export function describeGuesses(
  files: readonly { path: string; format?: FileFormat }[],
  show: (path: string) => string,
): string | undefined {
  const guessed = files.filter(({ format }) => format?.guessed);
  const groups = groupedBy(guessed, ({ format = PLAIN_FORMAT }) => format.encoding);
  const guesses = [...groups].map(([encoding, [first, ...others]]) => {
    const rest = others.length > 0 ? ` and ${counted(others.length, 'other file')}` : '';
    return `${ENCODING_NAMES[encoding]} for ${show(first?.path ?? '')}${rest}`;
  });
  return guesses.length > 0 ? `The encoding was guessed: ${guesses.join('; ')}.` : undefined;
}
