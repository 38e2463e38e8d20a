// Compares two versions of one function by running them.
import type { RunningFacet } from '../language/running';
import { atLines, code, counted, type Prose } from '../text/prose';
import { asRanges, changedLines, linesIn } from './coverage';
import { Maker, type Made } from './inputs/maker';
import { withOneOddValue } from './inputs/one-odd-value';
import { argumentsIn } from './inputs/typed-calls';
import type { LoadedTarget } from './interpreter';
import { isStopped, misfitOf } from './judge';
import type { Both, CompareRequest, FunctionComparison, Witness } from './model';
import type { Pair } from './pairs';
import { Search } from './search';
import { shapesOf } from './shapes/infer';
import { sharedState } from './shared-state';
import { shrunk, withoutIdleParts } from './shrink';
import { Trials, type Trial } from './trials';
import { witnessOf } from './witness';

export type Outcome = Pick<
  FunctionComparison,
  'behaviour' | 'reason' | 'inputs' | 'unreached' | 'witness' | 'notes'
>;

const SIDES = ['before', 'after'] as const;
const BATCH = 20;
/** In inputs. The search ends when nothing new has turned up for a while, and waits longer while a changed line is unreached. */
const PATIENCE = { whenAllReached: 400, otherwise: 600, most: 2_500, odd: 400 };
const COST_OF_STOP = 15;
const MOST_RETRIES = 3;
const ENOUGH_REACHED = 0.6;
const ENDLESS = {
  steps: 'run on without end',
  memory: 'run out of memory',
  output: 'write without end',
  depth: 'call themselves without end',
};

export class Running {
  private readonly maker: Maker;
  private readonly search: Search;
  private readonly trials: Trials;
  private readonly changed: Both<number[]>;
  private readonly reached = { before: new Set<number>(), after: new Set<number>() };
  private readonly tried = new Set<string>();
  /** The first trial that came to each verdict. */
  private readonly examples = new Map<Trial['verdict'], Trial>();
  private readonly counts = { alike: 0, different: 0, unfit: 0, endless: 0, rounding: 0 };
  private readonly notes: Prose[] = [];
  private retries = 0;
  /** The inputs that reached something new. */
  private readonly telling: Made['input'][] = [];

  constructor(
    private readonly pair: Pair,
    private readonly targets: Both<LoadedTarget>,
    private readonly facet: RunningFacet,
    private readonly request: CompareRequest,
  ) {
    this.maker = new Maker(shapesOf([pair.before, pair.after], facet));
    this.search = new Search(this.maker, request.seed);
    this.trials = new Trials(targets, facet, sharedState(pair, facet));
    this.changed = changedLines(pair, { before: targets.before.lines, after: targets.after.lines });
  }

  async outcome(): Promise<Outcome> {
    const { whenAllReached, otherwise, most, odd } = PATIENCE;
    const isAllReached = (): boolean => SIDES.every((side) => this.share(side) === 1);
    const found =
      (await this.tryTypedCalls()) ??
      (await this.explore(false, most, () => (isAllReached() ? whenAllReached : otherwise))) ??
      (this.request.triesOddValues
        ? ((await this.tryOneOddValue()) ?? (await this.explore(true, odd, () => odd)))
        : undefined);
    const { notes, tried, targets, pair } = this;
    if (found) return { behaviour: 'different', inputs: tried.size, witness: this.witness(found), notes };
    const [before, after] = SIDES.map((side) => {
      const lines = [
        ...this.changed[side],
        ...linesIn(pair[side].outline, pair[side].fn, targets[side].lines),
      ];
      return asRanges(
        lines.filter((line) => !this.reached[side].has(line)),
        targets[side].lines,
      );
    });
    const reason = this.doubt();
    notes.push(...this.harmlessDifferences());
    return {
      behaviour: reason ? 'unknown' : 'same',
      reason,
      inputs: tried.size,
      unreached: { before: before ?? [], after: after ?? [] },
      notes,
    };
  }

  private witness(trial: Trial): Witness {
    return witnessOf(trial, this.pair.before.fn, this.facet.notation, this.changed);
  }

  /** Each is tried in several worlds. */
  private async tryTypedCalls(): Promise<Trial | undefined> {
    for (const call of this.request.calls ?? []) {
      const values = argumentsIn(call, this.pair.before.fn, this.facet);
      if (typeof values === 'string') {
        this.notes.push(values);
        continue;
      }
      const inputs = Array.from({ length: BATCH }, () => ({
        ...this.search.next().input,
        arguments: values,
      }));
      const trials = await this.trials.of(inputs.filter((input) => this.isNew(input)));
      for (const trial of trials) if (await this.weigh(trial)) return withoutIdleParts(trial, this.trials);
    }
    return undefined;
  }

  /** Chance seldom puts an odd value in just the place that matters, on an input that gets that far. */
  private async tryOneOddValue(): Promise<Trial | undefined> {
    const inputs = this.telling
      .flatMap(withOneOddValue)
      .slice(0, PATIENCE.most)
      .filter((input) => this.isNew(input));
    while (inputs.length > 0)
      for (const trial of await this.trials.of(inputs.splice(0, BATCH)))
        if (await this.weigh(trial)) return withoutIdleParts(trial, this.trials);
    return undefined;
  }

  private isNew(input: Made['input']): boolean {
    return this.tried.size < this.tried.add(JSON.stringify(input)).size;
  }

  private async explore(isOdd: boolean, most: number, patience: () => number): Promise<Trial | undefined> {
    const { search, trials, maker } = this;
    const { effort = 1 } = this.request;
    search.idle = 0;
    // The first batches are small, in case every run has to be stopped.
    for (
      let spent = 0, size = 1;
      spent < most * effort && search.isHopeful(patience() * effort);
      size = Math.min(BATCH, size * 2)
    ) {
      const batch = Array.from({ length: size }, () => search.next(isOdd)).filter(({ input }) =>
        this.isNew(input),
      );
      search.idle += size - batch.length;
      spent += size;
      const done = await trials.of(batch.map(({ input }) => input));
      const hasHung = done.some(({ runs }) =>
        SIDES.some((side) => isStopped(runs[side]) && runs[side].lines.length === 0),
      );
      for (const [index, trial] of done.entries()) {
        const made = batch[index] as Made;
        if (search.learn(made, [trial.runs.before, trial.runs.after])) this.telling.push(made.input);
        if (trial.verdict === 'endless') spent += COST_OF_STOP;
        if (!(await this.weigh(trial))) continue;
        if (this.request.skipsShrinking) return trial;
        const small = await trials.again(await shrunk(made, trial, maker, trials));
        return small.verdict === 'different' ? small : trials.again(trial);
      }
      // What hangs inside the interpreter is ended by a timer, and is too slow to go on with.
      if (hasHung) break;
    }
    return undefined;
  }

  /** Takes note of a trial, and says whether it shows a difference that repeats. */
  private async weigh(first: Trial): Promise<boolean> {
    const isSlow =
      first.verdict === 'different' && isStopped(first.runs.before) !== isStopped(first.runs.after);
    if (isSlow && ++this.retries > MOST_RETRIES) return false;
    const trial = first.verdict === 'different' ? await this.trials.again(first) : first;
    const { verdict, runs, difference } = trial;
    this.counts[verdict]++;
    if (!this.examples.get(verdict)?.difference && (difference || !this.examples.has(verdict)))
      this.examples.set(verdict, trial);
    if (verdict !== 'unfit' && (verdict !== 'endless' || runs.before.events.length > 0))
      for (const side of SIDES) for (const line of runs[side].lines) this.reached[side].add(line);
    return verdict === 'different';
  }

  private share(side: keyof Both<unknown>): number {
    const lines = this.changed[side];
    return lines.length === 0
      ? 1
      : lines.filter((line) => this.reached[side].has(line)).length / lines.length;
  }

  /** Why finding no difference says too little. */
  private doubt(): Prose | undefined {
    const { alike, rounding, unfit, endless } = this.counts;
    const short = SIDES.find((side) => this.share(side) < ENOUGH_REACHED);
    if (alike + rounding > 0 && !short) return undefined;
    const stop = this.examples.get('endless')?.runs.before.endings.at(-1);
    if (stop?.kind === 'stopped' && endless >= unfit && endless > alike)
      return `Both versions ${ENDLESS[stop.limit]}, and were stopped at line ${stop.line}.`;
    const failing = this.examples.get('unfit')?.runs.before;
    const misfit = failing && misfitOf(failing, this.facet);
    if (misfit && unfit > alike)
      return `The inputs do not suit the original, which fails on line ${misfit.line} with ${code(`${misfit.type}: ${misfit.message}`, 120)}. Add a call of your own.`;
    const side = short ?? 'before';
    const missed = this.changed[side].filter((line) => !this.reached[side].has(line));
    const version = side === 'before' ? 'the original' : 'the new version';
    return `${counted(this.tried.size, 'input')} reached too little of what changed: none got to ${atLines(missed)} of ${version}. Add a call of your own.`;
  }

  private harmlessDifferences(): Prose[] {
    return (['unfit', 'rounding'] as const).flatMap((verdict) => {
      const trial = this.examples.get(verdict);
      if (!trial?.difference) return [];
      const { call, before, after } = this.witness(trial);
      const why =
        verdict === 'unfit'
          ? 'The original fails on this input, so it proves nothing.'
          : 'That is only rounding.';
      return `On ${code(call, 100)} the original ${code(before, 100)}, and the new version ${code(after, 100)}. ${why}`;
    });
  }
}
