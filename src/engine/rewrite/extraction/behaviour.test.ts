// Generates blocks that leave or go on, and copies that differ in a field, and runs them before and after.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { behaviourOf, compile } from '../../../../grammars/testing-behaviour';
import { rewriteMarked } from '../../../../grammars/testing-extraction';
import { extractDuplicate } from '../../techniques/rules/extract-duplicate';

const RUNS = { seed: 11, numRuns: 80 };
const behaviour = (text: string) => behaviourOf(compile(text)!);

test('a block that answers leaves just when it did', async () => {
  const exit = fc.constantFrom('return a;', 'return see(item);', 'return false;', 'break;', 'continue;');
  const statement = fc.constantFrom(
    'if (item > a) EXIT',
    'if (see(b)) { see(1); EXIT }',
    'if (item === 1) continue;',
    'if (!a) a = item;',
    'try { if (a.length) EXIT } catch { see(2); }',
    'try { if (item) EXIT } finally { see(3); }',
    'for (const other of list) if (other === b) EXIT',
    'see(item);',
  );
  let answered = 0;
  const property = fc.asyncProperty(
    exit,
    fc.array(statement, { minLength: 1, maxLength: 4 }),
    fc.boolean(),
    async (way, statements, isLast) => {
      const run = statements.join('\n    ').replaceAll('EXIT', way);
      const marked = `function subject(a, b, list) {\n  for (const item of list) {\n    ⟦${run}⟧\n${isLast ? '' : '    see(0);\n'}  }\n  return a;\n}\n`;
      const { after, sketch } = await rewriteMarked('javascript', marked);
      if (!sketch?.exact) return;
      if (after!.includes('return true')) answered++;
      expect(behaviour(after!), after).toEqual(behaviour(marked.replace(/[⟦⟧]/g, '')));
    },
  );
  await fc.assert(property, RUNS);
  expect(answered).toBeGreaterThan(15);
}, 60_000);

test('copies that are given their fields do what they did', async () => {
  const statement = fc.constantFrom(
    'if (box.FIELD.size > 1) box.FIELD.size = a;',
    'box.FIELD.size += 1;',
    'if (b) box.FIELD = { size: 5 };',
    'box.left = box.right;',
    'see(box.FIELD.size);',
    'if (b) swap(box);',
    'later.push(() => box.FIELD.size);',
  );
  let joined = 0;
  const property = fc.asyncProperty(
    fc.array(statement, { minLength: 3, maxLength: 4 }),
    async (statements) => {
      const copies = ['left', 'right', 'top'].map(
        (field, at) =>
          `  ${statements.join('\n  ').replaceAll('FIELD', field)}\n  ${['x++', 'y = !y', 'see(...list)'][at]};`,
      );
      const text = `function subject(a, b, list) {
  const box = { left: { size: 1 }, right: { size: 2 }, top: { size: 3 } };
${copies.join('\n')}
  return JSON.stringify(box);
}
function swap(box) {
  [box.left, box.top] = [box.top, box.left];
}
`;
      const { after, sketch } = await rewriteWith(
        extractDuplicate,
        'javascript',
        statements.includes('if (b) swap(box);') ? text : text.replace(/function swap[^]*/, ''),
      );
      if (!sketch || sketch.todo.length) return;
      joined++;
      expect(behaviour(after!), after).toEqual(behaviour(text));
    },
  );
  await fc.assert(property, { ...RUNS, numRuns: 120 });
  expect(joined).toBeGreaterThan(4);
}, 60_000);
