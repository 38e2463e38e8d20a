// How the body of an index loop uses its index, where a variable could stand for each item that it fetches.
import type { Subject } from '../language/subject';
import type { Loop, Name, Node } from '../outline/nodes';
import { ancestors, findAll, isSelf, someNode, walk } from '../outline/walk';
import { isCallee } from '../semantics/evaluation';
import { isWrittenTo } from '../semantics/iteration';
import { semanticsOf } from '../semantics/semantics';
import { sole } from '../text/collections';
import { contains } from '../text/span';
import type { IndexLoop } from './index-loops';

export interface Fetches {
  /** Without the step that only counts. */
  body: Node[];
  reads: Node[];
  /** The mentions of the index that fetch nothing. */
  others: Name[];
  /** A second collection that is read at the same positions. */
  partner?: { sequence: Node; reads: Node[] };
}

export function fetchesIn(
  subject: Subject,
  { loop, index, sequence, counting, item, isKeyed }: IndexLoop,
): Fetches | undefined {
  const body = loop.body.statements.filter((statement) => !counting.includes(statement));
  const names = body.flatMap((statement) => findAll(statement, 'name', walk));
  const uses = names.filter(({ text }) => text === index.text);
  const reads = uses.flatMap((use) => fetchAt(subject, use, sequence) ?? []);
  if (!reads.length && !item) return undefined;
  const isUnsteady = (use: Name): boolean =>
    use.access !== 'read' || isWrittenTo(subject, use) || runsLater(subject, use, loop);
  if (
    uses.some(isUnsteady) ||
    (reads.length && names.some((name) => name.text === item?.text && name.access !== 'read'))
  )
    return undefined;
  if (!reads.every((read) => canBeNamed(subject, read, sequence))) return undefined;

  if (
    subject.language.printer.loops?.copiesItems?.(sequence, subject) &&
    mayOutdateCopy(subject, loop, reads)
  )
    return undefined;

  const others = uses.filter((use) => !fetchAt(subject, use, sequence));
  const first = others[0]?.parent;
  const second =
    first?.kind === 'index' && reads.length && !isKeyed && subject.language.printer.loops?.zips
      ? first.object
      : undefined;
  const paired = second ? others.flatMap((use) => fetchAt(subject, use, second) ?? []) : [];
  // The second collection is now looked at before the loop, whether or not an item is ever fetched from it.
  const isPaired =
    second?.kind === 'name' &&
    paired.length === others.length &&
    paired.every((read) => canBeNamed(subject, read, second));
  return isPaired
    ? { body, reads, others: [], partner: { sequence: second, reads: paired } }
    : { body, reads, others };
}

/** The expression that fetches the item at this mention of the index. */
function fetchAt(subject: Subject, use: Name, sequence: Node): Node | undefined {
  const { parent } = use;
  const isSubscript =
    parent?.kind === 'index' && !parent.optional && parent.children.length === 2 && parent.object !== use;
  const isMethod =
    parent?.kind === 'call' &&
    sole(parent.arguments) === use &&
    subject.language.printer.loops?.fetch?.test(parent.name);
  const object = isSubscript ? parent.object : isMethod ? parent.receiver : undefined;
  return object && semanticsOf(subject).isSameCode(object, sequence) ? parent : undefined;
}

/** A closure or a generator may fetch the item when the loop has moved on. */
function runsLater(subject: Subject, use: Name, loop: Loop): boolean {
  return [...ancestors(use)].some((above) => {
    if (!contains(loop.body, above)) return false;
    const isUsedAtOnce =
      above.parent?.kind === 'call' && semanticsOf(subject).assumptionsForPurity(above.parent);
    const isLazy =
      above.kind === 'comprehension' &&
      above.parent?.kind !== 'call' &&
      subject.outline.text[above.start] === '(';
    return isLazy || above.kind === 'type' || (above.kind === 'function' && !isUsedAtOnce);
  });
}

/** Whether a variable that holds the item does all that this expression does. */
function canBeNamed(subject: Subject, read: Node, sequence: Node): boolean {
  // In a string, the name could run into the text after it.
  const runsOn = read.parent?.kind === 'literal' && /[\w[=-]/.test(subject.outline.text.charAt(read.end));
  if (runsOn || isCallee(read) || isWrittenTo(subject, read)) return false;
  if (!subject.language.printer.loops?.copiesItems?.(sequence, subject)) return true;
  let path = read;
  while ((path.parent?.kind === 'member' || path.parent?.kind === 'index') && path.parent.object === path)
    path = path.parent;
  const user = path.parent;
  const isLent = user?.kind === 'call' && (isCallee(path) || user.receiver === path);
  return !isWrittenTo(subject, path) && !(isLent && !semanticsOf(subject).isPure(user));
}

/** A field that is read from the item is also written by another way, which could lead to that very item. */
function mayOutdateCopy(subject: Subject, { body }: Loop, reads: Node[]): boolean {
  const fields = reads.map(({ parent }) => (parent?.kind === 'member' ? parent.name : undefined));
  const isOtherWrite = (node: Node): boolean =>
    isWrittenTo(subject, node) &&
    ((node.kind === 'member' &&
      (fields.includes(node.name) || (fields.includes(undefined) && !isSelf(node.object)))) ||
      (node.kind === 'index' && node.object.kind === 'index') ||
      (node.kind === 'unary' && node.operator === '*'));
  return someNode(body, isOtherWrite);
}
