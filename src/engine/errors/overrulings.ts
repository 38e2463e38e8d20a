// What the overruling cases rest on. The fourth, a library, is in role.ts.
import type { Subject } from '../language/subject';
import type { Arm, Call } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { findAll } from '../outline/walk';
import { calleeOf } from '../semantics/call-paths';
import { parameterNames } from '../semantics/names';
import { endingWith, saying, sayingOnly } from '../text/names';
import { code, type Prose } from '../text/prose';
import { contains } from '../text/span';
import type { Raise } from './raises';
import { retryRuleOf, shapeOf } from './responses';
import { bodyOf, sitesIn, type Catch } from './sites';
import {
  concernsSecurity,
  guardsAccess,
  handlesSecurity,
  isDisposable,
  keepsData,
  writesData,
} from './vocabulary';

const isStandardStream = saying('std ?(?:err|out)');
const writesOut = endingWith('write|dump');
const isNoPayload = sayingOnly('ctx|context|mode|perm');

function contextOf({ outline, fn }: Subject): string {
  return `${outline.path} ${fn.owner ?? ''} ${fn.name}`;
}

export function isSecurityRaise({ node }: Raise, subject: Subject): boolean {
  return concernsSecurity(textOf(subject.outline, node), contextOf(subject));
}

/** Any failure on the way to letting someone in counts, whatever its type is called. */
export function isSecurityCatch(site: Catch, subject: Subject): boolean {
  const { outline, fn } = subject;
  const body = bodyOf(site);
  if (!body) return false;
  const calls = callsBehind([site]).map((call) => calleeOf(call, outline));
  const said = [...site.types, textOf(outline, body)].join(' ');
  const beside = sitesIn(outline, fn).catches.flatMap((other) =>
    other !== site && other.home === site.home ? other.types : [],
  );
  return (
    handlesSecurity(said, beside.join(' '), contextOf(subject)) || [fn.name, ...calls].some(guardsAccess)
  );
}

/** A catch beside this one, or like it, that tries again on other terms or not at all. */
export function rivalInRetries(site: Catch, { outline, fn }: Subject): Catch | undefined {
  const rule = retryRuleOf(site, outline);
  const outlineOf = (other: Catch): string => shapeOf(other, outline).replace(/\d[\d._]*/g, '0');
  return sitesIn(outline, fn).catches.find((other) => {
    const isComparable = other.home === site.home || (rule !== '' && outlineOf(other) === outlineOf(site));
    return other !== site && isComparable && retryRuleOf(other, outline) !== rule;
  });
}

function callsBehind(catches: Catch[]): Call[] {
  return catches.flatMap(({ source }) => (source ? findAll(source, 'call') : []));
}

/** The call that stores or sends data in the code that the catches watch over. */
export function writeBehind(catches: Catch[], { outline }: Subject): Prose | undefined {
  const write = callsBehind(catches).find(
    (call) => writesData(call.name) && !isStandardStream(calleeOf(call, outline)),
  );
  return write && code(calleeOf(write, outline));
}

/** The same, but only a write that is meant to last, and that the code does not call dispensable. */
export function saveBehind(catches: Catch[], { outline, fn }: Subject): Prose | undefined {
  const save = callsBehind(catches)
    .map((call) => calleeOf(call, outline))
    .find((callee) => keepsData(callee) || (keepsData(fn.name) && writesOut(callee)));
  const handling = catches.map(({ node }) => textOf(outline, node));
  return save && !isDisposable([fn.name, save, ...handling].join(' ')) ? code(save) : undefined;
}

/** A parameter that would be thrown away if the function returned at this test: the test sees only a key. */
export function payloadPast({ init, condition }: Arm, { fn }: Subject): string | undefined {
  const test = { start: (init ?? condition).start, end: condition.end };
  // `item.key()` uses only a part of `item`.
  const uses = findAll(fn.body, 'name').filter(
    (use) => use.parent?.kind !== 'member' && !(use.parent?.kind === 'call' && use.parent.receiver === use),
  );
  const tested = uses.filter((use) => contains(test, use)).map(({ text }) => text);
  const stored = uses.filter((use) => use.start >= test.end).map(({ text }) => text);
  return parameterNames(fn).find(
    (name) => stored.includes(name) && !tested.includes(name) && !isNoPayload(name),
  );
}
