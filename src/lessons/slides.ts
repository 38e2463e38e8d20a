import type { Lesson, Step } from './model';
import { fileOf } from './proofread';

/** Without a step, it is the lesson's title. */
export interface Slide {
  lesson: Lesson;
  step?: Step;
  revealed?: boolean;
}

/** A step that asks something takes two slides: the question, and then the reveal if it has one. */
export function slidesOf(lessons: readonly Lesson[]): Slide[] {
  return lessons.flatMap((lesson) => [
    { lesson },
    ...lesson.steps.flatMap((step) => [
      { lesson, step },
      ...(hasReveal(step) ? [{ lesson, step, revealed: true }] : []),
    ]),
  ]);
}

function hasReveal({ kind, after, solution }: Step): boolean {
  return kind === 'predict' || (kind === 'edit' && Boolean(after?.trim() || solution));
}

/** The step's file as the solutions of earlier steps have left it. A prediction is on the starting code. */
export function codeBefore(lesson: Lesson, step: Step): string {
  const file = fileOf(lesson, step);
  const earlier = step.kind === 'predict' ? [] : lesson.steps.slice(0, lesson.steps.indexOf(step));
  const solved = earlier.findLast(({ solution, focus }) => solution && focus?.path === file?.path);
  return solved?.solution ?? file?.text ?? '';
}
