// Measures language detection on functions of ten lines or more, each pasted alone.
// Usage: npx tsx e2e/corpus/detection.ts [--files N] [--misses] FOLDER...
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Language, Parser, type Node } from 'web-tree-sitter';
import { fingerprint } from '../../src/engine/text/fingerprint';
import { cleanPaste, detectLanguage, languageOfPath } from '../../src/workspace/intake';
import { exclusionOfText } from '../../src/workspace/intake/exclusions';

const LEAST_LINES = 10;
const FUNCTION = [
  'function_item',
  'function_declaration',
  'function_definition',
  'function_expression',
  'arrow_function',
  'method_declaration',
  'method_definition',
  'constructor_declaration',
  'method',
  'singleton_method',
];
const WASM: Record<string, string> = {
  tsx: 'tree-sitter-typescript/tree-sitter-tsx.wasm',
  csharp: 'tree-sitter-c-sharp/tree-sitter-c_sharp.wasm',
  kotlin: '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
  swift: 'tree-sitter-wasms/out/tree-sitter-swift.wasm',
};
/** The plainer language is right too, if its grammar reads the function without an error. */
const PLAINER: Record<string, string[]> = {
  typescript: ['javascript'],
  tsx: ['typescript', 'javascript'],
  cpp: ['c'],
};
const PAGES = ['html', 'vue', 'svelte'];

const { values, positionals } = parseArgs({
  options: { files: { type: 'string' }, misses: { type: 'boolean' } },
  allowPositionals: true,
});

await Parser.init();
const parsers = new Map<string, Parser>();

async function parsed<T>(language: string, text: string, read: (root: Node) => T): Promise<T> {
  if (!parsers.has(language)) {
    const wasm = WASM[language] ?? `tree-sitter-${language}/tree-sitter-${language}.wasm`;
    const grammar = await Language.load(createRequire(import.meta.url).resolve(wasm));
    parsers.set(language, new Parser().setLanguage(grammar));
  }
  const tree = parsers.get(language)!.parse(text)!;
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}

/** The outermost functions, from the start of their first line. */
function functionsIn(root: Node, text: string): string[] {
  let end = 0;
  return root.descendantsOfType(FUNCTION).flatMap((node) => {
    if (!node || node.startIndex < end || node.endPosition.row - node.startPosition.row + 1 < LEAST_LINES)
      return [];
    end = node.endIndex;
    return text.slice(text.lastIndexOf('\n', node.startIndex) + 1, end);
  });
}

async function isRight(language: string, found: string | undefined, snippet: string): Promise<boolean> {
  if (found === language) return true;
  if (!found || !PLAINER[language]?.includes(found)) return false;
  // A method needs a class around it, and a callback its closing bracket.
  for (const text of [snippet, `class A {${snippet}}`, `${snippet})`, `({${snippet}})`]) {
    if (await parsed(found, text, (root) => !root.hasError)) return true;
  }
  return false;
}

function sourceFiles(): Map<string, string[]> {
  const byLanguage = new Map<string, string[]>();
  for (const folder of positionals) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    for (const name of names.sort((a, b) => a.localeCompare(b))) {
      const language = languageOfPath(name);
      // A header's extension does not say which language it is in.
      if (!language || PAGES.includes(language) || name.endsWith('.h')) continue;
      byLanguage
        .set(language, byLanguage.get(language) ?? [])
        .get(language)!
        .push(join(folder, name));
    }
  }
  return byLanguage;
}

/** A repeatable sample that owes nothing to the order of the folders. */
function sample(paths: string[]): string[] {
  const keyed = paths.map((path) => ({
    path,
    key: fingerprint(path.split('/').slice(-3).join('/')).split('-')[1]!,
  }));
  return keyed
    .sort((a, b) => a.key.slice(-4).localeCompare(b.key.slice(-4)))
    .slice(0, Number(values.files ?? Infinity))
    .map(({ path }) => path);
}

const rows: Record<string, { functions: number; right: string; mistakenFor: string }> = {};
for (const [language, paths] of sourceFiles()) {
  const mistakes = new Map<string, number>();
  let functions = 0;
  let right = 0;
  for (const path of sample(paths)) {
    const text = statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8') : '';
    if (exclusionOfText(text)) continue;
    for (const snippet of await parsed(language, text, (root) => functionsIn(root, text))) {
      const found = detectLanguage(cleanPaste(snippet).text);
      functions++;
      if (await isRight(language, found, snippet)) right++;
      else {
        mistakes.set(found ?? 'none', (mistakes.get(found ?? 'none') ?? 0) + 1);
        if (values.misses)
          console.log(`=== ${language} as ${found}: ${path}\n${snippet.split('\n').slice(0, 14).join('\n')}`);
      }
    }
  }
  rows[language] = {
    functions,
    right: `${((100 * right) / functions).toFixed(1)}%`,
    mistakenFor: [...mistakes].map((pair) => pair.join(' ')).join(', '),
  };
}
console.table(rows);
