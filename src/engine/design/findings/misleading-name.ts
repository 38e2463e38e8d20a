import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { ancestors, enclosing, findAll } from '../../outline/walk';
import { wordSet, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import { commits, dottedPath, effectsIn } from '../effects';
import { globalsUsedBy } from '../globals/accesses';
import { linesOf, type FindingRule, type Site } from '../rule';
import { stateChangesIn, type StateChange } from '../state';

export const misleadingName: FindingRule = {
  id: 'misleading-name',
  title: 'Misleading name',
  explanation:
    'A name that starts with `get`, `is`, `validate` or `parse` promises an answer and nothing else. Readers skip such calls, repeat them and reorder them. If the function also changes something, each of those is a bug.',
  remedy: 'Rename it for all that it does, or split the question from the change.',
  notWhen: 'The change cannot be seen from outside, as with a cache or a value computed on first use.',
  example: {
    language: 'javascript',
    code: `function validateUser(user) {
  user.email = user.email.toLowerCase();
  return user.email.includes('@');
}`,
  },
  weight: 6,
  inFunction(site) {
    const { outline, fn } = site;
    const [verb = '', ...rest] = wordsOf(fn.name);
    if (!PROMISES.has(verb) || fn.overrides || rest.some((word) => ADMISSIONS.has(word))) return [];
    const stored = effectsIn(outline, fn).filter((effect) => commits(effect) && !isCaching(effect.path));
    const changes = stateChangesIn(site).filter((change) => surprises(site, verb, change));
    const [first] = changes;
    const deed = stored[0]
      ? `calls ${code(stored[0].path)}`
      : first && `changes ${WHOSE[first.of]} ${code(first.name)}`;
    if (!deed) return [];
    const text = `${code(fn.name)} sounds as if it only ${PROMISES.get(verb)}, but it ${deed}.`;
    return [
      {
        about: '',
        text,
        lines: linesOf(
          outline,
          [...stored, ...changes].map(({ node }) => node),
        ),
      },
    ];
  },
};

const PROMISES = new Map([
  ['get', 'looks something up'],
  ['is', 'answers a question'],
  ['has', 'answers a question'],
  ['validate', 'checks'],
  ['parse', 'reads its input'],
]);
const WHOSE = { field: 'the field', argument: 'its argument', outer: 'the global' };
/** Words with which a name owns up to a change. */
const ADMISSIONS = wordSet('and or next new unique fresh instance create init args flags');
/** An argument with such a name is there to be filled or moved along. */
const COLLECTS =
  /err|issue|result|out|seen|visited|ctx|context|state|acc|buf|stack|list|dst|dest|memo|report|problem|capture|warning/i;

function isCaching(name: string): boolean {
  return /cache|memo|pool|redis/i.test(name);
}

/** A value that is filled in only when a test of it finds it missing. */
function isLazy({ fn }: Site, { name, node }: StateChange): boolean {
  const mentions = (root: Node): boolean =>
    [...findAll(root, 'name'), ...findAll(root, 'member')].some(
      (use) => use !== node && use.start < node.start && dottedPath(use).endsWith(name),
    );
  const isConditional = [...ancestors(node)].some(
    ({ kind }) =>
      kind === 'arm' || kind === 'else' || kind === 'handler' || kind === 'logical' || kind === 'ternary',
  );
  const assignment = assignmentAround(node);
  if (assignment?.kind === 'assignment' && /^(?:\?\?|\|\|)=$/.test(assignment.operator)) return true;
  return isConditional || (mentions(fn.body) && findAll(fn, 'exit').some(({ end }) => end < node.start));
}

function surprises(site: Site, verb: string, change: StateChange): boolean {
  if (isCaching(change.name) || COLLECTS.test(change.name)) return false;
  if (change.of === 'argument') return verb !== 'parse' && verb !== 'get' && isAssigned(change.node);
  if (change.of === 'field') return surprisesInField(site, verb, change);
  return !isLazy(site, change) && [...globalsUsedBy(site).keys()].some(({ name }) => name === change.name);
}

function surprisesInField(site: Site, verb: string, change: StateChange): boolean {
  // A parser moves along its input.
  if (verb === 'parse') return false;
  if (verb === 'validate') return !isLazy(site, change) && keepsArgument(site, change.node);
  if (verb === 'get')
    return !isLazy(site, change) && (isCounted(change.node) || isEmptied(site, change.node));
  return isCounted(change.node);
}

/** An object may note that it has been checked. Taking in the value that it was asked about is another job. */
function keepsArgument({ fn }: Site, node: Node): boolean {
  const assignment = assignmentAround(node);
  const parameters = fn.parameters.flatMap(({ names, isSelf }) =>
    isSelf ? [] : names.map(({ text }) => text),
  );
  const values = assignment?.kind === 'assignment' ? assignment.values : [];
  return values.some((value) => findAll(value, 'name').some(({ text }) => parameters.includes(text)));
}

/** It is read and then cleared, so a second call gives another answer. */
function isEmptied({ outline, fn }: Site, node: Node): boolean {
  const assignment = assignmentAround(node);
  const [value] =
    assignment?.kind === 'assignment' && assignment.targets.includes(node) ? assignment.values : [];
  const isEmpty =
    value?.kind === 'literal'
      ? value.form === 'null'
      : value?.kind === 'collection' && !value.children.length;
  const mentions = [...findAll(fn.body, 'name'), ...findAll(fn.body, 'member')].filter(
    (use) => textOf(outline, use) === textOf(outline, node),
  );
  return (
    isEmpty &&
    enclosing(node, 'function') === fn &&
    mentions.length > 1 &&
    mentions.every(({ start }) => start <= node.start)
  );
}

function assignmentAround(node: Node): Node | undefined {
  return [...ancestors(node)].find(({ kind }) => kind !== 'member' && kind !== 'index');
}

function isAssigned(node: Node): boolean {
  return assignmentAround(node)?.kind === 'assignment';
}

/** Setting a field may be remembering the answer. Counting it up or down never is, unless that makes an id. */
function isCounted(node: Node): boolean {
  const assignment = assignmentAround(node);
  return (
    assignment?.kind === 'assignment' &&
    /^[-+]/.test(assignment.operator) &&
    assignment.parent?.kind === 'statement' &&
    !/pos|off|index|idx|cursor|ptr|depth|read|used|consumed/i.test(dottedPath(node))
  );
}
