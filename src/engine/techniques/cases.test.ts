// Runnable programs: a `plain` one must get its technique, and a `trap` breaks a careless rewrite.
import { exec, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { languageOfPath } from '../../workspace/intake';
import { Analyser } from '../analyser';
import { applyEdits } from '../text/edits';
import cases from './cases/expected.json';

/** How to tell that a toolchain is there, and how to run a file with it. */
const TOOLCHAINS: Record<string, [probe: string, run: (file: string) => string]> = {
  '.js': ['node --version', (file) => `node ${file}`],
  '.py': ['python3 --version', (file) => `python3 ${file}`],
  '.go': ['go version', (file) => `go run ${file}`],
  '.java': ['javac -version', (file) => `java -XX:TieredStopAtLevel=1 ${file}`],
  '.rs': [
    'rustc --version',
    (file) => `rustc --edition 2021 --crate-name a -A warnings -o a.out ${file} && ./a.out`,
  ],
  '.c': ['gcc --version', (file) => `gcc -w -o a.out ${file} -lm && ./a.out`],
};
const installed = Object.keys(TOOLCHAINS).filter(
  (extension) => spawnSync(TOOLCHAINS[extension][0], { shell: true }).status === 0,
);

async function outputOf(file: string, text: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'untangle-case-'));
  try {
    writeFileSync(join(cwd, file), text);
    return (await promisify(exec)(TOOLCHAINS[extname(file)][1](file), { cwd })).stdout;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

async function exactRewrites(path: string, text: string) {
  const analyser = new Analyser(loadReader);
  const { functions } = await analyser.update({ path, language: languageOfPath(path)!, text });
  const details = await Promise.all(
    functions.map(({ key }) => analyser.explain({ path, key }, { everySketch: true })),
  );
  const sketches = details.flatMap((detail) => [
    ...detail!.sketches,
    ...detail!.errors.rows.flatMap(({ sketch }) => sketch ?? []),
  ]);
  return sketches
    .filter(({ exact }) => exact)
    .map(({ technique, edits }) => ({ technique, after: applyEdits(text, edits) }));
}

describe.each(cases)('$file', ({ file, kind, technique }) => {
  const text = readFileSync(new URL(`cases/${file}`, import.meta.url), 'utf8');

  if (kind === 'plain') {
    test(`gets an exact ${technique}`, async () => {
      expect((await exactRewrites(file, text)).map((rewrite) => rewrite.technique)).toContain(technique);
    });
  }

  test.runIf(installed.includes(extname(file)))(
    'no exact sketch changes its output or loses a comment',
    async () => {
      const rewrites = await exactRewrites(file, text);
      const comments = [...text.matchAll(/^\s*(?:\/\/|#|\/\*) (.+)/gm)].map(([, comment]) => comment);
      const expected = rewrites.length ? await outputOf(file, text) : undefined;
      const faulty: string[] = [];
      for (const { technique, after } of rewrites) {
        const isSound =
          comments.every((comment) => after.includes(comment)) && (await outputOf(file, after)) === expected;
        if (!isSound) faulty.push(technique);
      }
      expect(faulty).toEqual([]);
    },
  );
});
