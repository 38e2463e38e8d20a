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

test.each([
  ['python', 'module', '#!/bin/x\ndef f():\n  here()', '#!/bin/x\nNEW\n\ndef f():\n  here()'],
  ['python', 'type', '# Runs.\n@cached\ndef f():\n  here()', 'NEW\n\n# Runs.\n@cached\ndef f():\n  here()'],
  ['java', 'module', 'class A {\n  void f() { here(); }\n}', 'NEW\n\nclass A {\n  void f() { here(); }\n}'],
  [
    'java',
    'type',
    'class A {\n  /** Runs. */\n  @Override\n  void f() { here(); }\n}',
    'class A {\n  NEW\n\n  /** Runs. */\n  @Override\n  void f() { here(); }\n}',
  ],
  [
    'rust',
    'module',
    'mod m {\n  #[inline]\n  fn f() { here(); }\n}',
    'mod m {\n  NEW\n\n  #[inline]\n  fn f() { here(); }\n}',
  ],
  [
    'typescript',
    'module',
    'function f(): void\nfunction f() { here() }',
    'NEW\n\nfunction f(): void\nfunction f() { here() }',
  ],
  ['java', 'type', 'class A { void f() { here(); } }', undefined],
])(
  '%s: a declaration for the %s stands above all that belongs to %j',
  async (language, home, before, after) => {
    const declared = ({ editor, call }) => editor.declareAbove(call, { text: 'NEW' }, { home });
    expect(await edited(language, before, declared)).toBe(after);
  },
);

test('new statements stay below a directive, and do not run into a bracket', async () => {
  const counted = ({ editor, make }) => editor.insertAtTop([make.declare('n', make.name('1'))]);
  expect(await edited('javascript', 'function f() {\n  "use strict"\n  go()\n  here()\n}', counted)).toBe(
    'function f() {\n  "use strict"\n  const n = 1\n  go()\n  here()\n}',
  );
  expect(await edited('javascript', 'function f() {\n  [a] = here()\n}', counted)).toBe(
    'function f() {\n  const n = 1;\n  [a] = here()\n}',
  );
});

test.each([
  ['here(a, b, c)', [0, 1], 'here(c)'],
  ['here(a, b, c)', [1, 2], 'here(a)'],
  ['here(a, b, c)', [0, 2], 'here(b)'],
  ['here(a, b)', [0, 1], 'here()'],
])('%s loses the arguments %j with their commas', async (before, going, after) => {
  const without = ({ editor, call }) =>
    editor.removeItems(
      call.arguments,
      going.map((at) => call.arguments[at]),
    );
  expect(await edited('python', `def f():\n  ${before}`, without)).toBe(`def f():\n  ${after}`);
});
