import type { Analyser } from '../engine/analyser';
import type { Attempt } from '../engine/goals/model';
import { holdsSoFar } from '../engine/goals/standing';
import { DEFAULT_PROFILE } from '../engine/metrics/profiles';
import { code, type Prose } from '../engine/text/prose';
import type { SourceFile } from '../engine/text/source';
import type { Lesson, Step } from './model';

type Engine = Pick<Analyser, 'assessApart' | 'checkGoal'>;

export function fileOf({ files }: Lesson, { focus }: Step): SourceFile | undefined {
  return focus ? files.find(({ path }) => path === focus.path) : files[0];
}

/** `text` as an attempt at the step's goal, if it has one that can be checked. */
export function attemptAt(lesson: Lesson, step: Step, text: string): Attempt | undefined {
  const { goal, focus, solution } = step;
  const start = fileOf(lesson, step);
  return (
    goal &&
    focus &&
    start && { goal, start, text, solution, key: focus.key, profile: lesson.profile ?? DEFAULT_PROFILE }
  );
}

/** What would trip up a learner in this lesson, each with the place to mend it. */
export async function proofread(lesson: Lesson, engine: Engine): Promise<Prose[]> {
  const faults: Prose[] = [];
  for (const [index, step] of lesson.steps.entries()) {
    const fault = await faultIn(lesson, step, engine);
    if (fault) faults.push(`“${lesson.title}”, step ${index + 1}: ${fault}`);
  }
  return faults;
}

async function faultIn(lesson: Lesson, step: Step, engine: Engine): Promise<Prose | undefined> {
  const { focus, kind } = step;
  if (!focus) return kind === 'tell' ? undefined : 'it needs a function.';
  const detail = await engine.assessApart(lesson.files, focus, lesson.profile ?? DEFAULT_PROFILE);
  if (!detail) return `${code(focus.key)} is not in the starting code.`;
  return kind === 'edit' ? faultInGoal(lesson, step, engine) : undefined;
}

async function faultInGoal(lesson: Lesson, step: Step, engine: Engine): Promise<Prose | undefined> {
  const attempt = attemptAt(lesson, step, fileOf(lesson, step)?.text ?? '');
  if (!attempt?.goal.targets.length) return 'it needs a goal.';
  const meets = async (text: string): Promise<boolean> =>
    holdsSoFar(await engine.checkGoal({ ...attempt, text }));
  if (await meets(attempt.text)) return 'the starting code already meets the goal.';
  const isSolved = !step.solution || (await meets(step.solution));
  return isSolved ? undefined : 'the solution does not meet the goal.';
}
