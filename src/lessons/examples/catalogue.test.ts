import { expect, test, vi } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../../engine/analyser';
import { detectLanguage } from '../../workspace/intake';
import { EXAMPLES } from './catalogue';

// As in a checkout with `core.autocrlf=true`.
vi.mock('./samples/plotter.c.txt?raw', async (original) => ({
  default: (await original<{ default: string }>()).default.replace(/\r?\n/g, '\r\n'),
}));

test('an example has plain line endings however it was checked out', async () => {
  for (const { load } of EXAMPLES) expect((await load()).file.text).not.toContain('\r');
});

test('there is an example for each of the thirteen languages', () => {
  expect(new Set(EXAMPLES.map(({ language }) => language)).size).toBe(13);
});

/** What leads the panel that each opens on. */
const LEADS: Record<string, string> = {
  javascript: 'guard-clause',
  rust: 'guard-clause',
  c: 'guard-clause',
  cpp: 'guard-clause',
  swift: 'guard-clause',
  go: 'guard-clause',
  php: 'storify',
  csharp: 'extract-duplicate',
  kotlin: 'lookup-table',
  java: 'aggregate',
  ruby: 'define-out',
  typescript: 'hidden-type',
  python: 'global-state',
};

async function opened(language: string) {
  const { file, opensOn } = await EXAMPLES.find((example) => example.language === language)!.load();
  const analyser = new Analyser(loadReader);
  const survey = await analyser.update(file);
  const id = { path: file.path, key: opensOn?.functionKey ?? survey.functions[0]!.key };
  return { file, panel: opensOn?.panel, analyser, survey, id };
}

test.each(EXAMPLES)('$language opens on: $shows', async ({ language }) => {
  const { file, panel, analyser, survey, id } = await opened(language);
  expect(survey.syntaxErrors).toEqual([]);
  expect(detectLanguage(file.text)).toBe(language);

  const { errors, findings, sketches } = (await analyser.explain(id))!;
  const lead =
    panel === 'design' ? findings[0]?.id : (panel === 'errors' ? errors.rows : sketches)[0]?.technique;
  expect(lead).toBe(LEADS[language]);
});

test('the plan has its three steps, and meets the profile', async () => {
  const { analyser, id } = await opened('go');
  expect(await analyser.plan(id)).toMatchObject({
    steps: [{ technique: 'guard-clause' }, { technique: 'collapse-ifs' }, { technique: 'extract-function' }],
    profileMet: true,
  });
});

test.each(['javascript', 'rust', 'c', 'cpp', 'swift', 'go'])(
  '%s has a hotspot that goes and one to leave alone',
  async (language) => {
    const { file, analyser, survey } = await opened(language);
    const hotspots = survey.functions.filter(({ hotspot }) => hotspot);
    expect(hotspots.map(({ judgement }) => judgement?.verdict)).toEqual(['ACCIDENTAL', 'ESSENTIAL']);

    const after = await analyser.update({ ...file, text: await analyser.rewrite(file.path, { all: false }) });
    expect(after.syntaxErrors).toEqual([]);
    expect(after.functions.filter(({ hotspot }) => hotspot)).toMatchObject([{ name: hotspots[1]!.name }]);
  },
);
