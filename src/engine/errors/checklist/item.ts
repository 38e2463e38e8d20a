import type { SketchSet } from '../../sketches/model';
import type { Assessment } from '../../survey/model';
import type { Prose } from '../../text/prose';
import type { ChecklistItem, ErrorReview, ExcuseId } from '../model';

/** All that is worked out for a function ahead of its checklist. */
export interface Analysis extends Assessment, SketchSet {
  errors: ErrorReview;
}

/** What the figures say of an item, before the user's tick is looked at. */
export interface ItemResult {
  state: 'measured' | 'failed' | 'not-applicable' | 'open' | 'waiting';
  evidence?: Prose;
  excuse?: ExcuseId;
}

export const measured = (evidence: Prose): ItemResult => ({ state: 'measured', evidence });
export const failed = (evidence: Prose, excuse: ExcuseId): ItemResult => ({
  state: 'failed',
  evidence,
  excuse,
});
export const notApplicable = (evidence: Prose): ItemResult => ({ state: 'not-applicable', evidence });
export const yours = (evidence: Prose): ItemResult => ({ state: 'open', evidence });

/** A tick holds the fingerprint of the code that it was about. One that overrules is kept apart from a plain one. */
export function tickIdOf({ id, excuse }: Pick<ChecklistItem, 'id' | 'excuse'>): string {
  return excuse ? `${id}/overruled` : id;
}

export function itemOf(
  id: string,
  text: Prose,
  itemResult: ItemResult,
  ticks: { of: Record<string, string>; now: string },
): ChecklistItem {
  const item = { id, text, ...itemResult };
  const tick = ticks.of[tickIdOf(item)];
  if (tick === undefined || (itemResult.state !== 'open' && itemResult.state !== 'failed')) return item;
  if (tick !== ticks.now) return { ...item, state: 'stale' };
  return { ...item, state: itemResult.state === 'open' ? 'ticked' : 'overruled' };
}
