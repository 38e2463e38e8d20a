// Whether an answer behaves as it should: by running where it can be run, and otherwise by reading.
import type { CompareRequest, FileComparison, FunctionComparison } from '../compare/model';
import { changeBetween } from '../compare/reading/read';
import { changedDecision, type Version } from '../compare/reading/decisions';
import { reachOf } from '../compare/reading/substance';
import { languageOf } from '../language/language';
import type { FunctionNode } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { keyOf, unitWithKey } from '../outline/units';
import { sumOver } from '../text/collections';
import { code, counted, type Prose } from '../text/prose';
import type { SourceFile } from '../text/source';
import type { Attempt, GoalCheck, Requirement } from './model';

export interface Runner {
  compare(request: CompareRequest): Promise<FileComparison>;
  canRun(file: SourceFile, key: string): Promise<boolean>;
}

interface Versions {
  attempt: Attempt;
  start: Outline;
  now: Outline;
  solved?: Outline;
}

type Finding = Pick<GoalCheck, 'awaitsRun' | 'difference'> & { requirement?: Requirement };

const READ = 'Reading finds no changed test, swapped value or dropped error';
const RUN = {
  start: 'It behaves as it did, when run',
  solution: 'It behaves as the solution does, when run',
};

/** `isWhole` is false when part of the logic is missing, which reading would report a second time. */
export async function checkBehaviour(versions: Versions, isWhole: boolean, run?: Runner): Promise<Finding> {
  const { attempt, start, now, solved } = versions;
  const mayChange = attempt.goal.changesBehaviour;
  const read = (why: Prose): Finding => (mayChange ? {} : { requirement: byReading(versions, isWhole, why) });
  if (!languageOf(start).running) return read('This language is read, not run.');
  if (mayChange && !solved) return {};
  const keys = keysToRun(versions, now);
  if (keys.length === 0) return read('Its parameters have changed, so it was not run.');

  // A run does not tell one error's message from another's, so a guard that has moved is left to reading.
  const slip = mayChange || !isWhole ? undefined : blamed(versions, changedDecision);
  if (!run)
    return {
      awaitsRun: true,
      requirement: { text: 'It behaves as it should, when run', holds: false, status: slip },
    };

  const control = solved && !mayChange ? await runControl(versions, solved, run) : [];
  const isChangeMeant = mayChange || control.some(({ behaviour }) => behaviour === 'different');
  const against = solved && isChangeMeant ? 'solution' : 'start';
  const reference = against === 'solution' && solved ? solved : start;
  const results = await runAll(attempt, reference, now, keys, run);
  const text = RUN[against];

  const different = results.find(({ behaviour }) => behaviour === 'different');
  if (different) {
    const status =
      slip ?? (different.witness ? `A run of ${code(different.name)} shows otherwise.` : different.reason);
    return {
      requirement: { text, holds: false, status },
      difference: { comparison: different, against, text: reference.text },
    };
  }
  if (slip && against === 'start') return { requirement: { text, holds: false, status: slip } };
  const unknown = results.find(({ behaviour }) => behaviour === 'unknown');
  if (!unknown) return { requirement: { text, holds: true, basis: evidenceOf(results) } };
  // The lesson's own code may be what cannot be run, and that is no fault of the answer.
  const isAnswersFault = !unknown.inputs && (await run.canRun(attempt.start, unknown.key.before));
  if (isAnswersFault) return { requirement: { text, holds: false, status: unknown.reason } };
  return read(`Running it settled nothing. ${unknown.reason ?? ''}`.trim());
}

function byReading(versions: Versions, isWhole: boolean, why: Prose): Requirement {
  if (!isWhole) return { text: READ, holds: false };
  const status = blamed(versions, changeBetween);
  return status
    ? { text: READ, holds: false, status }
    : { text: READ, holds: true, basis: `${why} It may still behave differently.` };
}

/** A solution that is itself blamed changes behaviour on purpose, so the answer is held against that. */
function blamed(
  { attempt: { key }, start, now, solved }: Versions,
  blame: (before: Version, after: Version) => Prose | undefined,
): Prose | undefined {
  const between = (before: Outline, after: Outline): Prose | undefined => {
    const [old, fn] = [unitWithKey(before, key), unitWithKey(after, key)];
    return old && fn && blame({ outline: before, fn: old }, { outline: after, fn });
  };
  return between(solved && between(start, solved) ? solved : start, now);
}

function evidenceOf(results: FunctionComparison[]): Prose | undefined {
  const inputs = sumOver(results, (result) => result.inputs ?? 0);
  return inputs > 0
    ? `No difference on ${counted(inputs, 'input')}. That is evidence, not proof.`
    : undefined;
}

/** Of the start's functions. One that takes other parameters cannot be given the same input, so its callers are run. */
function keysToRun({ attempt: { goal, key }, start, solved }: Versions, version: Outline): string[] {
  const focus = unitWithKey(start, key);
  if (!focus) return [];
  const keepsParameters = (fn: FunctionNode, outline: Outline): boolean => {
    const twin = unitWithKey(outline, keyOf(start, fn));
    return twin !== undefined && takeTheSame({ outline: start, fn }, { outline, fn: twin });
  };
  const isFocusRun = keepsParameters(focus, version) || (solved && keepsParameters(focus, solved));
  const isWholeFile = goal.targets.some((target) => target.kind === 'mentions' && target.inFile);
  const others = start.units.filter(
    (fn) =>
      fn !== focus &&
      keepsParameters(fn, version) &&
      (isWholeFile || !isFocusRun) &&
      reachOf(start, fn).includes(focus),
  );
  return [...(isFocusRun ? [focus] : []), ...others].map((fn) => keyOf(start, fn));
}

function takeTheSame(before: Version, after: Version): boolean {
  const [old, now] = [before.fn.parameters, after.fn.parameters];
  return (
    now.slice(old.length).every(({ defaultValue }) => defaultValue) &&
    old.every(({ type, names }, index) => {
      const twin = now[index];
      if (twin?.names.length !== names.length) return false;
      return !type || !twin.type || textOf(before.outline, type) === textOf(after.outline, twin.type);
    })
  );
}

async function runAll(
  { start: file }: Attempt,
  before: Outline,
  after: Outline,
  keys: string[],
  run: Runner,
): Promise<FunctionComparison[]> {
  const results: FunctionComparison[] = [];
  for (const key of keys.filter((each) => unitWithKey(before, each))) {
    const request = { before: { ...file, text: before.text }, after: { ...file, text: after.text }, key };
    results.push(...(await run.compare(request)).functions);
    if (results.some(({ behaviour }) => behaviour === 'different')) break;
  }
  return results;
}

let lastControl: { question: string; results: FunctionComparison[] } | undefined;

/** The solution against the start. It is the same at every keystroke, so the last is remembered. */
async function runControl(versions: Versions, solved: Outline, run: Runner): Promise<FunctionComparison[]> {
  const { attempt, start } = versions;
  const keys = keysToRun(versions, solved);
  const question = JSON.stringify([attempt.start, solved.text, keys]);
  if (lastControl?.question === question) return lastControl.results;
  const results = await runAll(attempt, start, solved, keys, run);
  // A run that was cut short says nothing of the next.
  if (results.every(({ behaviour }) => behaviour !== 'unknown')) lastControl = { question, results };
  return results;
}
