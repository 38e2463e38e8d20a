// Looks for inputs that reach something new, by varying those that have.
import { Dice } from './inputs/dice';
import { FIRST_EDGE, type Made, type Maker, type Recipe } from './inputs/maker';
import type { Run } from './interpreter';

export class Search {
  private readonly dice: Dice;
  private readonly seen = new Set<string>();
  private readonly kept: Recipe[] = [];
  /** Each value of each kept input is put at each of its edges, once. */
  private readonly untried: [Recipe, path: string, seed: number][] = [];
  private isFirst = true;
  /** How many inputs have been tried since one reached something new. */
  idle = 0;

  constructor(
    private readonly maker: Maker,
    seed = 1,
  ) {
    this.dice = new Dice(seed);
  }

  next(triesOddValues = false): Made {
    const { dice, kept, maker } = this;
    if (this.isFirst) {
      this.isFirst = false;
      return maker.make(new Map(), () => 0);
    }
    if (this.untried.length > 0 && dice.chance(0.5)) {
      const [[start, path, seed]] = this.untried.splice(dice.below(this.untried.length), 1) as [
        [Recipe, string, number],
      ];
      return maker.make(new Map(start).set(path, seed), () => dice.next());
    }
    const recipe = kept.length === 0 || dice.chance(0.3) ? new Map<string, number>() : this.varied();
    return maker.make(recipe, () => dice.next(), triesOddValues);
  }

  /** Whether the search is worth going on with, given how many idle inputs it may spend. */
  isHopeful(patience: number): boolean {
    return this.idle < patience * (this.untried.length > 0 ? 2 : 1);
  }

  /** Says whether the runs reached anything new. */
  learn({ recipe, edges }: Made, runs: Run[]): boolean {
    const known = this.seen.size;
    for (const [version, run] of runs.entries())
      for (const mark of marksOf(run)) this.seen.add(`${version} ${mark}`);
    const isNew = this.seen.size > known;
    this.idle = isNew ? 0 : this.idle + 1;
    if (!isNew) return false;
    this.kept.push(recipe);
    for (const [path, count] of edges)
      // Two items of a list stand for all.
      for (let index = 0; index < count && !/\[(?:[2-9]|\d\d)\]/.test(path); index++)
        this.untried.push([recipe, path, FIRST_EDGE - index]);
    return true;
  }

  private varied(): Recipe {
    const { dice, kept } = this;
    // The later an input was found, the further it has got.
    const recipe = new Map(kept[Math.max(dice.below(kept.length), dice.below(kept.length))]);
    const paths = [...recipe.keys()];
    for (let count = dice.pick([1, 2, 3, 5, Math.ceil(paths.length / 4)]); count > 0; count--) {
      const path = dice.pick(paths);
      const item = /^(.*)\[\d+\]/.exec(path);
      if (item && dice.chance(0.2)) copy(recipe, recipe, item[0], `${item[1]}[${dice.below(4)}]`);
      else if (dice.chance(0.1)) copy(dice.pick(kept), recipe, path, path);
      else recipe.delete(path);
    }
    return recipe;
  }
}

/** Makes the value at one path from the choices of that at another. */
function copy(source: Recipe, target: Map<string, number>, from: string, to: string): void {
  for (const [path, seed] of [...source])
    if (path.startsWith(from)) target.set(to + path.slice(from.length), seed);
}

function marksOf({ lines, branches, endings, events }: Run): string[] {
  return [
    ...lines.map((line) => `line ${line}`),
    ...branches.map((branch) => `branch ${branch}`),
    ...endings.map((ending) => `${ending.kind} ${ending.line}`),
    `events ${Math.ceil(Math.log2(events.length + 1))}`,
  ];
}
