// Makes a witness as small as it can be while the versions still differ on it.
import { LEFT_OUT, type Made, type Maker, type Recipe } from './inputs/maker';
import { isStopped } from './judge';
import type { Trial, Trials } from './trials';
import type { Input, Members, Value } from './values';

const MOST_TRIES = 200;
/** A run that is stopped takes this many times as long as others. */
const COST_OF_STOP = 10;

export async function shrunk(made: Made, found: Trial, maker: Maker, trials: Trials): Promise<Trial> {
  let [best, { recipe }, tries] = [found, made, 0];
  const attempt = async (changed: Recipe): Promise<boolean> => {
    const candidate = maker.make(changed, () => 0, made.isOdd);
    if (tries > MOST_TRIES || sizeOf(candidate.input) >= sizeOf(best.input)) return false;
    const [trial] = (await trials.of([candidate.input])) as [Trial];
    tries += isStopped(trial.runs.before) || isStopped(trial.runs.after) ? COST_OF_STOP : 1;
    if (trial.verdict !== found.verdict || !trial.difference) return false;
    [best, recipe] = [trial, candidate.recipe];
    return true;
  };
  for (let round = 0; round < 2; round++)
    for (const path of [...recipe.keys()]) {
      if (!recipe.has(path) || recipe.get(path) === LEFT_OUT) continue;
      if (path.endsWith(']') && (await attempt(new Map(recipe).set(path, LEFT_OUT)))) continue;
      if (path.endsWith(']') && (await attempt(new Map(recipe).set(path, LEFT_OUT).set('times', 0))))
        continue;
      if (await attempt(new Map([...recipe].filter(([other]) => !other.startsWith(path))))) continue;
      for (const seed of [0, 1, 2, 3, 4, 5])
        if ((await attempt(new Map(recipe).set(path, seed))) && seed === 0) break;
    }
  return withoutIdleParts(best, trials);
}

function sizeOf(input: Input): number {
  const text = JSON.stringify(input);
  return (
    text.length +
    40 * (text.split('"fails"').length + (input.times ?? 1)) +
    20 * text.split('"stand-in"').length
  );
}

/** Leaves out each part of the world that changes neither version's outcome. */
export async function withoutIdleParts(found: Trial, trials: Trials): Promise<Trial> {
  const input = structuredClone(found.input);
  const outcomeOf = ({ verdict, difference, runs }: Trial): string =>
    JSON.stringify([verdict, difference, runs.before.lines, runs.after.lines]);
  let [best, tries] = [found, 0];
  const holders: Members[] = [
    input.world,
    input.globals ?? {},
    ...[input.receiver, ...input.arguments].flatMap(membersOf),
  ];
  for (const members of holders)
    for (const [name, value] of Object.entries(members)) {
      if (++tries > MOST_TRIES / 4) return best;
      Reflect.deleteProperty(members, name);
      const [trial] = (await trials.of([structuredClone(input)])) as [Trial];
      if (outcomeOf(trial) === outcomeOf(found)) best = trial;
      else holders.push(...membersOf((members[name] = value)));
    }
  return best;
}

function membersOf(value: Value | undefined): Members[] {
  return value?.kind === 'stand-in' && value.members ? [value.members] : [];
}
