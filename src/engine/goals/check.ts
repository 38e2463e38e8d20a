import { subjectOf } from '../metrics/subject';
import type { FunctionNode, Node } from '../outline/nodes';
import type { Outline, Reader } from '../outline/outline';
import { codeOf } from '../outline/tokens';
import { keyOf, unitWithKey } from '../outline/units';
import { Project } from '../project/project';
import type { FunctionSummary } from '../survey/model';
import { summarise } from '../survey/survey';
import { atLines, code, listOf } from '../text/prose';
import { contains } from '../text/span';
import { checkBehaviour, type Runner } from './behaviour';
import type { Attempt, Goal, GoalCheck, Requirement, Target } from './model';
import {
  givesResult,
  hasDeadCode,
  ignoredParameters,
  lostBetween,
  reachOf,
  wordsIn,
} from '../compare/reading/substance';
import { describeTarget, timesOf } from './wording';

interface Comparison {
  start: Outline;
  before: FunctionNode;
  now: Outline;
  after: FunctionNode;
  reached: Node[];
  /** The function, and the helpers that were written or changed for it. */
  written: FunctionNode[];
}

const LOSSES_NAMED = 4;

/** Without `run` the code is only read, and a goal in a language that can be run is left waiting. */
export async function checkGoal(reader: Reader, attempt: Attempt, run?: Runner): Promise<GoalCheck> {
  const { goal, start: file, text, solution, key, profile } = attempt;
  const start = reader.read(file);
  const comparison = compare(start, reader.read({ path: file.path, text }), key);
  if ('holds' in comparison) {
    const waiting = goal.targets.map((target) => ({ text: describeTarget(target), holds: false }));
    return { met: false, requirements: [...waiting, comparison] };
  }
  const project = new Project();
  const summaries = comparison.written.map((fn) =>
    summarise(subjectOf(comparison.now, fn, project), profile),
  );
  const whole = requirement('The logic is all still there', loss(comparison, goal));
  const solved = solution ? reader.read({ path: file.path, text: solution }) : undefined;
  const { requirement: behaviour, ...found } = await checkBehaviour(
    { attempt, start, now: comparison.now, solved: solved?.syntaxErrors.length ? undefined : solved },
    whole.holds,
    run,
  );
  const requirements = [
    ...goal.targets.map((target) =>
      requirement(describeTarget(target), shortfall(target, comparison, summaries)),
    ),
    whole,
    ...(behaviour ? [behaviour] : []),
  ];
  return { met: requirements.every(({ holds }) => holds), requirements, ...found };
}

function requirement(text: string, fault: string | undefined): Requirement {
  return { text, holds: fault === undefined, status: fault };
}

/** Or what stands in the way of comparing. */
function compare(start: Outline, now: Outline, key: string): Comparison | Requirement {
  if (now.syntaxErrors.length > 0 || (now.frame && !start.frame)) {
    const lines = now.syntaxErrors.map((error) => now.lines.lineAt(error.start));
    return requirement(
      'The code parses',
      lines.length > 0 ? `See ${atLines(lines)}.` : 'Something is left open.',
    );
  }
  const [before, after] = [unitWithKey(start, key), unitWithKey(now, key)];
  if (!before || !after) return requirement(`${code(key)} keeps its name`, 'There is no such function.');
  const reached = reachOf(now, after);
  const isUntouched = (fn: FunctionNode): boolean => {
    const original = unitWithKey(start, keyOf(now, fn));
    return original !== undefined && codeOf(start, original) === codeOf(now, fn);
  };
  const helpers = now.units.filter((fn) => fn !== after && reached.includes(fn) && !isUntouched(fn));
  return { start, before, now, after, reached, written: [after, ...helpers] };
}

function shortfall(
  target: Target,
  { now, written }: Comparison,
  summaries: FunctionSummary[],
): string | undefined {
  if (target.kind === 'mentions') {
    const outermost = written.filter((fn) => !written.some((other) => other !== fn && contains(other, fn)));
    const words = (target.inFile ? [now.root] : outermost).flatMap((node) => wordsIn(now, node));
    const count = words.filter((word) => word === target.word).length;
    return count > target.most ? `It is there ${timesOf(count)}.` : undefined;
  }
  if (target.kind === 'no-hotspot') {
    const hotspot = summaries.find((summary) => summary.hotspot);
    return hotspot && `${code(hotspot.name)} is flagged ${listOf(hotspot.flags.map(({ label }) => label))}.`;
  }
  const over = summaries.find(({ metrics }) => metrics[target.metric] > target.most);
  return over && `${code(over.name)} is at ${over.metrics[target.metric]}.`;
}

function loss(comparison: Comparison, { targets, mayDrop = [] }: Goal): string | undefined {
  const { start, before, now, after, reached, written } = comparison;
  const mentions = targets.filter((target) => target.kind === 'mentions');
  const spared = [...mayDrop, ...mentions.filter(({ most }) => most === 0).map(({ word }) => word)];
  const lost = new Set([
    ...lostBetween(start, before, now, reached),
    ...ignoredParameters(start, before, now, after),
    ...(mentions.some(({ inFile }) => inFile) ? lossesElsewhere(comparison) : []),
  ]);
  const missing = [...lost].filter((piece) => !spared.includes(piece)).map((piece) => code(piece));
  if (missing.length > LOSSES_NAMED) missing.splice(LOSSES_NAMED, Infinity, 'more');
  if (missing.length > 0) return `It no longer uses ${listOf(missing)}.`;
  if (givesResult(before) && !givesResult(after)) return 'It no longer returns its result.';
  return written.some(hasDeadCode) && !hasDeadCode(before) ? 'Part of it can never run.' : undefined;
}

/** A count over the whole file could be met by deleting the other functions. */
function lossesElsewhere({ start, now }: Comparison): string[] {
  return start.units.flatMap((fn) => {
    const kept = unitWithKey(now, keyOf(start, fn));
    return kept ? lostBetween(start, fn, now, reachOf(now, kept)) : [fn.name];
  });
}
