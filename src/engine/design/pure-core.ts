// Finds the calculation inside a function that also has effects, and drafts it as a pure function.
import { isReturnOfValue } from '../outline/exits';
import type { Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { codeOf } from '../outline/tokens';
import { findAll, someNode, walk, walkFlow } from '../outline/walk';
import { techniquesFor } from '../techniques/catalogue';
import type { Rewrite, Technique } from '../techniques/technique';
import { code } from '../text/prose';
import type { Span } from '../text/span';
import { freeName, otherCallers, passingIn } from './drafts';
import { effectsIn, isInputOutput, type EffectSite } from './effects';
import { purityOf } from './purity';
import { siteOf, type Site } from './rule';
import { stateChangesIn } from './state';

export type Tangle =
  /** Its only effect is to read the clock or a random value, which a parameter could bring. */
  | { form: 'hidden-input'; effects: [EffectSite, ...EffectSite[]] }
  /** A stretch of pure calculation stands between its input and its output. */
  | { form: 'sandwich'; effects: EffectSite[]; core: Span };

const FEWEST_DECISIONS = 3;
const FEWEST_LINES = 6;
const WAITS = /sleep|timeout|interval|after|tick|timer|since|until|nano|perf|monotonic|hrtime/i;

function isCalculation(nodes: readonly Node[]): boolean {
  let decisions = 0;
  for (const node of nodes)
    walk(
      node,
      ({ kind }) =>
        void (decisions += Number(
          kind === 'arm' || kind === 'ternary' || kind === 'loop' || kind === 'case',
        )),
    );
  const computes = (node: Node): boolean =>
    (node.kind === 'binary' || node.kind === 'assignment') && /^(?:[*/]=?|[-+]=)$/.test(node.operator);
  return decisions >= FEWEST_DECISIONS && nodes.some((node) => someNode(node, computes));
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

function hiddenInput(site: Site, effects: EffectSite[]): Tangle | undefined {
  const { outline, fn } = site;
  const [first, ...more] = effects;
  const isInput = ({ kind, path, node }: EffectSite): boolean =>
    (kind === 'clock' || kind === 'random') &&
    !WAITS.test(path) &&
    node.kind === 'call' &&
    !node.arguments.length;
  if (!first || !effects.every(isInput) || !isCalculation([fn.body])) return undefined;
  // A time that is only handed on, to be printed or stored, decides nothing here.
  const isHandedOn = first.node.parent?.kind === 'call' && first.node.parent.arguments.includes(first.node);
  if (isHandedOn || !onlyAnswers(site)) return undefined;
  // One value cannot stand for two draws, nor for a time that moves on while a loop runs.
  const repeats = findAll(fn, 'loop').some((loop) => effectsIn(outline, loop).length);
  const isOneValue = more.every(
    ({ kind, node }) => kind === 'clock' && codeOf(outline, node) === codeOf(outline, first.node),
  );
  return !repeats && isOneValue ? { form: 'hidden-input', effects: [first, ...more] } : undefined;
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
    .filter(isCalculation)
    .map((run) => ({ start: run[0]?.start ?? 0, end: run.at(-1)?.end ?? 0 }))
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  return core && outline.lines.heightOf(core) >= FEWEST_LINES
    ? { form: 'sandwich', effects: effects.filter(isInputOutput), core }
    : undefined;
}

function leavesOrWaits(node: Node): boolean {
  if (node.kind === 'exit') return node.form === 'return' || node.form === 'goto';
  return node.kind === 'deferred' || node.kind === 'propagate' || node.kind === 'suspend';
}

export function tangleIn(site: Site): Tangle | undefined {
  const effects = effectsIn(site.outline, site.fn).filter(({ kind }) => kind !== 'console');
  if (site.fn.form === 'constructor') return undefined;
  return site.fn.parent && (hiddenInput(site, effects) ?? sandwich(site, effects));
}

function passingInput(site: Site, effects: [EffectSite, ...EffectSite[]]): Rewrite | undefined {
  const { outline, fn, facet } = site;
  const [{ kind, node }] = effects;
  if (!facet.drafts) return undefined;
  const sites = effects.map((effect) => effect.node);
  const name = freeName(fn, facet.drafts, kind === 'clock' ? ['current', 'time'] : ['chance']);
  const argument = textOf(outline, node);
  const edits = passingIn(site, facet.drafts, [{ parameter: { name }, argument }]);
  const isTyped = fn.parameters.some(({ type }) => type) || fn.returnType;
  return (
    edits && {
      exact: false,
      edits: [...edits, ...sites.map(({ start, end }) => ({ start, end, text: name }))],
      sites,
      summary: `${code(fn.name)} takes ${code(name)} from its callers in place of calling ${code(argument)}, so a test can choose it.`,
      gain: { of: 'clarity', points: 2 },
      todo: [...(isTyped ? [`Give ${code(name)} its type.`] : []), ...otherCallers(site)],
    }
  );
}

export const pureCore: Technique = {
  id: 'pure-core',
  title: 'Separate the pure core',
  confidence: 'flag-for-review',
  explanation:
    'Calculation that is tangled with I/O, clocks or randomness can be tested only by faking the world. Take the outside values as parameters, or move the calculation into a function of its own, and leave a thin shell that fetches and stores.',
  notWhen: 'The function is plain I/O or an event handler, with no calculation worth testing.',
  example: {
    language: 'python',
    before: `def late_fee(due, rate):
    days = (date.today() - due).days
    if days > 30:
        return rate * 60
    if days > 7:
        return rate * days
    return rate if days > 0 else 0
`,
    after: `def late_fee(current_time, due, rate):
    days = (current_time - due).days
    if days > 30:
        return rate * 60
    if days > 7:
        return rate * days
    return rate if days > 0 else 0
`,
  },
  runs: 'once',
  propose(subject, choice) {
    const site = siteOf(subject);
    const tangle = site && tangleIn(site);
    if (!tangle) return undefined;
    if (tangle.form === 'hidden-input') return passingInput(site, tangle.effects);
    const extraction = techniquesFor(subject.language).find(({ id }) => id === 'extract-function');
    const outcome = extraction?.propose(subject, {
      ...choice,
      lines: subject.outline.lines.rangeOf(tangle.core),
    });
    return outcome && 'edits' in outcome
      ? { ...outcome, cuts: undefined, gain: { of: 'clarity', points: 2 } }
      : outcome;
  },
};
