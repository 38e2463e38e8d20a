import type { RunningFacet } from '../language/running';
import type { FunctionNode } from '../outline/nodes';
import { scopesOf } from '../semantics/scopes';
import type { Pair } from './pairs';
import { wordsIn } from './reading/substance';

/** Whether a change is to something that both versions have. A cache that one of them keeps is its own affair. */
export function sharedState({ before, after }: Pair, { notation }: RunningFacet): (name: string) => boolean {
  const words = [before, after].map(({ outline }) => new Set(wordsIn(outline, outline.root)));
  const declares = ({ outline }: Pair['before'], name: string): boolean =>
    scopesOf(outline)
      .declaredIn(outline.root)
      .some((variable) => variable.name === name);
  const isParameter = (fn: FunctionNode, name: string): boolean =>
    fn.parameters.some(({ names }) => names.some(({ text }) => text === name));
  return (path) => {
    const [name = '', field = ''] = path.split(/[.[]/);
    if (name === notation.self && field)
      return words[0]?.has(field.replace(/^_[A-Z]\w*?(?=__)/, '')) === true;
    const isOwn =
      declares(before, name) !== declares(after, name) && !words.every((known) => known.has(name));
    return !isOwn || isParameter(before.fn, name);
  };
}
