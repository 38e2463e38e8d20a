import { parseArgs } from 'node:util';
import type { Profile } from '../engine/metrics/model';
import { DEFAULT_PROFILE, PROFILES } from '../engine/metrics/profiles';
import { REPORT_FORMATS, type ReportFormat } from '../engine/report/model';
import { BYTE_ENCODINGS, type ByteEncoding } from '../engine/text/encoding';
import { listOf } from '../engine/text/prose';
import { encodingNamed } from '../workspace/intake/guess-encoding';

export interface ReportCommand {
  name: 'report';
  paths: string[];
  format: ReportFormat;
  profile: Profile;
  all: boolean;
  simplest: boolean;
  /** Leave nothing out of a folder. */
  everything: boolean;
  /** For files that are not Unicode, in place of a guess. */
  encoding?: ByteEncoding;
  /** Seconds for one file. */
  timeout: number;
}

export interface CompareCommand extends Pick<ReportCommand, 'everything' | 'encoding'> {
  name: 'compare';
  before: string;
  after: string;
  format: 'md' | 'json';
}

export type Command =
  ReportCommand | CompareCommand | { name: 'serve'; port?: number } | { name: 'help' | 'version' };

/** The command cannot do what was asked. It ends with this message and status 2. */
export class CommandError extends Error {}

const PROFILE_NAMES = PROFILES.map(({ name }) => name);
const DEFAULT_TIMEOUT = 30;
const LONGEST_TIMEOUT = 86_400;
const HIGHEST_PORT = 65_535;

export const HELP = `Untangle shows why code is complex, whether it has to be, and how to simplify it.

Usage:
  untangle [--port N]        Serve the page on this computer and print its address
  untangle report PATH...    Print a report on files, folders and zips
  untangle compare BEFORE AFTER
                             Say whether two files, or two folders, still do the same

Options of report:
  --format FORMAT     md (default), summary (one page), json or patch
  --profile NAME      ${listOf(PROFILE_NAMES, 'or')} (default ${DEFAULT_PROFILE.name})
  --all               Explain and sketch every function, and lift the display caps
  --simplest          Make a patch hold the simplest forms, and list what they assume
  --no-exclude        Take in test, generated, minified, vendored and git-ignored files
  --encoding NAME     Read files that are not UTF-8 or UTF-16 as this, such as shift_jis, gbk,
                      cp949 or windows-1251 (default: guess)
  --timeout SECONDS   Give up on a file after this long (default ${DEFAULT_TIMEOUT})

Options of compare: --format md or json, --no-exclude and --encoding.

  -h, --help          Print this text
  -v, --version       Print the version

The exit status is 0 when a report was made, and 2 for bad usage or when nothing could be read.
It is 3 when compare finds a difference.
`;

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  port: { type: 'string' },
  format: { type: 'string' },
  profile: { type: 'string' },
  encoding: { type: 'string' },
  timeout: { type: 'string' },
  all: { type: 'boolean' },
  simplest: { type: 'boolean' },
  'no-exclude': { type: 'boolean' },
} as const;

function misuse(message: string): never {
  throw new CommandError(`${message} Run "untangle --help" for the usage.`);
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the fault; the rest is advice on other matters.
    return misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function wholeNumber(option: string, value: string, [least, most]: [number, number]): number {
  const isValid = /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most;
  return isValid
    ? Number(value)
    : misuse(`--${option} takes a whole number from ${least} to ${most}, not "${value}".`);
}

function unknown(what: string, value: string, known: readonly string[]): never {
  return misuse(`There is no ${what} "${value}". Choose ${listOf(known, 'or')}.`);
}

function reportCommand(paths: string[], values: ReturnType<typeof parse>['values']): ReportCommand {
  const { format = 'md', profile = DEFAULT_PROFILE.name, encoding, timeout } = values;
  if (values.port !== undefined) misuse('--port is for serving the page, not for "report".');
  if (values.simplest && format !== 'patch') misuse('--simplest goes with --format patch.');
  if (paths.length === 0) misuse('"report" needs at least one file or folder.');
  return {
    name: 'report',
    paths,
    format: REPORT_FORMATS.find((name) => name === format) ?? unknown('format', format, REPORT_FORMATS),
    profile: PROFILES.find(({ name }) => name === profile) ?? unknown('profile', profile, PROFILE_NAMES),
    all: values.all ?? false,
    simplest: values.simplest ?? false,
    everything: values['no-exclude'] ?? false,
    encoding:
      encoding === undefined
        ? undefined
        : (encodingNamed(encoding) ?? unknown('encoding', encoding, BYTE_ENCODINGS)),
    timeout: timeout === undefined ? DEFAULT_TIMEOUT : wholeNumber('timeout', timeout, [1, LONGEST_TIMEOUT]),
  };
}

function compareCommand(paths: string[], values: ReturnType<typeof parse>['values']): CompareCommand {
  const stray = Object.keys(values).find((option) => !['format', 'no-exclude', 'encoding'].includes(option));
  if (stray) misuse(`--${stray} is not an option of "untangle compare".`);
  const [before, after, ...more] = paths;
  if (before === undefined || after === undefined || more.length > 0)
    misuse('"compare" needs two files or two folders.');
  const { format = 'md' } = values;
  if (format !== 'md' && format !== 'json') unknown('format', format, ['md', 'json']);
  const { everything, encoding } = reportCommand(paths, values);
  return { name: 'compare', before, after, format, everything, encoding };
}

export function parseCommand(args: string[]): Command {
  const { values, positionals } = parse(args);
  const [name, ...paths] = positionals;
  if (values.help || name === 'help') return { name: 'help' };
  if (values.version) return { name: 'version' };
  if (name === 'report') return reportCommand(paths, values);
  if (name === 'compare') return compareCommand(paths, values);
  if (name !== undefined)
    misuse(`There is no command "${name}". For a report on it, use "untangle report ${name}".`);
  const stray = Object.keys(values).find((option) => option !== 'port');
  if (stray) misuse(`--${stray} is an option of "untangle report".`);
  return {
    name: 'serve',
    port: values.port === undefined ? undefined : wholeNumber('port', values.port, [0, HIGHEST_PORT]),
  };
}
