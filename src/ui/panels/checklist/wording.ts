import type { ChecklistItem } from '../../../engine/errors/model';

/** The JSON report keeps the released wording of these. */
const PLAINER: Record<string, string> = {
  'every-level': 'Every way to be rid of each error was tried',
  reasons: 'Each way that was turned down has its reason',
  gates: 'Each change meets the conditions that make it safe',
};

export function wordingOf({ id, text }: ChecklistItem): string {
  return PLAINER[id] ?? text;
}
