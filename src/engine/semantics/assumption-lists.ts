// Several steps' assumptions, as the short list that a user is asked to check.
import { groupedBy } from '../text/collections';
import { listOf, type Prose } from '../text/prose';

const COLLECTION = ['is a collection, not an iterator', 'is a plain string or collection'];
const SEQUENCE = 'is a list, a tuple or a string';
const NUMBER = 'is a number, and never NaN';

/** What else is known of a value once this is. */
const IMPLIES = new Map([
  ['is a list', [SEQUENCE, ...COLLECTION]],
  ['is an array', ['is a list', ...COLLECTION]],
  ['is a string', [SEQUENCE, ...COLLECTION]],
  [SEQUENCE, COLLECTION],
  ['is a sequence that is never empty', COLLECTION],
  ['is a whole number', [NUMBER, 'is a number', 'is never NaN']],
  [NUMBER, ['is a number', 'is never NaN']],
]);

const EACH = 'each of ';

function partsOf(assumption: Prose): { value: Prose; claim: Prose } | undefined {
  const [, value, claim] = /^(`[^`]+`) ((?:is|has|can) .*)$/.exec(assumption) ?? [];
  return value && claim ? { value, claim } : undefined;
}

/** Without those that follow from another, and with one sentence for all values of which the same is assumed. */
export function condensed(assumptions: readonly Prose[]): Prose[] {
  const implied = new Set(
    assumptions.flatMap((assumption) => {
      const parts = partsOf(assumption);
      return parts ? (IMPLIES.get(parts.claim) ?? []).map((claim) => `${parts.value} ${claim}`) : [];
    }),
  );
  const needed = [...new Set(assumptions)].filter((assumption) => !implied.has(assumption));
  return [...groupedBy(needed, (one) => partsOf(one)?.claim ?? one)].map(([claim, alike]) =>
    alike.length === 1
      ? alike[0]
      : `${EACH}${listOf(alike.flatMap((one) => partsOf(one)?.value ?? []))} ${claim}`,
  );
}

/** Whether a sentence of the short list stands for this assumption. */
export function states(sentence: Prose, assumption: Prose): boolean {
  const parts = sentence.startsWith(EACH) ? partsOf(assumption) : undefined;
  return parts
    ? sentence.endsWith(`\` ${parts.claim}`) && sentence.includes(` ${parts.value}`)
    : sentence === assumption;
}

/** With the code that each new name stands for in the place of that name. */
export function inOriginalNames(assumption: Prose, standsFor: ReadonlyMap<string, string>): Prose {
  return assumption.replace(/`[^`]+`/g, (quoted) =>
    quoted.replace(/(?<![\w$."'>])[\w$]+/g, (name) => standsFor.get(name) ?? name),
  );
}
