// One step that is written out again and again, with other values in it.
import type { Subject } from '../language/subject';
import type { Block, Node } from '../outline/nodes';
import { structureOf } from '../semantics/same-code';
import { semanticsOf } from '../semantics/semantics';
import { isConstant } from './comparisons';
import { differencesIn, type Spot } from './differences';

export interface Copies {
  /** The statements of each. */
  steps: [Node[], ...Node[][]];
  places: Spot[];
}

export const FEWEST_COPIES = 3;
const LONGEST_STEP = 4;

/** A value that a list could hold, or the name of a field. */
function isVariablePart(subject: Subject, place: Spot): boolean {
  const [model] = place;
  if (place.every((node) => isConstant(node) || node.kind === 'name')) return true;
  return (
    model.kind === 'member' &&
    place.every(
      (node) => node.kind === 'member' && semanticsOf(subject).isSameCode(node.object, model.object),
    )
  );
}

function placesIn(subject: Subject, steps: readonly Node[][]): Spot[] | undefined {
  return differencesIn(subject.outline, steps, (place, isSame) => !isSame && isVariablePart(subject, place));
}

/** The runs of copies among a block's statements, those of the shortest steps first. */
export function* copiesIn(subject: Subject, { statements }: Block): Generator<Copies> {
  const shapes = statements.length < FEWEST_COPIES ? [] : statements.map((one) => structureOf([one]));
  for (let length = 1; length <= LONGEST_STEP; length++) {
    for (let start = 0; start + length * FEWEST_COPIES <= shapes.length; start++) {
      const stepAt = (count: number): Node[] =>
        statements.slice(start + count * length, start + (count + 1) * length);
      const hasShape = (count: number): boolean =>
        stepAt(0).every((_, at) => shapes[start + at] === shapes[start + count * length + at]);
      if (!hasShape(1) || !hasShape(2)) continue;
      const steps: Copies['steps'] = [stepAt(0)];
      while (hasShape(steps.length) && placesIn(subject, [steps[0], stepAt(steps.length)]))
        steps.push(stepAt(steps.length));
      const places = steps.length >= FEWEST_COPIES ? placesIn(subject, steps) : undefined;
      if (!places) continue;
      start += steps.length * length - 1;
      if (places.length) yield { steps, places };
    }
  }
}
