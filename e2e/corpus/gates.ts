// Prints a seeded sample of each kind of result in the error table, with its source lines, to be read and labelled.
// Usage: npx tsx e2e/corpus/gates.ts [--seed TEXT] [--size N] [--part I/N] [--kind PATTERN] FOLDER...
// Each FOLDER is one workspace. The N parts share no file, so one can be kept back while the rules are tuned.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { loadReader } from '../../grammars/load';
import type { ErrorRow, Proposal } from '../../src/engine/errors/model';
import { reviewErrors } from '../../src/engine/errors/review';
import { sitesIn } from '../../src/engine/errors/sites';
import type { Subject } from '../../src/engine/language/subject';
import { subjectOf } from '../../src/engine/metrics/subject';
import type { FunctionNode } from '../../src/engine/outline/nodes';
import type { Outline } from '../../src/engine/outline/outline';
import { factsOf } from '../../src/engine/patterns/file-facts';
import { Project } from '../../src/engine/project/project';
import { groupedBy } from '../../src/engine/text/collections';
import { applyEdits } from '../../src/engine/text/edits';
import { hunksBetween } from '../../src/engine/text/hunks';
import type { LineRange } from '../../src/engine/text/span';
import { emptyNotes } from '../../src/engine/verdict/notes';
import { exclusionOfFolder, exclusionOfName, exclusionOfText } from '../../src/workspace/intake/exclusions';
import { languageOfFile, languageOfPath } from '../../src/workspace/intake/language';
import { filesIn, readText } from './files';

interface Result {
  kind: string;
  language: string;
  file: string;
  /** Its place in the shuffled order. */
  lot: number;
  account: string;
}

const LARGEST_FILE = 200_000;
const MOST_LINES = 12;

const { values, positionals: folders } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    size: { type: 'string', default: '10' },
    part: { type: 'string', default: '1/1' },
    kind: { type: 'string', default: '' },
  },
  allowPositionals: true,
});
const [part = 1, parts = 1] = values.part.split('/').map(Number);
const wanted = new RegExp(values.kind);

const lotOf = (text: string): number => createHash('sha1').update(text).digest().readUInt32BE();

async function projectIn(folder: string): Promise<Project> {
  const project = new Project();
  for (const file of filesIn(folder, /\.\w+$/)) {
    const path = relative(folder, file);
    const isLeftOut =
      !languageOfPath(path) || exclusionOfName(path) || path.split('/').some(exclusionOfFolder);
    const text = isLeftOut ? undefined : readText(file);
    const language =
      text && text.length < LARGEST_FILE && !exclusionOfText(text) && languageOfFile(path, text);
    if (!language) continue;
    const reader = await loadReader(language);
    project.addReader(language, reader);
    project.set({ path, language, text }, factsOf(reader.read({ path, text }), []));
  }
  return project;
}

/** Idle questions are left out: they claim nothing. */
function kindOf({ technique, gate, wantsAttention }: ErrorRow | Proposal): string | undefined {
  if (gate === 'PASS') return `${technique} PASS, ${wantsAttention ? 'with a change' : 'as the code stands'}`;
  return wantsAttention ? `${technique} ${gate}` : undefined;
}

function excerpt({ text, lines }: Outline, [first, last]: LineRange): string {
  const shown = text.slice(lines.startOf(first), lines.endOf(Math.min(last, first + MOST_LINES)));
  return `${first}: ${shown.trim().replace(/\s*\n\s*/g, ' ⏎ ')}`;
}

function accountOf({ outline, fn }: Subject, result: ErrorRow | Proposal): string[] {
  const head = outline.lines.lineAt(fn.nameStart);
  const sites = 'lines' in result ? result.lines.slice(0, 2) : [];
  const edits = result.sketch?.edits.filter(({ path }) => path === outline.path);
  return [
    `${'condition' in result ? result.condition : result.observation} | ${result.reasoning}`,
    excerpt(outline, [head, head]),
    ...(edits
      ? hunksBetween(outline.text, applyEdits(outline.text, edits)).split('\n', 4 * MOST_LINES)
      : sites.map(([first, last]) => excerpt(outline, [Math.max(head, first - 3), last + 1]))),
  ];
}

/** Reading a function's callers is the costly part, and a getter has nothing to show for it. */
function mayHaveResults(outline: Outline, fn: FunctionNode): boolean {
  const { raises, catches } = sitesIn(outline, fn);
  return raises.length + catches.length + fn.parameters.length > 0;
}

function resultsIn(project: Project, path: string, name: string): Result[] {
  const outline = project.outlineOf(path);
  if (!outline) return [];
  return outline.units
    .filter((fn) => mayHaveResults(outline, fn))
    .flatMap((fn) => {
      const subject = subjectOf(outline, fn, project);
      const { rows, proposals } = reviewErrors(subject, emptyNotes());
      return [...rows, ...proposals].flatMap((result) => {
        const kind = kindOf(result);
        if (!kind || !wanted.test(kind)) return [];
        const place = `${name}/${path} ${fn.name}`;
        const account = [`* ${place}`, ...accountOf(subject, result)].join('\n  ');
        return {
          kind,
          language: project.sources.get(path)?.language ?? '',
          file: `${name}/${path}`,
          lot: lotOf(values.seed + place + result.id),
          account,
        };
      });
    });
}

/** One from a file at most, and the languages take turns, so that no one author or corpus fills the sample. */
function sampleOf(results: Result[]): Result[] {
  const shuffled = results.toSorted((a, b) => a.lot - b.lot);
  const firsts = [...groupedBy(shuffled, ({ file }) => file).values()].map(([first]) => first);
  return [...groupedBy(firsts, ({ language }) => language).values()]
    .flatMap((own) => own.map((result, turn) => ({ result, turn })))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, Number(values.size))
    .map(({ result }) => result);
}

const missing = folders.find((folder) => !existsSync(folder));
if (missing || !folders.length) {
  console.error(missing ? `There is no folder ${missing}.` : 'Name at least one folder of code.');
  process.exit(2);
}

const results: Result[] = [];
for (const folder of folders) {
  const project = await projectIn(folder);
  const paths = [...project.sources.keys()].filter((path) => lotOf(path) % parts === part - 1);
  for (const path of paths) results.push(...resultsIn(project, path, basename(folder)));
  console.error(`${basename(folder)}: ${paths.length} files`);
}
results.sort((a, b) => a.kind.localeCompare(b.kind));
for (const [kind, found] of groupedBy(results, (result) => result.kind)) {
  console.log(`\n===== ${kind} (${found.length} found)`);
  for (const { account } of sampleOf(found)) console.log(account);
}
