import { expect, test } from 'vitest';
import { idiomaticWith } from '../../../../grammars/testing';
import { nameValue } from './name-value';

const AROUND = {
  python: ['def subject(shop, i):\n', '    ', ''],
  javascript: ['function subject(shop, i) {\n', '  ', '}\n'],
  typescript: ['function subject(shop: Shop, i: number) {\n', '  ', '}\n'],
  java: ['class A {\n  int subject(Shop shop, int i) {\n', '    ', '  }\n}\n'],
  csharp: ['class A {\n  int subject(Shop shop, int i) {\n', '    ', '  }\n}\n'],
  go: ['package a\nfunc subject(shop Shop, i int) int {\n', '\t', '}\n'],
  kotlin: ['fun subject(shop: Shop, i: Int): Int {\n', '    ', '}\n'],
  ruby: ['def subject(shop, i)\n', '  ', 'end\n'],
  rust: ['fn subject(shop: Shop, i: usize) -> u8 {\n', '    ', '}\n'],
};
const PATH = 'shop.orders[i].parcel';

function sample(language: string, body: string, path = PATH) {
  const [head, indent, foot] = AROUND[language];
  return `${head}${body.replaceAll('@', path).replace(/^/gm, indent)}\n${foot}`;
}

test.each([
  ['python', 'print(@.a)\n@.b = 1\nreturn @.c', 'parcel ='],
  ['python', 'out = []\nout.append(@.a)\nout.append(@.b)\nreturn @.c, out', undefined],
  ['javascript', 'if (@.a) return go(1);\n@.tags.push(1);\nreturn go(@.c);', 'const parcel ='],
  ['javascript', 'pen.line(@.a, @.b);\npen.dot(@.c);', 'const parcel ='],
  ['typescript', 'return @.a + @.b + @.c;', 'const parcel ='],
  ['java', 'return @.a + @.b + @.c;', 'var parcel ='],
  ['csharp', 'return @.a + @.b + @.c;', 'var parcel ='],
  ['go', 'return @.a + @.b + @.c', 'parcel :='],
  ['kotlin', 'return @.a + @.b + @.c', 'val parcel ='],
])('%s: %j', async (language, body, declaration) => {
  const { after } = await idiomaticWith(nameValue, language, sample(language, body));
  const declared = `${declaration} ${PATH}${body.endsWith(';') ? ';' : ''}\n${body}`;
  const expected = declaration ? declared : body.replace('\n', `\nparcel = ${PATH}\n`);
  expect(after).toBe(sample(language, expected, 'parcel'));
});

test.each([
  ['python', 'return @.a + @.b'],
  ['python', 'print(@.a)\ni += 1\nreturn @.b + @.c'],
  ['python', 'print(@.a)\nrefill(shop)\nreturn @.b + @.c'],
  ['python', 'print(@.a)\nshop.orders[i] = None\nreturn @.b + @.c'],
  ['python', 'print(@.a, @.b)\ndel @'],
  ['python', 'return i < 3 and @.a + @.b + @.c'],
  ['python', 'while @.a:\n    print(@.b, @.c)\n    shop.orders.pop()'],
  ['python', 'print(@.a, @.b)\nreturn [@.c for i in shop.ids]'],
  ['javascript', 'const a = @.a;\nother.parcel = 1;\nreturn @.b + @.c;'],
  ['javascript', 'const a = @.a + @.b;\nreturn () => @.c;'],
  ['javascript', 'const a = @.a;\nconst all = shop.orders;\nall.rotate();\nreturn @.b + @.c;'],
  ['javascript', 'return @() + @() + @();'],
  ['typescript', "const a = @.a;\nif (shop.kind === 'big') return @.b + @.c;"],
  ['go', '@.a = @.b + @.c\nreturn 0'],
  ['csharp', 'var a = @.a + @.b;\n@.Grow();\nreturn a;'],
  ['rust', '@.a + @.b + @.c'],
])('%s: not %j', async (language, body) => {
  expect((await idiomaticWith(nameValue, language, sample(language, body))).after).toBeUndefined();
});
