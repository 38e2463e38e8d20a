// Runs the design rules over some folders, and prints a seeded sample of each finding with its source lines.
// Usage: npx tsx e2e/corpus/findings.ts [--only ID,ID] [--seed N] [--count N] [--save FILE] FOLDER...
// Each folder is one workspace, less what the page leaves out of a drop. Folders take turns in a sample, so
// that a large one cannot fill it. A `.json` file from `--save` can stand in for the folders that it came from.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { loadReader } from '../../grammars/load';
import { FINDINGS } from '../../src/engine/findings/catalogue';
import { fileFindings, findingsBetweenFiles } from '../../src/engine/findings/find';
import type { Finding } from '../../src/engine/findings/model';
import { ranked } from '../../src/engine/findings/ranking';
import { factsOf } from '../../src/engine/patterns/file-facts';
import { siteOf } from '../../src/engine/patterns/site';
import { Project } from '../../src/engine/project/project';
import { groupedBy } from '../../src/engine/text/collections';
import { exclusionOfFolder, exclusionOfName, exclusionOfText } from '../../src/workspace/intake/exclusions';
import { languageOfFile, languageOfPath } from '../../src/workspace/intake/language';
import { filesIn, readText } from './files';

type Result = Finding & { folder: string };

const LINES_AROUND = 4;
const MOST_LINES = 30;

const { values, positionals } = parseArgs({
  options: {
    only: { type: 'string' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '10' },
    save: { type: 'string' },
  },
  allowPositionals: true,
});
const wanted = values.only?.split(',') ?? FINDINGS.map(({ id }) => id);
const rules = FINDINGS.filter(({ id }) => wanted.includes(id));
if (!positionals.length || rules.length < wanted.length) {
  console.error(`Name some folders, and for --only some of: ${FINDINGS.map(({ id }) => id).join(', ')}.`);
  process.exit(2);
}

async function workspaceIn(folder: string): Promise<Project> {
  const project = new Project();
  let lines = 0;
  for (const path of filesIn(folder, /\.\w+$/).map((file) => relative(folder, file))) {
    const isLeftOut =
      !languageOfPath(path) || exclusionOfName(path) || path.split('/').some(exclusionOfFolder);
    const text = !isLeftOut && readText(join(folder, path));
    const language = text && !exclusionOfText(text) && languageOfFile(path, text);
    if (!language) continue;
    const reader = await loadReader(language);
    const outline = reader.read({ path, text });
    project.addReader(language, reader);
    project.set({ path, language, text }, factsOf(outline, []), outline);
    lines += outline.lines.count;
  }
  console.error(`${folder}: ${project.sources.size} files, ${lines} lines`);
  return project;
}

async function resultsIn(folder: string): Promise<Result[]> {
  const project = await workspaceIn(folder);
  const inFiles = [...project.sources.keys()].flatMap((path) => {
    const outline = project.outlineOf(path);
    const site = outline && siteOf({ outline, fn: outline.root, project });
    return site ? fileFindings(site, rules) : [];
  });
  const between = findingsBetweenFiles(project).map(({ finding }) => finding);
  return ranked([...inFiles, ...between]).map((finding) => ({ ...finding, folder }));
}

/** A result keeps its lot when others come and go. */
function lotOf({ key }: Result): string {
  return createHash('sha1').update(`${values.seed} ${key}`).digest('hex');
}

function sampleOf(results: Result[]): Result[] {
  const shuffled = results.toSorted((a, b) => lotOf(a).localeCompare(lotOf(b)));
  return [...groupedBy(shuffled, ({ folder }) => folder).values()]
    .flatMap((own) => own.map((result, turn) => ({ result, turn })))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, Number(values.count))
    .map(({ result }) => result);
}

function excerptOf({ folder, path, lines }: Result): string[] {
  const isShown = (line: number): boolean =>
    lines.some(([first, last]) => first - LINES_AROUND <= line && line <= last + LINES_AROUND);
  return (readText(join(folder, path)) ?? '')
    .split('\n')
    .flatMap((text, index) => (text.trim() && isShown(index + 1) ? `${index + 1}\t${text}` : []))
    .slice(0, MOST_LINES);
}

const results: Result[] = [];
for (const source of positionals) {
  const isSaved = source.endsWith('.json');
  results.push(
    ...(isSaved ? (JSON.parse(readFileSync(source, 'utf8')) as Result[]) : await resultsIn(source)),
  );
}
if (values.save) writeFileSync(values.save, JSON.stringify(results));

for (const { id } of rules) {
  const own = results.filter((result) => result.id === id);
  console.log(`## ${id}: ${own.length}`);
  for (const result of sampleOf(own))
    console.log([join(result.folder, result.path), result.text, ...excerptOf(result), ''].join('\n'));
}
