import type { LoopIdioms, PrintedQuery, Query } from '../../../src/engine/language/idioms/loops';
import type { Code, ExpressionCode } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Loop, Name, Node } from '../../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../../src/engine/outline/outline';
import { bare, enclosing, findAll, someNode, walk } from '../../../src/engine/outline/walk';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { binding, indented, operand, primary, printed, stacked } from '../../../src/engine/rewrite/code';
import { valueGivenTo } from '../../../src/engine/semantics/assigned-values';
import { lastNameOf } from '../../../src/engine/semantics/call-paths';
import { bareCodeOf, maskedTextOf } from '../../../src/engine/semantics/code-view';
import { assumptionsForRereading, isWrittenTo, operandOf } from '../../../src/engine/semantics/iteration';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { seemingKindOf } from '../../../src/engine/semantics/sequences';
import { isOneOf } from '../../../src/engine/text/collections';
import { code, type Prose } from '../../../src/engine/text/prose';
import { contains } from '../../../src/engine/text/span';
import { chain, isDereferenced, plainTarget, stated } from '../../shared/loops';
import { negatedIf } from '../../shared/printer';

/** These give something that can be gone through, but has gaps or lacks the methods of an array. */
const NO_ARRAY =
  /^(?:querySelectorAll|getElementsBy\w+|children|childNodes|files|options|classList|arguments|matchAll|keys|values|entries|\w*Array|Set|Map)$/;

/** A file with nothing newer than `var` may be meant for engines without `of` and `=>`. */
function isModern(subject: Subject): boolean {
  return semanticsOf(subject).hasFeature('block-scoped-variables') || bareCodeOf(subject.file).includes('=>');
}

/** The methods of an array skip its gaps, and a loop does not. */
const makesGaps = remembered((file: Outline): boolean =>
  /\bArray(?:<.*>)?\([^)]+\)(?!\s*\.fill)|\bdelete [\w.]+\[|[[,]\s*,(?![^\]]*\]\s*(?:=|of))|\.length\s*\+?=\s*[^=0\s]/.test(
    maskedTextOf(file),
  ),
);

function wordOf({ iterable }: Loop, { outline }: Subject): string | undefined {
  return (
    iterable &&
    /\b(of|in)[\s(]*$/.exec(
      bareCodeOf(outline, { start: iterable.parent?.start ?? 0, end: iterable.start }),
    )?.[1]
  );
}

/** The collection as an array, with what that assumes. */
function asArray(
  { source, origin: { iterable, item } }: Query,
  subject: Subject,
): { array: ExpressionCode; assumes: Prose[] } | undefined {
  const semantics = semanticsOf(subject);
  const node = bare(iterable);
  const made = madeAs(node, subject);
  const name = made.kind === 'call' ? made.name : (lastNameOf(made) ?? '');
  const isOfObject = made.kind === 'call' && lastNameOf(made.receiver) === 'Object';
  const kind =
    seemingKindOf(subject, node) ??
    (/^(?:ch|char|character|letter)$/.test(lastNameOf(item) ?? '') && !/s$/.test(name)
      ? 'string'
      : undefined);
  const isIterator = !assumptionsForRereading(subject, node);
  const isOther =
    (kind && kind !== 'list') ||
    (NO_ARRAY.test(name) && !isOfObject && (made.kind !== 'name' || name === 'arguments'));
  // `forEach` gives a map's values and skips gaps, and spreading does neither.
  if (
    isIterator ||
    (isOther &&
      (item?.parent?.kind === 'parameter' ||
        (/^(?:matchAll|keys|values|entries)$/.test(name) && made !== node)))
  )
    return undefined;
  if (isOther)
    return item
      ? {
          array: primary`[...${source}]`,
          assumes: kind === 'string' ? [] : (assumptionsForRereading(subject, node) ?? []),
        }
      : undefined;
  const assumes = semantics.assuming(node, 'list');
  const isFilled =
    node.kind === 'name' &&
    semantics
      .variableOf(node)
      ?.references.some((use) => use.parent?.kind === 'index' && isWrittenTo(subject, use.parent));
  const whole = isFilled || makesGaps(subject.file) ? stated(subject, node, 'has no gaps') : [];
  return assumes && { array: source, assumes: [...assumes, ...whole] };
}

/** Whether all that is done with a search's result comes out the same for `undefined` as for `null`. */
function takesUndefined({ result, loop }: Query['origin'], subject: Subject): boolean {
  const variable = result?.kind === 'name' ? semanticsOf(subject).variableOf(result) : undefined;
  const isIndifferent = (use: Name): boolean => {
    const { parent } = use;
    if (use === result || contains(loop, use) || parent?.kind === 'not' || parent?.kind === 'member')
      return true;
    return parent?.kind === 'binary'
      ? /^[=!]=$/.test(parent.operator)
      : Boolean(parent && 'condition' in parent && parent.condition === use);
  };
  return (
    result?.parent?.kind === 'binding' &&
    !result.parent.type &&
    variable?.scope.parent !== undefined &&
    variable.references.every(isIndifferent)
  );
}

/** The collection is seen to have a `null` or an `undefined` in it. */
function holdsNothing(iterable: Node, subject: Subject): boolean {
  return madeAs(iterable, subject).children.some((one) =>
    /^(?:null|undefined)$/.test(textOf(subject.outline, one)),
  );
}

function madeAs(iterable: Node, subject: Subject): Node {
  const node = bare(iterable);
  const declaration = node.kind === 'name' ? semanticsOf(subject).variableOf(node)?.declaration : undefined;
  return (declaration && valueGivenTo(declaration, subject.outline)) ?? node;
}

function query(asked: Query, subject: Subject): PrintedQuery | undefined {
  const { kind, item, test, value, origin } = asked;
  const semantics = semanticsOf(subject);
  const call = (
    method: string,
    body: ExpressionCode | undefined,
    parameters = item,
    more = '',
  ): Code | undefined =>
    body && printed`.${method}(${builderFor(subject).lambda([parameters], body) ?? ''}${more})`;
  const entries = kind === 'find' ? /^\[(\w+), (\w+)\]$/.exec(item) : null;
  const indexed = entries && operandOf(subject, origin.iterable, /^\.entries\(\)$/);
  if (indexed) {
    const usesIndex = origin.tests.some((one) =>
      someNode(one, (node) => lastNameOf(node) === entries[1], walk),
    );
    const assumes =
      value?.text === entries[1] && asked.fallback?.text === '-1'
        ? semantics.assuming(indexed, 'list')
        : undefined;
    const search = call('findIndex', test, usesIndex ? `${entries[2]}, ${entries[1]}` : entries[2]);
    return assumes && { layouts: chain(builderFor(subject).of(indexed), [search]), assumes };
  }
  const found = isModern(subject) ? asArray(asked, subject) : undefined;
  if (!found) return undefined;
  const { array, assumes } = found;
  const filter = call('filter', test);
  const map = call('map', value);
  const made = (calls: Parameters<typeof chain>[1], ...more: Prose[]): PrintedQuery => ({
    layouts: chain(array, calls),
    assumes: [...assumes, ...more],
  });
  const inside = ({ layouts }: PrintedQuery, open: string, close: string): PrintedQuery => ({
    layouts: layouts.slice(0, 1).map((layout) => primary`${open}${layout}${close}`),
    assumes,
  });
  /** A lone call whose function goes on a line of its own, if need be. */
  const lone = (method: string, sign = ''): ExpressionCode[] => {
    const lambda = (test && builderFor(subject).lambda([item], test)) ?? '';
    return [lambda, stacked(['', indented([lambda]), ''])].map(
      (argument) => binding(sign ? 'unary' : 'primary')`${sign}${operand(array)}.${method}(${argument})`,
    );
  };
  switch (kind) {
    case 'includes': {
      const isStrict = origin.value && enclosing(origin.value, 'binary')?.operator.length === 3;
      const needs =
        origin.value && isStrict && array === asked.source
          ? origin.value.kind === 'literal'
            ? []
            : semantics.assuming(origin.value, 'notNaN')
          : undefined;
      const has = primary`${operand(array)}.includes(${value ?? ''})`;
      return needs && { layouts: [has, negatedIf(true, has)], assumes: [...assumes, ...needs] };
    }
    case 'any':
    case 'all':
    case 'none':
      return { layouts: lone(kind === 'all' ? 'every' : 'some', kind === 'none' ? '!' : ''), assumes };
    case 'find': {
      const fallback =
        asked.fallback?.text === 'undefined' ||
        (asked.fallback?.text === 'null' && !value && takesUndefined(origin, subject))
          ? undefined
          : asked.fallback;
      const isPath =
        origin.value &&
        isOneOf(origin.value.kind, 'member', 'call', 'index') &&
        value?.text.startsWith(`${item}.`) &&
        findAll(origin.value, 'name', walk).filter(({ text }) => text === item).length === 1;
      const member = isPath ? `?${value?.text.slice(item.length) ?? ''}` : undefined;
      const given =
        member && fallback && origin.value && !semantics.provedKindOf(origin.value)
          ? stated(subject, origin.value, 'is never `null` or `undefined`')
          : [];
      if ((value && !member) || (fallback && holdsNothing(origin.iterable, subject))) return undefined;
      const present =
        (!fallback && !member) || isDereferenced(origin)
          ? []
          : stated(subject, origin.iterable, 'holds no `null` or `undefined`');
      const layouts = lone('find').map((search) =>
        fallback
          ? binding('loose')`${search}${member ?? ''} ?? ${fallback}`
          : binding('unary')`${search}${member ?? ''}`,
      );
      return { layouts, assumes: [...assumes, ...present, ...given] };
    }
    case 'list':
      return filter || map
        ? map
          ? made([filter, map])
          : { layouts: lone('filter'), assumes }
        : { layouts: [primary`[...${asked.source}]`], assumes };
    case 'set':
      return inside(made([filter, map]), 'new Set(', ')');
    case 'map': {
      const isObject = origin.start?.kind === 'collection';
      const isAssigned = origin.value?.parent?.kind === 'assignment';
      const pairs = made([filter, call('map', primary`[${asked.key ?? ''}, ${value ?? item}]`)]);
      if (isObject !== isAssigned || (!value && !origin.item)) return undefined;
      const ordinary = isObject ? [`no key is ${code('__proto__')}`] : [];
      return {
        ...inside(pairs, isObject ? 'Object.fromEntries(' : 'new Map(', ')'),
        assumes: [...assumes, ...ordinary],
      };
    }
    case 'unique':
      return inside(made([filter, map]), '[...new Set(', ')]');
    case 'max':
    case 'min':
      return {
        layouts: [primary`Math.${kind}(...${asked.source})`],
        assumes: stated(
          subject,
          origin.iterable,
          'is a list of numbers, not empty, not huge, and without NaN or -0',
        ),
      };
    case 'count':
      return filter && made([printed`${filter}.length`]);
    case 'sum': {
      const sum = ['sum', 'total'].find(
        (name) =>
          name !== item &&
          !origin.parts.some((part) =>
            someNode(part, (node) => node.kind === 'name' && node.text === name, walk),
          ),
      );
      return sum
        ? made([
            filter,
            call(
              'reduce',
              binding('sum')`${sum} + ${value ? operand(value, 'product') : item}`,
              `${sum}, ${item}`,
              ', 0',
            ),
          ])
        : undefined;
    }
    case 'join': {
      // `join` leaves out a null, which `+` spells out.
      const texts = [origin.value, ...origin.parts.slice(-1)].map(
        (part) => part && semantics.assuming(part, 'string'),
      );
      const quotes = origin.start ? textOf(subject.outline, origin.start) : "''";
      return texts.includes(undefined)
        ? undefined
        : made([filter, map, `.join(${quotes})`], ...texts.flatMap((text) => text ?? []));
    }
    default:
      return undefined;
  }
}

export const javascriptLoops: LoopIdioms = {
  length: /^\.length$/,
  positionsOf(loop, subject) {
    const { iterable } = loop;
    if (!iterable || !plainTarget(loop)) return undefined;
    if (wordOf(loop, subject) === 'in')
      return seemingKindOf(subject, iterable)
        ? undefined
        : { sequence: iterable, isKeyed: true, assumes: stated(subject, iterable, 'is a plain object') };
    const sequence = operandOf(subject, iterable, /^Object\.keys\(\)$/);
    return sequence && { sequence, isKeyed: true };
  },
  fewestReadsWithIndex: 2,
  wrapsRecords: true,
  header({ source, sequence, isKeyed, item, index }, subject) {
    const semantics = semanticsOf(subject);
    const isText = !isKeyed && seemingKindOf(subject, sequence) === 'string';
    if (!isModern(subject) || (isText && index)) return undefined;
    const isArrayLike = index && NO_ARRAY.test(lastNameOf(sequence) ?? '') && sequence.kind !== 'name';
    // A string is gone through by code points, and not by the units that it is indexed by.
    const assumes = isKeyed
      ? []
      : isText
        ? stated(subject, sequence, 'has no character that takes two code units, as an emoji does')
        : semantics.assuming(sequence, 'list');
    const items = isKeyed
      ? printed`Object.${index ? 'entries' : 'values'}(${source})`
      : index
        ? printed`${operand(source)}.entries()`
        : source;
    return assumes && !isArrayLike
      ? { header: printed`for (const ${index ? `[${index}, ${item}]` : item} of ${items})`, assumes }
      : undefined;
  },
  eachMethod: 'forEach',
  targetOf(loop, subject) {
    const target = loop.children[0];
    const isDeclared = target && someNode(target, (node) => node.kind === 'name' && node.reach === 'block');
    return isDeclared && wordOf(loop, subject) === 'of' ? target : undefined;
  },
  empty: { list: /^(?:\[\]|newArray\(\))$/, set: /^newSet\(\)$/, map: /^(?:\{\}|newMap\(\))$/ },
  adds: { list: /^push$/, set: /^add$/, map: /^(?:set|\[\]=)$/ },
  query,
  choice: (test, yes, no) =>
    binding('loose')`${operand(test, 'or')} ? ${operand(yes, 'or')} : ${operand(no, 'or')}`,
  isNull: (value, isNull) => binding('comparison')`${value} ${isNull ? '==' : '!='} null`,
};
