// What a helper could be called, as lists of words.
import { headingText } from '../dataflow/sections';
import type { Call, Loop, Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { commentsAbove } from '../outline/tokens';
import { findAll } from '../outline/walk';
import type { Span } from '../text/span';
import type { Cut } from './facet';
import { gistOf, wordsOf } from './words';

const VAGUE =
  /^(.|err|ok|ctx|self|this|cls|tmp|ret|res|val|idx|len|nil|null|none|true|false|some|undefined|is|not|in)$/;

export function nounOf(text: string | undefined): string[] {
  return wordsOf(text ?? '')
    .filter((word) => !VAGUE.test(word))
    .slice(-3);
}

function gistAbove({ subject: { outline }, flow }: Cut): ReturnType<typeof gistOf> {
  return gistOf(headingText(outline, commentsAbove(outline, flow)));
}

/** Best first: from the run's comment, then from what it computes. */
export function ideasFor(cut: Cut): string[][] {
  const verb = verbFor(cut);
  const gist = gistAbove(cut);
  const { fn } = cut.subject;
  const given = cut.results.flatMap(({ name }, at) => (at ? ['and', ...nounOf(name)] : nounOf(name)));
  const isNamed =
    cut.results.length < 3 && cut.results.every(({ name }) => nounOf(name).length) && given.length < 5;
  const taken =
    cut.parameters.map(({ name, variable }) => nounOf(variable && name)).findLast((noun) => noun.length) ??
    [];
  return [
    gist.isOrder ? gist.words : [verb, ...gist.words],
    gist.isOrder && gist.words.length === 1 ? [...gist.words, ...(given.length ? given : taken)] : [],
    ...(cut.results.length && isNamed ? [placeIdea(cut, 'case'), [verb, ...given]] : []),
    placeIdea(cut, 'case'),
    placeIdea(cut, 'loop'),
    [verb, ...subjectOfWork(cut)],
    placeIdea(cut, 'arm'),
    [verb, ...taken],
    [verb, ...(nounOf(fn.name).length ? nounOf(fn.name) : ['rest'])],
  ];
}

/** For one helper in the place of several copies: only what is true of them all. */
export function ideasForCopies(cuts: Cut[]): string[][] {
  const [first = [], ...others] = cuts.map((cut) => {
    const { words, isOrder } = gistAbove(cut);
    const verb = verbFor(cut);
    const slots = [...cut.results, ...cut.parameters].map(({ name }) => [verb, ...nounOf(name)]);
    return [isOrder ? words : [], ...ideasFor(cut), ...slots, [verb, 'part']];
  });
  const [order = []] = first;
  const shared = order.filter((word) => others.every(([words]) => words?.includes(word)));
  const isCommon = (idea: string[]): boolean =>
    others.every((ideas) => ideas.some((other) => other.join() === idea.join()));
  return [shared[0] === order[0] ? shared : [], ...first.filter(isCommon), ['run', 'step']];
}

const GATHERS = /^(append|push|add|put|insert|extend|push_back|push_str)$/i;

function callsIn({ flow }: Cut): Call[] {
  return flow.nodes.filter((node) => node.kind === 'call');
}

function verbFor(cut: Cut): string {
  const { flow, results, ending } = cut;
  const has = (test: (node: Node) => boolean): boolean => flow.nodes.some(test);
  const gathers = callsIn(cut).some(({ name }) => GATHERS.test(name));
  if (ending === 'returns') return cut.returnsValue ? 'resolve' : 'finish';
  if (!results.length) {
    const onlyChecks = flow.run.every(
      ({ kind }) => kind === 'branch' || kind === 'loop' || kind === 'switch',
    );
    const fails = ending === 'fails' || has((node) => node.kind === 'exit' && node.form === 'throw');
    if (fails && onlyChecks && !gathers) return 'check';
    return gathers ? 'add' : 'update';
  }
  if (results.some(({ type }) => /^bool/i.test(type ?? ''))) return 'check';
  if (!has(({ kind }) => kind === 'loop'))
    return has(({ kind }) => kind === 'branch' || kind === 'switch') ? 'determine' : 'build';
  if (gathers) return 'collect';
  return has((node) => node.kind === 'exit' && node.form === 'break') ? 'find' : 'compute';
}

/** What the run fills, changes or walks over. */
function subjectOfWork(cut: Cut): string[] {
  const { outline } = cut.subject;
  const lastPart = (span: Span | undefined): string[] =>
    nounOf(
      span &&
        /(\w+)\W*$/.exec(
          textOf(outline, span)
            .replace(/[([].*/s, '')
            .replace(/\.(items|values|keys|iter\w*|entries|entrySet)$/, ''),
        )?.[1],
    );
  const loop = cut.flow.run.find((node): node is Loop => node.kind === 'loop');
  const changed = cut.flow.nodes.flatMap((node) =>
    node.kind === 'assignment'
      ? node.targets.filter(({ kind }) => kind === 'member' || kind === 'index')
      : [],
  );
  const filled = callsIn(cut).find(({ name }) => GATHERS.test(name))?.receiver;
  const order = verbFor(cut) === 'add' ? [loop?.iterable, filled] : [changed[0], loop?.iterable];
  return order.map(lastPart).find((noun) => noun.length) ?? [];
}

/** A name from the case, loop or condition that the run is the body of. */
function placeIdea({ subject: { outline }, flow }: Cut, kind: 'case' | 'loop' | 'arm'): string[] {
  const block = flow.run[0].parent;
  const around = block?.parent?.kind === 'block' ? block.parent.parent : block?.parent;
  if (block?.kind !== 'block' || around?.kind !== kind || block.statements.length > flow.run.length + 1)
    return [];
  if (around.kind === 'loop') return ['process', ...nounOf(around.names.at(-1)?.text)];
  if (around.kind === 'arm') {
    const named = findAll(around.condition, 'member')[0]?.name ?? findAll(around.condition, 'name')[0]?.text;
    return around.condition.kind === 'not' ? [] : ['handle', ...nounOf(named)];
  }
  const [label] = around.kind === 'case' ? around.labels : [];
  const written = label
    ? textOf(outline, label)
        .replace(/\s*[({].*/s, '')
        .replace(/.*[.:](?=\w)/s, '')
    : '';
  return ['handle', ...(label && written !== '_' ? nounOf(written) : ['other'])];
}
