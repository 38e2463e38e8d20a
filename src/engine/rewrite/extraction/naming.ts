import type { Cut, ExtractionFacet } from '../../language/extraction';
import type { Subject } from '../../language/subject';
import { isFreeName, isReserved } from '../../semantics/free-names';
import { wordsOf } from '../../text/names';
import { code, type Prose } from '../../text/prose';

const PLACEHOLDER = ['name', 'this'];

/** The best idea that nothing else has, or else a placeholder. `others` are the helpers being made along with it. */
export function nameFor(
  { subject }: Cut,
  ideas: string[][],
  facet: ExtractionFacet,
  others: readonly string[],
): string {
  const firstFree = (offered: string[][]): string | undefined =>
    offered
      .map((words) => facet.functionName(words, subject))
      .find((name) => !others.includes(name) && isFreeName(subject, name, 'declaration'));
  let name = firstFree([...ideas.filter((words) => words.length > 1), PLACEHOLDER]);
  for (let count = 1; name === undefined; count++) name = firstFree([[...PLACEHOLDER, lettersFor(count)]]);
  return name;
}

/** b, c, … z, ba, bb. */
function lettersFor(count: number): string {
  return [...count.toString(26)].map((digit) => (parseInt(digit, 26) + 10).toString(36)).join('');
}

export function isPlaceholder(name: string): boolean {
  const words = wordsOf(name);
  return PLACEHOLDER.every((word, at) => words[at] === word);
}

/** Why the user's name for a helper will not do, if it will not. */
export function faultOfName(name: string, subject: Subject): Prose | undefined {
  if (!/^[\p{L}_][\p{L}\w]*$/u.test(name))
    return `${code(name)} is not a name: use letters, digits and underscores, and start with a letter.`;
  if (isReserved(subject, name)) return `${code(name)} already has a meaning in this language.`;
  return isFreeName(subject, name, 'declaration') ? undefined : `${code(name)} is already in use.`;
}
