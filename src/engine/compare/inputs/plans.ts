// What is decided once about a slot, before any value is drawn for it.
import type { RunningFacet } from '../../language/running';
import { saying } from '../../text/names';
import { guessedKindOf, isNamed, shownKindOf } from '../shapes/kinds';
import type { Kind, Slot } from '../shapes/shape';
import type { Value } from '../values';

export interface Plan {
  /** Undefined for a value of which nothing is known. */
  kind?: Kind;
  /** The kinds of nothing that the code gives a sign of. */
  absences: Value[];
  /** Its truth is tested, and so is its presence: a value that is there but false may tell the two apart. */
  mayBeFalse: boolean;
}

const isThing = saying(
  'find|user|row|record|account|order|item|node|element|match|entry|session|customer|product|error|err',
);

export function planFor(slot: Slot, facet: RunningFacet): Plan {
  const { shape, signs, declared } = slot;
  const isTested = signs.has('tested');
  const isAsked = signs.has('null') || signs.has('missing');
  const isNamedConstant = [...shape.constants.values()].some(({ kind }) => kind === 'named');
  const guess = isNamedConstant
    ? undefined
    : guessedKindOf(shape, isTested && !(signs.has('null') && !shape.traits.has('compared')));
  const kind = shownKindOf(shape, facet) ?? guess;
  const absent = new Set((['null', 'missing'] as const).filter((sign) => (declared ?? signs).has(sign)));
  const canBeEmpty =
    facet.emptyIsFalse && ['list', 'set', 'tuple', 'map'].includes(kind ?? '') && shape.entries.size === 0;
  if (!declared && kind !== 'boolean' && (signs.has('defaulted') || (signs.has('doubted') && !canBeEmpty))) {
    if (facet.hasOpenRecords) absent.add('missing');
    if (!facet.hasOpenRecords || (kind !== 'number' && kind !== 'text')) absent.add('null');
  }
  // A written type does not say whether a key is there, or what a default of null lets in.
  if (declared && !facet.hasOpenRecords && signs.has('missing')) absent.add('missing');
  return {
    kind,
    absences: [...absent].map((sign) => ({ kind: sign })),
    mayBeFalse: !kind && isTested && isAsked && !isNamed(shape, isThing),
  };
}
