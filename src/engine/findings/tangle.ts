// Finds the calculation inside a function that also has effects.
import type { FunctionNode, Node } from '../outline/nodes';
import { codeOf } from '../outline/tokens';
import { ancestors, enclosing, findAll, isCompound, someNode, walk, walkFlow } from '../outline/walk';
import type { Site } from '../patterns/site';
import { dottedPath } from '../semantics/call-paths';
import { namesSetBy } from '../semantics/changes';
import { commits, effectsIn, isInputOutput, type EffectSite } from '../semantics/effects';
import { isReturnOfValue, isValueUsed } from '../semantics/exits';
import { hasWord, parameterNames } from '../semantics/names';
import { stateChangesIn } from '../semantics/state';
import { wordSet } from '../text/names';
import type { Span } from '../text/span';
import { purityOf } from './purity';

export type Tangle =
  /** Its only effect is to read the clock or a random value, which a parameter could bring. */
  | { form: 'hidden-input'; effects: [EffectSite, ...EffectSite[]]; isSmall: boolean }
  /** A stretch of pure calculation stands between its input and its output. */
  | { form: 'sandwich'; effects: EffectSite[]; core: Span }
  /** Its rules and arithmetic are threaded between its reads and writes. `steps` are their statements. */
  | { form: 'threaded'; effects: EffectSite[]; steps: Node[] };

const FEWEST_DECISIONS = 3;
const FEWEST_LINES = 6;
const WAITS = /sleep|timeout|interval|after|tick|timer|since|until|nano|perf|monotonic|hrtime/i;

const AMOUNTS = wordSet('total subtotal sum amount score price cost fee tax balance discount points pay');
const DECISIONS = wordSet('arm ternary loop case');
/** Chance is the whole point of these. */
const DRAWS = wordSet('random rand generate select pick choose sample shuffle weighted');

/** Building a string and counting are no arithmetic worth a test. */
function computes(node: Node): boolean {
  if (node.kind !== 'binary' && node.kind !== 'assignment') return false;
  if (/^[-+]=$/.test(node.operator))
    return hasWord(dottedPath(node.children[0]), AMOUNTS) && node.children.at(-1)?.kind !== 'literal';
  return (
    findAll(node, 'name').length > 0 &&
    /^[*/]=?$/.test(node.operator) &&
    !node.children.some((side) => side.kind === 'literal' && side.form === 'string')
  );
}

function isCalculation(nodes: readonly Node[], fewest = FEWEST_DECISIONS): boolean {
  let decisions = 0;
  for (const node of nodes) walk(node, ({ kind }) => void (decisions += Number(DECISIONS.has(kind))));
  return decisions >= fewest && nodes.some((node) => someNode(node, computes));
}

/** A value that is only a default, or is only handed on to be printed or stored, decides nothing here. */
function isIncidental(fn: FunctionNode, node: Node): boolean {
  const { parent } = node;
  if (namesSetBy(parent).some(({ text }) => parameterNames(fn).includes(text))) return true;
  if (parent?.kind === 'call' && parent.arguments.includes(node)) return true;
  return [...ancestors(node)].some(
    (above) =>
      above.kind === 'parameter' ||
      above.kind === 'collection' ||
      (above.kind === 'logical' && above.parent?.kind !== 'arm') ||
      (above.kind === 'assignment' && above.targets[0]?.kind !== 'name'),
  );
}

/** It gives a result and does nothing else, so the hidden input is all that keeps it from being pure. */
function onlyAnswers(site: Site): boolean {
  const { fn } = site;
  const gives = fn.body.tail ?? findAll(fn, 'exit', walkFlow).some(isReturnOfValue);
  const acts = findAll(fn, 'call').some(
    (call) => call.parent?.kind === 'statement' && !/^(?:push|append|add)$/.test(call.name),
  );
  return Boolean(gives) && !acts && !stateChangesIn(site).length;
}

/** The time goes into a variable on which two tests, or a test and some arithmetic, depend. */
function isRuledByClock({ fn }: Site, { kind, node }: EffectSite): boolean {
  const setter = enclosing(node, 'binding') ?? enclosing(node, 'assignment');
  const names = namesSetBy(setter).map(({ text }) => text);
  const tests = [...findAll(fn, 'arm'), ...findAll(fn, 'ternary')].filter(({ condition }) =>
    someNode(condition, (part) => part === node || (part.kind === 'name' && names.includes(part.text))),
  );
  return kind === 'clock' && tests.length + Number(tests.length > 0 && someNode(fn.body, computes)) > 1;
}

function hiddenInput(site: Site, effects: EffectSite[]): Tangle | undefined {
  const { outline, fn } = site;
  const [first, ...more] = effects;
  const isInput = ({ kind, path, node }: EffectSite): boolean =>
    (kind === 'clock' || kind === 'random') &&
    !WAITS.test(path) &&
    node.kind === 'call' &&
    !node.arguments.length;
  const isSmall = !isCalculation([fn.body]);
  if (!first || !effects.every(isInput) || (isSmall && !isRuledByClock(site, first))) return undefined;
  if (isIncidental(fn, first.node) || hasWord(fn.name, DRAWS) || !onlyAnswers(site)) return undefined;
  // One value cannot stand for two draws, nor for a time that moves on while a loop runs.
  const repeats = findAll(fn, 'loop').some((loop) => effectsIn(outline, loop).length);
  const isOneValue = more.every(
    ({ kind, node }) => kind === 'clock' && codeOf(outline, node) === codeOf(outline, first.node),
  );
  return !repeats && isOneValue ? { form: 'hidden-input', effects: [first, ...more], isSmall } : undefined;
}

function sandwich(site: Site, effects: EffectSite[]): Tangle | undefined {
  const { outline, fn } = site;
  if (!effects.some(isInputOutput) || !isCalculation([fn.body])) return undefined;
  const runs: Node[][] = [[]];
  for (const statement of fn.body.statements.slice(fn.docstring ? 1 : 0)) {
    const leaves = someNode(statement, leavesOrWaits, walkFlow);
    const isPure = !leaves && purityOf(site, statement).purity === 'pure';
    if (isPure) runs.at(-1)?.push(statement);
    else runs.push([]);
  }
  const [core] = runs
    .filter((run) => isCalculation(run))
    .map((run) => ({ start: run[0]?.start ?? 0, end: run.at(-1)?.end ?? 0 }))
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  return core && outline.lines.heightOf(core) >= FEWEST_LINES
    ? { form: 'sandwich', effects: effects.filter(isInputOutput), core }
    : undefined;
}

/** It sets nothing but locals, and what it asks of the world it only reads. */
function onlyWorksOut(site: Site, statement: Node): boolean {
  const acts = (node: Node): boolean =>
    node.kind === 'exit' ||
    (node.kind === 'call' && !isValueUsed(node)) ||
    (node.kind === 'suspend' && !isValueUsed(node));
  return (
    !someNode(statement, acts, walkFlow) &&
    !effectsIn(site.outline, statement).some(commits) &&
    someNode(statement, (node) => namesSetBy(node).length > 0)
  );
}

function threaded(site: Site, all: EffectSite[]): Tangle | undefined {
  const { outline, fn } = site;
  const effects = all.filter(isInputOutput);
  const fetches = (statement: Node): boolean =>
    !isCompound(statement) && effectsIn(outline, statement).length > 0;
  const steps = fn.body.statements.filter(
    (statement) => onlyWorksOut(site, statement) && !fetches(statement),
  );
  const sums = steps.filter((statement) => someNode(statement, computes));
  const [first] = sums;
  if (!first || effects.length < 2 || !isCalculation(steps, sums.length > 2 ? 1 : 2)) return undefined;
  const isRuled = sums.some((statement) => isCalculation([statement], 1));
  return isRuled && effects.some(({ node }) => node.start > first.start)
    ? { form: 'threaded', effects, steps }
    : undefined;
}

function leavesOrWaits(node: Node): boolean {
  if (node.kind === 'exit') return node.form === 'return' || node.form === 'goto';
  return node.kind === 'deferred' || node.kind === 'propagate' || node.kind === 'suspend';
}

export function tangleIn(site: Site): Tangle | undefined {
  const effects = effectsIn(site.outline, site.fn).filter(({ kind }) => kind !== 'console');
  if (site.fn.form === 'constructor') return undefined;
  return site.fn.parent && (hiddenInput(site, effects) ?? sandwich(site, effects) ?? threaded(site, effects));
}
