// Each language's share of functions that are only partly parsed, by reading alone.
// Usage: npx tsx e2e/corpus/partly-parsed.ts [--list] FOLDER...
import { loadReader } from '../../grammars/load';
import { isPartlyParsed } from '../../src/engine/outline/units';
import { languageOfFile, languageOfPath } from '../../src/workspace/intake/language';
import { filesIn, readText } from './files';

const isListed = process.argv.includes('--list');
const folders = process.argv.slice(2).filter((word) => word !== '--list');
const tallies = new Map<string, { files: number; functions: number; partly: number }>();

for (const path of folders.flatMap((folder) => filesIn(folder, /\.\w+$/))) {
  const text = languageOfPath(path) && readText(path);
  const language = text && languageOfFile(path, text);
  if (!language) continue;
  const outline = (await loadReader(language)).read({ path, text });
  const partly = outline.units.filter((fn) => isPartlyParsed(outline, fn));
  const tally = tallies.get(language) ?? { files: 0, functions: 0, partly: 0 };
  tally.files++;
  tally.functions += outline.units.length;
  tally.partly += partly.length;
  tallies.set(language, tally);
  for (const fn of isListed ? partly : [])
    console.log(`${path}:${outline.lines.lineAt(fn.nameStart)} ${fn.name}`);
}

console.log('| Language | Files | Functions | Partly parsed | Share |\n| --- | --- | --- | --- | --- |');
for (const [language, { files, functions, partly }] of tallies) {
  const share = ((100 * partly) / Math.max(1, functions)).toFixed(2);
  console.log(`| ${language} | ${files} | ${functions} | ${partly} | ${share}% |`);
}
