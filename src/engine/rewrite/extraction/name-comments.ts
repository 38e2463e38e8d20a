// A helper's name from the comment above it, where that comment is about all of the run and no more.
import type { Cut } from '../../language/extraction';
import type { Node } from '../../outline/nodes';
import { remembered, textOf, type Outline } from '../../outline/outline';
import { commentsAbove } from '../../outline/tokens';
import { isCompound } from '../../outline/walk';
import { areParted, headingText } from '../../patterns/sections';
import { statementsAfter } from '../../semantics/exits';
import { lastOf } from '../../semantics/run-flow';
import { anyOf, singularOf, wordsOf } from '../../text/names';
import { nounOf, orderIn } from './words';
import { workOf } from './work';

/** Such a comment is often about the next line only. */
const PREPARES = anyOf(
  'init initiali[sz]e get declare define create make set setup open reset clear start use',
);
/** Such a comment is about a condition, and says nothing of what is done when it holds. */
const ONLY_LOOKS = anyOf('check test verify validate determine decide look find get');

export function orderAbove(outline: Outline, statement: Node): string[] {
  return orderIn(headingText(outline, commentsAbove(outline, statement)));
}

/** Empty where the comment would not make a true name. */
export const titleOf = remembered((cut: Cut): string[] => {
  const { outline } = cut.subject;
  const { run } = cut.flow;
  const words = orderAbove(outline, run[0]);
  const [verb] = words;
  if (!verb || cut.question) return [];
  // What starts there goes on past the run, or the run is all of it and no start.
  if (verb === 'start' && run.some(isCompound)) return [];
  const { product, acts, changes } = workOf(cut);
  const noun = nounOf(product?.name);
  // To check each of many things includes dealing with those that fail.
  const isReview = verb === 'check' && run[0].kind === 'loop' && !/^(if|that|whether)$/.test(words[1] ?? '');
  if (ONLY_LOOKS.test(verb) && !isReview && acts.length + changes.length > 0) return [];
  const head = noun.at(-1);
  if (head && words.slice(1).some((word) => singularOf(word) === singularOf(head))) return words;

  const isLeadIn = PREPARES.test(verb) && !isCompound(run[0]) && run.some(isCompound);
  if (isLeadIn || !isOneSection(cut) || namesOnlyAPart(outline, words, changes)) return [];
  if (words.length > 1) return words;
  return noun.length ? [verb, ...noun] : [];
});

/** It names one of the things that the run sets, and is silent on several others. */
function namesOnlyAPart(outline: Outline, [, ...object]: string[], changes: Node[]): boolean {
  const targets = [...new Set(changes.map((target) => textOf(outline, target)))];
  const named = targets.filter((target) =>
    wordsOf(target).some((word) => object.map(singularOf).includes(singularOf(word))),
  );
  return named.length > 0 && targets.length - named.length > named.length;
}

function isOneSection({ subject: { outline }, flow: { run } }: Cut): boolean {
  const [next] = statementsAfter(lastOf(run));
  if (next && next.kind !== 'exit' && !areParted(outline, lastOf(run), next)) return false;
  const firstCompound = run.findIndex(isCompound);
  return run.slice(1).every((statement, at) => {
    if (commentsAbove(outline, statement).length) return false;
    // A blank line may stand after the set-up, and before the return.
    return (
      at < firstCompound || statement.kind === 'exit' || !areParted(outline, run[at] ?? statement, statement)
    );
  });
}
