// The function's callers in the workspace, read again in full, within a budget.
import type { Subject } from '../language/subject';
import type { Call, FunctionNode, Node } from '../outline/nodes';
import { remembered, type Outline } from '../outline/outline';
import { isTestCode, keyOf, qualifiedName, unitWithKey } from '../outline/units';
import { findAll, unitAround, walk } from '../outline/walk';
import type { CallSite } from '../project/call-graph';
import { groupedBy } from '../text/collections';
import { code, counted, type Prose } from '../text/prose';
import type { Span } from '../text/span';
import type { CodeRole, Place } from './model';

const MOST_CALLS = 40;
/** How much text in other files may be read for one function. */
const READING_BUDGET = 300_000;

export interface Caller {
  outline: Outline;
  fn: FunctionNode;
  call: Call;
}

export interface CallersInView {
  /** Tests and the function's calls to itself aside. */
  seen: Caller[];
  /** How many more calls in the workspace do or may reach it. */
  unread: number;
  /** Why there may be others, if there may. */
  blindSpot?: Prose;
}

export function placeOf(outline: Outline, node: Node, span: Span = node): Place {
  const unit = unitAround(node);
  return { path: outline.path, lines: outline.lines.rangeOf(span), within: unit ? qualifiedName(unit) : '' };
}

export function callersOf(subject: Subject, role: CodeRole): CallersInView {
  const { outline, fn, project } = subject;
  const key = keyOf(outline, fn);
  const { certain, possible } = project.calls.callersOf({ path: outline.path, key });
  const isOutside = (site: CallSite): boolean => site.path !== outline.path || site.fn.key !== key;
  const [others, doubtful] = [certain.filter(isOutside), possible.filter(isOutside)];
  const read = readCallers(others.slice(0, MOST_CALLS), subject);
  const seen = read.filter((caller) => !isTestCode(caller.outline, caller.fn));
  const blindSpots: [boolean, Prose][] = [
    [!seen.length, 'nothing in the workspace is known to call it'],
    [fn.isPublic && role === 'library', 'it is public, so code outside the workspace can call it'],
    [fn.overrides, 'it can be called through the interface that it implements'],
    [doubtful.length > 0, `${counted(doubtful.length, 'other call')} of that name may reach it`],
    [read.length < others.length, `${counted(others.length - read.length, 'more call')} went unread`],
    [fn.annotations.length > 0 && fn.isPublic, 'a framework may call it'],
    [isUsedAsValue(subject), 'it is also passed around as a value'],
  ];
  const unread = doubtful.length + others.length - read.length;
  return { seen, unread, blindSpot: blindSpots.find(([applies]) => applies)?.[1] };
}

function readCallers(sites: CallSite[], { outline: own, project }: Subject): Caller[] {
  let budget = READING_BUDGET;
  return [...groupedBy(sites, ({ path }) => path)].flatMap(([path, inFile]) => {
    const size = path === own.path ? 0 : (project.sources.get(path)?.text.length ?? Infinity);
    if (size > budget) return [];
    budget -= size;
    const outline = path === own.path ? own : project.outlineOf(path);
    return outline ? inFile.flatMap((site) => callerAt(outline, site) ?? []) : [];
  });
}

function callerAt(outline: Outline, site: CallSite): Caller | undefined {
  const fn = unitWithKey(outline, site.fn.key) ?? outline.root;
  const call = findAll(fn, 'call').find(
    ({ start, name }) => start === site.call.at && name === site.call.name,
  );
  return call && { outline, fn, call };
}

function isUsedAsValue({ outline, fn }: Subject): boolean {
  const names = namedAsValue(outline);
  return names.has(fn.name) || (fn.form !== 'function' && names.has(`.${fn.name}`));
}

/** The names that a file reads without calling them. A member's has its dot. */
const namedAsValue = remembered((outline: Outline): Set<string> => {
  const names = new Set<string>();
  walk(outline.root, (node) => {
    if (node.parent?.kind === 'call' && node.parent.callee === node) return;
    if (node.kind === 'member') names.add(`.${node.name}`);
    if (node.kind === 'name' && node.access === 'read') names.add(node.text);
  });
  return names;
});

export function describeCallers({ seen, blindSpot }: CallersInView, { fn }: Subject): Prose {
  const name = code(fn.name);
  if (!seen.length) return `No caller of ${name} is in view.`;
  const inView = `${counted(seen.length, 'call')} of ${name} ${seen.length === 1 ? 'is' : 'are'} in view`;
  return blindSpot ? `${inView}, but ${blindSpot}.` : `${inView}, and the workspace has no other.`;
}
