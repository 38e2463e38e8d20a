import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SourceFile } from '../../src/engine/text/source';
import { filesIn } from '../corpus/files';
import { debian, npm } from '../proof/packages';

export interface Figure {
  work: string;
  measured: string;
  target: string;
  met: boolean;
}

export type Row = () => Promise<Figure[]>;

export const ROOT = join(import.meta.dirname, '../..');
export const COMMAND = join(ROOT, 'dist/cli/untangle.js');

export const PACKAGES = {
  eslint: () => join(npm('eslint@9.39.5'), 'lib'),
  hls: () => join(npm('hls.js@1.5.17'), 'src'),
  go: () => debian('usr/share/go-1.19/src', 'golang-1.19-src'),
  python: () =>
    debian('usr/lib/python3.11', 'libpython3.11-minimal', 'libpython3.11-stdlib', 'libpython3.11-testsuite'),
};

export function sourcesIn(folder: string, pattern: RegExp, language: string): SourceFile[] {
  return filesIn(folder, pattern).map((path) => ({ path, language, text: readFileSync(path, 'utf8') }));
}

/** Go's HTTP/2 code: one real file of some 10,000 lines. */
export function longGoFile(): SourceFile {
  const text = readFileSync(join(PACKAGES.go(), 'net/http/h2_bundle.go'), 'utf8');
  return { path: 'h2_bundle.go', language: 'go', text };
}

/** Three modules of Python's library end to end: as long, with a top level that is a hotspot. */
export function longFile(): SourceFile {
  const texts = ['_pydecimal.py', 'inspect.py', 'csv.py'].map((name) =>
    readFileSync(join(PACKAGES.python(), name), 'utf8'),
  );
  return { path: 'long.py', language: 'python', text: texts.join('\n') };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median milliseconds of two pieces of work, which take turns so that both meet the same machine. */
export async function race(
  first: () => unknown,
  second: () => unknown,
  rounds = 3,
): Promise<[number, number]> {
  const [firsts, seconds]: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    firsts.push(await timed(first));
    seconds.push(await timed(second));
  }
  return [median(firsts), median(seconds)];
}

const ms = (time: number): string => `${time.toFixed(time < 10 ? 1 : 0)} ms`;

export function ratio(
  work: string,
  [over, under]: [number, number],
  bound: 'at most' | 'at least',
  limit: number,
): Figure {
  const times = over / under;
  return {
    work,
    measured: `${times.toFixed(2)}× (${ms(over)} / ${ms(under)})`,
    target: `${bound} ${limit}×`,
    met: bound === 'at most' ? times <= limit : times >= limit,
  };
}

export function amount(work: string, value: number, limit: number, unit: string): Figure {
  const shown = (figure: number): string =>
    `${figure.toLocaleString('en', { maximumFractionDigits: figure < 10 ? 1 : 0 })} ${unit}`;
  return { work, measured: shown(value), target: `at most ${shown(limit)}`, met: value <= limit };
}
