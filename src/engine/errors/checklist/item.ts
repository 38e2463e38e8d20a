import type { FunctionDetail } from '../../analysis';
import type { Prose } from '../../text/prose';
import type { ChecklistItem, ExcuseId } from '../model';

export type Analysis = Omit<FunctionDetail, 'checklist' | 'findings'>;

/** What the figures say of an item, before the user's tick is looked at. */
export interface Reading {
  state: 'measured' | 'failed' | 'not-applicable' | 'open' | 'waiting';
  evidence?: Prose;
  excuse?: ExcuseId;
}

export const measured = (evidence: Prose): Reading => ({ state: 'measured', evidence });
export const failed = (evidence: Prose, excuse: ExcuseId): Reading => ({ state: 'failed', evidence, excuse });
export const notApplicable = (evidence: Prose): Reading => ({ state: 'not-applicable', evidence });
export const yours = (evidence: Prose): Reading => ({ state: 'open', evidence });

/** A tick holds the fingerprint of the code that it was about. One that overrules is kept apart from a plain one. */
export function tickIdOf({ id, excuse }: Pick<ChecklistItem, 'id' | 'excuse'>): string {
  return excuse ? `${id}/overruled` : id;
}

export function itemOf(
  id: string,
  text: Prose,
  reading: Reading,
  ticks: { of: Record<string, string>; now: string },
): ChecklistItem {
  const item = { id, text, ...reading };
  const tick = ticks.of[tickIdOf(item)];
  if (tick === undefined || (reading.state !== 'open' && reading.state !== 'failed')) return item;
  if (tick !== ticks.now) return { ...item, state: 'stale' };
  return { ...item, state: reading.state === 'open' ? 'ticked' : 'overruled' };
}
