import { toBytes } from '../../engine/text/encoding';
import { COLOUR_CODE } from '../intake/paste';
import { MOST_COMMITS, type Commit } from './tally';

export const LOG_COMMAND = `git --no-pager log -n ${MOST_COMMITS} --name-only --no-renames --relative --format=medium --date=iso-strict`;

/** Its message says what is wrong with the pasted text. */
class LogError extends Error {}

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r' };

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

/** A line of `--name-only`, `--name-status`, `--numstat` or `--stat`. A renamed file has its new name. */
function pathIn(line: string): string | undefined {
  const path = line.startsWith(' ') ? /^ (\S.*?) +\| +(?:\d|Bin)/.exec(line)?.[1] : line.split('\t').at(-1);
  if (!path) return undefined;
  const renamed = path.replace(/\{.* => (.*)\}/, '$1').replace(/^.* => /, '');
  return unquoted(renamed.replace('//', '/'));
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
