// Paths such as `a.b[0].c()`, and the tests that only ask whether a part of one is there.
import type { Absence, OptionalIdioms, PresenceTest } from '../language/idioms/optional';
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { bare } from '../outline/walk';
import type { Fact } from '../semantics/facts';

/** The path up to and with one link. The first stop is the root, and has no `from`. */
export interface Stop {
  node: Node;
  from?: Node;
  /** The same for one link however it is reached. */
  key: string;
  form: 'member' | 'index' | 'call' | 'other';
  isOptional: boolean;
}

export interface Check {
  path: Node;
  stops: Stop[];
  rulesOut: Absence;
}

const LONGEST_PATH = 24;
const ACCESSOR = /^(?:!|([?&]))?(\.|->)?/;

/** Without parentheses, and without the `!` that takes the value out of an optional. */
export function unwrapped(expression: Node): Node {
  const node = bare(expression);
  return node.kind === 'unary' && node.operator === '!' && node.operand.end < node.end ? node.operand : node;
}

function objectOf(node: Node): Node | undefined {
  if (node.kind === 'member' || node.kind === 'index') return node.object;
  return node.kind === 'call' && node.form === 'call' ? (node.callee ?? node.receiver) : undefined;
}

export function stopsOf({ outline }: Subject, path: Node): Stop[] {
  const stops: Stop[] = [];
  for (let node: Node | undefined = path; node; node = stops[0]?.from) {
    const object: Node | undefined = stops.length < LONGEST_PATH ? objectOf(node) : undefined;
    const from: Node | undefined = object?.kind === 'unary' ? unwrapped(object) : object;
    const text = textOf(outline, { start: from?.end ?? node.start, end: node.end });
    const [accessor = '', mark, dot] = (from && ACCESSOR.exec(text)) ?? [];
    const key = text.slice(accessor.length);
    const form = key.startsWith('[') ? 'index' : key.startsWith('(') ? 'call' : dot ? 'member' : 'other';
    stops.unshift({ node, from, key, form, isOptional: Boolean(mark) });
  }
  return stops;
}

export function leadsTo(start: readonly Stop[], whole: readonly Stop[]): boolean {
  return start.every(({ key }, at) => key === whole[at]?.key);
}

export function isNullLiteral(node: Node): boolean {
  return node.kind === 'literal' && node.form === 'null';
}

function presenceTestIn(subject: Subject, idioms: OptionalIdioms, test: Node): PresenceTest | undefined {
  const own = idioms.ownTest?.(test, subject);
  if (own) return own;
  if (test.kind !== 'binary')
    return idioms.falsy && (test.kind === 'name' || test.kind === 'call' || objectOf(test))
      ? { path: test, rulesOut: 'falsy', isPositive: true }
      : undefined;
  const [path, nothing] = isNullLiteral(test.left) ? [test.right, test.left] : [test.left, test.right];
  const absence = isNullLiteral(nothing) ? idioms.nullTests[test.operator] : undefined;
  const isOfUndefined = absence === 'null' && textOf(subject.outline, nothing) === idioms.nothing;
  return (
    absence && { path, rulesOut: isOfUndefined ? 'undefined' : absence, isPositive: test.relation === '!=' }
  );
}

/** What the fact says, if that is only that some path is there. */
export function checkIn(subject: Subject, idioms: OptionalIdioms, { test, holds }: Fact): Check | undefined {
  const found = presenceTestIn(subject, idioms, test);
  if (found?.isPositive !== holds) return undefined;
  const path = bare(found.path);
  return { path, stops: stopsOf(subject, path), rulesOut: found.rulesOut };
}

/** The checks, with those of one path joined. Undefined unless each goes on from the one before. */
export function checksIn(
  subject: Subject,
  idioms: OptionalIdioms,
  facts: readonly Fact[],
): Check[] | undefined {
  const checks: Check[] = [];
  for (const fact of facts) {
    const check = checkIn(subject, idioms, fact);
    const last = checks.at(-1);
    if (!check || (last && !leadsTo(last.stops, check.stops))) return undefined;
    if (last?.stops.length !== check.stops.length) checks.push(check);
    else if (last.rulesOut === 'unset' || check.rulesOut === 'unset') return undefined;
    else if (last.rulesOut !== check.rulesOut)
      last.rulesOut = last.rulesOut === 'falsy' || check.rulesOut === 'falsy' ? 'falsy' : 'missing';
  }
  return checks;
}
