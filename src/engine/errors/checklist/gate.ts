import type { Sketch } from '../../sketches/model';
import type { Checklist, ChecklistItem, ErrorReview } from '../model';

/** The techniques that change what a function promises its callers, or how it fails. */
const ERROR_AND_INTERFACE = new Set([
  'define-out',
  'mask',
  'aggregate',
  'crash',
  'pull-down',
  'surplus-knob',
  'parameter-object',
  'drop-result',
  'borrow-parameter',
  'reject-dependency',
]);

export function changesErrorsOrInterface({ technique }: Pick<Sketch, 'technique'>): boolean {
  return ERROR_AND_INTERFACE.has(technique);
}

export function isDone({ state }: ChecklistItem): boolean {
  return state === 'measured' || state === 'not-applicable' || state === 'ticked' || state === 'overruled';
}

export function remainingIn(items: readonly ChecklistItem[]): ChecklistItem[] {
  return items.filter((item) => !isDone(item));
}

function isGated(sketch: Pick<Sketch, 'technique'>, { gates }: Checklist): boolean {
  return gates === 'every-sketch' || (gates !== 'nothing' && changesErrorsOrInterface(sketch));
}

/** Whether a sketch's code stays hidden for now. Its summary and figures never are. */
export function isHeldBack(sketch: Pick<Sketch, 'technique'>, checklist: Checklist): boolean {
  return !checklist.complete && isGated(sketch, checklist);
}

interface Sketched {
  errors: ErrorReview;
  sketches: Sketch[];
}

/** The sketches of the error table and its proposals, then the others. */
export function allSketches({ errors, sketches }: Sketched): Sketch[] {
  return [...[...errors.rows, ...errors.proposals].flatMap(({ sketch }) => sketch ?? []), ...sketches];
}

/** The sketches that the checklist stands before, complete or not. */
export function gatedSketches(detail: Sketched & { checklist: Checklist }): Sketch[] {
  return allSketches(detail).filter((sketch) => isGated(sketch, detail.checklist));
}
