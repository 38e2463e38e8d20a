import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Tree } from 'web-tree-sitter';
import { loadLanguage, parserFor, parserMemory } from '../../../grammars/load';
import { mutated, mutations } from '../../../grammars/testing-mutations';
import { languageOfPath } from '../../workspace/intake';
import { flatTree } from './flat-tree';

function byCursor(tree: Tree) {
  const cursor = tree.walk();
  const numbers: number[] = [];
  let depth = 0;
  do {
    numbers.push(cursor.nodeTypeId, cursor.currentFieldId, cursor.startIndex, cursor.endIndex, depth);
    if (cursor.gotoFirstChild()) depth++;
    else while (depth > 0 && !cursor.gotoNextSibling() && cursor.gotoParent()) depth--;
  } while (depth > 0);
  cursor.delete();
  return numbers;
}

async function comparer(language: string) {
  const parser = await parserFor((await loadLanguage(language)).wasm);
  const memory = await parserMemory();
  return (text: string) => {
    const tree = parser.parse(text)!;
    expect(flatTree(tree, memory).join()).toBe(byCursor(tree).join());
    tree.delete();
  };
}

const CASES = new URL('../metrics/cases/', import.meta.url);

test.each(readdirSync(CASES).filter(languageOfPath))(
  '%s is listed as a cursor lists it, whole and damaged',
  async (name) => {
    const compare = await comparer(languageOfPath(name)!);
    const text = readFileSync(new URL(name, CASES), 'utf8');
    compare(text);
    fc.assert(
      fc.property(mutations, (changes) => compare(mutated(text, changes))),
      { seed: 8, numRuns: 6 },
    );
  },
);

test.each([
  ['nothing', ''],
  ['white space', ' \n\n'],
  ['tokens too long or too far apart for a slot', `${'\n'.repeat(40)}${'a'.repeat(400)}${' '.repeat(400)};`],
  ['a long list with wide characters', 'f(a, "é😀");\n'.repeat(300)],
])('%s is listed as a cursor lists it', async (_, text) => (await comparer('javascript'))(text));
