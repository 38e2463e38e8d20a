import { expect, test } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { findAll } from '../outline/walk';
import { applyEdits } from '../text/edits';
import { builderFor } from './builder';
import { Editor } from './editor';

/** Changes the statement that calls `here`. */
async function edited(language: string, text: string, change) {
  const subject = await subjectFor(language, text);
  const call = findAll(subject.fn, 'call').find(({ name }) => name === 'here')!;
  const editor = new Editor(subject);
  change({ editor, make: builderFor(subject), call, statement: call.parent });
  const edits = editor.finish();
  return edits && applyEdits(text, edits);
}

const guarded = ({ editor, make, statement }) =>
  editor.replace(statement, [
    make.if([{ test: make.name('a'), body: [editor.copy(statement)] }], [make.return(make.keyword(null))]),
  ]);

test.each([
  [
    'python',
    'def f(a):\n  here("""x\n y""",\n    2)\n',
    'def f(a):\n  if a:\n    here("""x\n y""",\n      2)\n  else:\n    return None\n',
  ],
  [
    'javascript',
    'function f(a) {\n\tif (b) here()\n}\n',
    'function f(a) {\n\tif (b) {\n\t\tif (a) {\n\t\t\there()\n\t\t} else {\n\t\t\treturn null\n\t\t}\n\t}\n}\n',
  ],
  [
    'ruby',
    'def f(a)\n  here(1)\n  2\nend\n',
    'def f(a)\n  if a\n    here(1)\n  else\n    return nil\n  end\n  2\nend\n',
  ],
])('%s: new blocks take the layout of the file, and strings keep theirs', async (language, before, after) => {
  expect(await edited(language, before, guarded)).toBe(after);
});

test.each([
  ['python', 'def f():\n    here()\n    go()\n', 'def f():\n    go()\n'],
  ['python', 'def f():\n    here()\n', 'def f():\n    pass\n'],
  ['java', 'class A { void f() {\n  if (a) here();\n} }', 'class A { void f() {\n  if (a) {\n  }\n} }'],
  ['javascript', 'function f() {\n  here(/* why */);\n}', 'function f() {\n  /* why */\n}'],
])('%s: removing from %j leaves valid code, and its comments', async (language, before, after) => {
  expect(await edited(language, before, ({ editor, statement }) => editor.remove(statement))).toBe(after);
});

test('a declaration goes above the comments of a statement, or after its remark', async () => {
  const text = 'function f() {\n  // Why.\n  here(); // Now.\n}';
  const after = await edited('javascript', text, ({ editor, make, statement }) =>
    editor
      .insertBefore(statement, [make.declare('a', make.keyword(true))])
      .insertAfter(statement, [make.declare('b', undefined)]),
  );
  expect(after).toBe('function f() {\n  const a = true;\n  // Why.\n  here(); // Now.\n  let b;\n}');
});

test.each([
  ['x = here()', 'x = a or b'],
  ['x = c and here()', 'x = c and (a or b)'],
  ['x = c or here()', 'x = c or a or b'],
  ['x = here().y', 'x = (a or b).y'],
  ['x = not here()', 'x = not (a or b)'],
  ['x = 1 + here()', 'x = 1 + (a or b)'],
  ['go(here(), 1)', 'go(a or b, 1)'],
])('an expression gets the parentheses that %s needs', async (before, after) => {
  const text = await edited('python', `def f():\n    ${before}\n`, ({ editor, make, call }) =>
    editor.replaceExpression(call, make.or([make.name('a'), make.name('b')])),
  );
  expect(text).toBe(`def f():\n    ${after}\n`);
});
