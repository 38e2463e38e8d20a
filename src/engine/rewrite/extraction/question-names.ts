// What a helper that only answers yes or no could be called.
import type { Cut } from '../../language/extraction';
import { constantValueOf } from '../../outline/operators';
import { enclosing } from '../../outline/walk';
import { singularOf } from '../../text/names';
import { actsIn } from './question';
import { casedWordsOf, nounOf } from './words';

/** Best first. One that also acts gets none, since a question's name would hide that. */
export function namesOfQuestion(cut: Cut): string[][] {
  const { question, flow, subject } = cut;
  const [exit] = question?.exits ?? [];
  if (!question || !exit || actsIn(flow).length) return [];
  const item = itemOf(cut);
  const topic = item.length ? item : topicOf(cut);
  if (!question.leavesOn) return topic.length ? [['is', 'acceptable', ...topic]] : [];
  const [value] = exit.values;
  const given = value && constantValueOf(value);
  if (exit.form === 'break') return [item.length ? ['should', 'stop', 'at', ...item] : []];
  if (!value || given === null) {
    if (!topic.length) return [];
    return [
      item.length && exit.form === 'return'
        ? ['should', 'stop', 'at', ...item]
        : ['should', 'skip', ...topic],
    ];
  }
  const isFound =
    given === true ||
    enclosing(flow.run[0], 'loop')?.names.some(({ text }) => value.kind === 'name' && text === value.text);
  if (!item.length || !isFound) return [];
  const own = casedWordsOf(subject.fn.name);
  return [given === true && own[0] === 'should' ? [...own, 'for', ...item] : [], ['is', 'matching', ...item]];
}

const isTelling = (words: string[]): boolean => words.join('').length > 2;

/** The item of the loop whose pass it stands in, if the helper is asked about that. */
function itemOf({ flow, parameters }: Cut): string[] {
  const loop = enclosing(flow.run[0], 'loop');
  const item = loop?.names.findLast((name) =>
    parameters.some(({ variable }) => variable?.declaration === name),
  );
  if (!item) return [];
  const own = nounOf(item.text);
  if (isTelling(own)) return own;
  const source = loop?.iterable;
  const all = casedWordsOf(
    source?.kind === 'name' ? source.text : source?.kind === 'member' ? source.name : '',
  );
  const last = all.at(-1) ?? '';
  return singularOf(last) === last ? [] : nounOf([...all.slice(0, -1), singularOf(last)].join('_'));
}

/** The one value that it is given. */
function topicOf({ parameters: [only, ...more] }: Cut): string[] {
  const words = nounOf(only?.name);
  return isTelling(words) && !more.length ? words : [];
}
