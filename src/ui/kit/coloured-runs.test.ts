import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../../engine/analyser';
import { runsOf } from './coloured-runs';

const text = 'def half(n):  # rounds\n    return Box(n // 2, """a\nb""", None)\n';
const known = {
  text,
  colours: await new Analyser(loadReader).colour({ path: 'a.py', language: 'python', text }),
};

const marked = (now: string) =>
  runsOf(now, known).map((runs) =>
    runs.map((run) => (run.kind ? `<${run.kind} ${run.text}>` : run.text)).join(''),
  );

test('colours come from the grammar, and a run ends with its line', () => {
  expect(marked(text)).toEqual([
    '<keyword def> half(n):  <comment # rounds>',
    '    <keyword return> <type Box>(n // <number 2>, <string """a>',
    '<string b""">, <keyword None>)',
    '',
  ]);
});

test('they move with an edit, and leave what it touched', () => {
  expect(marked(text.replace('def', 'diff'))[0]).toBe('diff half(n):  <comment # rounds>');
});

test('whatever is typed, the runs spell the text', () => {
  const place = fc.nat(text.length);
  fc.assert(
    fc.property(place, place, fc.string(), (from, to, typed) => {
      const now = text.slice(0, from) + typed + text.slice(to);
      const lines = runsOf(now, known).map((runs) => runs.map((run) => run.text).join(''));
      expect(lines.join('\n')).toBe(now);
    }),
    { seed: 7 },
  );
});
