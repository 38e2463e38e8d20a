// Globals that tie no functions together, or that are global because that is their job.
import type { Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove } from '../../outline/tokens';
import { ancestors, enclosing, findAll } from '../../outline/walk';
import { wordsOf } from '../../text/names';
import { changeAt } from '../changes';
import { callsTo } from '../drafts';
import { calleePath, effectsIn, isInputOutput } from '../effects';
import { isSetUp } from '../facts';
import type { Global, Use, User } from './accesses';

const SHARED_BY_NAME =
  /^(?:cache[sd]?|memo|pool|registry|registered|hooks?|listeners|handlers|callbacks|context|version|generation|handles|queues?)\d*$/;
const REGISTERS =
  /register(?![a-z]*_?(?:user|customer|account))|^_*(?:on_|at_?exit|(?:add|remove)\w*(?:func|hook|handler|listener|provider|type))/i;
const INITIALISES = /init(?!iat)|setup$|^_*(?:ensure|lazy)|^\(called at once/i;
const RESETS = /^_*(?:reset|clear)/i;

export function isDeliberate({ name, isExplained }: Global, users: User[]): boolean {
  const writers = users.filter((user) => user.writes.length && !isReset(user));
  return (
    isExplained === true ||
    wordsOf(name).some((word) => SHARED_BY_NAME.test(word)) ||
    isPrivateMatter(users) ||
    users.every(onlyOverwrites) ||
    users.every(takesNextId) ||
    users.some(isDocumentedSetter) ||
    isHiddenTable(writers) ||
    isLatch(writers) ||
    isSetting(name, users) ||
    writers.some(({ fn }) => REGISTERS.test(fn.name)) ||
    writers.some(({ outline, writes }) => writes.some((write) => isUnderLock(outline, write))) ||
    (writers.length > 0 && writers.every(buildsOnce))
  );
}

function isReset({ fn, uses, writes }: User): boolean {
  return RESETS.test(fn.name) && writes.length === uses.length;
}

/** What one function keeps to itself, with at most a way to reset it, ties that function to no other. */
function isPrivateMatter(users: User[]): boolean {
  const [first, ...more] = users.filter((user) => !isReset(user));
  return !more.length && first?.writes.length !== 0;
}

function valueOf({ parent }: Use): Node | undefined {
  return parent?.kind === 'assignment' && parent.operator === '=' ? parent.values[0] : undefined;
}

/** If all do so, no function is seen to depend on another's value. */
function onlyOverwrites({ uses, writes }: User): boolean {
  const reads = uses.filter(
    (use) => !writes.includes(use) && !(use.kind === 'name' && use.reach === 'outer'),
  );
  return !reads.length && writes.every(valueOf);
}

/** A flag that only ever goes one way records a fact about the process, such as that a feature is missing. */
function isLatch(writers: User[]): boolean {
  const values = writers.flatMap(({ outline, writes }) =>
    writes
      .map(valueOf)
      .map((value) => value?.kind === 'literal' && value.form === 'boolean' && textOf(outline, value)),
  );
  return new Set(values).size === 1 && values[0] !== false;
}

/** `id = ++last`. */
function takesNextId({ uses }: User): boolean {
  return uses.every(
    ({ parent }) =>
      parent?.kind === 'assignment' && parent.operator === '++' && parent.parent?.kind !== 'statement',
  );
}

/** A module fills it in private, behind an interface that does not speak of it. */
function isHiddenTable(writers: User[]): boolean {
  const fillsIn = ({ outline, fn, writes }: User): boolean =>
    !fn.isPublic &&
    outline.units.some(({ isPublic }) => isPublic) &&
    writes.every((write) => changeAt(write) === 'alters');
  return writers.length > 0 && writers.every(fillsIn);
}

/** A library offers it as a setting. */
function isDocumentedSetter({ outline, fn, writes }: User): boolean {
  const isDocumented = fn.docstring !== undefined || commentsAbove(outline, fn.extent).length > 0;
  return writes.length > 0 && fn.isPublic && isDocumented && /^(?:re)?set/i.test(fn.name);
}

/** It is only stored, and handed out by getters, so it is their callers that depend on it. */
function isSetting(name: string, users: User[]): boolean {
  const isGetter = (getter: string): boolean =>
    /^_*get/i.test(getter) || (getter.length > 3 && name.toLowerCase().includes(getter.toLowerCase()));
  return (
    users.every(({ fn, writes }) => (writes.length ? writes.every(valueOf) : isGetter(fn.name))) &&
    users.some(({ writes }) => !writes.length)
  );
}

/** Whoever took a lock for it, or changes it atomically, meant it to be shared. */
function isUnderLock(outline: Outline, write: Use): boolean {
  const fn = enclosing(write, 'function');
  const isHeld = (node: Node): boolean =>
    node.kind === 'call'
      ? calleePath(node).startsWith('atomic.')
      : node.kind === 'region' &&
        (node.form === 'lock' || /lock/i.test(outline.text.slice(node.start, node.body.start)));
  const takesLock =
    fn &&
    findAll(fn, 'call').some(
      ({ name, end }) => /^(?:Lock|_?acquire_?lock)$/i.test(name) && end < write.start,
    );
  return takesLock === true || [...ancestors(write)].some(isHeld);
}

/** It is written in `once.Do(…)`, or only after a test has found it unset. */
function runsOnce({ outline, fn, uses }: User, write: Use): boolean {
  if ([...ancestors(write)].some((node) => node.kind === 'call' && /once/i.test(calleePath(node))))
    return true;
  if (write.parent?.kind === 'assignment' && /^(?:\?\?|\|\|)=$/.test(write.parent.operator)) return true;
  const isTest = ({ parent }: Use): boolean =>
    parent?.kind === 'not' ||
    parent?.kind === 'arm' ||
    (parent?.kind === 'binary' &&
      parent.right.kind === 'literal' &&
      /^(?:null|undefined|nil|None|""|'')$/.test(textOf(outline, parent.right)));
  const value = valueOf(write);
  if (value?.kind === 'call' && /^(?:require|import_module)$/.test(value.name)) return true;
  const parameters = fn.parameters.flatMap(({ names }) => names.map(({ text }) => text));
  const isGiven = value?.kind === 'name' && parameters.includes(value.text);
  return (
    value !== undefined &&
    value.kind !== 'literal' &&
    !isGiven &&
    uses.some((use) => use.end < write.start && isTest(use))
  );
}

/** A table that is filled while the file loads, or on first use, is a constant in all but form. */
function buildsOnce(user: User): boolean {
  const { outline, fn, writes } = user;
  if (writes.every((write) => runsOnce(user, write))) return true;
  const calls = callsTo(outline, fn);
  const isSetUpCall = (call: Node): boolean => {
    const caller = enclosing(call, 'function');
    return (
      caller !== undefined &&
      outline.language.design !== undefined &&
      isSetUp(outline.language.design, caller)
    );
  };
  const isLoading = !fn.isPublic && calls.length > 0 && calls.every(isSetUpCall);
  const isInitialiser = INITIALISES.test(fn.name) && (!fn.parameters.length || !fn.isPublic);
  return (isLoading || isInitialiser) && fn.name !== 'main' && !effectsIn(outline, fn).some(isInputOutput);
}
