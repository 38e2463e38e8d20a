import { spellingsFor } from '../../language/language';
import type { Assignment, FunctionNode, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { ancestors, enclosing, findAll, walkFlow } from '../../outline/walk';
import { soleExpression } from '../../patterns/bodies';
import { globalsUsedBy } from '../../patterns/globals/accesses';
import { linesOf, type Site } from '../../patterns/site';
import { callOn, dottedPath, lastNameOf } from '../../semantics/call-paths';
import { changeAt } from '../../semantics/changes';
import { commits, effectsIn, type EffectSite } from '../../semantics/effects';
import { isReturnOfValue, isValueUsed, returnsIn } from '../../semantics/exits';
import { parameterNames, verbOf } from '../../semantics/names';
import { assignmentAround, fillsIfUnset, stateChangesIn, type StateChange } from '../../semantics/state';
import { isOneOf } from '../../text/collections';
import { endingWith, saying, startingWith, wordSet, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import { contains } from '../../text/span';
import type { FindingRule } from '../rule';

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
    const verb = fn.name.endsWith('?') ? 'is' : verbOf(fn.name);
    if (!PROMISES.has(verb) || fn.overrides || isCache(fn.owner ?? '') || admitsChange(fn.name)) return [];
    const stored = storingIn(site);
    const isFirm = !LOOSER.has(verb);
    if (!isFirm && !answers(fn)) return [];
    const all = stateChangesIn(site);
    const plain = isFirm ? all.filter((change) => surprises(site, verb, change)) : [];
    const changes = plain.length ? plain : all.filter((change) => isSideJob(site, verb, change));
    const [first] = changes;
    const deed = stored[0]
      ? `calls ${code(stored[0].path)}`
      : first && `changes ${WHOSE[first.of]} ${code(first.name)}`;
    if (!deed) return [];
    const text = `${code(fn.name)} sounds as if it only ${PROMISES.get(verb)}, but it ${deed}.`;
    return [
      {
        about: '',
        // A parser may build up what it reads, and a question about files may have to try one.
        isMinor:
          !isFirm || (!plain.length && (verb === 'parse' || stored.every(({ kind }) => kind === 'file'))),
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
  ['can', 'answers a question'],
  ['check', 'checks'],
  ['find', 'looks something up'],
  ['calculate', 'calculates'],
  ['format', 'formats'],
]);
/** These promise less, and only where the function gives an answer. */
const LOOSER = wordSet('can check find calculate format');
const WHOSE = { field: 'the field', argument: 'its argument', outer: 'the global' };
/** Words with which a name owns up to a change. */
const admitsChange = saying(
  'and|or|next|new|unique|fresh|instance|create|init|args|flags|token|te?mp|middleware|client',
);
/** What has such a name is there to be filled or moved along, or remembers an answer. */
const isWorkingSpace = saying(
  '(?:err|error|issue|result|out|output|seen|visited|ctx|context|state|acc|buf|buffer|stack|list|de?st|memo|report|problem|capture|warning|res|response|hit|misse|cached?|pool|valid|validated|check)s?',
);
const isPosition = saying(
  'pos|position|off|offset|index|idx|cursor|ptr|depth|level|read|use[ds]|consumed|serial|seq|sequence|counter|next|id$',
);
const isCache = saying('cache[ds]?|memo|pool|redis|te?mp(?:file|dir)?');
const writes = saying('f?write\\w*');
const posts = saying('(?<= )post$');
const removes = saying('(?<= )remove');
const setsPart = startingWith('set \\w+');
const looksAtFile = saying('read\\w*|exists?|[lf]?stat');

/** A POST may only ask. Files are made and removed on the way to an answer, and one that is read back is a cache. */
function storingIn({ outline, fn }: Site): EffectSite[] {
  const effects = effectsIn(outline, fn, walkFlow);
  const readsFiles = effects.some(({ kind, path }) => kind === 'file' && looksAtFile(path));
  return effects.filter(commits).filter(({ node, kind, path }) => {
    const isIncidental =
      kind === 'file'
        ? readsFiles || !writes(path)
        : kind === 'process' || posts(path) || (removes(path) && isValueUsed(node));
    return !isIncidental && !isCache(textOf(outline, node)) && !enclosing(node, 'handler');
  });
}

function surprises(site: Site, verb: string, change: StateChange): boolean {
  const { node, name, of } = change;
  const written =
    of === 'argument' && node.parent && !callOn(node) ? textOf(site.outline, node.parent) : name;
  if (isWorkingSpace(written)) return false;
  if (of === 'argument') return surprisesInArgument(site, verb, node);
  if (of === 'field') return surprisesInField(site, verb, change);
  return !isLazy(site, change) && [...globalsUsedBy(site).keys()].some((global) => global.name === name);
}

const movesAlong = saying(
  'parser|lexer|scanner|reader|tokeni[sz]er|decoder|cursor|stream|iterator|builder|visitor|validator|checker|loader|limiter|form',
);

const isCollaborator = endingWith('helper|service|manager|logger|log|lock|mutex');

function answers(fn: FunctionNode): boolean {
  return fn.body.tail !== undefined || returnsIn(fn.body).some(isReturnOfValue);
}

/** A lesser surprise: the change is to something that the answer is not about, and is no filling in on first use. */
function isSideJob(site: Site, verb: string, { node, name, of }: StateChange): boolean {
  const { outline, fn } = site;
  const part =
    of === 'argument' ? (node.parent?.kind === 'member' && !callOn(node) ? node.parent : undefined) : node;
  if (!part || of === 'outer' || movesAlong(fn.owner ?? '') || enclosing(node, 'function') !== fn)
    return false;
  const changed = lastNameOf(part) ?? name;
  if (isCollaborator(changed) || (verb === 'get' && !answers(fn))) return false;
  if (
    isWorkingSpace(changed.replace(/(?<=.)list$/i, '')) ||
    isPosition(changed) ||
    isCache(changed) ||
    fillsIfUnset(part)
  )
    return false;
  if (of === 'argument' && (verb === 'parse' || isFreeToChange(site, node))) return false;
  const mentions = mentionsOf(outline, part, fn.body);
  const isFilledIn =
    verb !== 'validate' &&
    verb !== 'parse' &&
    mentions.some((use) => use.start < part.start && contains(enclosing(use, 'arm')?.condition ?? part, use));
  const isTheAnswer = mentions.some(
    (use) => use.parent?.kind === 'exit' || use.parent?.parent?.kind === 'exit' || use === fn.body.tail,
  );
  const isNamedFor = verb !== 'validate' && wordsOf(changed).some((word) => wordsOf(fn.name).includes(word));
  // To keep what it has read is a parser's job, unless it poses as a question.
  const keepsReading =
    verb === 'parse' &&
    !returnsIn(fn.body).some(({ values: [value] }) => value?.kind === 'literal' && value.form === 'boolean');
  return !isFilledIn && !isTheAnswer && !isNamedFor && !keepsReading;
}

const receivesAnswer = saying('holder|results?');

/** A copy, or an object that is handed in to receive the answer. */
function isFreeToChange({ outline, fn, facet }: Site, argument: Node): boolean {
  const parameter = fn.parameters.find(({ names }) => names[0]?.text === dottedPath(argument));
  if (!parameter?.type) return parameter?.isRest === true;
  const type = textOf(outline, parameter.type);
  const isCopy = facet.copiedType?.test(type) === true && !textOf(outline, parameter).includes('&');
  return isCopy || receivesAnswer(type);
}

function surprisesInArgument(site: Site, verb: string, node: Node): boolean {
  const keepsAnswer = lastNameOf(node.parent) === site.fn.name;
  if (verb === 'parse' || keepsAnswer || isFreeToChange(site, node)) return false;
  const assignment = assignmentAround(node);
  // A getter may fill in what it is given, but not rework what is there.
  if (verb === 'get')
    return node.parent?.kind === 'member' && !isConditional(node) && reworks(site.outline, assignment);
  return assignment !== undefined || setsPart(callOn(node)?.name ?? '');
}

function surprisesInField(site: Site, verb: string, change: StateChange): boolean {
  const { node } = change;
  // A parser moves along its input.
  if (verb === 'parse') return false;
  if (verb === 'validate') return !isLazy(site, change) && keepsArgument(site, node);
  if (verb !== 'get') return isCounted(node);
  return !isLazy(site, change) && (isCounted(node) || isEmptied(site, node) || isTakenFrom(site, node));
}

function isConditional(node: Node): boolean {
  return [...ancestors(node)].some(({ kind }) =>
    isOneOf(kind, 'arm', 'else', 'handler', 'logical', 'ternary', 'case'),
  );
}

function mentionsOf(outline: Outline, node: Node, root: Node): Node[] {
  const written = textOf(outline, node);
  return [...findAll(root, 'name'), ...findAll(root, 'member')].filter(
    (use) => use !== node && textOf(outline, use) === written,
  );
}

/** A value that is filled in only when a test of it finds it missing. */
function isLazy({ outline, fn }: Site, { node }: StateChange): boolean {
  const followsTest =
    mentionsOf(outline, node, fn.body).some(({ start }) => start < node.start) &&
    findAll(fn, 'exit').some(({ end }) => end < node.start);
  return fillsIfUnset(node) || isConditional(node) || followsTest || enclosing(node, 'function') !== fn;
}

/** `order.total *= 0.9`, or the same written out. */
function reworks(outline: Outline, assignment: Assignment | undefined): boolean {
  const [target] = assignment?.targets ?? [];
  if (!assignment || !target || isPosition(dottedPath(target))) return false;
  const [value] = assignment.values;
  return (
    /^[-*/]=$/.test(assignment.operator) ||
    (value?.kind === 'binary' && mentionsOf(outline, target, value).length > 0)
  );
}

/** An object may note that it has been checked. Taking in the value that it was asked about is another job. */
function keepsArgument({ fn }: Site, node: Node): boolean {
  const used = (assignmentAround(node)?.values ?? []).flatMap((value) => findAll(value, 'name'));
  return used.some(({ text }) => parameterNames(fn).includes(text));
}

/** It is read and then cleared, so a second call gives another answer. */
function isEmptied({ outline, fn }: Site, node: Node): boolean {
  const assignment = assignmentAround(node);
  const [value] = assignment?.targets.includes(node) ? assignment.values : [];
  const isBlank =
    value?.kind === 'literal' ? value.value === null : value?.kind === 'collection' && !value.children.length;
  const others = mentionsOf(outline, node, fn.body);
  return (
    isBlank &&
    enclosing(node, 'function') === fn &&
    others.length > 0 &&
    others.every((other) => other.start < node.start && !changeAt(other))
  );
}

/** All that it does is to take an item off the field. */
function isTakenFrom({ outline, fn }: Site, node: Node): boolean {
  const call = callOn(node);
  return call !== undefined && call === soleExpression(fn) && spellingsFor(outline).takesItem.test(call.name);
}

/** Setting a field may be remembering the answer. Counting it up or down never is, unless that makes an id. */
function isCounted(node: Node): boolean {
  const assignment = assignmentAround(node);
  return (
    assignment !== undefined &&
    /^[-+]/.test(assignment.operator) &&
    !isValueUsed(assignment) &&
    !isPosition(dottedPath(node))
  );
}
