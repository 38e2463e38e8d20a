// Whether a refactoring still does each thing in the cases that it did. What cannot be told counts as unchanged.
import type { FunctionNode, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { code, type Prose } from '../../text/prose';
import { CallContext } from './call-context';
import { any, areEqual, Cases, replaced, testsIn, type Condition, type Term, type Test } from './logic';
import { occasionsIn, type Occasion } from './occasions';
import { reachOf, wordsIn } from './substance';

export interface Version {
  outline: Outline;
  fn: FunctionNode;
}

/** One thing that both versions do, and when each does it. */
interface Decision {
  node: Node;
  was: Condition;
  is: Condition;
  /** Its cases must be the very same. Anything else may be worked out earlier or later, but not in the opposite case. */
  isDeed: boolean;
}

/** The usual slips: how to undo each, and what to say if that mends it. */
const SLIPS: { undo: (test: Test) => string; advice: string }[] = [
  { undo: ({ outcomes }) => toggled(outcomes, '<=>'), advice: 'is the wrong way round' },
  {
    undo: ({ outcomes }) => (/^(=|<>)$/.test(outcomes) ? outcomes : toggled(outcomes, '=')),
    advice: 'is wrong when its two sides are equal',
  },
];

const MOST_CASES = 4_096;
const MOST_SUSPECTS = 20;

/** The first thing that happens in other cases than it did, and the test to blame. */
export function changedDecision(before: Version, after: Version): Prose | undefined {
  const oldWords = new Set(wordsReachedFrom(before));
  const shared = new Set(wordsReachedFrom(after).filter((word) => oldWords.has(word)));
  const old = occasionsIn(before.fn, new CallContext(before.outline, shared));
  const now = occasionsIn(after.fn, new CallContext(after.outline, shared));
  const oldTerms = termsIn(old);
  const common = new Set([...termsIn(now)].filter((term) => oldTerms.has(term)));

  const isKept = (decision: Decision): boolean | undefined => keepsItsCases(decision, common);

  const changed = [...now]
    .flatMap(([key, occasions]) => decisionOn(old.get(key) ?? [], occasions) ?? [])
    .sort((a, b) => Number(b.isDeed) - Number(a.isDeed) || a.node.start - b.node.start)
    .find((decision) => isKept(decision) === false);
  return changed && (slipIn(changed, after, isKept) ?? difference(changed, before, after));
}

function wordsReachedFrom({ outline, fn }: Version): string[] {
  return reachOf(outline, fn).flatMap((node) => wordsIn(outline, node));
}

function termsIn(occasions: Map<string, Occasion[]>): Set<Term> {
  const conditions = [...occasions.values()].flat().map(({ when }) => when);
  return new Set(testsIn(any(...conditions)).map(({ term }) => term));
}

function decisionOn(old: Occasion[], now: Occasion[]): Decision | undefined {
  const whenever = (occasions: Occasion[]): Condition => any(...occasions.map(({ when }) => when));
  const isDeed = [...old, ...now].every((occasion) => occasion.isDeed);
  return old[0] && now[0] && { node: now[0].node, was: whenever(old), is: whenever(now), isDeed };
}

/** Undefined where it cannot be told. */
function keepsItsCases({ was, is, isDeed }: Decision, common: Set<Term>): boolean | undefined {
  const tests = testsIn(any(was, is));
  const cases = new Cases(tests);
  if (cases.count > MOST_CASES) return undefined;
  const tables = [cases.tableOf(was), cases.tableOf(is)] as const;
  // A test that is made twice may have changed its answer in between, so "never" proves nothing.
  if (tables.some((table) => !table.includes(true))) return undefined;

  // A test that only one version has may stand for any of the other's.
  const isOpen = tests.some(({ term, isIndirect }) => isIndirect || !common.has(term));
  const [before, after] = isOpen ? cases.onCommonGround(...tables) : tables;
  return isDeed ? areEqual(before, after) : before.some((holds, index) => holds && after[index]);
}

/** Blames a test only when changing that one test puts things right. */
function slipIn(
  decision: Decision,
  { outline }: Version,
  isKept: (decision: Decision) => boolean | undefined,
): Prose | undefined {
  for (const { undo, advice } of SLIPS) {
    const culprit = nearestFirst(decision.is)
      .slice(0, MOST_SUSPECTS)
      .find((test) =>
        isKept({ ...decision, is: replaced(decision.is, test, { ...test, outcomes: undo(test) }) }),
      );
    if (culprit)
      return `${placed(outline, culprit.node)} ${advice}, which changes when ${placed(outline, decision.node)} happens.`;
  }
  return undefined;
}

function difference({ node, was, is }: Decision, before: Version, { outline }: Version): Prose {
  const onlyIn = (one: Condition, other: Condition): Node | undefined => {
    const known = new Set(testsIn(other).map(({ term }) => term));
    return nearestFirst(one).find(({ term, isIndirect }) => !isIndirect && !known.has(term))?.node;
  };
  const [deed, skipped, added] = [placed(outline, node), onlyIn(was, is), onlyIn(is, was)];
  if (skipped && !added)
    return `${deed} no longer waits for the test ${code(textOf(before.outline, skipped))}.`;
  if (added && !skipped)
    return `${deed} now waits for the test ${placed(outline, added)}, and did not before.`;
  return `${deed} no longer happens in the same cases. Check the tests that lead to it, and how they are joined.`;
}

function nearestFirst(condition: Condition): (Test & { node: Node })[] {
  return testsIn(condition)
    .filter((test): test is Test & { node: Node } => test.node !== undefined)
    .sort((a, b) => b.node.start - a.node.start);
}

export function placed(outline: Outline, node: Node): Prose {
  return `${code(textOf(outline, node))} on line ${outline.lines.lineAt(node.start)}`;
}

function toggled(outcomes: string, some: string): string {
  return [...'<=>'].filter((outcome) => outcomes.includes(outcome) !== some.includes(outcome)).join('');
}
