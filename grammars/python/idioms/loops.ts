import type { LoopIdioms, PrintedQuery, Query } from '../../../src/engine/language/idioms/loops';
import type { Code, ExpressionCode } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { constantValueOf } from '../../../src/engine/outline/operators';
import { textOf } from '../../../src/engine/outline/outline';
import { tokensIn } from '../../../src/engine/outline/tokens';
import { bare, enclosing, someNode, walk } from '../../../src/engine/outline/walk';
import {
  binding,
  indented,
  joined,
  operand,
  primary,
  printed,
  stacked,
} from '../../../src/engine/rewrite/code';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { isLibraryName } from '../../../src/engine/semantics/declarations';
import { operandOf } from '../../../src/engine/semantics/iteration';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { seemingKindOf } from '../../../src/engine/semantics/sequences';
import { spanOver } from '../../../src/engine/text/span';
import { plainTarget, stated } from '../../shared/loops';

const FUNCTIONS: Record<string, string> = {
  any: 'any',
  all: 'all',
  none: 'any',
  count: 'sum',
  sum: 'sum',
  find: 'next',
  sorted: 'sorted',
};

/** These act on the frame or the generator that they run in. */
const needsItsFrame = (node: Node): boolean =>
  node.kind === 'function' || (node.kind === 'call' && /^(?:next|super|locals|vars|eval)$/.test(node.name));

function query(
  { kind, source, item, test, value, key, fallback, origin }: Query,
  subject: Subject,
): PrintedQuery | undefined {
  const semantics = semanticsOf(subject);
  const name = FUNCTIONS[kind];
  const isBareTuple = origin.iterable.syntax === 'expression_list';
  if (isBareTuple || kind === 'unique' || origin.parts.some((part) => someNode(part, needsItsFrame, walk)))
    return undefined;
  if (kind === 'includes')
    return value && origin.value && membership(source, value, origin.iterable, origin.value, subject);
  if (name && !isLibraryName(subject, name, origin.loop)) return undefined;

  const asks = kind === 'any' || kind === 'all' || kind === 'none';
  const own = item.includes(',') && !item.startsWith('(') ? `(${item})` : item;
  const head = asks ? test : kind === 'count' ? '1' : key ? printed`${key}: ${value ?? own}` : (value ?? own);
  const clauses = [
    head ?? '',
    printed`for ${item} in ${operand(source, 'or')}`,
    ...(test && !asks ? [printed`if ${operand(test, 'or')}`] : []),
  ];
  const within = (open: string, close: Code | string): ExpressionCode[] =>
    [
      joined(clauses, ' '),
      stacked(['', indented([joined(clauses, ' ')]), '']),
      stacked(['', indented(clauses), '']),
    ].map((inside) => binding(kind === 'none' ? 'not' : 'primary')`${open}${inside}${close}`);
  const isCopy = !test && !value && origin.item;
  switch (kind) {
    case 'list':
    case 'set':
      if (isCopy && isLibraryName(subject, kind, origin.loop))
        return { layouts: [primary`${kind}(${source})`] };
      return { layouts: kind === 'list' ? within('[', ']') : within('{', '}') };
    case 'map':
      return { layouts: within('{', '}') };
    case 'sorted':
      return {
        layouts: within('sorted({', '})'),
        assumes: origin.value && stated(subject, origin.value, 'can be put in a set'),
      };
    case 'join': {
      const quotes = origin.start ? textOf(subject.outline, origin.start) : '""';
      return { layouts: isCopy ? [primary`${quotes}.join(${source})`] : within(`${quotes}.join(`, ')') };
    }
    case 'find': {
      const search = printed`(${joined(clauses, ' ')})`;
      const tall = stacked(['', indented([printed`${search},`, printed`${fallback ?? ''},`]), '']);
      return fallback && { layouts: [primary`next(${search}, ${fallback})`, primary`next(${tall})`] };
    }
    case 'sum': {
      // `sum` rounds floats in its own way.
      const isFraction = (node: Node): boolean =>
        (node.kind === 'binary' && node.operator === '/') || semantics.typeOf(node).kind === 'number';
      const assumes =
        origin.value && !someNode(origin.value, isFraction)
          ? semantics.assuming(origin.value, 'integer')
          : undefined;
      return assumes && { layouts: isCopy ? [primary`sum(${source})`] : within('sum(', ')'), assumes };
    }
    case 'count':
      return test && { layouts: within('sum(', ')') };
    default:
      return { layouts: within(`${kind === 'none' ? 'not ' : ''}${name}(`, ')') };
  }
}

/** In a string, `in` would find a run of characters; and it takes a NaN for itself. */
function membership(
  source: ExpressionCode,
  value: ExpressionCode,
  iterable: Node,
  sought: Node,
  subject: Subject,
): PrintedQuery | undefined {
  const semantics = semanticsOf(subject);
  const test = enclosing(sought, 'binary');
  const needs = [
    semantics.assuming(iterable, 'list'),
    sought.kind === 'literal' ? [] : semantics.assuming(sought, 'notNaN'),
  ];
  if (
    seemingKindOf(subject, iterable) === 'string' ||
    test?.operator.startsWith('is') ||
    needs.includes(undefined)
  )
    return undefined;
  return {
    layouts: ['in', 'not in'].map(
      (word) => binding('comparison')`${value} ${word} ${operand(source, 'sum')}`,
    ),
    assumes: needs.flatMap((need) => need ?? []),
  };
}

export const pythonLoops: LoopIdioms = {
  length: /^len\(\)$/,
  limitOf({ iterable, names }, subject) {
    if (
      iterable?.kind !== 'call' ||
      names.length > 1 ||
      semanticsOf(subject).libraryNameOf(iterable) !== 'range'
    )
      return undefined;
    const [first, second, step] = iterable.arguments;
    if (!second) return first;
    return first && constantValueOf(first) === 0 && (!step || constantValueOf(step) === 1)
      ? second
      : undefined;
  },
  positionsOf(loop, subject) {
    const keys = plainTarget(loop) && loop.iterable && bare(loop.iterable);
    const sequence = keys?.kind === 'call' ? operandOf(subject, keys, /^\.keys\(\)$/) : keys;
    return sequence && { sequence, isKeyed: true };
  },
  header({ loop, source, sequence, isKeyed, item, index }, subject) {
    const { kind, certainty } = semanticsOf(subject).typeOf(sequence);
    const seeming = seemingKindOf(subject, sequence);
    if (isKeyed ? seeming && seeming !== 'map' : seeming === 'map' || seeming === 'set') return undefined;
    if (index && !isKeyed && !isLibraryName(subject, 'enumerate', loop)) return undefined;
    const items = isKeyed
      ? printed`${operand(source)}.${index ? 'items' : 'values'}()`
      : index
        ? printed`enumerate(${source})`
        : source;
    const isAsync =
      loop.children.some((child) => child.kind === 'suspend') ||
      bareCodeOf(subject.outline, loop).startsWith('async');
    const assumes =
      kind && certainty === 'proved'
        ? []
        : stated(subject, sequence, isKeyed ? 'is a dict' : 'is a list, a tuple or a string');
    return isAsync
      ? undefined
      : { header: printed`for ${index ? `${index}, ` : ''}${item} in ${items}`, assumes };
  },
  targetOf(loop, { outline }) {
    const parts = loop.children.filter(({ end }) => end <= (loop.iterable?.start ?? 0));
    const isPlain = parts.every(
      (part) => !someNode(part, ({ kind }) => kind === 'member' || kind === 'index' || kind === 'suspend'),
    );
    const target =
      parts.length && isPlain && outline.text.startsWith('for', loop.start) ? spanOver(parts) : undefined;
    const tokens = tokensIn(outline, { start: loop.keyword.end, end: loop.iterable?.start ?? 0 });
    const last = tokens.findLastIndex((token) => textOf(outline, token) === 'in');
    return target && last > 0 ? spanOver(tokens.slice(0, last)) : undefined;
  },
  empty: { list: /^(?:\[\]|list\(\))$/, set: /^set\(\)$/, map: /^(?:\{\}|dict\(\))$/ },
  adds: { list: /^append$/, set: /^add$/, map: /^\[\]=$/ },
  keepsOrder: true,
  query,
  choice: (test, yes, no) =>
    binding('loose')`${operand(yes, 'or')} if ${operand(test, 'or')} else ${operand(no, 'or')}`,
  isNull: (value, isNull) => binding('comparison')`${value} is ${isNull ? '' : 'not '}None`,
  tally: (map, key, value, into) =>
    into === 'list'
      ? printed`${map}.setdefault(${key}, []).append(${value})`
      : printed`${map}[${key}] = ${map}.get(${key}, 0) + ${operand(value, 'product')}`,
};
