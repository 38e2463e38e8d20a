import type { FunctionNode, Node } from '../../outline/nodes';
import { codeLineCount } from '../../outline/tokens';
import { isCompound, isSelf, someNode, walkOwn } from '../../outline/walk';
import { isEntryPoint } from '../../patterns/entry-points';
import { headingText, sectionsOf, statementsOf } from '../../patterns/sections';
import { lineOf, linesOf, type Site } from '../../patterns/site';
import { isReturnOfValue } from '../../semantics/exits';
import { scopesOf } from '../../semantics/scopes';
import { sumOver } from '../../text/collections';
import { saying, wordSet, wordsOf } from '../../text/names';
import { code, listOf, type Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import type { Diagnostic, FindingRule } from '../rule';

export const twoJobs: FindingRule = {
  id: 'two-jobs',
  title: 'Two jobs',
  explanation:
    'When “and” or “or” joins two verbs in a name, or comments head sections that each do a job, the function has told you that it is two functions. Nobody can use, test or change one job without the other.',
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
  inFunction: (site) =>
    [...joinedVerbs(site), ...unrelatedSections(site), ...titledSections(site)].slice(0, 1),
};

/** Verbs by the concern that they belong to. */
const CONCERNS = Object.entries({
  input: wordSet('download fetch get import load read scan'),
  checking: wordSet('check validate verify'),
  working:
    wordSet(`analyse analyze apply build calculate clean compile compute convert filter format generate merge
    normalise normalize parse process sort summarise summarize transform`),
  storing: wordSet('add create delete export insert persist register remove save store update upload write'),
  telling: wordSet('display draw email log notify print publish render send show'),
  paying: wordSet('bill charge pay'),
  delivering: wordSet('deploy execute install run ship'),
});
/** Two of these in a short function are one small pipeline, with nothing to regret if it runs. */
const HARMLESS = wordSet('input checking working');
const CALCULATES = /^(?:calculate|compute|summari[sz]e|analy[sz]e|process)$/;
/** Pairs that name one step: making sure that something exists, acting atomically, or using what was just made. */
const ONE_STEP =
  /^(?:get|check|load|fetch|read|create|insert|add|update|build|save) or |^(?:get|check|load|read) and (?:add|update|delete|remove)|^check and create|^(?:create|build|add) and (?:add|register|install|insert|run)| and get$|^log and |^read and write/;
const QUOTES_CONSTANT = /_(?:AND|OR)_/;
const LONG_FUNCTION = 25;
const SMALLEST_SECTION = 5;
const SHORTEST_LIST = 12;

function concernOf(verb: string): string | undefined {
  return CONCERNS.find(([, verbs]) => verbs.has(verb))?.[0];
}

/** Two steps of one concern, or two that leave nothing to regret. What is added is mostly added in memory. */
function isOneLineOfWork(first: string, second: string): boolean {
  const [one = '', other = ''] = [first, second].map(concernOf);
  return one === other || (HARMLESS.has(one) && (HARMLESS.has(other) || second === 'add'));
}

function areTwoJobs({ outline, fn }: Site, first: string, second: string): boolean {
  const [one, other] = [concernOf(first), concernOf(second)];
  // What follows an action only prepares its result.
  if (!one || !other || (!HARMLESS.has(one) && HARMLESS.has(other))) return false;
  const isPipeline = one === other || (HARMLESS.has(other) && !CALCULATES.test(second));
  return !isPipeline || codeLineCount(outline, fn.counted) >= LONG_FUNCTION;
}

/** A function that only calls the two jobs is what a split leaves behind. */
function doesTheWork({ body }: FunctionNode): boolean {
  const steps = statementsOf(body);
  return steps.length > (steps.some(isCompound) ? 1 : 2);
}

function joinedVerbs(site: Site): Diagnostic[] {
  const { outline, fn } = site;
  const words = wordsOf(fn.name);
  const at = words.findIndex((word) => word === 'and' || word === 'or');
  const [first = '', joint, second = ''] = [words[0], words[at], words[at + 1]];
  // In `getFormatAndTransform` and `checkImportOrExport`, the word after the joint is a second object.
  const joinsObjects =
    at > 1 && (joint === 'or' || first === 'get' || concernOf(words[at - 1] ?? '') === 'storing');
  if (
    at < 1 ||
    fn.overrides ||
    QUOTES_CONSTANT.test(fn.name) ||
    joinsObjects ||
    ONE_STEP.test(`${first} ${joint} ${second}`)
  )
    return [];
  if (!areTwoJobs(site, first, second) || !doesTheWork(fn)) return [];
  const text = `${code(fn.name)} names two jobs, to ${first} ${joint} to ${second}, and a caller cannot have one without the other.`;
  const isMinor = isOneLineOfWork(first, second);
  return [{ about: 'name', text, lines: [lineOf(outline, fn.nameStart)], isMinor }];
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

type Part = Span & { title: string; statements: Node[] };

function partsOf({ outline, fn }: Site): Part[] {
  const parts: Part[] = [];
  for (const { heading, run, start, end } of isEntryPoint(fn.name) ? [] : sectionsOf(outline, fn.body)) {
    const open = parts.at(-1);
    if (heading.length || !open)
      parts.push({ start, end, title: headingText(outline, heading), statements: [...run] });
    else Object.assign(open, { end, statements: [...open.statements, ...run] });
  }
  return parts;
}

function titlesOf(parts: Part[]): Prose {
  return listOf(parts.slice(0, 3).map(({ title }) => `“${title.replaceAll('`', "'").replace(/\.$/, '')}”`));
}

/** A remark gives a reason or a case. A title says what the lines below it do. */
const isRemark = saying(
  '^(?:the|a|an|this|these|it|if|when|no|not|note|todo|fixme|see|for|in|otherwise|now)|we|because|so|since|must|should|may|is|are',
);

/** Three or more sections, each under a title, that each do their own work. */
function titledSections(site: Site): Diagnostic[] {
  const { outline, fn } = site;
  const parts = partsOf(site);
  const jobs = parts.filter(
    ({ title, statements, ...span }) =>
      title !== '' &&
      title.length < 60 &&
      !isRemark(title) &&
      outline.lines.heightOf(span) > 1 &&
      (statements.length > 1 || statements.some(isCompound)),
  );
  const linesIn = (some: Part[]): number => sumOver(some, (part) => codeLineCount(outline, part));
  const deciding = jobs.filter(({ statements }) => statements.some(isCompound));
  const topics = new Set(jobs.map(({ title }) => wordsOf(title.replace(/^step\b/i, ''))[0]));
  if (topics.size < 3 || deciding.length < 2 || linesIn(jobs) < Math.max(SHORTEST_LIST, 0.8 * linesIn(parts)))
    return [];
  const text = `Comments name ${jobs.length} jobs that ${code(fn.name)} does itself${jobs.length > 3 ? ', among them' : ':'} ${titlesOf(jobs)}.`;
  return [{ about: 'sections', text, lines: linesOf(outline, jobs), size: jobs.length, isMinor: true }];
}

function unrelatedSections(site: Site): Diagnostic[] {
  const { outline, fn } = site;
  const parts = partsOf(site);
  const isJob = (part: Part): boolean =>
    part.title !== '' && part.title.length < 60 && outline.lines.heightOf(part) >= SMALLEST_SECTION;
  // Sections that return are ways to one answer.
  const returnsEarly = parts
    .slice(0, -1)
    .some(({ statements }) => statements.some((node) => someNode(node, isReturnOfValue)));
  if (parts.length < 2 || !parts.every(isJob) || returnsEarly) return [];
  const touched = parts.map(({ statements }) => [...touchedBy(site, statements)]);
  if (touched.some((own) => !own.length) || new Set(touched.flat()).size < touched.flat().length) return [];
  const text = `Comments cut ${code(fn.name)} into ${parts.length} sections that share no variable: ${titlesOf(parts)}.`;
  return [
    {
      about: 'sections',
      text,
      lines: linesOf(outline, parts),
      size: parts.length,
      isMinor: parts.length < 3,
    },
  ];
}
