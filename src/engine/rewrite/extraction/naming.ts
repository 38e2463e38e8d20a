import type { Cut, ExtractionFacet } from '../../language/extraction';
import type { Subject } from '../../language/subject';
import { isFreeName, isReserved } from '../../semantics/free-names';
import { code, type Prose } from '../../text/prose';
import { nounOf } from './name-ideas';

/** The best name that nothing else has. `others` are the helpers being made along with this one. */
export function nameFor(
  cut: Cut,
  offered: string[][],
  facet: ExtractionFacet,
  others: readonly string[],
): string {
  const { subject } = cut;
  const ideas = offered.map((words) => [...new Set(words)]).filter((words) => words.length > 1);
  const [best = []] = ideas;
  const context = [
    ...cut.parameters.map(({ name }) => ['for', ...nounOf(name)]),
    ['in', ...nounOf(subject.fn.name)],
  ];
  const qualified = context.filter((words) => words.length > 1 && !best.includes(words.at(-1) ?? ''));
  const isFree = (name: string): boolean =>
    !others.includes(name) && isFreeName(subject, name, 'declaration');
  const all = [...ideas, ...qualified.map((words) => [...best, ...words])];
  let name = all.map((words) => facet.functionName(words, subject)).find(isFree);
  for (let count = 2; name === undefined; count++) {
    const numbered = [[...best, `${count}`], [`step${count}`]];
    name = numbered.map((words) => facet.functionName(words, subject)).find(isFree);
  }
  return name;
}

/** Why the user's name for a helper will not do, if it will not. */
export function faultOfName(name: string, subject: Subject): Prose | undefined {
  if (!/^[\p{L}_][\p{L}\w]*$/u.test(name))
    return `${code(name)} is not a name: use letters, digits and underscores, and start with a letter.`;
  if (isReserved(subject, name)) return `${code(name)} already has a meaning in this language.`;
  return isFreeName(subject, name, 'declaration') ? undefined : `${code(name)} is already in use.`;
}
