import type { ChecklistItem } from '../../../engine/errors/model';

/** An item that the user has ticked is still theirs, so that it does not move from under their hand. */
export function isForUser({ state }: ChecklistItem): boolean {
  return state !== 'measured' && state !== 'not-applicable';
}
