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
import { quoted } from '../../../src/engine/rewrite/wording';
import { lastNameOf } from '../../../src/engine/semantics/call-paths';
import { functionsNamed } from '../../../src/engine/semantics/calls';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { assumptionsForRereading, operandOf } from '../../../src/engine/semantics/iteration';
import { scopesOf } from '../../../src/engine/semantics/scopes';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { seemingKindOf } from '../../../src/engine/semantics/sequences';
import { isOneOf } from '../../../src/engine/text/collections';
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
  max: 'max',
  min: 'min',
};

/** The name means nothing of the file's own at this place. */
function isBuiltIn({ outline, file }: Subject, name: string, at: Node): boolean {
  const isImported = file.contents.imports.some(({ imported }) =>
    imported.some((one) => one.name === name || (one.name === '*' && /numpy|pylab/.test(one.source))),
  );
  return !isImported && !scopesOf(outline).lookUp(name, at) && !scopesOf(file).lookUp(name, file.root.body);
}

/** These act on the frame or the generator that they run in. */
const needsItsFrame = (node: Node): boolean =>
  node.kind === 'function' || (node.kind === 'call' && /^(?:next|super|locals|vars|eval)$/.test(node.name));

/** A generator turns a `StopIteration` into another error. */
function mayStop(node: Node, { file }: Subject): boolean {
  return (
    node.kind === 'call' &&
    functionsNamed(file, node.name).some((fn) => /\bnext\(|StopIteration/.test(bareCodeOf(file, fn)))
  );
}

function query(
  { kind, source, item, test, value, key, fallback, origin }: Query,
  subject: Subject,
): PrintedQuery | undefined {
  const semantics = semanticsOf(subject);
  const name = FUNCTIONS[kind];
  const isBareTuple = origin.iterable.syntax === 'expression_list';
  if (
    isBareTuple ||
    kind === 'unique' ||
    origin.parts.some((part) => someNode(part, (node) => needsItsFrame(node) || mayStop(node, subject), walk))
  )
    return undefined;
  if (kind === 'includes')
    return value && origin.value && membership(source, value, origin.iterable, origin.value, subject);
  if (name && !isBuiltIn(subject, name, origin.loop) && !takesItsName(origin.result, name, subject))
    return undefined;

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
      if (isCopy && isBuiltIn(subject, kind, origin.loop)) return { layouts: [primary`${kind}(${source})`] };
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
      const otherwise = fallback ?? 'None';
      const tall = stacked(['', indented([printed`${search},`, printed`${otherwise},`]), '']);
      const taller = stacked(['', indented(['(', indented(clauses), '),', printed`${otherwise},`]), '']);
      return {
        layouts: [printed`${search}, ${otherwise}`, tall, taller].map((inside) => primary`next(${inside})`),
      };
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
    case 'max':
    case 'min':
      return {
        layouts: [primary`${kind}(${source})`],
        assumes: stated(subject, origin.iterable, 'is a sequence that is never empty'),
      };
    case 'count':
      return test ? { layouts: within('sum(', ')') } : lengthOf(source, origin, subject);
    default:
      if (origin.item && test?.text === item)
        return {
          layouts: [
            binding(
              kind === 'none' ? 'not' : 'primary',
            )`${kind === 'none' ? 'not ' : ''}${name ?? ''}(${source})`,
          ],
        };
      return { layouts: within(`${kind === 'none' ? 'not ' : ''}${name}(`, ')') };
  }
}

function lengthOf(
  source: ExpressionCode,
  { iterable, loop }: Query['origin'],
  subject: Subject,
): PrintedQuery | undefined {
  const isPlain = isOneOf(iterable.kind, 'name', 'member') && isBuiltIn(subject, 'len', loop);
  const assumes = isPlain ? assumptionsForRereading(subject, iterable) : undefined;
  return assumes && { layouts: [primary`len(${source})`], assumes };
}

/** A result that is called `sum` or `max` hides the function, unless it is given another name. */
function takesItsName(result: Node | undefined, name: string, subject: Subject): boolean {
  const isHiddenOutside = scopesOf(subject.file).lookUp(name, subject.file.root.body) !== undefined;
  return /^(?:sum|max|min)$/.test(name) && lastNameOf(result) === name && !isHiddenOutside;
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
    const counted =
      loop.names.length === 2 && loop.children[1] === loop.names[1]
        ? operandOf(subject, loop.iterable, /^enumerate\(\)$/)
        : undefined;
    const [, item] = loop.names;
    if (counted && item) {
      const isIdle = semanticsOf(subject)
        .variableOf(item)
        ?.references.every(({ access }) => access !== 'read');
      return { sequence: counted, item: isIdle && item.text === '_' ? undefined : item };
    }
    const keys = plainTarget(loop) && loop.iterable && bare(loop.iterable);
    const sequence = keys?.kind === 'call' ? operandOf(subject, keys, /^\.keys\(\)$/) : keys;
    return sequence && { sequence, isKeyed: true };
  },
  zips: true,
  header({ loop, source, sequence, isKeyed, item, index, partner }, subject) {
    const { kind, certainty } = semanticsOf(subject).typeOf(sequence);
    const seeming = seemingKindOf(subject, sequence);
    if (isKeyed ? seeming && seeming !== 'map' : seeming === 'map' || seeming === 'set') return undefined;
    if (index && !isKeyed && !isBuiltIn(subject, 'enumerate', loop)) return undefined;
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
    if (partner && !isAsync) {
      const isList =
        /^(?:list|string)$/.test(seemingKindOf(subject, partner.sequence) ?? 'list') &&
        isBuiltIn(subject, 'zip', loop);
      const isLong = stated(
        subject,
        partner.sequence,
        `is a sequence at least as long as ${quoted(subject, sequence)}`,
      );
      return isList
        ? {
            header: printed`for ${item}, ${partner.item} in zip(${source}, ${partner.source})`,
            assumes: [...assumes, ...isLong],
          }
        : undefined;
    }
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
  adds: { list: /^(?:append|\+\[\])$/, set: /^add$/, map: /^\[\]=$/ },
  keepsOrder: true,
  renamed: new Map([
    ['sum', 'total'],
    ['max', 'largest'],
    ['min', 'smallest'],
  ]),
  query,
  choice: (test, yes, no) =>
    binding('loose')`${operand(yes, 'or')} if ${operand(test, 'or')} else ${operand(no, 'or')}`,
  isNull: (value, isNull) => binding('comparison')`${value} is ${isNull ? '' : 'not '}None`,
  tally: (map, key, value, into) =>
    into === 'list'
      ? printed`${map}.setdefault(${key}, []).append(${value})`
      : printed`${map}[${key}] = ${map}.get(${key}, 0) + ${operand(value, 'product')}`,
};
