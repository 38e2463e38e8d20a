// The user's answers and ticks, kept in the notes of the function in view.
import { tickIdOf } from '../../../engine/errors/checklist/item';
import type { ChecklistItem } from '../../../engine/errors/model';
import type { FunctionDetail } from '../../../engine/report/detail';
import { workspace } from '../../state';

function without<T>(
  record: Record<string, T> | undefined,
  isGone: (key: string) => boolean,
): Record<string, T> {
  return Object.fromEntries(Object.entries(record ?? {}).filter(([key]) => !isGone(key)));
}

export function answer({ path, summary: { key } }: FunctionDetail, questionId: string, yes: boolean): void {
  const { answers } = workspace.notesOn({ path, key });
  workspace.updateNotes({ path, key }, { answers: { ...answers, [questionId]: yes } });
}

export function takeBack({ path, summary: { key } }: FunctionDetail, questionId: string): void {
  const { answers } = workspace.notesOn({ path, key });
  workspace.updateNotes({ path, key }, { answers: without(answers, (id) => id === questionId) });
}

export function tick({ path, summary: { key }, fingerprint }: FunctionDetail, item: ChecklistItem): void {
  const { ticks } = workspace.notesOn({ path, key });
  workspace.updateNotes({ path, key }, { ticks: { ...ticks, [tickIdOf(item)]: fingerprint } });
}

export function untick({ path, summary: { key } }: FunctionDetail, item: ChecklistItem): void {
  const { ticks } = workspace.notesOn({ path, key });
  workspace.updateNotes({ path, key }, { ticks: without(ticks, (id) => id === tickIdOf(item)) });
}

/** A pressed button often goes with the question that it settled, so the focus moves to its row first. */
export function holdFocus({ currentTarget }: { currentTarget: Element }): void {
  currentTarget.closest<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
}
