import { toBytes } from '../../engine/text/encoding';
import { COLOUR_CODE } from '../intake/paste';
import { MOST_COMMITS, SHORTENED, type Commit } from './tally';

export const LOG_COMMAND = `git --no-pager log -n ${MOST_COMMITS} --name-only --no-renames --relative --format=medium --date=iso-strict`;

/** Its message says what is wrong with the pasted text. */
class LogError extends Error {}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', v: '\v', t: '\t', n: '\n', r: '\r' };

/** What is left of a character when a cut falls among its octal bytes. */
const CUT_CHARACTER = /^[0-7]{0,3}(?:\\2[0-7]{2})*/;

/** Git quotes a path that is not plain ASCII, and writes its bytes in octal. */
function unquoted(path: string): string {
  if (!/^".*"$/.test(path)) return path;
  return path
    .slice(1, -1)
    .replace(/((?:\\[0-7]{3})+)|\\(.)/g, (_, octal: string | undefined, letter: string) => {
      if (octal === undefined) return ESCAPES[letter] ?? letter;
      const bytes = octal.replace(/\\(\d+)/g, (__, digits: string) =>
        String.fromCharCode(parseInt(digits, 8)),
      );
      return new TextDecoder().decode(toBytes(bytes));
    });
}

/** `old => new`, or `src/{old => new}/a.py`. */
function newNameIn(path: string): string {
  return path
    .replace(/\{.* => (.*)\}/, '$1')
    .replace(/^.* => /, '')
    .replace('//', '/');
}

/** `--stat` cuts the start off a long path, and with it any opening quote or brace. */
function shortenedPath(tail: string): string {
  const [, renamed] = /^[^{]* => (.*)/.exec(tail) ?? [];
  const name = (renamed ?? newNameIn(tail)).replace('}', '').replace('//', '/');
  const lostItsQuote = /^[^"].*"$/.test(name);
  return SHORTENED + unquoted(lostItsQuote ? `"${name.replace(CUT_CHARACTER, '')}` : name);
}

/** A line of `--name-only`, `--name-status`, `--numstat` or `--stat`. A renamed file has its new name. */
function pathIn(line: string): string | undefined {
  const path = line.startsWith(' ') ? /^ (\S.*?) +\| +(?:\d|Bin)/.exec(line)?.[1] : line.split('\t').at(-1);
  if (!path) return undefined;
  const isShortened = line.startsWith(` ${SHORTENED}`);
  return isShortened ? shortenedPath(path.slice(SHORTENED.length)) : unquoted(newNameIn(path));
}

function commitIn(block: string): Commit {
  const [head = '', ...rest] = block.split('\n\n');
  const date = /^(?:Author)?Date: +(.*)/m.exec(head)?.[1] ?? '';
  return {
    author: /^Author: +(.*?)(?: *<.*>)?$/m.exec(head)?.[1] ?? '',
    time: Date.parse(date),
    paths: rest
      .join('\n')
      .split('\n')
      .flatMap((line) => (/^Notes\b.*:$/.test(line) ? [] : (pathIn(line) ?? []))),
  };
}

/** Reads what `LOG_COMMAND` prints, and the like. It throws a `LogError`. */
export function parseLog(text: string): Commit[] {
  const plain = text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(COLOUR_CODE, '')
    .replace(/(?<![ \t])[ \t]+$/gm, '');
  const commits = plain
    .split(/^commit [\da-f]{7,64}\b.*\n/m)
    .slice(1)
    .map(commitIn);
  if (commits.length === 0)
    throw new LogError('That is not the output of this command: it has no line that starts with “commit”.');
  if (commits.every(({ paths }) => paths.length === 0)) {
    throw new LogError('That log names no files. Run the command as it is shown, with --name-only.');
  }
  return commits;
}
