// Essential when each failure has its own recovery; accidental when handlers differ in no more than a message.
import type { Block, Branch, Case, Handler, Node } from '../../outline/nodes';
import { remembered } from '../../outline/outline';
import { codeOf } from '../../outline/tokens';
import { checksStep } from '../../patterns/error-checks';
import { codeKey, maskOf } from '../../semantics/same-code';
import { groupedBy, sole, sumOver } from '../../text/collections';
import { capitalised, type Prose } from '../../text/prose';
import type { Clue, Excess } from '../clue';
import { sumOf, type Ledger } from '../ledger';
import type { FunctionScan } from '../scan';
import { guardsIn } from '../shapes';
import { accounting, cognitiveIn, firstStepIn, linesOf, quote, quotes, sample, some } from '../wording';
import { isLogGuard } from './boilerplate';

/** A handler, or a guard that tests how the step before it went. */
interface Failure {
  node: Handler | Branch;
  body: Block;
}

type Failures = [Failure, ...Failure[]];

/** The guards that test a call's outcome, in the condition itself or in the statement right before. */
export const checksIn = remembered((scan: FunctionScan): Branch[] => {
  const previous = new Map<Node, Node | undefined>();
  for (const { statements } of scan.all('block'))
    statements.forEach((statement, index) => previous.set(statement, statements[index - 1]));
  return guardsIn(scan).filter((guard) => checksStep(scan.outline, guard, previous.get(guard)));
});

/** Failures grouped by what is done about them, messages aside. */
const responsesIn = remembered((scan: FunctionScan): Failures[] => {
  const failures = [
    ...scan.all('handler').map((node) => ({ node, body: node.body })),
    ...checksIn(scan).map((node) => ({ node, body: node.arms[0].body })),
  ].sort((a, b) => a.node.start - b.node.start);
  return [...groupedBy(failures, (failure) => responseKey(scan, failure)).values()];
});

function responseKey(scan: FunctionScan, { node, body }: Failure): string {
  const error = node.kind === 'handler' ? node.variable?.text : undefined;
  const messages = scan.within(body, 'literal').filter(({ form }) => form === 'string');
  const errors = scan.within(body, 'name').filter(({ text }) => text === error);
  return node.kind + codeKey(scan.outline, body.statements, maskOf([...messages, ...errors]));
}

export function errorsExcess(scan: FunctionScan, ledger: Ledger): Excess[] {
  return [...passedOn(scan, ledger), ...sameResponses(scan, ledger)];
}

/** Matches with an arm that returns just what it matched, `Err(e) => return Err(e)`, where one sign would do. */
function passedOn(scan: FunctionScan, ledger: Ledger): Excess[] {
  if (!scan.subject.language.techniques?.some(({ id }) => id === PASS_ON)) return [];
  // A pattern and an expression have different structures, so only their tokens can be compared.
  const passes = ({ labels: [label], guard, body: { statements } }: Case): boolean => {
    const exit = sole(statements);
    const [value] = exit?.kind === 'exit' && exit.form === 'return' ? exit.values : [];
    return !guard && !!label && !!value && codeOf(scan.outline, value) === codeOf(scan.outline, label);
  };
  const matches = scan.all('switch').filter(({ cases }) => cases.length === 2 && cases.some(passes));
  if (!matches.length) return [];
  const parts = matches.flatMap(({ keyword, cases }) => [keyword, ...cases.filter(passes)]);
  const saving = sumOf(parts.map((part) => ledger.drop(part)));
  const clause = (): Prose =>
    `${matches.length === 1 ? 'the match on' : 'the matches on'} ${quotes(
      scan,
      matches.map((match) => match.subject ?? match),
    )} only ${matches.length === 1 ? 'passes' : 'pass'} the failure on`;
  return [
    {
      test: 'errors',
      pattern: 'failures passed on by hand',
      spans: parts,
      points: saving.points,
      weight: Math.min(1, matches.length / HABIT),
      remedy: { technique: PASS_ON, effort: 1 },
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(scan, matches)}).${accounting(scan, 'Leaving that to `?` would save', saving.cognitive)}`,
    },
  ];
}

const PASS_ON = 'question-mark';
/** So many matches count in full. */
const HABIT = 3;

function sameResponses(scan: FunctionScan, ledger: Ledger): Excess[] {
  return responsesIn(scan)
    .filter(isRepeatedResponse)
    .map((same) => {
      const nodes = same.map(({ node }) => node);
      const [{ node, body }] = same;
      const isHandler = node.kind === 'handler';
      const clause = (): Prose =>
        `${some(same.length, isHandler ? 'handler' : 'failure check')} ${
          scan.sizeOf(body) ? `answer with ${firstStepIn(scan, body)}` : 'do nothing'
        }`;
      return {
        test: 'errors',
        pattern: 'matching handlers',
        spans: nodes,
        points: sumOver(
          same.slice(1),
          (failure) => ledger.drop(isHandler ? failure.node : failure.body).points,
        ),
        weight: 1,
        remedy: { technique: 'extract-duplicate', effort: 2 },
        clause,
        text: () =>
          `${capitalised(clause())} (${linesOf(scan, nodes)})${likenessOf(scan, same)}.` +
          (isHandler ? accounting(scan, 'They account for', cognitiveIn(scan, nodes)) : ''),
      };
    });
}

function likenessOf(scan: FunctionScan, same: Failures): Prose {
  if (!scan.sizeOf(same[0].body)) return '';
  const isOneText = new Set(same.map(({ body }) => codeKey(scan.outline, body.statements))).size === 1;
  return isOneText ? ', and are the same word for word' : ', and differ in no more than a message';
}

/** Passing a failure on is not a response: without exceptions, every step has to do that. */
function isRepeatedResponse([first, second, third]: Failures): boolean {
  if (first.node.kind === 'handler') return third !== undefined || first.node.parent === second?.node.parent;
  return third !== undefined && first.body.statements.length > 1;
}

export function errorsCore(scan: FunctionScan): Clue[] {
  return [...recoveries(scan), ...checkedSteps(scan), ...releases(scan)];
}

function recoveries(scan: FunctionScan): Clue[] {
  const acts = ({ statements: [first] }: Block): boolean =>
    first !== undefined && first.kind !== 'exit' && scan.sizeOf(first) > 0 && !isLogGuard(scan, first);
  const responses = responsesIn(scan).flatMap(([failure, twin]) =>
    !twin && acts(failure.body) ? failure : [],
  );
  // A response counts as another only when it already starts differently.
  const own = [
    ...groupedBy(responses, ({ body }) => codeKey(scan.outline, body.statements.slice(0, 1))).values(),
  ].map(([first]) => first);
  if (own.length < 2) return [];
  const nodes = own.map(({ node }) => node);
  const clause = (): Prose =>
    `${some(own.length, 'failure')} each get their own response: ${sample(
      own.map(({ body }) => firstStepIn(scan, body)),
      2,
    )}`;
  return [
    {
      test: 'errors',
      pattern: 'distinct recovery',
      spans: nodes,
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(scan, nodes)}). No one handler could stand in for them.`,
    },
  ];
}

const FEWEST_CHECKS = 3;

function checkedSteps(scan: FunctionScan): Clue[] {
  const checks = checksIn(scan);
  if (checks.length < FEWEST_CHECKS) return [];
  const steps = (): Prose =>
    sample(
      checks.map((check) => quote(scan, stepOf(scan, check))),
      2,
    );
  return [
    {
      test: 'errors',
      pattern: 'checked steps',
      spans: checks,
      clause: () => `${some(checks.length, 'step')} can fail (${steps()}), and each is checked on the spot`,
      text: () =>
        `${capitalised(some(checks.length, 'step'))} can fail, and each is checked on the spot (${linesOf(scan, checks)}).` +
        accounting(scan, 'A reader can skim the checks, though they account for', cognitiveIn(scan, checks)),
    },
  ];
}

/** What is called in the step that a check is about. */
function stepOf(scan: FunctionScan, check: Branch): Node {
  const [own] = scan.within({ start: check.start, end: check.arms[0].body.start }, 'call');
  const siblings = check.parent?.children ?? [];
  const call = own ?? scan.within(siblings[siblings.indexOf(check) - 1] ?? check, 'call')[0];
  return call?.callee ?? call ?? check;
}

function releases(scan: FunctionScan): Clue[] {
  const tries = scan.all('try').filter(({ finalizer }) => finalizer);
  const finalizers = tries.flatMap(({ finalizer }) => finalizer ?? []);
  if (
    tries.length < 2 ||
    new Set(finalizers.map((block) => codeKey(scan.outline, block.statements))).size < tries.length
  )
    return [];
  const clause = (): Prose =>
    `${some(tries.length, 'clean-up')} must run whatever happens: ${sample(
      finalizers.map((block) => firstStepIn(scan, block)),
      2,
    )}`;
  return [
    {
      test: 'errors',
      pattern: 'ordered clean-up',
      spans: tries,
      clause,
      text: () => `${capitalised(clause())} (${linesOf(scan, finalizers)}). Each undoes something different.`,
    },
  ];
}
