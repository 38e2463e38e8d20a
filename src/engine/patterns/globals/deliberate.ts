// Globals that tie no functions together, or that are global because that is their job.
import { spellingsFor } from '../../language/language';
import type { FunctionNode, Name, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { textOf, type Outline } from '../../outline/outline';
import { qualifiedName } from '../../outline/units';
import { ancestors, findAll } from '../../outline/walk';
import { Project } from '../../project/project';
import { calleePath, dottedPath } from '../../semantics/call-paths';
import { changeAt } from '../../semantics/changes';
import { effectsIn, isInputOutput } from '../../semantics/effects';
import { isCallee } from '../../semantics/evaluation';
import { isValueUsed } from '../../semantics/exits';
import { parameterNames, verbOf } from '../../semantics/names';
import { sole } from '../../text/collections';
import { endingWith, saying, sayingOnly, startingWith } from '../../text/names';
import type { Span } from '../../text/span';
import { isDocumented, isExplainedAtLength } from '../intent';
import { assignedValue, readsOf, type Global, type Use, type User } from './accesses';
import { declarationsIn, isConfiguration, type Declared } from './declared';
import { setsUp } from './set-up';

/** A global, with the functions that touch it. */
interface Sharing {
  name: string;
  users: User[];
  /** Less those that only reset it, or that serve tests. */
  writers: User[];
}

const isSharedByName = saying(
  'cache[sd]?|memo|pool|registry|registered|(?:hook|listener|handler|callback|queue)s?|plugins|context|version|generation|handles|app|router|timer|timeout|interval',
);
const isConnection = endingWith('db|database|conn|connection|client');
const isRegistration = saying(
  '(?:un|de)?register(?! (?:user|customer|account))|^at ?exit|^(?:add|remove) (?:\\w+ )*(?:func|function|hook|handler|listener|provider|type)s?',
);
const isCallback = saying('^(?:fn?|cb|callbacks?|listener|handler|hook)$|^func(?:tion)?');
const resets = startingWith(
  'reset|clear|reload|clean|cleanup|shutdown|close|dispose|destroy|tear ?down|stop|disable',
);
const servesTests = saying('tests?|testing|mock');
const isLock = saying('r?lock');
const takesLock = sayingOnly('lock|acquire ?lock');
const FULL_TABLE = 4;

const REASONS: ((sharing: Sharing) => boolean)[] = [
  ({ name }) => isSharedByName(name),
  ({ users }) => users.every(onlyOverwrites) || users.every(takesNextId),
  // A variable that holds a function is a hook.
  ({ users }) => users.some(({ uses }) => uses.some(isCallee)),
  ({ writers }) => writers.some(registers) || writers.some(holdsLock),
  (sharing) => isPrivateMatter(sharing) && !isTally(sharing),
  isHiddenTable,
  isLatch,
  isSetting,
  isBuiltOnce,
];

export function isDeliberate(project: Project, global: Global, users: User[]): boolean {
  const writers = writersAmong(users);
  const sharing = { name: global.name, users, writers };
  return (
    !writers.length || REASONS.some((holds) => holds(sharing)) || isDeclaredShared(project, global, writers)
  );
}

/** A comment offers it as a setting, or explains it at length. */
export function isVouchedFor(project: Project, global: Global, users: User[]): boolean {
  const found = declarationOf(project, global);
  return (
    writersAmong(users).some(isDocumentedSetter) ||
    (found !== undefined && isExplainedAtLength(found.home, lineUpTo(found.home, found.declared.name)))
  );
}

function writersAmong(users: User[]): User[] {
  return users.filter((user) => user.writes.length && !isReset(user) && !servesTests(qualifiedName(user.fn)));
}

/**
 * Several functions give it new values while the program runs, so it depends on the order of their calls. What is
 * only added to and taken from is more often a registry or a service.
 */
export function isContested(users: User[]): boolean {
  const replacers = writersAmong(users).filter(({ writes }) =>
    writes.some((write) => changeAt(write) === 'replaces'),
  );
  return users.length > 2 && replacers.filter((user) => !setsUp(user) && !resets(user.fn.name)).length > 1;
}

function isReset(user: User): boolean {
  return resets(user.fn.name) && user.writes.length > 0 && !readsOf(user).length;
}

/** What one function keeps to itself, with at most a way to reset it, ties that function to no other. */
function isPrivateMatter({ users }: Sharing): boolean {
  const homes = users.filter((user) => !isReset(user)).map(({ fn }) => fn);
  return homes.some((home) => homes.every((fn) => fn === home || [...ancestors(fn)].includes(home)));
}

/** A count or sum that each call adds to, so that no two calls do the same. */
function isTally({ writers }: Sharing): boolean {
  return writers.some(({ writes }) =>
    writes.some(({ parent }) => parent?.kind === 'assignment' && parent.operator === '+='),
  );
}

/** If all do so, no function is seen to depend on another's value. */
function onlyOverwrites(user: User): boolean {
  return !readsOf(user).length && user.writes.every(assignedValue);
}

/** `id = ++last`. */
function takesNextId({ uses }: User): boolean {
  return uses.every(
    ({ parent }) => parent?.kind === 'assignment' && parent.operator === '++' && isValueUsed(parent),
  );
}

/** By its name, or by the callback that it is given to keep. */
function registers({ outline, fn }: User): boolean {
  const given = sole(fn.parameters.filter(({ isSelf }) => !isSelf));
  const parts = given ? [...given.names, given.type ?? []].flat() : [];
  return (
    isRegistration(fn.name) ||
    parts.map((part) => textOf(outline, part)).some((text) => isCallback(text) || text.includes('=>'))
  );
}

/** A library offers it as a setting. */
function isDocumentedSetter({ outline, fn }: User): boolean {
  return fn.isPublic && isDocumented(outline, fn) && /^(?:set|install|use)$/.test(verbOf(fn.name));
}

/** Whoever took a lock for it, or changes it atomically, meant it to be shared. */
function holdsLock({ outline, fn, writes }: User): boolean {
  const isHeld = (node: Node): boolean =>
    node.kind === 'call'
      ? verbOf(calleePath(node)) === 'atomic'
      : node.kind === 'region' &&
        (node.form === 'lock' || isLock(outline.text.slice(node.start, node.body.start)));
  const locks = findAll(fn, 'call').filter(({ name }) => takesLock(name));
  return (
    spellingsFor(outline).sharedState.test(
      outline.text.slice(
        fn.start,
        fn.returnType && fn.returnType.start < fn.nameStart ? fn.returnType.start : fn.nameStart,
      ),
    ) ||
    writes.some((write) => locks.some(({ end }) => end < write.start) || [...ancestors(write)].some(isHeld))
  );
}

/** A module fills it in private, behind an interface that does not speak of it. */
function isHiddenTable({ writers }: Sharing): boolean {
  return writers.every(
    ({ outline, fn, writes }) =>
      !fn.isPublic &&
      outline.units.some(({ isPublic }) => isPublic) &&
      writes.every((write) => changeAt(write) === 'alters'),
  );
}

/** A flag that only ever goes one way records a fact about the process, such as that a feature is missing. */
function isLatch({ writers }: Sharing): boolean {
  const values = writers
    .flatMap(({ writes }) => writes.map(assignedValue))
    .map((value) => value && constantValueOf(value));
  return new Set(values).size === 1 && typeof values[0] === 'boolean';
}

/** It is only stored, and handed out by getters, so it is their callers that depend on it. */
function isSetting({ name, users }: Sharing): boolean {
  const readers = users.filter(({ writes }) => !writes.length);
  const isGetter = ({ fn }: User): boolean =>
    (/^(?:get|is|has|have)$/.test(verbOf(fn.name)) && !parameterNames(fn).length) ||
    (fn.name.length > 3 && name.toLowerCase().includes(fn.name.toLowerCase()));
  return (
    readers.length > 0 && readers.every(isGetter) && users.every(({ writes }) => writes.every(assignedValue))
  );
}

/** Configuration or a connection is a dependency even if it is made only once, unless it is made on demand. */
function isBuiltOnce({ name, users, writers }: Sharing): boolean {
  const isFetched = writers.some(({ outline, fn }) => effectsIn(outline, fn).some(isInputOutput));
  const isDependency =
    (isConfiguration(name) || isConnection(name)) && isFetched && users.length > writers.length;
  return !isDependency && writers.every(setsUp);
}

function declarationOf(project: Project, global: Global): { home: Outline; declared: Declared } | undefined {
  const home = project.outlineOf(global.path);
  const declared =
    home &&
    declarationsIn(home).find(({ name, owner }) => name.text === global.name && owner === global.owner);
  return declared && { home, declared };
}

function isDeclaredShared(project: Project, global: Global, writers: User[]): boolean {
  const found = declarationOf(project, global);
  if (!found) return false;
  const { home, declared } = found;
  // After a syntax error, a class's fields may be read as globals.
  const isMisread =
    home.syntaxErrors.some(({ start }) => start < declared.name.start) &&
    !global.owner &&
    writers.some(({ fn }) => fn.owner);
  return (
    isMisread ||
    spellingsFor(home).sharedState.test(
      home.text.slice(lineUpTo(home, declared.name).start, declared.name.start),
    ) ||
    isExtensible(declared, writers) ||
    isBorrowed(declared, writers)
  );
}

function lineUpTo({ lines }: Outline, { start, end }: Name): Span {
  return { start: lines.startOf(lines.lineAt(start)) + lines.indentAt(start).length, end };
}

/** A table that comes filled, and to which callers may add entries of their own. */
function isExtensible({ value }: Declared, writers: User[]): boolean {
  const addsEntry = (fn: FunctionNode, { parent }: Use): boolean =>
    parent?.kind === 'index' &&
    parent.parent?.kind === 'assignment' &&
    parent.parent.operator === '=' &&
    parameterNames(fn).includes(dottedPath(parent.children[1]));
  const isFull = value?.kind === 'collection' && value.children.length >= FULL_TABLE;
  return isFull && writers.every(({ fn, writes }) => writes.every((write) => addsEntry(fn, write)));
}

/** An object that another module hands out is that module's state, if it has any. */
function isBorrowed({ value }: Declared, writers: User[]): boolean {
  const isHandedOut = value?.kind === 'member' || (value?.kind === 'call' && verbOf(value.name) === 'get');
  return isHandedOut && !writers.some(({ writes }) => writes.some((write) => changeAt(write) === 'replaces'));
}
