import type { OptionalIdioms } from '../../language/idioms/optional';
import type { ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Branch, Logical, Node, Ternary } from '../../outline/nodes';
import { constantValueOf, isOptionalChain } from '../../outline/operators';
import { remembered, textOf, type Outline } from '../../outline/outline';
import { bare, enclosing, someNode, walk } from '../../outline/walk';
import { choicesAt, nestedIfs, type Choice } from '../../patterns/choices';
import { checkIn, checksIn, isNullLiteral, stopsOf, type Check } from '../../patterns/paths';
import { builderFor } from '../../rewrite/builder';
import { binding, operand } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { areNever, assumedOfHalfChecks, optionalPath, type OptionalPath } from '../../rewrite/optional-path';
import { firstChange, stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { isAllowed } from '../../semantics/assumptions';
import { isValueUsed } from '../../semantics/exits';
import { partsOfFact, type Fact } from '../../semantics/facts';
import { sole } from '../../text/collections';
import type { Prose } from '../../text/prose';
import { spanOver } from '../../text/span';

export const optionalChain: Technique<'optional-chain'> = {
  id: 'optional-chain',
  title: 'Let the path be optional',
  confidence: 'suggest',
  explanation:
    'Checks that only walk down a path spell that path again at every step, and look like decisions although they decide nothing. An optional chain spells it once, and a default says what stands in when it is missing.',
  notWhen:
    'A step may be `0`, empty or `false` and that matters, the difference between `null` and `undefined` matters, or a missing step is a fault that should be reported.',
  example: {
    language: 'javascript',
    before: `function cityOf(user) {
  if (user && user.address && user.address.city) {
    return user.address.city;
  }
  return 'unknown';
}
`,
    after: `function cityOf(user) {
  return user?.address?.city || 'unknown';
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose(subject) {
    const idioms = subject.language.printer.optional;
    return (
      idioms &&
      stepOver(subject, ['branch', 'ternary', 'logical'], (_, node) => consider(subject, idioms, node))
    );
  },
};

/** Nobody writes a longer run of checks. */
const MOST_OPERANDS = 16;

function consider(subject: Subject, idioms: OptionalIdioms, node: Branch | Ternary | Logical): Outcome {
  if (node.kind === 'logical') return shortenedRun(subject, idioms, node);
  return (
    firstChange(choicesAt(subject, node), (choice) => defaulted(subject, idioms, node, choice)) ??
    (node.kind === 'branch' ? optionalCall(subject, idioms, node) : undefined)
  );
}

function offer(editor: Editor, subject: Subject, path: Node, nodes: Node[], assumes: Prose[]): Outcome {
  if (!editor.fits() || !isAllowed(subject, assumes)) return undefined;
  const span = spanOver(nodes.toSorted((a, b) => a.start - b.start));
  const summary = `The checks at ${lineOf(subject, span)} only ask whether ${quoted(subject, path)} is there, which one expression can say.`;
  return editor.offer(summary, { span, assumes, gain: { of: 'repetition', points: 1 / 4 } });
}

/** `a && a.b ? a.b : d`, in any of its spellings. */
function defaulted(subject: Subject, idioms: OptionalIdioms, node: Node, choice: Choice): Outcome {
  const { place, going, model } = choice;
  const checks = checksIn(subject, idioms, choice.facts);
  // One plain test of truth with its own statement is a guard, and reads well.
  const isGuard =
    going.length > 0 &&
    checks?.length === 1 &&
    checks[0]?.rulesOut === 'falsy' &&
    !isOptionalChain(checks[0].path);
  const chosen = checks && !isGuard && withDefault(subject, idioms, checks, choice);
  if (!chosen || (going.length && !haveOneType(subject, choice))) return undefined;
  const editor = new Editor(subject);
  if (model)
    editor.replace(going, [editor.copy(model, new Editor(subject).replaceExpression(place, chosen.code))]);
  else if (going.length) editor.replaceExpression(place, chosen.code).remove(going);
  else editor.replaceExpression(place, chosen.code);
  return offer(editor, subject, choice.value, model ? going : [node, place], chosen.assumes);
}

/** Two statements may give values of unrelated types, which one expression cannot. */
function haveOneType(subject: Subject, { value, fallback }: Choice): boolean {
  const returned = value.parent?.kind === 'exit' ? enclosing(value, 'function')?.returnType : undefined;
  const written = returned && textOf(subject.outline, returned);
  return subject.language.printer.conditionals?.convertsAlike?.([value, fallback], written, subject) ?? true;
}

function withDefault(
  subject: Subject,
  idioms: OptionalIdioms,
  checks: Check[],
  { value, fallback }: Choice,
): OptionalPath | undefined {
  const [path, last] = [bare(value), checks.at(-1)];
  const isPlain =
    !/^(?:exit|branch|switch|loop|try|statement)$/.test(bare(fallback).kind) && fallback.kind !== 'statement';
  if (!last || !isPlain || subject.outline.lines.heightOf(fallback) > 1) return undefined;
  const isWhole = last.stops.length === stopsOf(subject, path).length;
  const isTested = isWhole && last.rulesOut === 'falsy';
  const walked = optionalPath(subject, idioms, { checks, path, isTested });
  if (!walked) return undefined;
  if (!isWhole) return textOf(subject.outline, fallback) === idioms.nothing ? walked : undefined;
  const operator = idioms.fallbacks[isTested ? 'falsy' : 'missing'];
  if (!operator || idioms.accepts?.(path, undefined, subject) === false) return undefined;
  const make = builderFor(subject);
  const code = isTested
    ? make.or([walked.code, make.of(fallback)])
    : binding('loose')`${walked.code} ${operator} ${operand(make.of(fallback), 'sum')}`;
  return { code, assumes: [...walked.assumes, ...assumedOfHalfChecks(subject, [last])] };
}

/** `if (a) a.close()`. */
function optionalCall(subject: Subject, idioms: OptionalIdioms, node: Branch): Outcome {
  const nest = nestedIfs(node);
  const statement = sole(nest?.body.statements ?? []);
  const call = statement && bare(statement);
  if (!nest || !statement || call?.kind !== 'call' || subject.outline.lines.heightOf(call) > 1)
    return undefined;
  const checks = checksIn(subject, idioms, nest.facts);
  const isOnTheWay = checks?.every(({ stops }) => stops.length < stopsOf(subject, call).length);
  const walked =
    checks && isOnTheWay && optionalPath(subject, idioms, { checks, path: call, isTested: false });
  const endsClosure =
    node.parent?.parent?.kind === 'function' &&
    node.parent.parent.form === 'closure' &&
    node.parent.kind === 'block' &&
    node.parent.tail === node;
  if (!walked || ((isValueUsed(node) || endsClosure) && !node.alwaysHasValue)) return undefined;
  const editor = new Editor(subject).replace(node, [builderFor(subject).statement(walked.code)]);
  return offer(editor, subject, call.receiver ?? call, [node], walked.assumes);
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
function shortenedRun(subject: Subject, idioms: OptionalIdioms, node: Logical): Outcome {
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
      const outcome = offer(editor, subject, made.path, [node], made.assumes);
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
