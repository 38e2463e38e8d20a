// Where a local can stand for an expression: it would be worked out there anyway, and stays the same after.
import type { Subject } from '../../../language/subject';
import type { Node } from '../../../outline/nodes';
import { constantValueOf, isComparison, isOptionalChain } from '../../../outline/operators';
import { remembered } from '../../../outline/outline';
import { ancestors, bare, findAll, someNode, statementAround } from '../../../outline/walk';
import { atomsOf } from '../../../patterns/comparisons';
import { Editor } from '../../../rewrite/editor';
import { semanticsOf } from '../../../semantics/semantics';
import { isOneOf } from '../../../text/collections';
import type { Prose } from '../../../text/prose';
import { contains } from '../../../text/span';

import { Interval } from './interval';

const MOST_ASSUMPTIONS = 4;

export interface Place {
  /** The local is declared just before this statement. */
  anchor: Node;
  assumes: Prose[];
}

/** For all these copies of one expression, in source order. */
export function placeFor(subject: Subject, uses: readonly Node[]): Place | undefined {
  const [first] = uses;
  const anchor = first && anchorOf(first, uses);
  if (!anchor || !takesDeclaration(subject, anchor) || uses.some((use) => isDeferred(use, anchor)))
    return undefined;
  const own = semanticsOf(subject).assumptionsForPurity(first);
  const early = own && (isSureToRun(subject, first, anchor) ? [] : assumedSafe(subject, first, anchor));
  const steady = early && new Interval(subject, uses, anchor).assumptions();
  const assumes = [...new Set([own ?? [], early ?? [], steady ?? []].flat())];
  return steady && assumes.length <= MOST_ASSUMPTIONS ? { anchor, assumes } : undefined;
}

function anchorOf(first: Node, uses: readonly Node[]): Node | undefined {
  const last = uses.at(-1) ?? first;
  return [first, ...ancestors(first)].find(
    ({ parent }) => parent?.kind === 'block' && contains(parent, last),
  );
}

const hasGoto = remembered(({ fn }: Subject) =>
  findAll(fn.body, 'exit').some(({ form }) => form === 'goto' || form === 'retry'),
);

function takesDeclaration(subject: Subject, anchor: Node): boolean {
  const { parent } = anchor;
  const isInBareCase =
    parent?.kind === 'block' &&
    parent.parent?.kind === 'case' &&
    !parent.braced &&
    !!subject.language.printer.block.close;
  // `super(…)` has to come first.
  const delegates =
    bare(anchor).kind === 'call' &&
    bare(anchor).children[0]?.kind === 'self' &&
    subject.fn.form === 'constructor';
  return (
    new Editor(subject).isInList(anchor) &&
    subject.outline.lines.opensLine(anchor.start) &&
    !isInBareCase &&
    !delegates &&
    !hasGoto(subject) &&
    (anchor.kind !== 'branch' || !subject.language.flow.objectToBranch?.(anchor, subject))
  );
}

/** It may run after the statements around it have ended. */
function isDeferred(use: Node, anchor: Node): boolean {
  for (let node = use.parent; node && node !== anchor.parent; node = node.parent) {
    const isLater = isOneOf(node.kind, 'function', 'comprehension', 'deferred', 'type');
    if (isLater || (node.kind === 'call' && node.form === 'macro')) return true;
  }
  return false;
}

/** Whether running the statement always works the expression out. */
function isSureToRun(subject: Subject, expression: Node, statement: Node): boolean {
  for (let node = expression; node !== statement && node.parent; node = node.parent)
    if (!alwaysRuns(subject, node.parent, node)) return false;
  return true;
}

function alwaysRuns(subject: Subject, parent: Node, part: Node): boolean {
  switch (parent.kind) {
    case 'logical':
      return parent.children[0] === part && parent.operator !== 'coalesce';
    case 'branch':
      return parent.arms[0] === part;
    case 'arm':
    case 'ternary':
      return parent.condition === part;
    case 'switch':
      return parent.subject === part;
    case 'loop':
      return parent.iterable === part;
    case 'call':
    case 'index':
      return (
        !isOptionalChain(parent) &&
        !(parent.kind === 'call' && subject.language.spellings.isSpecialForm.test(parent.name))
      );
    case 'assignment':
      return /^[-+*/]?=$/.test(parent.operator);
    case 'other':
      // The first part of a chain of comparisons, or the only part of an interpolation or a named argument.
      return (
        /comparison|pair|argument|interpolation|substitution/.test(parent.syntax) &&
        parent.children.indexOf(part) < 2
      );
    default:
      return isOneOf(
        parent.kind,
        'group',
        'not',
        'binary',
        'member',
        'statement',
        'exit',
        'declaration',
        'binding',
        'literal',
        'collection',
      );
  }
}

/** What it takes for a condition not to fail where a test used to skip it. */
function assumedSafe(subject: Subject, condition: Node, anchor: Node): Prose[] | undefined {
  const semantics = semanticsOf(subject);
  if (statementAround(condition) !== anchor) return undefined;
  const isOrder = (node: Node | undefined): boolean =>
    !!node && isComparison(node) && /^[<>]/.test(node.relation);
  const needs = atomsOf(condition).flatMap((atom) => {
    if (!semantics.mayFail(atom)) return [[]];
    if (!isOrder(atom)) return [undefined];
    return atom.children.map((side) => {
      if (constantValueOf(side) !== undefined) return [];
      // Any other test of it may be what keeps this one from failing.
      const isGuarded = someNode(
        anchor,
        (node) =>
          node.start < condition.start &&
          node.kind === side.kind &&
          !isOrder(node.parent) &&
          semantics.isSameCode(node, side),
      );
      return isGuarded || semantics.mayFail(side) ? undefined : semantics.assuming(side, 'number');
    });
  });
  return needs.every((need) => need !== undefined) ? needs.flat() : undefined;
}
