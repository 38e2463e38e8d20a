import { beforeAll, expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../analyser';
import { DEFAULT_PROFILE } from '../metrics/profiles';
import { emptyNotes } from '../verdict/notes';
import { collectReport, type ReportEngine } from './collect';
import type { ReportRequest, SurveyedFile } from './model';
import { renderReport } from './render';

const pyramid = (name: string) => `function ${name}(order) {
  if (order.open) {
    log('\`\`\`');
    if (order.paid) {
      book(order);
      if (order.packed) {
        weigh(order);
        if (order.address) {
          label(order);
          if (order.courier) {
            notify(order);
            send(order);
          }
        }
      }
    }
  }
}
`;

const analyser = new Analyser(loadReader);
const files: Record<string, SurveyedFile> = {};

beforeAll(async () => {
  const many = Array.from({ length: 17 }, (_, index) => pyramid(`ship${index}`)).join('');
  for (const [path, text] of [
    ['a|<b>.js', `${pyramid('ship')}function tiny() {}\n`],
    ['many.js', many],
  ] as const) {
    const file = { path, language: 'javascript', text };
    files[path] = { file, survey: await analyser.update(file) };
  }
});

async function report(changes: Partial<ReportRequest>, engine: ReportEngine = analyser): Promise<string> {
  const request = {
    format: 'md',
    all: false,
    profile: DEFAULT_PROFILE,
    files: [files['a|<b>.js']!],
    skipped: [],
  } satisfies ReportRequest;
  return [...renderReport(await collectReport(engine, { ...request, ...changes }))].join('');
}

test('a hotspot gets a row and a section with its diff', async () => {
  const markdown = await report({});
  expect(markdown.match(/^## .*/gm)).toEqual([
    '## Hotspots',
    '## 1. `ship` at `a|<b>.js:1`',
    '## Codebase health',
    '## Leave alone',
  ]);
  expect(markdown).toContain('| 1 | `ship` | `a\\|<b>.js:1` | 18 | 5 | 1 | Nest:Mod | ACCIDENTAL |');
  expect(markdown).toContain('````diff\n@@ -1,');
  expect(markdown).toContain('| Before | 18 | 5 | 1 | 6 | 15 |');
});

test('what the user said stands beside what was computed, as text', async () => {
  const functions = {
    'a|<b>.js': { ship: { override: 'ESSENTIAL', note: '<b>Audited</b>' }, tiny: { note: '# Keep' } },
  } as const;
  const notes = { ...emptyNotes(), functions };
  const markdown = await report({ notes });
  expect(markdown).toContain('| ACCIDENTAL, overruled to ESSENTIAL |');
  expect(markdown).toContain('> &lt;b&gt;Audited&lt;/b&gt;');
  expect(markdown).toContain('## `tiny` at');
  expect(markdown).toContain('> \\# Keep');
  expect(markdown).toContain('| The user’s verdict. &lt;b&gt;Audited&lt;/b&gt; |');
  expect(JSON.parse(await report({ notes, format: 'json' })).files[0].functions[0]).toMatchObject({
    verdict: 'ACCIDENTAL',
    user: { override: 'ESSENTIAL' },
  });
});

test('a file shows fifteen hotspots unless all are asked for', async () => {
  const many = { files: [files['many.js']!] };
  const capped = await report(many);
  expect(capped.match(/^## \d/gm)).toHaveLength(15);
  expect(capped).toContain('These are the first 15 of 17.');
  expect((await report({ ...many, all: true })).match(/^## \d/gm)).toHaveLength(17);
});

test('a failure costs only its own file', async () => {
  const engine: ReportEngine = {
    explain: (id, options) =>
      id.path === 'many.js' ? Promise.reject(new Error('It broke.')) : analyser.explain(id, options),
    simplest: (id) => analyser.simplest(id),
    rewriteInPatch: (...question) => analyser.rewriteInPatch(...question),
    findingsIn: (path) => analyser.findingsIn(path),
    findingsBetweenFiles: () => analyser.findingsBetweenFiles(),
  };
  const [broken, sound] = JSON.parse(
    await report({ format: 'json', files: Object.values(files).reverse() }, engine),
  ).files;
  expect(broken).toMatchObject({ problem: 'It broke.', functions: { length: 17 } });
  expect(sound.functions[0].rationale).toContain('`');
});

test('findings about files, and between them, are exported unless dismissed', async () => {
  const engine = new Analyser(loadReader);
  const surveyed: SurveyedFile[] = [];
  for (const [path, text] of [
    ['a.py', 'import b\nWORDS = open("words")\ndef f():\n  return b.g()\n'],
    ['b.py', 'import a\ndef g():\n  return a.f()\n'],
  ] as const) {
    const file = { path, language: 'python', text };
    surveyed.push({ file, survey: await engine.update(file) });
  }
  expect(JSON.parse(await report({ format: 'json', files: surveyed }, engine))).toMatchObject({
    files: [{ findings: [{ id: 'work-on-import', lines: [[2, 2]] }] }, { findings: [] }],
    findings: [{ id: 'import-cycle', text: '`a.py` and `b.py` import each other.' }],
  });
  const notes = { ...emptyNotes(), dismissed: ['import-cycle:a.py,b.py'] };
  expect((await report({ files: surveyed, notes }, engine)).match(/^- \*\*.*?\. /gm)).toEqual([
    '- **Work on import** at `a.py:2`. ',
  ]);
});

test('a summary stays one page, and follows the user’s verdicts', async () => {
  const overruled = { override: 'ESSENTIAL', note: '<b>Agreed</b>' } as const;
  const notes = { ...emptyNotes(), functions: { 'many.js': { ship0: overruled } } };
  const summary = await report({ format: 'summary', all: true, files: [files['many.js']!], notes });
  expect(summary.split('\n').length).toBeLessThan(40);
  expect(summary.match(/(?<=^\d\. \*\*`)\w+/gm)).toEqual(['ship1', 'ship2', 'ship3', 'ship4', 'ship5']);
  expect(summary.match(/First step: /g)).toHaveLength(5);
  expect(summary).toContain('And 11 more.');
  expect(summary).toMatch(/## Leave alone[^]*`ship0`.*&lt;b&gt;Agreed/);
});
