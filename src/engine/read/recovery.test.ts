import { describe, expect, test } from 'vitest';
import { outlineFor } from '../../../grammars/testing';
import { measure } from '../metrics/measure';
import { isPartlyParsed } from '../outline/units';

/** Each function as `name:line cognitive`, with `?` when it is only partly parsed. */
async function read(language: string, text: string) {
  const outline = await outlineFor(language, text);
  return outline.units.map((fn) => {
    const mark = isPartlyParsed(outline, fn) ? '?' : '';
    return `${fn.name}:${outline.lines.lineAt(fn.nameStart)} ${measure(outline, fn).metrics.cognitive}${mark}`;
  });
}

describe('fragments', () => {
  test.each([
    ['javascript', 'async load(id) {\n  if (id) { go(); }\n}', ['load:1 1']],
    ['typescript', '\n  private load(id: string): void {\n    if (id) { go(); }\n  }', ['load:2 1']],
    ['javascript', 'load: function (id) {\n  if (id) { go(); }\n},\nsave(id) {},', ['load:1 1', 'save:4 0']],
    ['java', 'public Shelf(int size) {\n  if (size > 0) { fill(); }\n}', ['Shelf:1 1']],
    ['java', 'for (int i = 0; i < 3; i++) {\n  if (i > 0) go();\n}', ['(top level):1 3']],
    [
      'python',
      '    def load(self):\n        if self.a:\n            go()\n\n    def save(self):\n        pass',
      ['load:1 1', 'save:5 0'],
    ],
    ['go', 'if a {\n\tgo1()\n}\nb := 2', ['(top level):1 1']],
    ['rust', 'let mut sum = 0;\nfor a in b {\n    sum += a;\n}\nsum', ['(top level):1 1']],
    ['rust', 'fn f(a: bool) {\n    if a {\n        go();\n    }\n', ['f:1 1?']],
    ['javascript', 'load(id) {\n  if (id) {\n    go();\n  }', ['load:1 1?']],
  ])('%s: %s', async (language, text, expected) => {
    expect(await read(language, text)).toEqual(expected);
  });
});

describe('sound code that the parser alone would trip on', () => {
  test.each([
    ['rust', `const ALL: &[char] = &[${"'🔀',".repeat(9000)}];`],
    ['typescript', 'interface Box<out T = unknown, in U> { a: T }'],
    ['typescript', 'interface Make {\n  (name: string): Box\n  // or\n  <T>(value: T): Box<T>\n}'],
  ])('%s', async (language, text) => {
    expect((await outlineFor(language, text)).syntaxErrors).toEqual([]);
  });
});

describe('a syntax error costs only the function that holds it', () => {
  const braces = (head: (name: string) => string, broken: string) =>
    [
      `${head('first')} {`,
      '  if (a) {',
      '    go();',
      '  }',
      '}',
      `${head('second')} {`,
      broken,
      '}',
      `${head('third')} {`,
      '  if (a) {',
      '    say("done");',
      '  }',
      '}',
      '',
    ].join('\n');
  const HEADS = {
    javascript: (name: string) => `function ${name}(a)`,
    typescript: (name: string) => `function ${name}(a: number): void`,
    java: (name: string) => `void ${name}(int a)`,
    rust: (name: string) => `fn ${name}(a: bool)`,
  };
  const BREAKS = {
    'a missing }': '  if (a) {\n    go();\n  ',
    'a missing {': '  while (a)\n    go();\n  }',
    'a missing )': '  if (a) {\n    go(a;\n  }',
    'an open string': '  if (a) {\n    go("a);\n  }',
    'stray tokens': '  if (a) {\n    = = if go();\n  }',
  };

  for (const [language, head] of Object.entries(HEADS)) {
    test.each(Object.entries(BREAKS))(`${language}: %s`, async (_, broken) => {
      expect(await read(language, braces(head, broken))).toEqual([
        'first:1 1',
        expect.stringMatching(/^second:6 \d\?$/),
        'third:11 1',
      ]);
    });
  }

  test.each(['    go(a', '    if a ==:\n        go()', '    go("a)'])('python: %s', async (broken) => {
    const found = await read(
      'python',
      `def first(a):\n    pass\n\ndef second(a):\n${broken}\n\ndef third(a):\n    if a:\n        go()\n`,
    );
    expect(found).toEqual([
      'first:1 0',
      expect.stringMatching(/^second:4 \d\?$/),
      expect.stringMatching(/^third:\d 1$/),
    ]);
  });
});
