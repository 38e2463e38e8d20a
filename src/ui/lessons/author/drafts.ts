import type { Target } from '../../../engine/goals/model';
import type { FunctionId } from '../../../engine/text/source';
import type { Step } from '../../../lessons/model';
import { randomId } from '../../../workspace/storage/format';

export const STEP_KINDS: Record<Step['kind'], { label: string; description: string; title: string }> = {
  tell: { label: 'Note', description: 'Something to read beside the code', title: 'Take a look' },
  predict: {
    label: 'Prediction',
    description: 'The verdict is hidden until they choose',
    title: 'What is your verdict?',
  },
  edit: { label: 'Goal', description: 'They edit until the goal is met', title: 'Simplify it' },
};

export const FIRST_TARGET: Target = { kind: 'figure', metric: 'nesting', most: 2 };

export function newStep(kind: Step['kind'], focus: FunctionId | undefined): Step {
  const goal = kind === 'edit' ? { targets: [FIRST_TARGET] } : undefined;
  return { id: randomId().slice(0, 7), kind, title: STEP_KINDS[kind].title, text: '', focus, goal };
}

export function moved<T>(items: readonly T[], from: number, to: number): T[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1));
}

/** What was typed into a field for a whole number. */
export function wholeNumber(text: string): number {
  return Math.min(9999, Math.max(0, Math.trunc(Number(text)) || 0));
}
