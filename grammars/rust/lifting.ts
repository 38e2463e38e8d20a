// What changes in Rust when a block loses its braces: when its values are dropped.
import type { FlowSyntax, Lift } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Arm, Name, Node, PatternTest } from '../../src/engine/outline/nodes';
import { isTrue } from '../../src/engine/outline/operators';
import { textOf } from '../../src/engine/outline/outline';
import { bare, enclosing, findAll, someNode, walk, walkFlow } from '../../src/engine/outline/walk';
import { namesIn } from '../../src/engine/rewrite/flow/clashes';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { isOneOf } from '../../src/engine/text/collections';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import {
  dropsAreUnseen,
  GUARD_CALL,
  hasDestructors,
  heldBy,
  isHarmless,
  isPlace,
  isView,
  scrutineesOf,
  temporariesIn,
} from './drops';

export function objectToLift(lift: Lift, subject: Subject): Prose | undefined {
  const { body, following, trailing } = lift;
  const held = isInert(following, subject) ? undefined : heldByLift(lift, subject);
  if (held)
    return `${code(textOf(subject.outline, held))} could be dropped after the code that follows the \`if\`, instead of before it.`;
  const temporary = outlivingTemporary(lift, subject);
  if (temporary)
    return `The value of ${code(textOf(subject.outline, temporary))} would be dropped on the other side of the variables above it.`;
  const early = objectToEarlyDrop(lift, subject);
  if (early) return early;
  if (
    body.statements.some(({ syntax }) => syntax === 'macro_definition' || syntax === 'inner_attribute_item')
  )
    return 'What the block defines would reach code that cannot see it now.';
  const lacksValue = trailing === 'moved' && someNode(body, isWhileTrue, walkFlow);
  return lacksValue ? 'The compiler takes `while true` to end, and would miss a value after it.' : undefined;
}

export const patternGuard: FlowSyntax['patternGuard'] = (test, subject) => {
  const { outline } = subject;
  const pattern = textOf(outline, test.pattern);
  const isPartial = /\b_\b|\.\./.test(pattern) || !test.names.length;
  const leavesPart = /\bref\b/.test(pattern) || (isPartial && !dropsAreUnseen(subject.file));
  const [kept = leavesPart && !isView(subject, test.value) ? test.value : undefined] = temporariesIn(
    subject,
    test.value,
  );
  if (kept) return { reason: droppedSooner(kept, subject) };
  const header = letElseHeader(
    subject,
    test,
    test.children[0]?.syntax === 'or_pattern' ? `(${pattern})` : pattern,
  );
  return header.includes('\n') ? { reason: 'The `let … else` would not fit on a line.' } : { header };
};

export function letElseHeader({ outline }: Subject, test: PatternTest, pattern: string): string {
  const value = textOf(outline, test.value);
  return `let ${pattern} = ${value.endsWith('}') ? `(${value})` : value} else`;
}

function droppedSooner(value: Node, { outline }: Subject): Prose {
  return `The \`if let\` keeps the value of ${code(textOf(outline, value))} alive; without it, that would be dropped sooner.`;
}

function isWhileTrue(node: Node): boolean {
  return node.kind === 'loop' && node.condition !== undefined && isTrue(bare(node.condition));
}

/** Whether the rest of the block only hands back a value, so that no drop can be seen to come after it. */
function isInert([only, ...more]: Node[], subject: Subject): boolean {
  if (!only) return true;
  const semantics = semanticsOf(subject);
  const isLent = (name: Name): boolean => !/^\p{Lu}/u.test(name.text) && !isNeverLent(name, subject, only);
  // A panic would show the order too.
  const acts = (value: Node): boolean =>
    semantics.mayFail(value) || findAll(value, 'name', walk).some(isLent);
  return !more.length && !(only.kind === 'exit' && only.form !== 'panic' ? only.values : [only]).some(acts);
}

/** A name whose value no destructor can touch or borrow: nothing takes a lasting reference to it. */
function isNeverLent(name: Name, { outline }: Subject, end: Node): boolean {
  const references = scopesOf(outline).variableOf(name)?.references ?? [];
  return references.every((use) => {
    if (contains(end, use) || use.access === 'declare') return true;
    const call = use.parent?.kind === 'member' ? use.parent.parent : undefined;
    const isBrief =
      call?.kind === 'call' && (call.parent?.kind === 'statement' || /^(len|is_empty)$/.test(call.name));
    const isOwn = enclosing(use, 'function') === enclosing(name, 'function');
    return isOwn && (isBrief || use.access !== 'read' || use.parent?.kind === 'binary');
  });
}

/** Any other macro may declare a variable. */
const STANDARD_MACRO = /^(e?print(ln)?|write(ln)?|(debug_)?assert(_eq|_ne)?|trace|debug|info|warn|error)$/;

function heldByLift({ branch, body }: Lift, subject: Subject): Node | undefined {
  const test = branch.arms.find((arm) => arm.body === body)?.condition;
  const bound = test?.kind === 'patternTest' && !isBorrowed(test.value, subject) ? test.names[0] : undefined;
  const isOwnMacro = (node: Node): boolean =>
    node.kind === 'call' && node.form === 'macro' && !STANDARD_MACRO.test(node.name);
  const held = dropsAreUnseen(subject.file) ? undefined : (heldBy(subject, body.statements) ?? bound);
  return held ?? body.statements.map(bare).find(isOwnMacro);
}

/** A pattern moves out of a bare place, and only borrows from a reference or a view. */
function isBorrowed(value: Node, subject: Subject): boolean {
  return isView(subject, value) && (value.kind === 'unary' || !isPlace(value));
}

/** The temporaries of a tail outlive the variables of its block; those of a `return` do not. */
function outlivingTemporary({ branch, body, host, trailing }: Lift, subject: Subject): Node | undefined {
  const lifted = host.tail === branch ? body.tail : undefined;
  const tail = trailing === 'moved' ? host.tail : lifted;
  if (!tail) return undefined;
  const before = host.statements.slice(0, host.statements.indexOf(branch));
  const locals = new Set(namesIn(before).flatMap(({ access, text }) => (access === 'declare' ? text : [])));
  const isOwnScope = isOneOf(host.parent?.kind, 'function', 'arm', 'else', 'case', 'loop');
  const matters = (value: Node): boolean =>
    !isOwnScope ||
    heldBy(subject, before) !== undefined ||
    namesIn([value]).some(({ text }) => locals.has(text));
  const guards = scrutineesOf(tail).filter((node) =>
    hasDestructors(subject.file) ? !isPlace(node) : GUARD_CALL.test(bareCodeOf(subject.outline, node)),
  );
  return [...temporariesIn(subject, tail), ...guards].find(
    (value) => !isHarmless(subject, value) && matters(value),
  );
}

/** A value that does not match lives on through the `else`, unless it is a `None`. */
export function objectToEarlyDrop(
  { branch, body }: Pick<Lift, 'branch' | 'body'>,
  subject: Subject,
): Prose | undefined {
  const isAtStake = (arm: Arm): boolean =>
    arm.body !== body || (branch.otherwise !== undefined && hasDestructors(subject.file));
  const holdsNothing = ({ pattern, names, value }: PatternTest): boolean =>
    dropsAreUnseen(subject.file) ||
    isView(subject, value) ||
    isHarmless(subject, value) ||
    (names.length === 1 && /^Some\((mut )?\w+\)$/.test(bareCodeOf(subject.outline, pattern)));
  const [kept] = branch.arms
    .filter(isAtStake)
    .flatMap(({ condition }) => findAll(condition, 'patternTest'))
    .flatMap((test) => [...temporariesIn(subject, test.value), ...(holdsNothing(test) ? [] : [test.value])]);
  return kept && droppedSooner(kept, subject);
}

export function hasAttribute(statement: Node): boolean {
  const siblings = statement.parent?.children ?? [];
  return siblings[siblings.indexOf(statement) - 1]?.syntax === 'attribute_item';
}
