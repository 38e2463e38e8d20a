import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { typeAlias } from './type-alias';

const rust = (type: string, generics = '') =>
  `use a::b;\n\n/// Turns them round.\n#[inline]\nfn f${generics}(routes: &${type}) -> ${type} {\n    let all: ${type} = make();\n    all\n}\n`;
const go = (type: string, generics = '') =>
  `package a\n\nfunc f${generics}(routes ${type}) ${type} {\n\tall := ${type}{}\n\treturn all\n}\n`;

test('Rust: the alias goes above the comments and attributes', async () => {
  const type = 'HashMap<String, Vec<(String, u32)>>';
  const { after, sketch } = await rewriteWith(typeAlias, 'rust', rust(type));
  expect([after, sketch?.exact]).toEqual([
    rust('Routes').replace('///', `type Routes = ${type};\n\n///`),
    true,
  ]);
});

test('Go: an alias, so that the type stays the same', async () => {
  const type = 'map[string]map[string][]time.Duration';
  const { after } = await rewriteWith(typeAlias, 'go', go(type));
  expect(after).toBe(go('routesType').replace('func', `type routesType = ${type}\n\nfunc`));
});

test.each([
  ['rust', rust('HashMap<String, Vec<(String, Option<T>)>>', '<T: Copy>')],
  ['rust', rust('HashMap<&str, Vec<(String, Option<u8>)>>')],
  ['go', go('map[string]map[string][][]chan Value', '[Key, Value any]')],
  [
    'typescript',
    'class A<T> { f(a: Map<string, Array<[string, T]>>, b: Map<string, Array<[string, T]>>): Map<string, Array<[string, T]>> { return a; } }',
  ],
])('%s: declines what an alias cannot see', async (language, text) => {
  expect((await rewriteWith(typeAlias, language, text)).declined).toContain(
    'only its own function or type can see',
  );
});

test('Rust: a foreign type may hide a lifetime, so it is a draft', async () => {
  expect(
    (await rewriteWith(typeAlias, 'rust', rust('HashMap<String, Vec<(Cow<str>, u32)>>'))).sketch?.exact,
  ).toBe(false);
});

test('leaves a short type, and one in tests', async () => {
  expect(await rewriteWith(typeAlias, 'rust', rust('Vec<Vec<u8>>'))).toEqual({});
  expect(
    await rewriteWith(
      typeAlias,
      'rust',
      rust('HashMap<String, Vec<(String, u32)>>').replace('inline', 'test'),
    ),
  ).toEqual({});
});
