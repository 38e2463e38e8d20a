import type { ExtractionFacet, Helper, Slot, Writing } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Exit, Node } from '../../src/engine/outline/nodes';
import { ancestors, isCompound } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { typeText } from '../../src/engine/semantics/declarations';
import { isValueUsed } from '../../src/engine/semantics/exits';
import { lastOf } from '../../src/engine/semantics/run-flow';
import { isFresh, mentionsOutside } from '../../src/engine/semantics/variables';
import { insertAt, type Edit } from '../../src/engine/text/edits';
import { snakeCase } from '../../src/engine/text/names';
import type { Prose } from '../../src/engine/text/prose';
import {
  answerToGoOn,
  asking,
  namesOf,
  needsClosingReturn,
  outersOf,
  typesToFillIn,
  vocabularyOf,
  when,
  wrapped,
} from '../shared/extraction';
import { splitList, type Type } from '../shared/typing';
import { doubtsAbout } from './doubts';
import { fallible } from './fallible';
import { homeOf } from './home';
import { FORMATS, SCALAR } from './library';
import { macroAround } from './ownership';
import { needsMut, passingOf } from './passing';
import { ANY_NUMBER, referent, STATIC_TEXT, typerOf } from './types';

const WIDTH = 100;
const UNKNOWN = '_';

function passesFailure(exits: Exit[], flow: RunFlow, subject: Subject): boolean {
  const isFailure = ({ form, values: [value] }: Exit): boolean =>
    form === 'return' &&
    ((value?.kind === 'call' && value.name === 'Err') || (value?.kind === 'name' && value.text === 'None'));
  const last = lastOf(flow.run);
  const canSay = fallible(flow, subject)?.with(flow.outputs.length ? UNKNOWN : '()') !== undefined;
  return canSay && exits.every(isFailure) && !isValueUsed(last);
}

function obstacle({ run }: RunFlow): Prose | undefined {
  return lastOf(run).syntax === 'attribute_item'
    ? 'Its last line is an attribute of the statement after it.'
    : undefined;
}

function argumentFor(node: Node, subject: Subject): { type: string } | undefined {
  const typer = typerOf(subject);
  const own = typer.of(node);
  const type = own === ANY_NUMBER ? referent(typer.demandedOf(node)) : own;
  return type && (SCALAR.test(type) || type === STATIC_TEXT) && !mustBeWrittenOut(node, subject)
    ? { type }
    : undefined;
}

/** A format string, a pattern, an array's length, a tuple's field, or a part of an item, which sees no variable. */
function mustBeWrittenOut(node: Node, { fn }: Subject): boolean {
  const isFixed = ({ syntax, start }: Node): boolean =>
    start > fn.body.start && /_(pattern|type|item)$|array_expression/.test(syntax);
  if ([...ancestors(node)].some(isFixed)) return true;
  const macro = macroAround(node);
  if (!macro) return /field_expression|match_arm/.test(node.parent?.syntax ?? '');
  const format = macro.arguments.find(
    (argument) => argument.kind === 'literal' && argument.form === 'string',
  );
  return format === node || !FORMATS.test(macro.name);
}

const tuple = (items: string[]): string => (items.length === 1 ? items.join() : `(${items.join(', ')})`);

function returnTypeOf({ subject, flow, ending, results }: Helper): Type {
  if (ending === 'returns') return typeText(subject.outline, flow.host.returnType);
  if (ending === 'answers') return 'bool';
  const value = tuple(results.map(({ type }) => type ?? UNKNOWN));
  if (ending === 'fails') return fallible(flow, subject)?.with(value);
  return results.length ? value : undefined;
}

/** The function's own generics and `where` clause, when the helper names any of them. */
function genericsOf(
  { subject: { outline, fn } }: Helper,
  vocabulary: Set<string>,
  parameters: Slot[],
): { list: string; bounds: string; isInferred: boolean } {
  const list = typeText(outline, fn.typeParameters) ?? '';
  const names = splitList(list.slice(1, -1)).map(
    (parameter) => /^(?:const )?('?\w+)/.exec(parameter)?.[1] ?? '',
  );
  const clause = typeText(
    outline,
    fn.children.find(({ syntax }) => syntax === 'where_clause'),
  );
  const bounds = clause ? ` ${clause.replace(/,$/, '')}` : '';
  if (!names.some((name) => vocabulary.has(name.replace("'", ''))))
    return {
      list: '',
      bounds: names.length ? '' : bounds,
      isInferred: !clause || !names.length || !vocabulary.has('self'),
    };
  const given = new Set(parameters.flatMap(({ type }) => type?.replace(/\w+::\w+/g, '').split(/\W+/) ?? []));
  return { list, bounds, isInferred: names.every((name) => name.startsWith("'") || given.has(name)) };
}

function write(helper: Helper): Writing {
  const { subject, flow, name, results, locals, ending } = helper;
  const { outline, fn } = subject;
  const passings = helper.parameters.map((slot) => passingOf(slot, helper));
  const parameters = passings.map(({ slot }) => slot);
  const returned = returnTypeOf(helper);
  const vocabulary = vocabularyOf(helper, returned);
  const home = homeOf(helper, vocabulary);
  const generics = genericsOf(helper, vocabulary, parameters);
  const room = (start: number): number => WIDTH - outline.lines.indentAt(start).length;

  const modifiers = fn.children.find(({ syntax }) => syntax === 'function_modifiers');
  const isConst = modifiers !== undefined && /\bconst\b/.test(bareCodeOf(outline, modifiers));
  const head = [...when(isConst, 'const'), ...when(helper.isAsync, 'async'), 'fn', name + generics.list].join(
    ' ',
  );
  const declared = passings.map(
    ({ slot, isMutable }) => `${isMutable ? 'mut ' : ''}${slot.name}: ${slot.type ?? UNKNOWN}`,
  );
  const signature = wrapped(
    head,
    [...home.receiver, ...declared],
    `${returned ? ` -> ${returned}` : ''}${generics.bounds} {`,
    room(fn.start),
  );
  const given = answerToGoOn(helper) ?? tuple(namesOf(results));
  const value = ending === 'fails' ? `${fallible(flow, subject)?.success}(${given})` : given;
  const call = `${home.through}${name}(${outersOf(parameters).join(', ')})${helper.isAsync ? '.await' : ''}${ending === 'fails' ? '?' : ''}`;
  return {
    ...home,
    side: 'after',
    gap: 1,
    opening: [
      ...home.attributes,
      ...signature,
      ...locals.map((slot) => `\tlet mut ${slot.name}: ${slot.type ?? UNKNOWN};`),
    ],
    closing: [...when(needsClosingReturn(helper), `\t${value}`), '}'],
    skip: value === '()' ? 'return;' : `return ${value};`,
    edits: [...passings.flatMap(({ edits }) => edits), ...closingSemicolon(helper)],
    call: callSite(helper, call),
    assumes:
      ending === 'fails' && returned !== typeText(outline, flow.host.returnType)
        ? fallible(flow, subject)?.assumes
        : [],
    doubts: [
      ...typesToFillIn([...parameters, ...results]),
      ...passings.flatMap(({ doubt }) => doubt ?? []),
      ...home.doubts,
      ...when(
        !generics.isInferred,
        'Check the type parameters and bounds of the helper, and name them in the call.',
      ),
      ...doubtsAbout(helper, parameters, home.receiver, returned),
    ],
  };
}

/** An expression that closed its block becomes a statement once results follow it. */
function closingSemicolon(helper: Helper): Edit[] {
  const last = lastOf(helper.flow.run);
  const isOpen = last.parent?.kind === 'block' && last.parent.tail === last && !isCompound(last);
  return isOpen && needsClosingReturn(helper) ? [insertAt(last.end, ';')] : [];
}

function callSite(helper: Helper, call: string): string[] {
  const { subject, flow, results } = helper;
  if (helper.ending === 'returns') {
    const isTail = isValueUsed(lastOf(flow.run)) || flow.host.body.statements.at(-1) === lastOf(flow.run);
    if (helper.returnsValue) return [isTail ? call : `return ${call};`];
    return [`${call};`, ...when(!helper.isLast, 'return;')];
  }
  const pattern = (slot: Slot): string =>
    `${needsMut(slot, mentionsOutside(flow, slot.variable), subject) ? 'mut ' : ''}${slot.outer}`;
  const fresh = results.filter((slot) => isFresh(flow, slot));
  const leftBehind = helper.leftBehind.map(({ outer }) => `let mut ${outer};`);
  if (helper.question) return [...asking(helper, call), ...leftBehind];
  if (!results.length) return [`${call};`, ...leftBehind];
  if (fresh.length === results.length) return [`let ${tuple(fresh.map(pattern))} = ${call};`, ...leftBehind];
  return [
    ...fresh.map((slot) => `let ${pattern(slot)};`),
    `${tuple(outersOf(results))} = ${call};`,
    ...leftBehind,
  ];
}

export const rustExtraction: ExtractionFacet = {
  functionName: snakeCase,
  mostResults: 3,
  typeOf: (variable, subject) => typerOf(subject).ofValue(variable),
  argumentFor,
  obstacle,
  passesFailure,
  write,
};
