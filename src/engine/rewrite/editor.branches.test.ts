import { describe, expect, test } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { findAll } from '../outline/walk';
import { applyEdits } from '../text/edits';
import { builderFor } from './builder';
import { Editor } from './editor';

async function edited(language: string, text: string, change) {
  const subject = await subjectFor(language, text);
  const [branch] = findAll(subject.fn, 'branch');
  const [{ cases } = { cases: [] }] = findAll(subject.fn, 'switch');
  const calls = findAll(subject.fn, 'call');
  const here = calls.find(({ name }) => name === 'here');
  const statement = here?.parent?.kind === 'statement' ? here.parent : here;
  const make = builderFor(subject);
  const step = (name: string) => make.statement(make.call(make.name(name), []));
  const editor = new Editor(subject);
  change({ editor, subject, branch, arms: branch?.arms, cases, statement, step });
  const edits = editor.finish();
  return edits && applyEdits(text, edits);
}

const C = {
  head: 'void subject() {',
  foot: '}',
  test: '(T()) {',
  end: ';',
  remark: '//',
  elseIf: '} else if',
};
const BARE = { ...C, test: 'T() {' };
const LANGUAGES = {
  c: C,
  cpp: C,
  csharp: { ...C, head: 'class A { void subject() {', foot: '} }' },
  java: { ...C, head: 'class A { void subject() {', foot: '} }' },
  javascript: { ...C, head: 'function subject() {' },
  typescript: { ...C, head: 'function subject() {' },
  php: { ...C, head: '<?php function subject() {', elseIf: '} elseif' },
  kotlin: { ...C, head: 'fun subject() {', end: '' },
  rust: { ...BARE, head: 'fn subject() {' },
  go: { ...BARE, head: 'package p\nfunc subject() {', end: '' },
  swift: { ...BARE, head: 'func subject() {', end: '' },
  python: {
    head: 'def subject():',
    foot: '',
    test: 'T():',
    end: '',
    remark: '#',
    elseIf: 'elif',
    else: 'else:',
    close: [],
  },
  ruby: {
    head: 'def subject',
    foot: 'end',
    test: 'T()',
    end: '',
    remark: '#',
    elseIf: 'elsif',
    else: 'else',
    close: ['end'],
  },
};

describe.each(Object.entries(LANGUAGES))('%s', (language, spelling) => {
  const { head, foot, end, remark, elseIf, ...words } = { else: '} else {', close: ['}'], ...spelling };
  const bodyOf = (name: string) => [
    `${remark} Above ${name}.`,
    `do_${name}()${end} ${remark} Beside.`,
    `${remark} Below ${name}.`,
  ];
  const fn = (lines: string[]) =>
    [head, ...[...lines, `last()${end}`].map((line) => `  ${line}`), foot].join('\n');
  /** Each letter is an arm, and a capital is the `else`. */
  const chain = (parts: string, more: string[] = []) =>
    fn([
      ...[...parts].flatMap((part, at) => [
        part < 'a' ? words.else : `${at ? elseIf : 'if'} ${words.test.replace('T', part)}`,
        ...bodyOf(part.toLowerCase()).map((line) => `  ${line}`),
      ]),
      ...more,
      ...words.close,
    ]);

  test.each([
    ['the first arm goes', 'abC', ({ editor, arms }) => editor.removeArm(arms[0]), chain('bC')],
    ['a middle arm goes', 'abC', ({ editor, arms }) => editor.removeArm(arms[1]), chain('aC')],
    ['the last arm goes', 'ab', ({ editor, arms }) => editor.removeArm(arms[1]), chain('a')],
    ['the else goes', 'abC', ({ editor, branch }) => editor.removeArm(branch.otherwise), chain('ab')],
    ['the only arm goes', 'a', ({ editor, arms }) => editor.removeArm(arms[0]), fn([])],
    ['the else is left', 'aB', ({ editor, arms }) => editor.removeArm(arms[0]), fn(bodyOf('b'))],
    ['one block is left', 'abC', ({ editor, arms }) => editor.keepOnly(arms[1]), fn(bodyOf('b'))],
    ['an arm becomes the else', 'ab', ({ editor, arms }) => editor.turnToElse(arms[1]), chain('aB')],
    [
      'an else is added',
      'a',
      ({ editor, branch, step }) => editor.addElse(branch, [step('go')]),
      chain('a', [words.else, `  go()${end}`]),
    ],
  ])('%s', async (_, parts, change, after) => {
    expect(await edited(language, chain(parts), change)).toBe(after);
  });
});

const twice = ({ editor, statement, step }) => editor.replace(statement, [step('a'), step('b')]);
const removed = ({ editor, statement }) => editor.remove(statement);

test.each([
  ['python', 'def f():\n  if x: here()\n  go()', twice, 'def f():\n  if x:\n    a()\n    b()\n  go()'],
  ['ruby', 'def f\n  here() if x\nend', twice, undefined],
  ['ruby', 'def f\n  here() if x\nend', removed, undefined],
  ['kotlin', 'fun f() = here()', twice, undefined],
  ['javascript', 'function f() {\n  go()\n  here();\n  [a] = b\n}', removed, undefined],
  ['javascript', 'const f = () => here();', twice, undefined],
  [
    'java',
    'class A { void f() {\n  switch (x) {\n    case 1 -> here();\n  }\n} }',
    twice,
    'class A { void f() {\n  switch (x) {\n    case 1 -> {\n      a();\n      b();\n    }\n  }\n} }',
  ],
  [
    'swift',
    'func f() {\n  switch x {\n  case 1:\n    here()\n  default:\n    go()\n  }\n}',
    removed,
    'func f() {\n  switch x {\n  case 1:\n    break\n  default:\n    go()\n  }\n}',
  ],
])('%s: the statement of %j keeps a valid block, or stays', async (language, before, change, after) => {
  expect(await edited(language, before, change)).toBe(after);
});

test('a block that is emptied one statement at a time is filled', async () => {
  const emptied = ({ editor, arms }) => arms[0].body.statements.forEach((one) => editor.remove(one));
  expect(await edited('python', 'def f():\n  if x:\n    a()\n    b()\n', emptied)).toBe(
    'def f():\n  if x:\n    pass\n',
  );
});

test.each([0, 1, 2])('a copy of a block can leave out statement %i, and keeps its strings', async (at) => {
  const steps = ['a()', 'b("""\n    x""")', 'c()'];
  const lifted = ({ editor, subject, branch, arms }) =>
    editor.replace(branch, editor.copyBody(arms[0], new Editor(subject).remove(arms[0].body.statements[at])));
  expect(await edited('python', `def f():\n  if x:\n    ${steps.join('\n    ')}\n`, lifted)).toBe(
    `def f():\n  ${steps.toSpliced(at, 1).join('\n  ')}\n`,
  );
});

const withoutSecond = ({ editor, cases }) => editor.removeArm(cases[1]);
const inC = (cases: string[]) => `void f() {\n  switch (x) {\n  ${cases.join('\n  ')}\n  }\n}`;
const inRust = (arms: string[]) => `fn f() {\n  match x {\n    ${arms.join('\n    ')}\n  }\n}`;
const [ONE, TWO] = ['case 1: a(); break;', '// Two.\n  case 2: b(); break;'];

test.each([
  ['c', inC([ONE, TWO]), withoutSecond, inC([ONE])],
  ['c', inC(['case 1: a();', TWO]), withoutSecond, undefined],
  [
    'rust',
    inRust(['1 => a(),', '2 => b(),', '_ => c(),']),
    withoutSecond,
    inRust(['1 => a(),', '_ => c(),']),
  ],
])('%s: a case of %j goes only where none runs on', async (language, before, change, after) => {
  expect(await edited(language, before, change)).toBe(after);
});

test.each([
  [
    'a name would clash',
    'function f() {\n  if (x) {\n    let a = 1;\n  }\n  go(a);\n}',
    ({ editor, arms }) => editor.keepOnly(arms[0]),
  ],
  [
    'an inner `if` would take the new `else`',
    'function f() {\n  if (x)\n    if (y) a();\n}',
    ({ editor, branch }) => editor.addElse(branch, []),
  ],
  [
    'an outer `else` would change hands',
    'function f() {\n  if (x)\n    if (y) a();\n    else b();\n  else c();\n}',
    ({ editor, arms }) => editor.removeArm(arms[0].body.statements[0].otherwise),
  ],
  [
    'two changes overlap',
    'function f() {\n  if (x) {\n    here();\n  }\n}',
    ({ editor, branch, statement }) => editor.remove(statement).remove(branch),
  ],
])('nothing is changed when %s', async (_, before, change) => {
  expect(await edited('javascript', before, change)).toBeUndefined();
});

test('in a block that moves, a label hangs out as it did, and a directive stays in the first column', async () => {
  const before = 'void f() {\n  if (x) {\n    a();\n   out:\n    b();\n#pragma c\n    c();\n  }\n}';
  const lifted = ({ editor, branch, arms }) => editor.replace(branch, editor.copyBody(arms[0]));
  expect(await edited('c', before, lifted)).toBe('void f() {\n  a();\n out:\n  b();\n#pragma c\n  c();\n}');
});
