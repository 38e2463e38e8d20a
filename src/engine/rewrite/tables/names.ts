// What to call a table, and the values in it.
import type { Subject } from '../../language/subject';
import type { Call, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { bare } from '../../outline/walk';
import { certainTargetOf } from '../../semantics/calls';
import { sole } from '../../text/collections';
import { wordSet, wordsOf } from '../../text/names';

/** They say nothing of what a value is. */
const VAGUE = wordSet(`result res ret retval out output value val temp tmp answer ans data str string text num
  number int input arg param obj item the my new current cur self this main inner html content`);
const VERBS =
  wordSet(`get set calc calculate compute determine find lookup look up resolve convert map pick choose
  select make create build fetch return show display print format parse check apply assign update add give to as`);
const NOUN_FOR_VERB = new Map(
  Object.entries({
    describe: 'description',
    classify: 'category',
    categorize: 'category',
    categorise: 'category',
    translate: 'translation',
    greet: 'greeting',
    explain: 'explanation',
    abbreviate: 'abbreviation',
  }),
);
/** A name that starts so tells what is done, and not what comes of it. */
const ACTIONS = wordSet('handle on do run process render draw is has can should validate test init');
const LINKS = wordSet('for of from by in at with');

const telling = (words: string[]): string[] => words.filter((word) => word.length > 1 && !VAGUE.has(word));

/** The last telling name in a path: `kind` in `job.kind.lower()` or `job["kind"]`. */
export function wordsFor(subject: Subject, expression: Node): string[] {
  const node = bare(expression);
  if (node.kind === 'name') return telling(wordsOf(node.text));
  if (node.kind === 'member') {
    const own = telling(wordsOf(node.name));
    return own.length ? own : wordsFor(subject, node.object);
  }
  if (node.kind === 'index') {
    const inner = node.children.at(-1);
    const isNamed = inner?.kind === 'literal' && typeof inner.value === 'string';
    return isNamed ? telling(wordsOf(String(inner.value))) : wordsFor(subject, node.object);
  }
  if (node.kind !== 'call') return [];
  const [verb, ...rest] = wordsOf(node.name);
  const source = node.receiver ?? node.arguments[0];
  return verb === 'get' && rest.length ? telling(rest) : source ? wordsFor(subject, source) : [];
}

/** `price` for `getPriceForSize` and `sizeToPrice`. */
function resultOf(functionName: string): string[] {
  const all = wordsOf(functionName);
  const noun = NOUN_FOR_VERB.get(all[0] ?? '');
  if (noun || ACTIONS.has(all[0] ?? '')) return noun ? [noun] : [];
  const words = all.slice(all.lastIndexOf('to') + 1);
  const link = words.findIndex((word) => LINKS.has(word));
  const nouns = words.slice(0, link < 0 ? undefined : link).filter((word) => !VERBS.has(word));
  return telling(nouns).length ? nouns.filter((word) => word !== 'the') : [];
}

function wordsForArgument(subject: Subject, call: Call, value: Node): string[] {
  const target = certainTargetOf(subject.outline, call, subject.file);
  const parameter = target?.parameters.filter(({ isSelf }) => !isSelf)[call.arguments.indexOf(value)];
  const [verb, ...rest] = wordsOf(call.name);
  const ofSetter = verb === 'set' && sole(call.arguments) ? rest : [];
  return telling(parameter?.names[0] ? wordsOf(parameter.names[0].text) : ofSetter);
}

/** What the code around a value calls it: the variable, field or parameter that it is given to. */
export function roleOf(subject: Subject, value: Node): string[] {
  const { parent } = value;
  if (parent?.kind === 'assignment')
    return parent.targets.flatMap((target, at) =>
      parent.values[at] === value ? wordsFor(subject, target) : [],
    );
  if (parent?.kind === 'call') return wordsForArgument(subject, parent, value);
  if (parent?.kind === 'binary' && parent.operator === '*') return ['rate'];
  if (
    parent?.kind === 'binary' &&
    parent.operator === '+' &&
    parent.left === value &&
    !lookOf([value]).length
  )
    return ['base'];
  if (parent?.kind !== 'other') return [];
  return telling(wordsOf(textOf(subject.outline, { start: parent.start, end: value.start })));
}

/** What the values are: by their role, else by the function that gives them, else by their look. */
export function purposeOf(subject: Subject, values: readonly [Node, ...Node[]]): string[] {
  const [value] = values;
  const { parent } = value;
  const isResult = ['exit', 'block', 'assignment'].includes(parent?.kind ?? '');
  const ideas = [
    roleOf(subject, value),
    isResult && subject.fn.parent ? resultOf(subject.fn.name) : [],
    lookOf(values),
  ];
  return (ideas.find(({ length }) => length) ?? []).slice(-3);
}

export function lookOf(values: readonly Node[]): string[] {
  if (!values.every((value) => value.kind === 'literal' && value.form === 'string')) return [];
  const isSentence = (value: Node): boolean => value.kind === 'literal' && String(value.value).includes(' ');
  return [2 * values.filter(isSentence).length > values.length ? 'message' : 'label'];
}

export function plural(words: readonly string[]): string[] {
  const last = words.at(-1) ?? '';
  const many = last.endsWith('s')
    ? last
    : last.replace(/([^aeiou])y$/, '$1ie').replace(/(x|[cs]h)$/, '$1e') + 's';
  return [...words.slice(0, -1), many];
}

/** `price by size`; `day names` where the key is in the purpose already, or has no telling name. */
export function tableWords(purpose: string[], key: string[]): string[] | undefined {
  const isTold = key.every((word) => purpose.includes(word));
  if (!purpose.length) return key.length ? ['value', 'by', ...key.slice(-2)] : undefined;
  if (isTold) return plural(purpose);
  const own = purpose.filter((word) => !key.includes(word));
  return [...(own.length ? own : purpose), 'by', ...key.slice(-2)];
}

/** What one statement works out, as a whole. */
export function resultWordsOf(subject: Subject, statements: readonly Node[]): string[] {
  const step = sole(statements.map(bare));
  const value = step?.kind === 'exit' || step?.kind === 'assignment' ? sole(step.values) : undefined;
  return value ? purposeOf(subject, [value]) : [];
}
