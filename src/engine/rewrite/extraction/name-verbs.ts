// The verb of a helper's name, from the kind of work that its statements do.
import type { Cut, Slot } from '../../language/extraction';
import type { Call, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { mentionsInside } from '../../semantics/variables';
import { sole } from '../../text/collections';
import { contains } from '../../text/span';
import { casedWordsOf, isVerb } from './words';

export function callsIn({ flow }: Cut): Call[] {
  return flow.nodes.filter((node) => node.kind === 'call');
}

export function gatheringIn(cut: Cut): Call[] {
  return callsIn(cut).filter(({ name }) => cut.subject.language.spellings.gathers.test(name));
}

export function verbFor(cut: Cut): string {
  const { flow, results, returnsValue } = cut;
  const has = (...kinds: Node['kind'][]): boolean => flow.nodes.some(({ kind }) => kinds.includes(kind));
  if (!results.length && !returnsValue) return verbOfEffect(cut);
  const only = sole(results);
  if (only && /^bool/i.test(only.type ?? ''))
    return isVerb(casedWordsOf(only.name)[0] ?? '') ? 'should' : 'check';
  const isAdjusted =
    results.length > 0 && results.every(({ variable }) => flow.inputs.some((input) => input === variable));
  if (isAdjusted && !has('loop')) return 'adjust';
  if (!has('loop')) return has('branch', 'switch') ? 'determine' : 'build';
  return verbOfLoop(cut);
}

/** Each `+=` or `++` of a result, from its operator on. */
function additionsTo({ subject, flow }: Cut, { variable }: Slot): string[] {
  return mentionsInside(flow, variable).flatMap(({ access, parent, end }) =>
    access === 'update' && parent ? textOf(subject.outline, { start: end, end: parent.end }).trim() : [],
  );
}

function verbOfLoop(cut: Cut): string {
  const { flow, results } = cut;
  const isResult = (node: Node | undefined): boolean =>
    node !== undefined &&
    (!results.length ||
      results.some(({ variable }) => mentionsInside(flow, variable).some((name) => contains(node, name))));
  if (gatheringIn(cut).some((call) => isResult(call.receiver ?? call.arguments[0]))) return 'collect';
  const additions = results.flatMap((slot) => additionsTo(cut, slot));
  const isTally = additions.length > 0 && additions.every((text) => /^(\+\+|\+= ?1)$/.test(text));
  if (isTally && results.every(({ name }) => /[^s]s$/.test(name))) return 'count';
  const stops = flow.nodes.some((node) => node.kind === 'exit' && node.form === 'break');
  return stops && !additions.length ? 'find' : 'compute';
}

/** For a run that hands nothing back: the verb of the calls that it makes for their effect. */
function verbOfEffect(cut: Cut): string {
  const { nodes } = cut.flow;
  const effects = callsIn(cut).filter(({ parent }) =>
    ['statement', 'suspend', 'propagate'].includes(parent?.kind ?? ''),
  );
  const verbs = effects
    .map(({ name }) =>
      cut.subject.language.spellings.gathers.test(name)
        ? 'add'
        : (casedWordsOf(name.replace(/^(print|write)(ln|f)$/i, '$1'))[0] ?? ''),
    )
    .filter(isVerb);
  const count = (verb: string): number => verbs.filter((other) => other === verb).length;
  const [commonest] = [...new Set(verbs)].sort((a, b) => count(b) - count(a));
  const failures = nodes.filter((node) => node.kind === 'exit' && /^(throw|panic|return)$/.test(node.form));
  if (changedBy(cut).length > effects.length) return 'update';
  return failures.length > effects.length + cut.skips.length ? 'check' : (commonest ?? 'process');
}

export function changedBy({ flow }: Cut): Node[] {
  return flow.nodes.flatMap((node) =>
    node.kind === 'assignment'
      ? node.targets.filter(({ kind }) => kind === 'member' || kind === 'index')
      : [],
  );
}
