import type { FunctionId } from '../engine/text/source';
import { ownValue } from '../engine/verdict/notes';
import type { Answer, Lesson, Step, Submission, Work } from './model';

export function workOn({ work }: Pick<Submission, 'work'>, lesson: Lesson): Work {
  return ownValue(work, lesson.id) ?? { step: 0, answers: {} };
}

export function answerTo({ answers }: Work, step: Step): Answer {
  return ownValue(answers, step.id) ?? {};
}

export function isDone(work: Work, step: Step): boolean {
  const { guess, done } = answerTo(work, step);
  return guess !== undefined || done === true;
}

export function stepsDone(work: Work, lesson: Lesson): number {
  return lesson.steps.filter((step) => isDone(work, step)).length;
}

/** The functions whose verdict the learner has yet to predict. */
export function unpredicted(work: Work, lesson: Lesson): FunctionId[] {
  return lesson.steps.flatMap((step) => (step.kind === 'predict' && !isDone(work, step) && step.focus) || []);
}
