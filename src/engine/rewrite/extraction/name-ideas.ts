// What a helper could be called, as lists of words.
import type { Cut } from '../../language/extraction';
import { spellingsFor } from '../../language/language';
import type { Loop, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import { bare, enclosing, findAll, isCompound } from '../../outline/walk';
import { headingText } from '../../patterns/sections';
import { lastOf } from '../../semantics/run-flow';
import { largest, sole } from '../../text/collections';
import { saying, singularOf } from '../../text/names';
import { contains, type Span } from '../../text/span';
import { callsIn, changedBy, gatheringIn, verbFor } from './name-verbs';
import { casedWordsOf, gistOf, isVerb, pluralOf } from './words';

const VAGUE =
  /^(.\d*|..\d+|err|ok|ctx|self|this|cls|tmp|ret|res|val|idx|len|length|nil|null|none|true|false|some|undefined|is|not|in|sb|ch|buf|out|pos|str)$/;
const measures = saying('(?:str)?len|length|size');
const LINKS = /^(to|of|on|by|for|from|with|into)$/;

/** The words of a name that say something. */
export function nounOf(text: string | undefined): string[] {
  const words = casedWordsOf(text ?? '').filter((word) => !VAGUE.test(word));
  // The head of `levelsWithKnownCodecs` comes before its preposition.
  const link = words.findIndex(
    (word, at) => LINKS.test(word) && (words.length > 3 || at === words.length - 1),
  );
  return words.slice(0, link < 0 ? undefined : link).slice(-3);
}

function gistAbove({ subject: { outline }, flow }: Cut, at: Span = flow): ReturnType<typeof gistOf> {
  return gistOf(headingText(outline, commentsAbove(outline, at)));
}

/** Best first: from the run's comment, then from what it computes, then from where it stands. */
export function ideasFor(cut: Cut): string[][] {
  const verb = verbFor(cut);
  const titles = titlesOf(cut, verb);
  // With more headings below it, the first is about a part only.
  const isAboutPart = cut.flow.run.slice(1).some((next) => gistAbove(cut, next).isOrder);
  const given = productOf(cut);
  const worked = subjectOfWork(cut);
  const own = nounOf(cut.subject.fn.name);
  return [
    ...(isAboutPart ? [] : titles),
    nameOfCase(cut),
    orderInside(cut),
    verb === 'adjust' ? nameOfLeadingCall(cut) : [],
    cut.results.length === 1 ? [verb, ...given] : [],
    nameOfListener(cut),
    nameOfPass(cut),
    nameOfLeadingCall(cut),
    [verb, ...given],
    ...(isAboutPart ? titles : []),
    [cut.results.length ? 'process' : verb, ...worked],
    nameOfDispatch(cut),
    nameOfArm(cut),
    cut.ending === 'returns' ? ['finish', ...own] : [],
    [verb, ...topicOf(cut)],
    [verb, ...takenBy(cut)],
    ['handle', ...firstCallOf(cut)],
    [...(own.length ? own : ['next']), 'step'],
  ];
}

function takenBy({ parameters }: Cut): string[] {
  return parameters.map(({ name, variable }) => nounOf(variable && name)).find(({ length }) => length) ?? [];
}

/** From the comment above the run. A lone verb gets its object from the code. */
function titlesOf(cut: Cut, verb: string): string[][] {
  const { words, isOrder } = gistAbove(cut);
  const given = productOf(cut);
  if (!isOrder) return [[given.length ? verb : 'handle', ...words]];
  const object = [given, subjectOfWork(cut)].find(({ length }) => length) ?? takenBy(cut);
  return [words.length === 1 ? [...words, ...object] : words];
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

/** After the one function of the file that the run is there to call: `readRow` in a loop gives `readRows`. */
function nameOfLeadingCall(cut: Cut): string[] {
  const own = new Set(cut.subject.file.units.map(({ name }) => name));
  const calls = callsIn(cut).filter(({ name }) => own.has(name) && isWork(casedWordsOf(name)));
  const [call] = calls;
  if (!call || calls.some(({ name }) => name !== call.name)) return [];
  const [verb = '', ...rest] = casedWordsOf(call.name);
  const noun = nounOf(rest.join(' '));
  const loop = enclosing(call, 'loop');
  if (!noun.length) return [];
  return loop && contains(cut.flow, loop) ? [verb, ...pluralOf(noun)] : ['handle', ...noun];
}

function isWork([verb = '', ...rest]: string[]): boolean {
  return isVerb(verb) && rest.length > 0 && !/^(get|set|throw|raise|report|log|warn|check)$/.test(verb);
}

/** `socket.on('close', …)`. */
function nameOfListener({ subject, flow: { run } }: Cut): string[] {
  const call = run.length === 1 ? bare(run[0]) : undefined;
  const [event, listener] = call?.kind === 'call' ? call.arguments : [];
  return event?.kind === 'literal' && listener?.kind === 'function'
    ? ['handle', ...nounOf(textOf(subject.outline, event))]
    : [];
}

/** A run that ends its function by choosing on one value: `formatByKind`. */
function nameOfDispatch({ subject, flow, ending }: Cut): string[] {
  const choice = sole(flow.run.filter(isCompound));
  const key =
    ending === 'returns' && choice?.kind === 'switch' ? nounIn(subject.outline, choice.subject) : [];
  return key.length ? [...casedWordsOf(subject.fn.name).slice(0, 2), 'by', ...key] : [];
}

/** The first function that the run calls by a name that says something. */
function firstCallOf(cut: Cut): string[] {
  const plain = callsIn(cut).filter(({ receiver, form }) => !receiver && form !== 'macro');
  return plain.map(({ name }) => nounOf(name)).find(({ length }) => length) ?? [];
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
  return nounOf(
    text.match(/\w+/g)?.findLast((word) => !spellingsFor(outline).view.test(word) && nounOf(word).length),
  );
}

/** What the run fills, changes or walks over. */
function subjectOfWork(cut: Cut): string[] {
  const loop = cut.flow.run.find((node): node is Loop => node.kind === 'loop');
  const bound = loop?.condition && bare(loop.condition);
  const walked =
    loop?.iterable ??
    (bound?.kind === 'binary' && bound.right.kind !== 'name' && measures(textOf(cut.subject.outline, bound))
      ? bound.right
      : undefined);
  const filled = gatheringIn(cut)[0]?.receiver;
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
  const singular = singularOf(items.join(' '));
  return ['process', ...(item.length || singular === items.join(' ') ? item : singular.split(' '))];
}

function nameOfArm(cut: Cut): string[] {
  const owner = ownerOfBody(cut);
  if (owner?.kind !== 'arm' || owner.condition.kind === 'not') return [];
  const { condition } = owner;
  const isEquality = condition.kind === 'binary' && condition.relation === '==';
  const named = findAll(condition, 'member')[0]?.name ?? findAll(condition, 'name')[0]?.text;
  return ['handle', ...(isEquality ? nounIn(cut.subject.outline, condition.right) : nounOf(named))];
}
