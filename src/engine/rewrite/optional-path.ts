// Leaves the checks along a path to its own optional links, and says what that rests on.
import type { OptionalIdioms } from '../language/idioms/optional';
import type { ExpressionCode } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { textOf } from '../outline/outline';
import { leadsTo, stopsOf, type Check, type Stop } from '../patterns/paths';
import { functionsNamed } from '../semantics/calls';
import { semanticsOf } from '../semantics/semantics';
import { code, listOf, type Prose } from '../text/prose';
import { Editor } from './editor';

export interface OptionalPath {
  code: ExpressionCode;
  assumes: Prose[];
}

interface Walk {
  checks: Check[];
  path: Node;
  /** All that matters of the path's value is whether it is true. */
  isTested: boolean;
  /** But markup shows a `0` at which the checks stop. */
  isShown?: boolean;
}

export function optionalPath(
  subject: Subject,
  idioms: OptionalIdioms,
  { checks, path, isTested, isShown }: Walk,
): OptionalPath | undefined {
  const stops = stopsOf(subject, path);
  const last = checks.at(-1);
  if (!last || !leadsTo(last.stops, stops)) return undefined;
  const onTheWay = checks.filter((check) => check.stops.length < stops.length && check.rulesOut !== 'unset');
  // Only a default, which follows the whole path, is as silent as such a check.
  const isSilent = last.rulesOut === 'unset' && last.stops.length === stops.length;
  if (!isSilent && checks.some(({ rulesOut }) => rulesOut === 'unset')) return undefined;
  const isOptional = stops.map(
    (stop, at) =>
      stop.isOptional ||
      onTheWay.some((check) => check.stops.length === at) ||
      checks.some((check) => check.stops[at]?.isOptional),
  );
  const marked = new Editor(subject);
  for (const [at, stop] of stops.entries()) {
    const { from, form, node, key } = stop;
    const isSkipped = isOptional.slice(0, at).includes(true);
    const isOwnLink = node.kind !== 'call' || !node.callee;
    if (idioms.skipsOneLink && isSkipped && isOwnLink && !isOptional[at]) return undefined;
    if (!from || !isOptional[at] || stop.isOptional) continue;
    const mark = form !== 'other' && key && idioms.marks[form];
    if (!mark || idioms.accepts?.(from, node, subject) === false) return undefined;
    marked.replaceAfter(from, from.parent?.kind === 'unary' ? from.parent : from, mark);
  }
  const steady = assumedSteady(subject, idioms, last);
  const present = assumedOfValues(subject, idioms, onTheWay, {
    stops,
    isOptional: isTested ? isOptional : [],
    isShown,
  });
  if (!steady || !present) return undefined;
  return { code: { ...marked.copy(path, marked), precedence: 'unary' }, assumes: [...steady, ...present] };
}

/** The path is walked once, where it was walked several times. */
function assumedSteady(
  subject: Subject,
  idioms: OptionalIdioms,
  { path, stops }: Check,
): Prose[] | undefined {
  const assumed = semanticsOf(subject).assumptionsForPurity(path);
  if (assumed || !idioms.readsByCalling) return assumed;
  const isReader = ({ node, key }: Stop): boolean =>
    node.kind === 'call'
      ? (!key || key === node.name) &&
        !/!$|^(?:pop|shift|gets|next|read\w*|sample|rand|first|new|save)$/.test(node.name) &&
        !functionsNamed(subject.file, node.name).length
      : node.kind === 'member' || node.kind === 'name';
  return stops.every(isReader) ? [`${shown(subject, path)} has no effect`] : undefined;
}

function shown({ outline }: Subject, path: Node): Prose {
  return code(textOf(outline, path), 60);
}

export function areNever(subject: Subject, checks: readonly Check[], values: readonly string[]): Prose[] {
  const paths = listOf(checks.map(({ path }) => shown(subject, path)));
  const ruledOut = listOf(
    values.map((value) => code(value)),
    'or',
  );
  return checks.length ? [`${paths} ${checks.length > 1 ? 'are' : 'is'} never ${ruledOut}`] : [];
}

/** What makes a check that rules out one missing value as good as one that rules out both. */
export function assumedOfHalfChecks(subject: Subject, checks: readonly Check[]): Prose[] {
  const ruling = (absence: string): Check[] => checks.filter(({ rulesOut }) => rulesOut === absence);
  return [
    ...areNever(subject, ruling('null'), ['undefined']),
    ...areNever(subject, ruling('undefined'), ['null']),
  ];
}

/** Members that an empty string has as well as a list. */
const SHARED_WITH_LISTS = /^(?:length|includes|(?:i|lastI)ndexOf|slice|concat|at|hasOwnProperty)$/;

/** An optional link goes on from a false value, where a test of truth stopped. */
function assumedOfValues(
  subject: Subject,
  idioms: OptionalIdioms,
  checks: Check[],
  { stops, isOptional, isShown }: { stops: Stop[]; isOptional: boolean[]; isShown?: boolean },
): Prose[] | undefined {
  const doubted: Check[] = [];
  for (const check of checks.filter(({ rulesOut }) => rulesOut === 'falsy')) {
    const at = check.stops.length;
    const link = stops[at];
    if (!link || idioms.membersOfFalsy?.test(link.key)) return undefined;
    const { kind } = semanticsOf(subject).typeOf(check.path);
    const isEnd = at === stops.length - 1;
    const isKnownMiss =
      link.form === 'member'
        ? !SHARED_WITH_LISTS.test(link.key) || (link.key === 'length' && isEnd)
        : link.form === 'index' && typeof constantValueOf(link.node.children[1] ?? link.node) === 'number';
    const findsNothing =
      idioms.membersOfFalsy && isOptional.length && isKnownMiss && (isEnd || isOptional[at + 1]);
    if (findsNothing && !isShown && !idioms.mayBeTypedFalse?.(check.path, subject)) continue;
    // Text has a length too, and may well be empty.
    const isScalar = kind !== undefined && !['list', 'set', 'map', 'null'].includes(kind);
    if (idioms.membersOfFalsy && !findsNothing && (isScalar || link.key === 'length')) return undefined;
    doubted.push(check);
  }
  return [...areNever(subject, doubted, idioms.falsy ?? []), ...assumedOfHalfChecks(subject, checks)];
}
