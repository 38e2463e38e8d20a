// Whether an expression keeps its value from one statement to its last use.
import type { Subject } from '../../../language/subject';
import type { Assignment, Call, Kind, Name, Node } from '../../../outline/nodes';
import { constantValueOf } from '../../../outline/operators';
import { textOf } from '../../../outline/outline';
import { ancestors, enclosing, someNode, statementAround, walk } from '../../../outline/walk';
import { quoted } from '../../../rewrite/wording';
import { isAliased } from '../../../semantics/aliases';
import { valueGivenTo } from '../../../semantics/assigned-values';
import { functionsNamed } from '../../../semantics/calls';
import { statementsAfter } from '../../../semantics/exits';
import { semanticsOf } from '../../../semantics/semantics';
import { sourcesOf } from '../../../semantics/sources';
import { isOneOf } from '../../../text/collections';
import type { Prose } from '../../../text/prose';
import { contains } from '../../../text/span';

const LOGGER = /^(?:logger|logging|log)\.\w+$/;
/** These do nothing but run their parts. */
const STRUCTURE = new Set<Kind>([
  'block',
  'branch',
  'arm',
  'else',
  'switch',
  'case',
  'loop',
  'try',
  'handler',
  'statement',
  'exit',
  'declaration',
  'binding',
  'logical',
  'ternary',
  'group',
  'not',
  'literal',
  'collection',
]);

/** The code that runs from the declaration to the last use. */
export class Interval {
  private readonly assumes: Prose[] = [];
  private readonly expression: Node;
  private readonly parts: Node[] = [];
  private readonly end: number;
  /** The local is the very object that the expression reads, so that changing what is in it leaves both alike. */
  private readonly isShared: boolean;
  private readonly isCopy: boolean;

  constructor(
    private readonly subject: Subject,
    private readonly uses: readonly Node[],
    private readonly anchor: Node,
  ) {
    const last = uses.at(-1) ?? anchor;
    this.expression = uses[0] ?? anchor;
    walk(this.expression, (part) => this.parts.push(part));
    const isPath = isOneOf(last.kind, 'member', 'index', 'call');
    const holds = subject.language.printer.locals?.holds;
    this.isShared = isPath && holds === 'shared' && !this.parts.some(({ kind }) => kind === 'call');
    this.isCopy = isPath && !this.isShared;
    const loop = [...ancestors(last)].findLast(
      (node) =>
        node.kind === 'loop' &&
        node.start >= anchor.start &&
        !(node.iterable && contains(node.iterable, last)),
    );
    // What is done to a copy matters even after its last use has been read.
    this.end = Math.max(
      loop?.end ?? 0,
      this.isCopy ? statementAround(last).end : last.end - 1,
      endOfReordered(last),
    );
  }

  /** Undefined where the expression may change. */
  assumptions(): Prose[] | undefined {
    const { subject, anchor } = this;
    const isLent = this.parts.some((part) => {
      const variable = part.kind === 'name' ? semanticsOf(subject).variableOf(part) : undefined;
      return (
        variable?.scope.parent &&
        variable.scope.kind !== 'type' &&
        isAliased(subject.outline, variable, 'written')
      );
    });
    const isSteady = !isLent && [anchor, ...statementsAfter(anchor)].every((one) => this.isHarmless(one));
    return isSteady ? this.assumes : undefined;
  }

  private isHarmless(node: Node): boolean {
    if (node.start > this.end || this.uses.includes(node)) return true;
    if (node.kind === 'name') return node.access === 'read' || this.isOtherVariable(node);
    const holdsUse = this.uses.some((use) => contains(node, use));
    if (node.kind === 'exit' && node.form === 'return' && !holdsUse && !this.isInTry(node)) return true;
    const actsLater = node.end > this.end && node.kind !== 'region';
    if (actsLater || STRUCTURE.has(node.kind) || this.actsElsewhere(node))
      return node.children.every((child) => this.isHarmless(child));
    const semantics = semanticsOf(this.subject);
    if (!(holdsUse && this.isCopy) && semantics.isUnchangedBy(this.expression, [node])) return true;
    const needed = semantics.assumptionsForPurity(node);
    this.assumes.push(...(needed ?? []));
    if (needed)
      return !(this.isCopy && someNode(node, (one) => one.kind === 'unary' && one.operator === '&'));
    const onlyReads =
      node.kind === 'index' ||
      (node.kind === 'binary' && node.operator !== '<<') ||
      (node.kind === 'member' && !functionsNamed(this.subject.file, node.name).length);
    return onlyReads && node.children.every((child) => this.isHarmless(child));
  }

  /** A call in the expression could read any variable but a local. */
  private isOtherVariable(name: Name): boolean {
    const scope = semanticsOf(this.subject).variableOf(name)?.scope;
    if (!scope?.parent || scope.kind === 'type') return this.leavesAlone(name.text);
    return !this.parts.some((part) => part.kind === 'name' && part.text === name.text);
  }

  private isInTry(node: Node): boolean {
    return [...ancestors(node)].some(
      (one) => (one.kind === 'try' || one.kind === 'region') && one.start >= this.anchor.start,
    );
  }

  /** Whether the expression is sure not to read a variable, a field or a key of this name. */
  private leavesAlone(name: unknown): boolean {
    return !this.parts.some((part) => part.kind === 'call' || keyOf(part) === name);
  }

  private actsElsewhere(node: Node): boolean {
    if (node.kind === 'assignment') return node.targets.every((target) => this.setsOther(node, target));
    return node.kind === 'call' && this.callsOther(node);
  }

  private setsOther({ operator }: Assignment, target: Node): boolean {
    // `items += more` may add to a list that the expression reads.
    if (target.kind === 'name')
      return (
        operator === '=' ||
        this.isFresh(target) ||
        this.isTally(target) ||
        isOneOf(semanticsOf(this.subject).typeOf(target).kind, 'integer', 'number', 'string')
      );
    if (this.uses.includes(target) || (target.kind !== 'member' && target.kind !== 'index')) return false;
    if (this.isFresh(target.object)) return true;
    if (!this.isShared) return false;
    const key = target.kind === 'member' ? target.name : constantValueOf(target.children[1] ?? target);
    if (target.kind === 'member' && functionsNamed(this.subject.file, target.name).length) return false;
    const isBelow = this.uses.some((use) => use.start === target.start);
    const hasOpenKey = this.parts.some(
      (part) => part.kind === 'index' && constantValueOf(part.children[1] ?? part) === undefined,
    );
    return key === undefined
      ? isBelow
      : this.leavesAlone(key) && (isBelow || (!hasOpenKey && key !== 'length'));
  }

  private callsOther(call: Call): boolean {
    const { outline, file, language } = this.subject;
    const { prints, appends, mayRearrange } = language.spellings;
    if (functionsNamed(file, call.name).length) return false;
    const { receiver, name } = call;
    const path = receiver ? `${textOf(outline, receiver)}.${name}` : name;
    if (prints.test(path) || LOGGER.test(path)) return true;
    const isBelow = this.isShared && this.uses.some((use) => use.start === receiver?.start);
    if (receiver && appends.test(name) && (isBelow || this.isFresh(receiver))) return true;
    if (
      !this.isShared ||
      mayRearrange.test(name) ||
      !call.children.every((part) => this.isUnrelated(part, call))
    )
      return false;
    this.assumes.push(`${quoted(this.subject, this.expression)} is the same value at each of its uses`);
    return true;
  }

  /** Nothing in view lets a call reach the path through this part of it, other than from the path's end. */
  private isUnrelated(part: Node, call: Call): boolean {
    const { subject } = this;
    const root = this.parts.find(({ kind }) => kind === 'name' || kind === 'self');
    const isRoot = (node: Node): boolean => node.kind === root?.kind && keyOf(node) === keyOf(root);
    const leadsThere = (node: Node): boolean => {
      if (this.uses.some((use) => contains(use, node))) return false;
      if (node.kind !== 'name') return node.kind === 'function' || isRoot(node);
      const variable = semanticsOf(subject).variableOf(node);
      const isCallback =
        node === call.callee && variable !== undefined && !enclosing(variable.declaration, 'import');
      const isAlias = sourcesOf(subject, node).some((source) => someNode(source, isRoot));
      return isRoot(node) || isCallback || isAlias || functionsNamed(subject.file, node.text).length > 0;
    };
    const isGlobal = root?.kind === 'name' && !semanticsOf(subject).variableOf(root)?.scope.parent;
    // A method of the class may be inherited, and see its fields.
    const isOwnMethod = !call.receiver && subject.language.scoping.membersInScope;
    return !isGlobal && !isOwnMethod && call.form === 'call' && !someNode(part, leadsThere);
  }

  /** A local that starts as a number or a string, and is only added to. */
  private isTally(target: Name): boolean {
    const writes = semanticsOf(this.subject)
      .variableOf(target)
      ?.references.filter(({ access }) => access === 'write' || access === 'declare');
    return (
      !!writes?.length &&
      writes.every((write) => valueGivenTo(write, this.subject.outline)?.kind === 'literal')
    );
  }

  /** A local that only ever holds a collection of its own, and is handed to nothing before the last use. */
  private isFresh(node: Node): boolean {
    const variable = node.kind === 'name' ? semanticsOf(this.subject).variableOf(node) : undefined;
    if (!variable?.scope.parent || variable.scope.kind === 'type') return false;
    if (this.parts.some((part) => part.kind === 'name' && part.text === variable.name)) return false;
    return variable.references.every((use) => {
      const { parent } = use;
      if (use.access === 'read')
        return (
          use.start > this.end ||
          (parent?.start === use.start && isOneOf(parent.kind, 'member', 'index', 'call'))
        );
      const value = valueGivenTo(use, this.subject.outline);
      return (
        use.access === 'update' ||
        value?.kind === 'collection' ||
        (value?.kind === 'call' && value.form === 'new' && !value.arguments.length)
      );
    });
  }
}

/** In `go(x) if ready` and `x.a = f()`, code that is written after a use runs before it. Where that code ends. */
function endOfReordered(use: Node): number {
  const reordered = [...ancestors(use)].findLast(
    (node) =>
      ((node.kind === 'arm' || node.kind === 'ternary' || node.kind === 'loop') &&
        !!node.condition &&
        node.condition.start >= use.end) ||
      (node.kind === 'assignment' && node.targets.some((target) => contains(target, use))),
  );
  return reordered?.kind === 'assignment' ? (reordered.values.at(-1)?.end ?? 0) : (reordered?.end ?? 0);
}

function keyOf(part: Node): unknown {
  return part.kind === 'name' ? part.text : part.kind === 'member' ? part.name : constantValueOf(part);
}
