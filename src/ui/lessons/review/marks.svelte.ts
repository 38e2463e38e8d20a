// What the code that a learner sent makes of a goal. Their own word that they met it counts for nothing.
import type { Attempt, GoalCheck } from '../../../engine/goals/model';
import { firstFailure } from '../../../engine/goals/standing';
import type { Prose } from '../../../engine/text/prose';
import type { Lesson, Step, Work } from '../../../lessons/model';
import { attemptAt } from '../../../lessons/proofread';
import type { CallOptions } from '../../../worker/compare-client';
import { causeOf } from '../../kit/cause';
import { analysis } from '../../state';

export const STANDINGS = {
  reading: 'Checking',
  waiting: 'Not run yet',
  met: 'Met',
  unmet: 'Not met',
  failed: 'Not checked',
};

class Mark {
  check = $state.raw<GoalCheck>();
  #error = $state.raw<unknown>();
  /** Settles once the code has been read. */
  readonly read: Promise<unknown>;

  constructor(readonly attempt: Attempt) {
    this.read = analysis.engine.checkGoal(attempt).then(
      (check) => (this.check = check),
      (error: unknown) => (this.#error = error),
    );
  }

  get awaitsRun(): boolean {
    return this.check?.awaitsRun === true;
  }

  get standing(): keyof typeof STANDINGS {
    if (this.check && firstFailure(this.check)) return 'unmet';
    if (this.#error) return 'failed';
    if (!this.check) return 'reading';
    return this.check.met ? 'met' : 'waiting';
  }

  get fault(): Prose | undefined {
    const failure = this.check && firstFailure(this.check);
    if (failure) return `Wanted: ${failure.text}. ${failure.status ?? ''}`;
    return this.#error ? causeOf(this.#error) : undefined;
  }

  /** One learner's code that hangs does not hold up the others'. */
  async run(options: CallOptions): Promise<void> {
    const { runner } = await import('../../compare/runner');
    try {
      this.check = await runner.checkGoal(this.attempt, options);
      this.#error = undefined;
    } catch (error) {
      options.signal?.throwIfAborted();
      this.#error = error;
    }
  }
}

const known = new WeakMap<Step, Record<string, Mark>>();

/** Undefined where the step has no goal, or they sent its file as it was handed out. */
export function markOf(lesson: Lesson, step: Step, { edited }: Work): Mark | undefined {
  const text = edited?.find(({ path }) => path === step.focus?.path)?.text;
  const attempt = step.kind === 'edit' && text !== undefined && attemptAt(lesson, step, text);
  if (!attempt) return undefined;
  const marks = known.get(step) ?? {};
  known.set(step, marks);
  return (marks[JSON.stringify(text)] ??= new Mark(attempt));
}

export async function runAll(marks: readonly Mark[], options: CallOptions): Promise<void> {
  for (const mark of marks) if (mark.awaitsRun) await mark.run(options);
}
