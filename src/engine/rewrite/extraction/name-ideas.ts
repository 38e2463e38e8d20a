// What a helper could truly be called, as lists of words. There may be nothing.
import type { Cut } from '../../language/extraction';
import { orderAbove, titleOf } from './name-comments';
import { nameOfEffect, refuses } from './name-effects';
import { labelOf, nameOfDispatch, nameOfPass, namesOfCase } from './name-places';
import { nameOfResult } from './name-results';
import { namesOfQuestion } from './question-names';
import { casedWordsOf, isVerb } from './words';
import { workOf } from './work';

/** Best first: from the run's comment, then from what it returns or does, then from where it stands. */
export function ideasFor(cut: Cut): string[][] {
  // A function has a name already, and a comment above it is about calling it.
  if (cut.flow.run.some(({ kind }) => kind === 'function')) return [];
  // Its name would have to say how it leaves, too.
  if (cut.question || cut.strays) return [...namesOfQuestion(cut), titleOf(cut)];
  const [verb, ...noun] = nameOfResult(cut);
  const label = labelOf(cut).filter((word) => !noun.includes(word));
  return [
    titleOf(cut),
    verb ? [verb, ...(isVerb(label[0] ?? '') ? [] : label), ...noun] : [],
    ...namesOfCase(cut),
    nameOfPass(cut),
    nameOfEffect(cut),
    nameOfDispatch(cut),
  ];
}

/** For one helper in the place of several copies: only what is true of them all. */
export function ideasForCopies(cuts: Cut[]): string[][] {
  const [order = [], ...orders] = cuts.map(({ subject, flow }) => orderAbove(subject.outline, flow.run[0]));
  const shared = order.filter((word) => orders.every((words) => words.includes(word)));
  const isWhole = shared[0] === order[0] && shared.at(-1) === order.at(-1);
  const [first = [], ...others] = cuts.map((cut) => [...ideasFor(cut), nameOfCheck(cut)]);
  const isCommon = (idea: string[]): boolean =>
    others.every((ideas) => ideas.some((other) => other.join() === idea.join()));
  return [isWhole ? shared : [], ...first.filter(isCommon), nameOfSharedResult(cuts)];
}

/** Copies that only refuse a bad value. */
function nameOfCheck(cut: Cut): string[] {
  const { acts, changes } = workOf(cut);
  const [checked] = cut.parameters;
  const onlyChecks = refuses(cut) && !cut.results.length && !acts.length && !changes.length;
  return onlyChecks && checked ? ['check', ...casedWordsOf(checked.name)] : [];
}

/** `computeTotal` for copies that compute `foodTotal` and `drinkTotal`. */
function nameOfSharedResult(cuts: Cut[]): string[] {
  const [first = [], ...others] = cuts.map(nameOfResult);
  const shared = first.filter((word) => others.every((words) => words.includes(word)));
  return shared[0] === first[0] ? shared : [];
}
