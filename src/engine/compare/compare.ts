// Compares two versions of a file, function by function.
import { languageOf } from '../language/language';
import type { Metrics } from '../language/figures';
import { subjectOf } from '../metrics/subject';
import type { FunctionNode } from '../outline/nodes';
import type { Outline, Reader } from '../outline/outline';
import { keyOf } from '../outline/units';
import { Project } from '../project/project';
import { combined } from '../sketches/gain';
import { atLines, type Prose } from '../text/prose';
import type { SourceFile } from '../text/source';
import { spanOf } from '../text/span';
import type { Interpreter, Interpreters, LoadedTarget, Target } from './interpreter';
import type { Both, CompareRequest, FileComparison, FunctionComparison, Progress } from './model';
import { pairsOf, type Pair } from './pairs';
import { changeBetween } from './reading/read';
import { Running, type Outcome } from './running';

const NAMES = { before: 'The original', after: 'The new version' };

export async function compare(
  readers: Both<Reader>,
  request: CompareRequest,
  interpreters: Interpreters,
  onProgress?: (progress: Progress) => void,
): Promise<FileComparison> {
  const outlines = { before: readers.before.read(request.before), after: readers.after.read(request.after) };
  const { pairs, unpaired } = pairsOf(outlines, request.key, request.renamedTo);
  const project = new Project();
  const metricsOf = (outline: Outline, fn: FunctionNode): Metrics => subjectOf(outline, fn, project).metrics;
  const functions: FunctionComparison[] = [];
  for (const pair of pairs) {
    const key = {
      before: keyOf(outlines.before, pair.before.fn),
      after: keyOf(outlines.after, pair.after.fn),
    };
    onProgress?.({ name: key.before, done: functions.length, total: pairs.length });
    const after = metricsOf(outlines.after, pair.after.fn);
    functions.push({
      name: pair.before.fn.name,
      key,
      before: metricsOf(outlines.before, pair.before.fn),
      after,
      afterWithHelpers: combined([after, ...pair.newHelpers.map((fn) => metricsOf(outlines.after, fn))]),
      ...(await behaviourOf(pair, request, interpreters)),
    });
  }
  const problem = syntaxProblem(outlines);
  return { functions, unpaired, ...(problem && { problem }) };
}

function syntaxProblem(outlines: Both<Outline>): Prose | undefined {
  const side = (['after', 'before'] as const).find((each) => outlines[each].syntaxErrors.length > 0);
  const lines = side && outlines[side].syntaxErrors.map(({ start }) => outlines[side].lines.lineAt(start));
  return side && lines && `${NAMES[side]} has a syntax error on ${atLines(lines)}.`;
}

function unknown(reason: Prose): Outcome {
  return { behaviour: 'unknown', reason, notes: [] };
}

async function behaviourOf(
  pair: Pair,
  request: CompareRequest,
  interpreters: Interpreters,
): Promise<Outcome & Pick<FunctionComparison, 'method'>> {
  const facet = await languageOf(pair.before.outline).running?.();
  const starting = facet && interpreters(request.before.language);
  if (!facet || !starting) return { method: 'read', ...read(pair) };
  const interpreter = await starting;
  const opened: LoadedTarget[] = [];
  try {
    const obstacle = changedParameters(pair);
    if (obstacle) return { method: 'run', ...unknown(obstacle) };
    for (const side of ['before', 'after'] as const) {
      const loaded = await load(interpreter, request[side], pair[side].fn);
      if ('reason' in loaded)
        return { method: 'run', ...unknown(`${NAMES[side]} could not be run. ${loaded.reason}`) };
      opened.push(loaded);
    }
    const [before, after] = opened as [LoadedTarget, LoadedTarget];
    const running = new Running(pair, { before, after }, facet, request);
    // An interpreter gives up on code that hangs inside it, and the other functions can still be compared.
    const outcome = await running
      .outcome()
      .catch((error: unknown) => unknown(`It could not be run to the end. ${(error as Error).message}`));
    return { method: 'run', ...outcome };
  } finally {
    await Promise.allSettled(opened.map((target) => target.close()));
  }
}

export function load(
  interpreter: Interpreter,
  file: SourceFile,
  fn: FunctionNode,
): ReturnType<Interpreter['load']> {
  const target: Target = { file, name: fn.name, owner: fn.owner, extent: spanOf(fn.extent) };
  return interpreter.load(target);
}

function read({ before, after }: Pair): Outcome {
  const problem = syntaxProblem({ before: before.outline, after: after.outline });
  const change = problem ? undefined : changeBetween(before, after);
  if (change) return { behaviour: 'different', reason: change, notes: [] };
  return unknown(
    problem ?? 'Reading found no slip, but cannot show that the versions do the same. Run your tests.',
  );
}

/** One call cannot be made of both if they take different things. A new parameter with a default does no harm. */
function changedParameters({ before, after }: Pair): Prose | undefined {
  const [old, now] = [before, after].map(({ fn }) => fn.parameters.filter(({ isSelf }) => !isSelf)) as [
    FunctionNode['parameters'],
    FunctionNode['parameters'],
  ];
  const namesOf = (parameters: typeof old): string[] =>
    parameters.map(({ names }) => names.map(({ text }) => text).join());
  const [was, is] = [namesOf(old), namesOf(now)];
  const hasMoved = was.some((name, index) => is.includes(name) && is.indexOf(name) !== index);
  const isCallable =
    now.length >= old.length &&
    now.slice(old.length).every(({ defaultValue, isRest }) => defaultValue || isRest);
  return hasMoved || !isCallable
    ? 'Its parameters have changed, so one call does not suit both versions. Compare its callers.'
    : undefined;
}
