// Facts about a value that a rewrite needs, and that the file may not show.
import type { Printer } from '../language/printer';
import type { Subject } from '../language/subject';
import type { ValueKind } from '../language/types';
import type { Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { bare } from '../outline/walk';
import { code, listOf, type Prose } from '../text/prose';
import { typeOf } from './types';

export type Need = 'boolean' | 'integer' | 'notNaN' | 'number' | 'string' | 'list';

/** The kinds that settle each need. Any other kind that is known rules it out. */
const SETTLED_BY: Record<Need, ValueKind[]> = {
  boolean: ['boolean'],
  integer: ['integer'],
  notNaN: ['integer', 'string', 'character'],
  number: ['integer'],
  string: ['string'],
  list: ['list'],
};

function worded(need: Need, { words }: Printer): string {
  const phrases: Record<Need, string> = {
    boolean: `is always ${code(words.true)} or ${code(words.false)}`,
    integer: 'is a whole number',
    notNaN: 'is never NaN',
    number: 'is a number, and never NaN',
    string: 'is a string',
    list: 'is a list',
  };
  return phrases[need];
}

/** Nothing where the file proves it, else what must be assumed. Undefined where it is false, or the user forbids that. */
export function assuming(subject: Subject, value: Node, need: Need): Prose[] | undefined {
  const { certainty, kind } = typeOf(subject, value);
  const isSettled = kind !== undefined && SETTLED_BY[need].includes(kind);
  if (isSettled && certainty === 'proved') return [];
  const mayHold =
    !kind ||
    isSettled ||
    (kind === 'number' && (need === 'notNaN' || need === 'number' || need === 'integer'));
  const assumption = `${code(textOf(subject.outline, bare(value)), 60)} ${worded(need, subject.language.printer)}`;
  return mayHold && isAllowed(subject, [assumption]) ? [assumption] : undefined;
}

export function isAllowed({ mayAssume }: Subject, assumptions: readonly Prose[] = []): boolean {
  return !mayAssume || assumptions.every(mayAssume);
}

/** For expressions that are no longer worked out, or later than before, and that could have failed. */
export function assumingNoFailure({ outline }: Subject, values: readonly Node[]): Prose[] {
  const quoted = [...new Set(values.map((value) => code(textOf(outline, bare(value)), 60)))];
  return quoted.length ? [`${listOf(quoted)} can always be worked out without an error`] : [];
}
