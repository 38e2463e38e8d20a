import { headingText, sectionsOf, statementsOf } from '../../dataflow/sections';
import type { Node } from '../../outline/nodes';
import { scopesOf } from '../../outline/scopes';
import { isSelf, walkOwn } from '../../outline/walk';
import { wordSet, wordsOf } from '../../text/names';
import { code, listOf } from '../../text/prose';
import type { Span } from '../../text/span';
import { lineOf, linesOf, type FindingRule, type Sighting, type Site } from '../rule';

export const twoJobs: FindingRule = {
  id: 'two-jobs',
  title: 'Two jobs',
  explanation:
    'When “and” or “or” joins two verbs in a name, or comments head sections that share nothing, the function has told you that it is two functions. Nobody can use, test or change one job without the other.',
  remedy: 'Split it. Each verb, or each comment, becomes a name.',
  notWhen: 'The two must happen as one step, as in compare-and-swap, or it only calls the two in turn.',
  example: {
    language: 'python',
    code: `def validate_and_save(order):
    if not order.items:
        raise ValueError("empty order")
    row = {"id": order.id, "items": order.items}
    table.insert(row)`,
  },
  weight: 4,
  inFunction: (site) => [...joinedVerbs(site), ...unrelatedSections(site)].slice(0, 1),
};

const VERBS =
  wordSet(`add apply build calculate check clean clear close compile compute convert copy create delete
  download draw execute export extract fetch filter find format generate get import init insert install load log merge
  normalize notify open parse print process publish read register remove render report resolve run save scan send set
  sort start store transform update upload validate verify write`);
/** Pairs that name one step: making sure that something exists, acting atomically, or reaching what is then used. */
const ONE_STEP =
  /^(?:get|find|load|fetch|read|open) or |^(?:get|check|load|read) and (?:set|add|update|clear|delete|remove|get)|^(?:create|insert|add|update) or | and (?:get|report)$|^(?:find|open|extract) and /;
const SMALLEST_SECTION = 5;

function joinedVerbs({ outline, fn }: Site): Sighting[] {
  const words = wordsOf(fn.name);
  const at = words.findIndex((word) => word === 'and' || word === 'or');
  const [first = '', joint, second = ''] = [words[0], words[at], words[at + 1]];
  if (
    at < 1 ||
    fn.overrides ||
    !VERBS.has(first) ||
    !VERBS.has(second) ||
    ONE_STEP.test(`${first} ${joint} ${second}`)
  )
    return [];
  // In `setFormatAndTransform` and `checkImportOrExport`, the word after the joint is a second object.
  if (at > 1 && (joint === 'or' || first === 'set' || first === 'get')) return [];
  // A function that only calls the two jobs is what a split leaves behind.
  const steps = statementsOf(fn.body);
  if (
    steps.length < 2 ||
    (steps.length < 3 && !steps.some(({ kind }) => kind === 'branch' || kind === 'loop'))
  )
    return [];
  const text = `${code(fn.name)} names two jobs, to ${first} ${joint} to ${second}, and a caller cannot have one without the other.`;
  return [{ about: 'name', text, lines: [lineOf(outline, fn.nameStart)] }];
}

/** The locals, parameters and object that some statements touch. */
function touchedBy({ outline }: Site, statements: Node[]): Set<unknown> {
  const touched = new Set<unknown>();
  const visit = (node: Node): void => {
    const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
    if (isSelf(node) || variable?.scope.kind === 'type') touched.add('self');
    else if (variable?.scope.parent) touched.add(variable);
  };
  for (const statement of statements) walkOwn(statement, visit);
  return touched;
}

function unrelatedSections(site: Site): Sighting[] {
  const { outline, fn } = site;
  const parts: (Span & { title: string; statements: Node[] })[] = [];
  for (const { heading, run, start, end } of fn.parent ? sectionsOf(outline, fn.body) : []) {
    const open = parts.at(-1);
    if (heading.length || !open)
      parts.push({ start, end, title: headingText(outline, heading), statements: [...run] });
    else Object.assign(open, { end, statements: [...open.statements, ...run] });
  }
  const isJob = (part: (typeof parts)[number]): boolean =>
    part.title !== '' && part.title.length < 60 && outline.lines.heightOf(part) >= SMALLEST_SECTION;
  if (parts.length < 2 || !parts.every(isJob)) return [];
  const touched = parts.map(({ statements }) => [...touchedBy(site, statements)]);
  if (touched.some((own) => !own.length) || new Set(touched.flat()).size < touched.flat().length) return [];
  const titles = listOf(
    parts.slice(0, 3).map(({ title }) => `“${title.replaceAll('`', "'").replace(/\.$/, '')}”`),
  );
  const text = `Comments cut ${code(fn.name)} into ${parts.length} sections that share no variable: ${titles}.`;
  return [{ about: 'sections', text, lines: linesOf(outline, parts), size: parts.length }];
}
