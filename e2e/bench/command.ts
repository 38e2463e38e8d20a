// The rows that run the built command, or its threads.
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { readInput } from '../../src/cli/read';
import { startCrew } from '../../src/cli/threads';
import { DEFAULT_PROFILE } from '../../src/engine/metrics/profiles';
import { amount, COMMAND, PACKAGES, race, ratio, ROOT, type Row } from './row';

/** Runs Node beside the folder, and gives what it wrote to its standard error. */
function node(args: string[], folder: string, env: object = {}): string {
  const { status, stderr } = spawnSync(process.execPath, [...args, folder], {
    cwd: dirname(folder),
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}.\n${stderr}`);
  return stderr;
}

const ESLINT = [
  join(ROOT, 'node_modules/eslint/bin/eslint.js'),
  '--no-inline-config',
  `--config=${join(import.meta.dirname, 'linter-rules.js')}`,
];

function againstLinter(folder: string, env?: object): Promise<[number, number]> {
  return race(
    () => node(ESLINT, folder, env),
    () => node([COMMAND, 'report'], folder),
  );
}

export const report: Row = async () => [
  ratio(
    'ESLint against `untangle report`: ESLint’s `lib/`',
    await againstLinter(PACKAGES.eslint()),
    'at least',
    2,
  ),
  ratio(
    'ESLint against `untangle report`: hls.js, in TypeScript',
    await againstLinter(PACKAGES.hls(), { BENCH_TYPESCRIPT: '1' }),
    'at least',
    4,
  ),
];

export const workers: Row = async () => {
  const { files } = await readInput({ paths: [PACKAGES.go()], everything: false });
  const survey = async (threads: number): Promise<void> => {
    const crew = startCrew(dirname(COMMAND), { timeout: 60, profile: DEFAULT_PROFILE });
    await crew.survey(files, threads, 'dropped');
    crew.dismiss();
  };
  return [
    ratio(
      'A folder on one worker against two',
      await race(
        () => survey(1),
        () => survey(2),
        1,
      ),
      'at least',
      1.6,
    ),
  ];
};

const PRINT_PEAK = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;

export const memory: Row = async () => {
  const kilobytes = node(['--import', PRINT_PEAK, COMMAND, 'report'], PACKAGES.go())
    .trim()
    .split('\n')
    .at(-1);
  return [amount('Peak memory of a report on all of Go’s source', Number(kilobytes) / 1024, 1024, 'MB')];
};
