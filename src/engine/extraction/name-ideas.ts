// What a helper could be called, as lists of words.
import { largest } from '../collections';
import { lastOf } from '../dataflow/run-flow';
import { headingText, isCompound } from '../dataflow/sections';
import type { Call, Loop, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsAbove, commentsIn } from '../outline/tokens';
import { bare, findAll } from '../outline/walk';
import type { Cut } from './facet';
import { casedWordsOf, gistOf, isVerb } from './words';

const VAGUE =
  /^(.\d*|..\d+|err|ok|ctx|self|this|cls|tmp|ret|res|val|idx|len|length|nil|null|none|true|false|some|undefined|is|not|in)$/;
const GATHERS = /^(append|push|add|put|insert|extend|push_back|push_str)$/i;
const VIEWS =
  /^(items|values|keys|iter|iter_mut|into_iter|entries|entrySet|enumerate|range|len|rev|sorted|reversed)$/;

/** The words of a name that say something. */
export function nounOf(text: string | undefined): string[] {
  return casedWordsOf(text ?? '')
    .filter((word) => !VAGUE.test(word))
    .slice(-3);
}

function gistAbove({ subject: { outline }, flow }: Cut): ReturnType<typeof gistOf> {
  return gistOf(headingText(outline, commentsAbove(outline, flow)));
}

/** Best first: from the run's comment, then from what it computes, then from where it stands. */
export function ideasFor(cut: Cut): string[][] {
  const verb = verbFor(cut);
  const gist = gistAbove(cut);
  const given = productOf(cut);
  const worked = subjectOfWork(cut);
  const taken =
    cut.parameters.map(({ name, variable }) => nounOf(variable && name)).find((noun) => noun.length) ?? [];
  const own = nounOf(cut.subject.fn.name);
  return [
    gist.isOrder ? gist.words : [given.length ? verb : 'handle', ...gist.words],
    gist.isOrder && gist.words.length === 1
      ? [...gist.words, ...([given, worked].find(({ length }) => length) ?? taken)]
      : [],
    nameOfCase(cut),
    orderInside(cut),
    cut.results.length === 1 ? [verb, ...given] : [],
    nameOfPass(cut),
    [verb, ...given],
    [cut.results.length ? 'process' : verb, ...worked],
    nameOfArm(cut),
    cut.ending === 'returns' ? ['finish', ...own] : [],
    [verb, ...topicOf(cut)],
    [verb, ...taken],
    ['handle', ...firstCallOf(cut)],
    [...(own.length ? own : ['next']), 'step'],
  ];
}

/** For one helper in the place of several copies: only what is true of them all. */
export function ideasForCopies(cuts: Cut[]): string[][] {
  const [first = [], ...others] = cuts.map((cut) => {
    const { words, isOrder } = gistAbove(cut);
    const slots = [...cut.results, ...cut.parameters].map(({ name }) => [verbFor(cut), ...nounOf(name)]);
    const ideas = ideasFor(cut);
    return [isOrder ? words : [], ...ideas.slice(0, -1), ...slots, ...ideas.slice(-1)];
  });
  const [order = []] = first;
  const shared = order.filter((word) => others.every(([words]) => words?.includes(word)));
  const isCommon = (idea: string[]): boolean =>
    others.every((ideas) => ideas.some((other) => other.join() === idea.join()));
  return [shared[0] === order[0] ? shared : [], ...first.filter(isCommon)];
}

/** The comment that opens the body of the run's one loop or branch, when it is the only one there. */
function orderInside({ subject: { outline }, flow }: Cut): string[] {
  const [first, ...more] = flow.run.filter(isCompound);
  const opening = first && !more.length ? findAll(first, 'block')[0]?.statements[0] : undefined;
  const heading = opening ? commentsAbove(outline, opening) : [];
  const { words, isOrder } = gistOf(headingText(outline, heading));
  return isOrder && commentsIn(outline, flow).length === heading.length ? words : [];
}

/** What it hands back: its one or two results, or the variable that it ends by returning. */
function productOf({ results, returnsValue, flow }: Cut): string[] {
  const last = lastOf(flow.run);
  const value = last.kind === 'exit' ? last.values[0] : last;
  if (returnsValue) return value?.kind === 'name' ? nounOf(value.text) : [];
  const nouns = results.map(({ name }) => nounOf(name));
  const words = nouns.flatMap((noun, at) => (at ? ['and', ...noun] : noun));
  return nouns.length < 3 && nouns.every(({ length }) => length) && words.length < 5 ? words : [];
}

function callsIn({ flow }: Cut): Call[] {
  return flow.nodes.filter((node) => node.kind === 'call');
}

/** The first function that the run calls by a name that says something. */
function firstCallOf(cut: Cut): string[] {
  const plain = callsIn(cut).filter(({ receiver, form }) => !receiver && form !== 'macro');
  return plain.map(({ name }) => nounOf(name)).find(({ length }) => length) ?? [];
}

function verbFor(cut: Cut): string {
  const { flow, results, returnsValue } = cut;
  const has = (...kinds: Node['kind'][]): boolean => flow.nodes.some(({ kind }) => kinds.includes(kind));
  if (!results.length && !returnsValue) return verbOfEffect(cut);
  if (results.length === 1 && /^bool/i.test(results[0]?.type ?? '')) return 'check';
  const isAdjusted =
    results.length > 0 && results.every(({ variable }) => flow.inputs.some((input) => input === variable));
  if (isAdjusted && !has('loop')) return 'adjust';
  if (!has('loop')) return has('branch', 'switch') ? 'determine' : 'build';
  if (callsIn(cut).some(({ name }) => GATHERS.test(name))) return 'collect';
  return flow.nodes.some((node) => node.kind === 'exit' && node.form === 'break') ? 'find' : 'compute';
}

/** For a run that hands nothing back: the verb of the calls that it makes for their effect. */
function verbOfEffect(cut: Cut): string {
  const { nodes } = cut.flow;
  const effects = callsIn(cut).filter(({ parent }) =>
    ['statement', 'suspend', 'propagate'].includes(parent?.kind ?? ''),
  );
  const verbs = effects
    .map(({ name }) =>
      GATHERS.test(name) ? 'add' : (casedWordsOf(name.replace(/^(print|write)(ln|f)$/i, '$1'))[0] ?? ''),
    )
    .filter(isVerb);
  const count = (verb: string): number => verbs.filter((other) => other === verb).length;
  const [commonest] = [...new Set(verbs)].sort((a, b) => count(b) - count(a));
  const failures = nodes.filter((node) => node.kind === 'exit' && /^(throw|panic|return)$/.test(node.form));
  if (changedBy(cut).length > effects.length) return 'update';
  return failures.length > effects.length + cut.skips.length ? 'check' : (commonest ?? 'process');
}

function changedBy({ flow }: Cut): Node[] {
  return flow.nodes.flatMap((node) =>
    node.kind === 'assignment'
      ? node.targets.filter(({ kind }) => kind === 'member' || kind === 'index')
      : [],
  );
}

/** The one field or element that the run sets, or the object of which it sets several fields. */
function wholeChangedBy(cut: Cut): Node | undefined {
  const [first, ...others] = changedBy(cut);
  if (first?.kind !== 'member') return first;
  const isOneOfSeveral = others.some((other) => other.kind === 'member' && other.name !== first.name);
  return isOneOfSeveral ? first.object : first;
}

/** The last name in `order.lines[i]` or `lines.iter()` that is more than a way to walk it. */
function nounIn(outline: Outline, node: Node | undefined): string[] {
  const text = node ? textOf(outline, node).replace(/\[.*/s, '') : '';
  return nounOf(text.match(/\w+/g)?.findLast((word) => !VIEWS.test(word) && nounOf(word).length));
}

/** What the run fills, changes or walks over. */
function subjectOfWork(cut: Cut): string[] {
  const loop = cut.flow.run.find((node): node is Loop => node.kind === 'loop');
  const bound = loop?.condition && bare(loop.condition);
  const walked =
    loop?.iterable ??
    (bound?.kind === 'binary' && /len|size/.test(textOf(cut.subject.outline, bound))
      ? bound.right
      : undefined);
  const filled = callsIn(cut).find(({ name }) => GATHERS.test(name))?.receiver;
  const changed = wholeChangedBy(cut);
  const order = verbFor(cut) === 'update' ? [changed, walked] : [walked, filled, changed];
  return order.map((node) => nounIn(cut.subject.outline, node)).find(({ length }) => length) ?? [];
}

/** The variable or field that the run mentions most. */
function topicOf({ flow }: Cut): string[] {
  const counts = new Map<string, number>();
  for (const node of flow.nodes) {
    const isCallee = node.parent?.kind === 'call' && node.parent.callee === node;
    const isPart = node.parent?.kind === 'member' && node.kind === 'name';
    const noun = nounOf(node.kind === 'member' ? node.name : node.kind === 'name' ? node.text : '').join(' ');
    if (noun && !isCallee && !isPart) counts.set(noun, (counts.get(noun) ?? 0) + 1);
  }
  return largest([...counts], ([, count]) => count)?.[0].split(' ') ?? [];
}

/** The case, loop or arm whose body the run is, give or take a closing jump. */
function ownerOfBody({ flow: { run } }: Cut): Node | undefined {
  const block = run[0].parent;
  if (block?.kind !== 'block' || block.statements.length > run.length + 1) return undefined;
  return block.parent?.kind === 'block' ? block.parent.parent : block.parent;
}

function nameOfCase(cut: Cut): string[] {
  const owner = ownerOfBody(cut);
  if (owner?.kind !== 'case') return [];
  const [label] = owner.isDefault ? [] : owner.labels;
  const written =
    label &&
    textOf(cut.subject.outline, label)
      .replace(/\s*[({].*/s, '')
      .replace(/.*[.:](?=\w)/s, '');
  return ['handle', ...(label ? nounOf(written) : ['other'])];
}

function nameOfPass(cut: Cut): string[] {
  const owner = ownerOfBody(cut);
  if (owner?.kind !== 'loop') return [];
  const item = nounOf(owner.names.at(-1)?.text);
  const items = nounIn(cut.subject.outline, owner.iterable);
  const singular = items
    .join(' ')
    .replace(/ies$/, 'y')
    .replace(/([^su])s$/, '$1');
  return ['process', ...(item.length || singular === items.join(' ') ? item : singular.split(' '))];
}

function nameOfArm(cut: Cut): string[] {
  const owner = ownerOfBody(cut);
  if (owner?.kind !== 'arm' || owner.condition.kind === 'not') return [];
  const { condition } = owner;
  const isEquality = condition.kind === 'binary' && /^===?$/.test(condition.operator);
  const named = findAll(condition, 'member')[0]?.name ?? findAll(condition, 'name')[0]?.text;
  return ['handle', ...(isEquality ? nounIn(cut.subject.outline, condition.right) : nounOf(named))];
}
