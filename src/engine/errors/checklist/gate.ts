import type { Sketch } from '../../techniques/model';
import type { Checklist, ChecklistItem } from '../model';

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

/** Whether a sketch's code stays hidden for now. Its summary and figures never are. */
export function isHeldBack(sketch: Pick<Sketch, 'technique'>, { complete, gates }: Checklist): boolean {
  if (complete || gates === 'nothing') return false;
  return gates === 'every-sketch' || changesErrorsOrInterface(sketch);
}
