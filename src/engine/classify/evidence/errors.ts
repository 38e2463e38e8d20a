// Essential when each failure has its own recovery; accidental when handlers differ in no more than a message.
import { groupedBy, sole, sumOver } from '../../collections';
import type { Block, Branch, Case, Handler, Node } from '../../outline/nodes';
import { remembered } from '../../outline/outline';
import { codeOf } from '../../outline/tokens';
import { capitalised, type Prose } from '../../text/prose';
import type { Clue, Excess } from '../clue';
import { sumOf, type Ledger } from '../ledger';
import type { Reading } from '../reading';
import { gistOf, guardsIn, isCheckedStep } from '../shapes';
import { accounting, cognitiveIn, firstStepIn, linesOf, quote, quotes, sample, some } from '../wording';
import { isLogGuard } from './boilerplate';

/** A handler, or a guard that tests how the step before it went. */
interface Failure {
  node: Handler | Branch;
  body: Block;
}

type Failures = [Failure, ...Failure[]];

/** The guards that test a call's outcome, in the condition itself or in the statement right before. */
export const checksIn = remembered((reading: Reading): Branch[] => {
  const previous = new Map<Node, Node | undefined>();
  for (const { statements } of reading.all('block'))
    statements.forEach((statement, index) => previous.set(statement, statements[index - 1]));
  return guardsIn(reading).filter(
    (guard) => isCheckedStep(reading, guard) || testsResultOf(reading, guard, previous.get(guard)),
  );
});

function testsResultOf(reading: Reading, guard: Branch, step: Node | undefined): boolean {
  const { condition } = guard.arms[0];
  if (
    !step ||
    reading.decisionsIn(step) ||
    !reading.within(step, 'call').length ||
    reading.sizeOf(condition) > 3
  )
    return false;
  const isAbsence = reading.within(condition, 'literal').every(({ form }) => form === 'null');
  const [tested, other] = reading.mentionsIn(condition);
  return (
    isAbsence &&
    !other &&
    reading.mentionsIn(step).some(({ place, access }) => access === 'write' && place === tested?.place)
  );
}

/** Failures grouped by what is done about them, messages aside. */
const responsesIn = remembered((reading: Reading): Failures[] => {
  const failures = [
    ...reading.all('handler').map((node) => ({ node, body: node.body })),
    ...checksIn(reading).map((node) => ({ node, body: node.arms[0].body })),
  ].sort((a, b) => a.node.start - b.node.start);
  const responseOf = ({ node, body }: Failure): string =>
    node.kind +
    gistOf(reading, body, (term) =>
      term.kind === 'literal'
        ? term.form === 'string'
        : term.kind === 'name' && node.kind === 'handler' && term.text === node.variable?.text,
    );
  return [...groupedBy(failures, responseOf).values()];
});

export function errorsExcess(reading: Reading, ledger: Ledger): Excess[] {
  return [...passedOn(reading, ledger), ...sameResponses(reading, ledger)];
}

/** Matches with an arm that returns just what it matched, `Err(e) => return Err(e)`, where one sign would do. */
function passedOn(reading: Reading, ledger: Ledger): Excess[] {
  if (!reading.subject.language.techniques?.some(({ id }) => id === PASS_ON)) return [];
  const passes = ({ labels: [label], guard, body: { statements } }: Case): boolean => {
    const exit = sole(statements);
    const [value] = exit?.kind === 'exit' && exit.form === 'return' ? exit.values : [];
    return !guard && !!label && !!value && codeOf(reading.outline, value) === codeOf(reading.outline, label);
  };
  const matches = reading.all('switch').filter(({ cases }) => cases.length === 2 && cases.some(passes));
  if (!matches.length) return [];
  const parts = matches.flatMap(({ keyword, cases }) => [keyword, ...cases.filter(passes)]);
  const saving = sumOf(parts.map((part) => ledger.drop(part)));
  const clause = (): Prose =>
    `${matches.length === 1 ? 'the match on' : 'the matches on'} ${quotes(
      reading,
      matches.map((match) => match.subject ?? match),
    )} only ${matches.length === 1 ? 'passes' : 'pass'} the failure on`;
  return [
    {
      test: 'errors',
      pattern: 'failures passed on by hand',
      spans: parts,
      points: saving.points,
      weight: Math.min(1, matches.length / 3),
      remedy: { technique: PASS_ON, effort: 1 },
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(reading, matches)}).${accounting(reading, 'Leaving that to `?` would save', saving.cognitive)}`,
    },
  ];
}

const PASS_ON = 'question-mark';

function sameResponses(reading: Reading, ledger: Ledger): Excess[] {
  return responsesIn(reading)
    .filter(isRepeatedResponse)
    .map((same) => {
      const nodes = same.map(({ node }) => node);
      const [{ node, body }] = same;
      const isHandler = node.kind === 'handler';
      const clause = (): Prose =>
        `${some(same.length, isHandler ? 'handler' : 'failure check')} ${
          reading.sizeOf(body) ? `answer with ${firstStepIn(reading, body)}` : 'do nothing'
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
          `${capitalised(clause())} (${linesOf(reading, nodes)})${likenessOf(reading, same)}.` +
          (isHandler ? accounting(reading, 'They account for', cognitiveIn(reading, nodes)) : ''),
      };
    });
}

function likenessOf(reading: Reading, same: Failures): Prose {
  if (!reading.sizeOf(same[0].body)) return '';
  const isOneText = new Set(same.map(({ body }) => codeOf(reading.outline, body))).size === 1;
  return isOneText ? ', and are the same word for word' : ', and differ in no more than a message';
}

/** Passing a failure on is not a response: without exceptions, every step has to do that. */
function isRepeatedResponse([first, second, third]: Failures): boolean {
  if (first.node.kind === 'handler') return third !== undefined || first.node.parent === second?.node.parent;
  return third !== undefined && first.body.statements.length > 1;
}

export function errorsCore(reading: Reading): Clue[] {
  return [...recoveries(reading), ...checkedSteps(reading), ...releases(reading)];
}

function recoveries(reading: Reading): Clue[] {
  const acts = ({ statements: [first] }: Block): boolean =>
    first !== undefined && first.kind !== 'exit' && reading.sizeOf(first) > 0 && !isLogGuard(reading, first);
  const responses = responsesIn(reading).flatMap(([failure, twin]) =>
    !twin && acts(failure.body) ? failure : [],
  );
  // A response counts as another only when it already starts differently.
  const own = [
    ...groupedBy(responses, ({ body }) => gistOf(reading, body.statements[0] ?? body)).values(),
  ].map(([first]) => first);
  if (own.length < 2) return [];
  const nodes = own.map(({ node }) => node);
  const clause = (): Prose =>
    `${some(own.length, 'failure')} each get their own response: ${sample(
      own.map(({ body }) => firstStepIn(reading, body)),
      2,
    )}`;
  return [
    {
      test: 'errors',
      pattern: 'distinct recovery',
      spans: nodes,
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(reading, nodes)}). No one handler could stand in for them.`,
    },
  ];
}

const FEWEST_CHECKS = 3;

function checkedSteps(reading: Reading): Clue[] {
  const checks = checksIn(reading);
  if (checks.length < FEWEST_CHECKS) return [];
  const steps = (): Prose =>
    sample(
      checks.map((check) => quote(reading, stepOf(reading, check))),
      2,
    );
  return [
    {
      test: 'errors',
      pattern: 'checked steps',
      spans: checks,
      clause: () => `${some(checks.length, 'step')} can fail (${steps()}), and each is checked on the spot`,
      text: () =>
        `${capitalised(some(checks.length, 'step'))} can fail, and each is checked on the spot (${linesOf(reading, checks)}).` +
        accounting(
          reading,
          'A reader can skim the checks, though they account for',
          cognitiveIn(reading, checks),
        ),
    },
  ];
}

/** What is called in the step that a check is about. */
function stepOf(reading: Reading, check: Branch): Node {
  const [own] = reading.within({ start: check.start, end: check.arms[0].body.start }, 'call');
  const siblings = check.parent?.children ?? [];
  const call = own ?? reading.within(siblings[siblings.indexOf(check) - 1] ?? check, 'call')[0];
  return call?.callee ?? call ?? check;
}

function releases(reading: Reading): Clue[] {
  const tries = reading.all('try').filter(({ finalizer }) => finalizer);
  const finalizers = tries.flatMap(({ finalizer }) => finalizer ?? []);
  if (tries.length < 2 || new Set(finalizers.map((block) => gistOf(reading, block))).size < tries.length)
    return [];
  const clause = (): Prose =>
    `${some(tries.length, 'clean-up')} must run whatever happens: ${sample(
      finalizers.map((block) => firstStepIn(reading, block)),
      2,
    )}`;
  return [
    {
      test: 'errors',
      pattern: 'ordered clean-up',
      spans: tries,
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(reading, finalizers)}). Each undoes something different.`,
    },
  ];
}
