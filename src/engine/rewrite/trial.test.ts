import { expect, test } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { tryEdits } from './trial';

test('a trial keeps the fields that its function uses, and no others', async () => {
  const text = 'class A {\n  int[] marks;\n  int spare;\n  int subject() {\n    return marks[0];\n  }\n}\n';
  const start = text.indexOf('0');
  const trial = tryEdits(await subjectFor('java', text), [{ start, end: start + 1, text: '1' }])!;
  expect(trial.outline.text).toContain('int[] marks;');
  expect(trial.outline.text).not.toContain('spare');
});
