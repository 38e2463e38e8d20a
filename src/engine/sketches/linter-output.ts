import type { Complaint } from '../language/technique';
import type {} from './model';

export interface LinterMessage {
  path: string;
  line: number;
  message: string;
  /** Absent when the message is about something that no plan mends in particular. */
  complaint?: Complaint;
}

/** golangci-lint, ESLint's `unix`, and the short forms of clippy and Ruff: `path:line:column: message`. */
const ONE_LINE = /^\s*(\S.*?\.\w+):(\d+)(?::\d+)?:?\s+(\S.*)$/;
/** The full forms of clippy and Ruff put the place under the message: ` --> path:line:column`. */
const PLACE_BELOW = /^\s*--> (.+?):(\d+)(?::\d+)?$/;
/** ESLint's `stylish` puts the path above its messages: `  line:column  severity  message  rule`. */
const UNDER_PATH = /^\s*(\d+):\d+\s+(?:error|warning)\s+(\S.*)$/;
const BARE_PATH = /^\S.*\.\w+$/;
/** A second place that only explains the message before it. */
const ASIDE = /^(note|help):/;
const COLOUR_CODE = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g');
const QUOTED = /`[^`]*`|'[^']*'|"[^"]*"/g;
const LONGEST_LINE = 1_000;

/** By rule name or wording. The first that matches wins. */
const COMPLAINTS: readonly [Complaint, RegExp][] = [
  ['nesting', /nest|max-depth|collaps|lonely|early-return|indent-error-flow|else-return|SIM102|RET50[5-8]/i],
  ['parameters', /too many (positional )?(param|arg)|max-params|argument-limit|excessive.bools|PLR091[37]/i],
  ['length', /funlen|function-length|too many (lines|statements)|max-statements|PLR0915/i],
  ['magic-value', /magic|\bg?o?mnd\b|goconst|duplicate-string|add-constant/i],
  ['duplication', /dupl|identical/i],
  ['global', /global/i],
  ['complexity', /complex|cyclo|cognit|too many (branches|return)|maintidx/i],
];

/** Reads every `file:line` and message that it can, and passes over all else. */
export function parseLinterOutput(output: string): LinterMessage[] {
  const lines = output
    .replace(COLOUR_CODE, '')
    .split(/\r\n?|\n/)
    .map((line) => line.slice(0, LONGEST_LINE).trimEnd());
  const messages: LinterMessage[] = [];
  let pathAbove: string | undefined;
  lines.forEach((text, index) => {
    const [path, line, message] = fieldsOf(text, lines[index - 1] ?? '', pathAbove);
    if (path && message && !ASIDE.test(message)) messages.push(messageAt(path, Number(line), message));
    else if (BARE_PATH.test(text)) pathAbove = text;
  });
  return messages;
}

function fieldsOf(text: string, above: string, pathAbove: string | undefined): (string | undefined)[] {
  const place = PLACE_BELOW.exec(text);
  if (place) return [place[1], place[2], above.trim()];
  const underPath = UNDER_PATH.exec(text);
  if (underPath) return [pathAbove, underPath[1], underPath[2]];
  return ONE_LINE.exec(text)?.slice(1) ?? [];
}

function messageAt(path: string, line: number, message: string): LinterMessage {
  // A function called `loadGlobals` must not make its length a complaint about globals.
  const wording = message.replace(QUOTED, '');
  const complaint = COMPLAINTS.find(([, pattern]) => pattern.test(wording))?.[0];
  return { path: path.replaceAll('\\', '/'), line, message: message.replace(/\s+/g, ' '), complaint };
}

/** The names that a message quotes, less any type or package before them. */
export function namesIn({ message }: LinterMessage): string[] {
  return (message.match(QUOTED) ?? []).map((quoted) => quoted.slice(1, -1).split(/[.:]/).at(-1) ?? '');
}
