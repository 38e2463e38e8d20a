import { DEFAULT_PROFILE } from '../../engine/metrics/profiles';
import type { Assessment } from '../../engine/survey/model';
import type { FunctionId, SourceFile } from '../../engine/text/source';
import type { Lesson, Step } from '../../lessons/model';
import { analysis } from '../state';

/** What the engine says of a function in a lesson's starting code, whatever the learner has made of it since. */
class StartingPoint {
  detail = $state.raw<Assessment>();
  fault = $state.raw<unknown>();

  constructor(
    private readonly lesson: Lesson,
    private readonly id: FunctionId,
  ) {
    void this.load();
  }

  async load(): Promise<void> {
    const { files, profile = DEFAULT_PROFILE } = this.lesson;
    try {
      this.detail = await analysis.engine.assessApart(files, this.id, profile);
      this.fault = this.detail ? undefined : new Error(`The starting code has no function “${this.id.key}”.`);
    } catch (error) {
      this.fault = error;
    }
  }
}

const known = new WeakMap<SourceFile[], Record<string, StartingPoint>>();

export function startingPoint(lesson: Lesson, { focus }: Step): StartingPoint | undefined {
  if (!focus) return undefined;
  const points = known.get(lesson.files) ?? {};
  known.set(lesson.files, points);
  return (points[JSON.stringify([focus.path, focus.key])] ??= new StartingPoint(lesson, focus));
}
