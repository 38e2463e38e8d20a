import type { Goal } from '../../engine/goals/model';
import type { Lesson, Step } from '../model';

interface Differences {
  /** Its ending gives the language. */
  path: `${string}.${'py' | 'js'}`;
  start: string;
  /** One for each step with a goal. */
  solutions?: string[];
  /** Names and phrases to replace in the prose, the hints and the goals. */
  words?: Record<string, string>;
  /** By index: what replacing words cannot give. */
  steps?: Record<number, Pick<Step, 'hints' | 'goal' | 'lines'>>;
}

/** The lesson in another language, under an id of its own such as `guard-clauses.python`. */
export function edition(lesson: Lesson, differences: Differences): Lesson {
  const { path, start, solutions = [], words = {}, steps = {} } = differences;
  const language = path.endsWith('.py') ? 'python' : 'javascript';
  const reworded = (text: string): string =>
    Object.entries(words).reduce((result, [old, word]) => result.replaceAll(old, word), text);
  const rewordedGoal = (goal: Goal): Goal => ({
    ...goal,
    targets: goal.targets.map((one) =>
      one.kind === 'mentions' ? { ...one, word: reworded(one.word) } : one,
    ),
    mayDrop: goal.mayDrop?.map(reworded),
  });
  const withGoals = lesson.steps.filter(({ goal }) => goal);
  return {
    ...lesson,
    id: `${lesson.id}.${language}`,
    files: [{ path, language, text: start }],
    steps: lesson.steps.map((step, index) => ({
      ...step,
      focus: step.focus && { path, key: reworded(step.focus.key) },
      text: reworded(step.text),
      after: step.after && reworded(step.after),
      hints: step.hints?.map(reworded),
      goal: step.goal && rewordedGoal(step.goal),
      solution: solutions[withGoals.indexOf(step)],
      ...steps[index],
    })),
  };
}

export function indented(code: string, spaces: number): string {
  return code.replace(/^(?=.)/gm, ' '.repeat(spaces));
}
