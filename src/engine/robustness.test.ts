import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { loadReader } from '../../grammars/load';
import { mutated, mutations, straysIn } from '../../grammars/testing-mutations';
import { languageOfPath } from '../workspace/intake';
import { Analyser } from './analyser';
import { DEFAULT_PROFILE } from './metrics/profiles';
import { collectReport } from './report/collect';

const times = (count: number, piece: (index: number) => string, between = '') =>
  Array.from({ length: count }, (_, index) => piece(index)).join(between);
const nested = (levels: number, name = 'f') =>
  `function ${name}(a) {\n${times(levels, (n) => `if (a > ${n}) {\n`)}g(a);\n${'}\n'.repeat(levels)}}\n`;

async function throughEverything(text: string) {
  const analyser = new Analyser(loadReader);
  const id = { path: 'a.js', key: 'f' };
  const survey = await analyser.update({ path: id.path, language: 'javascript', text });
  const detail = await analyser.explain(id, { everySketch: true });
  const plan = await analyser.plan(id);
  return { survey, detail, plan, rewritten: await analyser.rewrite(id.path, { all: true }) };
}

describe('extreme input', () => {
  test('5,000 levels of nesting fail plainly, and the text is kept', async () => {
    const { survey, rewritten } = await throughEverything(nested(5000));
    expect(survey.failure).toBe('Its syntax nests more than 5,000 levels deep.');
    expect(rewritten).toBe(nested(5000));
  });

  test('2,400 levels get figures, a verdict, and the reason for having no sketch', async () => {
    const { detail, plan } = await throughEverything(nested(2400));
    expect(detail?.summary.metrics.nesting).toBe(2400);
    expect(detail?.redesignNotice).toContain('`f` nests 2,400 levels deep, and rewrites stop at 40.');
    expect(plan?.notEnough.map(({ reason }) => reason)).toEqual([detail?.redesignNotice]);
  });

  test.each([
    ['&&', 3001],
    ['+', 2],
  ])('3,000 terms joined by %s', async (operator, cyclomatic) => {
    const terms = times(3000, (n) => `a.x${n}`, ` ${operator} `);
    const { detail } = await throughEverything(`function f(a) {\n  if (${terms}) {\n    g(a);\n  }\n}\n`);
    expect(detail?.summary.metrics.cyclomatic).toBe(cyclomatic);
  });

  test('a switch of 10,000 arms', async () => {
    const arms = times(10_000, (n) => `case ${n}:\n  return 'v${n}';\n`);
    const { detail } = await throughEverything(`function f(a) {\nswitch (a) {\n${arms}}\n}\n`);
    expect(detail?.summary.metrics.cyclomatic).toBe(10_001);
    expect(detail?.redesignNotice).toContain('rewrites stop at 25,000');
  });

  test('a single line of 2 MB', async () => {
    const text = times(
      2000,
      (n) => `function f${n || ''}(a){if(a){return "${'x'.repeat(1000)}"}return ${n}}`,
    );
    const { survey, detail } = await throughEverything(text);
    expect(survey.functions).toHaveLength(2000);
    expect(detail?.summary).toMatchObject({ line: 1, endLine: 1 });
  });
});

test('a fault in one function costs neither the figures nor the rest of a report', async () => {
  const analyser = new Analyser(loadReader);
  const file = { path: 'a.js', language: 'javascript', text: nested(7, 'first') + nested(6, 'second') };
  const files = [{ file, survey: await analyser.update(file) }];
  vi.spyOn(analyser, 'explain').mockRejectedValueOnce(new Error('It broke.'));
  const report = await collectReport(analyser, {
    format: 'json',
    all: false,
    profile: DEFAULT_PROFILE,
    files,
    skipped: [],
  });
  expect(
    report.files.map(({ survey, details, problem }) => [
      survey.functions.length,
      [...details.keys()],
      problem,
    ]),
  ).toEqual([[2, ['second'], 'It broke.']]);
});

const samples = ['metrics/cases/', 'techniques/cases/', 'sketches/testdata/'].flatMap((folder) =>
  readdirSync(new URL(folder, import.meta.url)).flatMap((path) => {
    const language = languageOfPath(path);
    return language
      ? { path, language, text: readFileSync(new URL(folder + path, import.meta.url), 'utf8') }
      : [];
  }),
);

test.each([...new Set(samples.map(({ language }) => language))])(
  'mutated %s never throws, and every range stays within the text',
  async (language) => {
    const files = fc.constantFrom(...samples.filter((sample) => sample.language === language));
    await fc.assert(
      fc.asyncProperty(files, mutations, async (file, changes) => {
        expect(await straysIn({ ...file, text: mutated(file.text, changes) })).toEqual([]);
      }),
      { seed: 8, numRuns: 12 },
    );
  },
);
