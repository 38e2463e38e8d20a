// Lists the globals of a page or worker that a new name could be spelled like, from TypeScript's library.
// Run it after upgrading TypeScript: a test compares the two.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const LIBRARY = new URL('../node_modules/typescript/lib/', import.meta.url);
const DECLARATION = /^(?:declare )?(?:interface|type|var|const|function|class|namespace) (\w+)/gm;
/** Capitalised words, as a type gets, or two words and more, as a function does. No new name has an acronym. */
const MADE_OF_WORDS = /^(?:[A-Z][a-z]+\d*)+$|^[a-z]+(?:[A-Z][a-z]+\d*)+$/;

export function platformNames() {
  const files = readdirSync(LIBRARY).filter((file) => /^lib\.(?:dom|webworker|es|decorators)/.test(file));
  const names = files.flatMap((file) =>
    [...readFileSync(new URL(file, LIBRARY), 'utf8').matchAll(DECLARATION)].map(([, name]) => name),
  );
  const ofNode = ['Buffer'];
  return [...new Set([...names, ...ofNode])].filter((name) => MADE_OF_WORDS.test(name)).sort();
}

if (process.argv.includes('--write')) {
  const target = new URL('../grammars/javascript/platform-names.json', import.meta.url);
  writeFileSync(target, `${JSON.stringify(platformNames().join(' '))}\n`);
}
