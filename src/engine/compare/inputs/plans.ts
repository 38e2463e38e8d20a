// What is decided once about a slot, before any value is drawn for it.
import type { RunningFacet } from '../../language/running';
import { saying } from '../../text/names';
import { guessedKindOf, isNamed, shownKindOf } from '../shapes/kinds';
import { numbersOf, type Kind, type Shape, type Slot } from '../shapes/shape';
import type { Value } from '../values';

export interface Plan {
  /** Undefined for a value of which nothing is known. */
  kind?: Kind;
  /** The kinds of nothing that the code gives a sign of. */
  absences: Value[];
  /** Its truth is tested, and so is its presence: a value that is there but false may tell the two apart. */
  mayBeFalse: boolean;
  /** The values at which the code is likely to decide otherwise. */
  edges: Value[];
}

const isThing = saying(
  'find|user|row|record|account|order|item|node|element|match|entry|session|customer|product|error|err',
);

const MOST_EDGES = 40;

function edgesOf(shape: Shape, kind: Kind | undefined): Value[] {
  const { traits } = shape;
  const constants = [...shape.constants.values()];
  if (traits.has('closed')) return constants;
  if (constants.some((value) => value.kind === 'named'))
    return constants.filter((value) => value.kind === 'named');
  if (kind === 'boolean') return [true, false].map((value) => ({ kind, value }));
  if (kind === 'text')
    return traits.has('character') || traits.has('bytes')
      ? []
      : [...constants.filter((value) => value.kind === kind), { kind, value: '' }];
  if (kind !== 'number') return [];
  const steps = traits.has('ordered') ? [0, 1, -1] : [0];
  const near = numbersOf(shape).flatMap((value) =>
    Number.isInteger(value) ? steps.map((step) => value + step) : traits.has('whole') ? [] : value,
  );
  return [...new Set([0, ...near])].filter((value) => value >= 0).map((value) => ({ kind, value }));
}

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
  const absences = [...absent].map((sign): Value => ({ kind: sign }));
  return {
    kind,
    absences,
    edges: [...absences, ...edgesOf(shape, kind)].slice(0, MOST_EDGES),
    mayBeFalse: !kind && isTested && isAsked && !isNamed(shape, isThing),
  };
}
