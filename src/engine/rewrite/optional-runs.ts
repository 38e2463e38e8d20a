// Joins the operands of `&&` or `||` that only walk one path.
import type { OptionalIdioms } from '../language/idioms/optional';
import type { ExpressionCode } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Logical, Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { remembered, textOf, type Outline } from '../outline/outline';
import { bare, someNode, walk } from '../outline/walk';
import { checkIn, checksIn, isNullLiteral, stopsOf, type Check } from '../patterns/paths';
import { isAllowed } from '../semantics/assumptions';
import { isValueUsed } from '../semantics/exits';
import { partsOfFact, type Fact } from '../semantics/facts';
import type { Prose } from '../text/prose';
import { spanOver } from '../text/span';
import { builderFor } from './builder';
import { binding } from './code';
import { Editor } from './editor';
import { areNever, optionalPath, type OptionalPath } from './optional-path';
import type { Outcome } from './step';
import { lineOf, quoted } from './wording';

/** Nobody writes a longer run of checks. */
const MOST_OPERANDS = 16;

export function offerChain(
  editor: Editor,
  subject: Subject,
  path: Node,
  nodes: Node[],
  assumes: Prose[],
): Outcome {
  if (!editor.fits() || !isAllowed(subject, assumes)) return undefined;
  const span = spanOver(nodes.toSorted((a, b) => a.start - b.start));
  const summary = `The checks at ${lineOf(subject, span)} only ask whether ${quoted(subject, path)} is there, which one expression can say.`;
  return editor.offer(summary, { span, assumes, gain: { of: 'repetition', points: 1 / 4 } });
}

/** What is made of a value that is false: nothing; it is shown as nothing; it is replaced if missing; or it is kept. */
type Use = 'tested' | 'shown' | 'defaulted' | 'kept';

function useOf(subject: Subject, node: Node): Use {
  const { parent } = node;
  if (!parent || parent.kind === 'not' || ('condition' in parent && parent.condition === node))
    return 'tested';
  if (parent.kind === 'group') return useOf(subject, parent);
  if (parent.kind === 'logical') {
    if (parent.operator === 'and' || parent.children.at(-1) === node) return useOf(subject, parent);
    return parent.operator === 'or' ? 'tested' : 'defaulted';
  }
  if (parent.kind === 'statement' && !isValueUsed(parent)) return 'tested';
  return subject.language.printer.markup?.slotOf(node, subject) === '' ? 'shown' : 'kept';
}

/** The longest run of operands that walk one path: `a && a.b`, or its opposite `!a || !a.b`. */
export function shortenedRun(subject: Subject, idioms: OptionalIdioms, node: Logical): Outcome {
  const { children, operator } = node;
  if (operator === 'coalesce' || children.length > MOST_OPERANDS) return undefined;
  const isNegated = operator === 'or';
  const facts = children.map((test) => partsOfFact({ test, holds: !isNegated }));
  const use = isNegated ? 'tested' : useOf(subject, node);
  for (const [start, [first]] of facts.entries()) {
    if (!first || !checkIn(subject, idioms, first)) continue;
    for (let end = children.length; end > start + 1; end--) {
      const [head, ...rest] = children.slice(start, end);
      const run = facts.slice(start, end).flat();
      const made = joinedRun(subject, idioms, run, { use, isNegated });
      // Twice negated, it was a boolean.
      const shownAsIs = use === 'tested' ? rest.slice(-1) : children.slice(start, end);
      const isCast = !isNegated && shownAsIs.some((one) => bare(one).kind === 'not');
      if (!head || !made || isCast) continue;
      const editor = new Editor(subject).replaceExpression([head, ...rest], made.code);
      const outcome = offerChain(editor, subject, made.path, [node], made.assumes);
      if (outcome) return outcome;
    }
  }
  return undefined;
}

const mentionsNull = remembered((file: Outline) =>
  someNode(file.root, (node) => isNullLiteral(node) && textOf(file, node) === 'null', walk),
);

function joinedRun(
  subject: Subject,
  idioms: OptionalIdioms,
  facts: Fact[],
  { use, isNegated }: { use: Use; isNegated: boolean },
): (OptionalPath & { path: Node }) | undefined {
  const ending = endingOf(subject, idioms, facts, isNegated);
  const length = ending && stopsOf(subject, ending.path).length;
  if (!ending || !length || !ending.checks.some(({ stops }) => stops.length < length)) return undefined;
  const { checks, path, isBoolean } = ending;
  const truthTests = checks.filter(({ rulesOut, stops }) => rulesOut === 'falsy' && stops.length < length);
  const isOfTruthAlone = checks.every(({ rulesOut }) => rulesOut === 'falsy');
  const isKept = use === 'kept' || use === 'defaulted';
  if (isKept && (isBoolean ? truthTests.length : !isOfTruthAlone)) return undefined;
  // A run hands on the `null` at which it stopped, and a chain has a value of its own for that.
  const losesNull = use === 'kept' && !isBoolean && idioms.nothing !== subject.language.printer.words.null;
  if (losesNull && (truthTests.length < 2 || mentionsNull(subject.file))) return undefined;
  // Where `&&` gives a boolean, a chain does not.
  if (isKept && !isBoolean && !idioms.fallbacks.falsy) return undefined;
  const isTested = ending.failsOnFalsy && !isKept;
  const walked = optionalPath(subject, idioms, { checks, path, isTested, isShown: use === 'shown' });
  const assumes = [...(walked?.assumes ?? []), ...areNever(subject, losesNull ? truthTests : [], ['null'])];
  return walked && { code: ending.test(walked.code), assumes, path };
}

/** The last test of a run, which has to fail by itself when the chain stops short. */
interface Ending {
  checks: Check[];
  path: Node;
  isBoolean: boolean;
  /** It also fails on the length of an empty string. */
  failsOnFalsy: boolean;
  test(chain: ExpressionCode): ExpressionCode;
}

function endingOf(
  subject: Subject,
  idioms: OptionalIdioms,
  facts: Fact[],
  isNegated: boolean,
): Ending | undefined {
  const make = builderFor(subject);
  const all = checksIn(subject, idioms, facts);
  const last = all?.at(-1);
  if (all && last) {
    const { path, rulesOut } = last;
    const isLength = path.kind === 'member' && path.name === 'length';
    // The last operand is worked out once, as it was.
    const checks = facts.length === all.length ? all.slice(0, -1) : all;
    if (rulesOut === 'falsy') {
      const test = (chain: ExpressionCode): ExpressionCode => (isNegated ? make.not(chain) : chain);
      return { checks, path, isBoolean: false, failsOnFalsy: true, test };
    }
    const there = rulesOut === 'missing' ? idioms.isThere : undefined;
    if (!there) return undefined;
    const test = (chain: ExpressionCode): ExpressionCode =>
      binding('comparison')`${chain} ${isNegated ? there.replace('!', '=') : there}`;
    return { checks, path, isBoolean: true, failsOnFalsy: !isLength, test };
  }
  const checks = checksIn(subject, idioms, facts.slice(0, -1));
  const { test: comparison, holds } = facts.at(-1) ?? {};
  if (!checks || comparison?.kind !== 'binary' || holds === isNegated) return undefined;
  const { left, right, operator, relation } = comparison;
  const constant = constantValueOf(right);
  const asked = isNegated ? relation === '!=' && operator.replace('!', '=') : operator;
  if (constant === undefined || constant === null || !asked || !idioms.falseOfNothing.test(asked))
    return undefined;
  const isLength = left.kind === 'member' && left.name === 'length';
  const failsOnZero =
    typeof constant === 'number' && (asked === '>' ? constant >= 0 : constant > 0 && !asked.startsWith('<'));
  const test = (chain: ExpressionCode): ExpressionCode =>
    binding('comparison')`${chain} ${operator} ${make.of(right)}`;
  return { checks, path: bare(left), isBoolean: true, failsOnFalsy: !isLength || failsOnZero, test };
}
