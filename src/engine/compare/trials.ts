// Runs both versions on the same inputs.
import type { RunningFacet } from '../language/running';
import type { Limits, LoadedTarget, Run } from './interpreter';
import { isStopped, judge, type Judgement } from './judge';
import type { Both } from './model';
import type { Input } from './values';

export const LIMITS: Limits = { steps: 2_000, output: 10_000 };
/** For a version that was stopped where the other ended. It may only have been slower. */
const GENEROUS: Limits = { steps: 200_000, output: 1_000_000 };

export interface Trial extends Judgement {
  input: Input;
  runs: Both<Run>;
}

export class Trials {
  constructor(
    private readonly targets: Both<LoadedTarget>,
    private readonly facet: RunningFacet,
    private readonly isShared: (name: string) => boolean,
  ) {}

  async of(inputs: Input[], limits = LIMITS): Promise<Trial[]> {
    const before = await this.targets.before.run(inputs, limits);
    const after = await this.targets.after.run(inputs, limits);
    return inputs.map((input, index) => {
      const runs = { before: before[index] as Run, after: after[index] as Run };
      return { input, runs, ...judge(runs, this.facet, this.isShared) };
    });
  }

  /** Runs it again, with more room if a version was stopped. */
  async again({ input, runs }: Trial): Promise<Trial> {
    const [trial] = await this.of(
      [input],
      isStopped(runs.before) !== isStopped(runs.after) ? GENEROUS : LIMITS,
    );
    return trial as Trial;
  }
}
