// The answers that a question can have, as far as the tests that ask it can tell them apart.
import type { Subject } from '../language/subject';
import type { Node, Value } from '../outline/nodes';
import type { Need } from './assumptions';
import type { Atom } from './claims';
import { typeOf } from './types';

export interface Answer {
  satisfies(atom: Atom): boolean;
  /** An unusual answer, which cannot occur if the values meet this need. */
  unless?: { need: Need; values: Node[] };
}

/** `sign` is that of the value less the other, or NaN. */
function compared(atom: Atom, sign: number, isSame = sign === 0, isAlike = isSame): boolean {
  if (atom.relation === '==') return atom.isLoose ? isAlike : isSame;
  if (sign === 0) return atom.relation === '<=' || atom.relation === '>=';
  return atom.relation.startsWith('<') ? sign < 0 : sign > 0;
}

/** The atoms all ask one question. */
export function answersTo(subject: Subject, atoms: readonly [Atom, ...Atom[]]): Answer[] {
  const [{ other, constant }] = atoms;
  if (!other) return [true, false].map((holds) => ({ satisfies: () => holds }));
  if (!constant) return orders(subject, atoms, other);
  const values = [...new Set(atoms.flatMap((atom): Value[] => (atom.constant ? [atom.constant.value] : [])))];
  const usual =
    constant.family === 'number'
      ? numbers(subject, atoms, values as number[])
      : [...values, undefined].map((value) => ({
          satisfies: (atom: Atom) => atom.constant?.value === value,
        }));
  const loose = subject.language.logic?.looseEquality === 'anything' && atoms.some(({ isLoose }) => isLoose);
  if (!loose) return usual;
  // `true` is equal to nearly every constant at once, and `null` to every empty one.
  const need = constant.family === 'number' ? 'number' : 'string';
  const unless = { need, values: [atoms[0].value] } satisfies Answer['unless'];
  return [...usual, { satisfies: ({ isLoose, constant }) => Boolean(isLoose && constant?.value), unless }];
}

const isOrdering = ({ relation }: Atom): boolean => relation !== '==';

/** What rules out a value that only looks like a number, such as a text or a boxed number. */
function needForPlain(subject: Subject, values: Node[]): Need {
  const isPlain = (value: Node): boolean => {
    const { certainty, kind } = typeOf(subject, value);
    return certainty === 'proved' && (kind === 'number' || kind === 'integer');
  };
  return values.every(isPlain) ? 'notNaN' : 'number';
}

function numbers(subject: Subject, atoms: readonly [Atom, ...Atom[]], constants: number[]): Answer[] {
  const { ordersAnything, looseEquality } = subject.language.logic ?? {};
  const values = [atoms[0].value];
  const type = typeOf(subject, atoms[0].value);
  const isCount = type.isCount && type.certainty === 'proved';
  const sorted = [...new Set(isCount ? [0, ...constants] : constants)].sort((a, b) => a - b);
  const signOf = (point: number, { constant }: Atom): number => Math.sign(point - Number(constant?.value));
  const at = (point: number): Answer => ({ satisfies: (atom) => compared(atom, signOf(point, atom)) });
  const isPossible = (point: number): boolean => !isCount || point >= 0;

  const answers = [(sorted[0] ?? 0) - 1, ...sorted, (sorted.at(-1) ?? 0) + 1].filter(isPossible).map(at);
  for (const [index, low] of sorted.entries()) {
    const high = sorted[index + 1];
    if (high === undefined || !isPossible(low)) continue;
    // Bounds of 59 and 60 suggest whole numbers, and those of 0 and 1 a fraction.
    const isFraction = Number.isInteger(low) && high === low + 1 && (low !== 0 || type.kind === 'integer');
    answers.push({ ...at((low + high) / 2), unless: isFraction ? { need: 'integer', values } : undefined });
  }
  const hasOrder = atoms.some(isOrdering);
  const unless = { need: ordersAnything ? needForPlain(subject, values) : 'notNaN', values };
  if (hasOrder) answers.push({ ...at(NaN), unless });
  if (!looseEquality) return answers;
  const lookalikes = sorted.flatMap((point) =>
    [true, false].map((isAlike) => ({
      satisfies: (atom: Atom) => compared(atom, signOf(point, atom), false, isAlike && !signOf(point, atom)),
      unless: hasOrder || unless.need === 'notNaN' ? unless : undefined,
    })),
  );
  return [...answers, ...lookalikes];
}

function orders(subject: Subject, atoms: readonly [Atom, ...Atom[]], other: Node): Answer[] {
  const values = [atoms[0].value, other];
  const answer = (sign: number, need?: Need, isSame?: boolean, isAlike?: boolean): Answer => ({
    satisfies: (atom) => compared(atom, sign, isSame, isAlike),
    unless: need && atoms.some(isOrdering) ? { need, values } : undefined,
  });
  const isBoxed = (value: Node): boolean => {
    const { written, kind } = typeOf(subject, value);
    return subject.language.types.isStatic && written !== undefined && !kind;
  };
  const plain = values.some(isBoxed) ? undefined : needForPlain(subject, values);
  // Two dates may be level and not the same, and two nulls the same and not level.
  const odd = [answer(0, plain, false), answer(0, plain, false, true), answer(NaN, plain, true)];
  return [answer(-1), answer(0), answer(1), answer(NaN, 'notNaN'), ...odd, answer(NaN, plain, false, true)];
}
