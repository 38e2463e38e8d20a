// The variables of a loop that takes the place of copies, and what stands where the copies differed.
import type { Column } from '../../language/idioms/tables';
import type { ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { isConstant } from '../../patterns/comparisons';
import type { Spot } from '../../patterns/differences';
import { localNames } from '../../semantics/free-names';
import { groupedBy } from '../../text/collections';
import { wordsOf } from '../../text/names';
import { builderFor } from '../builder';
import { primary } from '../code';
import { freeName } from './entries';
import { lookOf, roleOf } from './names';

export interface LoopVariable extends Column {
  /** As the list holds them. */
  items: ExpressionCode[];
}

export interface Variation {
  variables: [LoopVariable, ...LoopVariable[]];
  fillings: [hole: Node, value: ExpressionCode][];
}

/** With more, the list is as hard to read as the copies. */
const MOST_VARIABLES = 2;

const isField = (node: Node): boolean => node.kind === 'member' && !isConstant(node);

/** The name of a field, or the text of a plain string. */
function wordAt(node: Node): string | undefined {
  if (node.kind === 'member' && isField(node)) return node.name;
  return node.kind === 'literal' && node.form === 'string' && typeof node.value === 'string'
    ? node.value
    : undefined;
}

function roleAt(subject: Subject, place: Spot): string[] {
  const [hole] = place;
  const { parent } = hole;
  if (isField(hole)) return ['field'];
  if (hole.kind === 'name') {
    const all = place.map((node) => wordsOf(textOf(subject.outline, node)));
    const shared = all[0]?.filter((word) => all.every((words) => words.includes(word))) ?? [];
    return shared.length ? shared : ['value'];
  }
  if (parent?.kind === 'index') return [hole.kind === 'literal' && hole.form === 'number' ? 'index' : 'key'];
  if (parent?.kind === 'binary' && parent.relation?.endsWith('in'))
    return [lookOf(place)[0] === 'label' ? 'name' : 'phrase'];
  if (parent?.kind === 'binary' && /^[<>]/.test(parent.relation ?? '') && hole.kind === 'literal')
    return ['limit'];
  const call = parent?.kind === 'other' ? parent.parent : parent;
  const isFirst = call?.kind === 'call' && call.arguments[0]?.end === hole.end && wordAt(hole) !== undefined;
  const role = isFirst
    ? subject.language.spellings.argumentRoles.find(([names]) => names.test(call.name))?.[1]
    : undefined;
  return role ? [role] : parent?.kind === 'binary' ? [] : roleOf(subject, hole);
}

/** The text around each copy's word in another of its strings: ` is required`. */
function frameAround(place: Spot, words: Spot): [before: string, after: string] | undefined {
  const frames = place.map((node, at) => {
    const word = wordAt(words[at] ?? node);
    return node.kind === 'literal' && word ? (wordAt(node)?.split(word) ?? []) : [];
  });
  const [before = '', after = ''] = frames[0] ?? [];
  const isAlike = frames.every((parts) => parts.length === 2 && parts[0] === before && parts[1] === after);
  return isAlike && !/[{}$`"'#]/.test(before + after) ? [before, after] : undefined;
}

/** Undefined where the copies differ in too much, or in something that has no good name. */
export function variationOf(subject: Subject, places: readonly Spot[]): Variation | undefined {
  const { outline, language } = subject;
  const { repeats } = language.printer;
  const make = builderFor(subject);
  const keyOf = (place: Spot): string =>
    JSON.stringify(
      place.map((node) => (wordAt(node) === undefined ? [textOf(outline, node)] : wordAt(node))),
    );
  const groups = [...groupedBy(places, keyOf).values()];
  const sourceOf = (group: readonly [Spot, ...Spot[]]): (typeof groups)[number] | undefined =>
    repeats?.interpolated && group.every(([hole]) => hole.kind === 'literal')
      ? groups.find((other) => other !== group && frameAround(group[0], other[0]))
      : undefined;
  const roots = groups.filter((group) => !sourceOf(group));
  if (roots.length > MOST_VARIABLES) return undefined;

  const newName = localNames(subject, subject.fn);
  const variation = { variables: [] as LoopVariable[], fillings: [] as Variation['fillings'] };
  for (const group of roots) {
    const ideas = [...group.map((place) => roleAt(subject, place)), roots.length > 1 ? lookOf(group[0]) : []];
    const role = ideas.find((words) => words[0] === 'field') ?? ideas.find(({ length }) => length);
    if (!role) return undefined;
    const name = freeName(subject, role, newName, ['each', ...role]);
    const spelt = group.find(([hole]) => !isField(hole));
    const items = (spelt ?? group[0]).map((node) =>
      spelt ? make.of(node) : stringOf(subject, wordAt(node) ?? ''),
    );
    variation.variables.push({ name, values: spelt ?? group[0], items });
    const echoes = groups.filter((other) => sourceOf(other) === group).flat();
    for (const place of [...group, ...echoes]) {
      const [hole] = place;
      const frame = echoes.includes(place) ? frameAround(place, group[0]) : undefined;
      const value =
        hole.kind === 'member' && isField(hole)
          ? repeats?.field?.(hole, make.of(hole.object), make.name(name), Boolean(spelt ?? echoes[0]))
          : frame
            ? repeats?.interpolated?.(frame[0], name, frame[1])
            : make.name(name);
      if (!value) return undefined;
      variation.fillings.push([hole, value]);
    }
  }
  const [first, ...others] = variation.variables;
  const isWhole = variation.fillings.length === places.length && first?.name !== others[0]?.name;
  return first && isWhole ? { ...variation, variables: [first, ...others] } : undefined;
}

/** In the quotes that the file uses first. */
function stringOf({ file }: Subject, word: string): ExpressionCode {
  const quote =
    file.tokens.map(({ start }) => file.text[start]).find((first) => first === '"' || first === "'") ?? '"';
  return primary`${quote}${word}${quote}`;
}
