// Where a JavaScript helper goes, and how it comes by the same `this`.
import type { Helper } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { FunctionNode, Node, TypeDeclaration } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { ancestors, findAll, someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { hasFeature } from '../../src/engine/semantics/dialect';
import { unseenBaseOf } from '../../src/engine/semantics/free-names';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { code, type Prose } from '../../src/engine/text/prose';
import type { Span } from '../../src/engine/text/span';
import { when } from '../shared/extraction';
import { mentionsIn } from './sealed';

export interface Home {
  beside: Span;
  /** For a method: `this`, or the name of its class. */
  through?: string;
  isStatic: boolean;
  /** A plain function that is called with `.call(this, …)`. */
  passesThis: boolean;
  doubts: Prose[];
  assumes?: Prose[];
}

export interface ClassTies {
  /** The helper names something that only its class can. */
  needsClass: boolean;
  /** Where one more method is sure not to change what counts as an instance of the class. */
  keepsShape: 'here' | 'anywhere' | undefined;
}

const isArrow = (node: Node): boolean => node.syntax === 'arrow_function';

/** The nodes that share the run's `this` and `arguments`: arrow functions are entered, others are not. */
export const lexicalNodes = remembered(({ run }: RunFlow): Node[] => {
  const nodes: Node[] = [];
  const isOwn = (node: Node): boolean => node.kind !== 'type' && (node.kind !== 'function' || isArrow(node));
  for (const statement of run) walk(statement, (node) => nodes.push(node) && isOwn(node));
  return nodes;
});

export interface Membership {
  owner: TypeDeclaration;
  member: Node;
}

/** The class of which `fn` is a method, or a field that holds a function. */
export function membershipOf(fn: FunctionNode): Membership | undefined {
  const member = fn.parent?.kind === 'binding' ? fn.parent.parent : fn;
  const owner = member?.parent;
  return member && owner?.kind === 'type' && owner.form === 'class' ? { owner, member } : undefined;
}

function statementAround(fn: FunctionNode): Node {
  let inner: Node = fn;
  for (const above of ancestors(fn)) {
    const isList = above.kind === 'block' && (above.braced || above.parent?.parent === undefined);
    if (isList || (above.kind === 'type' && above.form === 'module')) break;
    inner = above;
  }
  return inner;
}

/** Whether the file runs the method on other objects, or lists or copies the methods of its class. */
function isTakenApart({ file, fn }: Subject): boolean {
  const mentions = (name: string): Node[] => mentionsIn(file).get(name) ?? [];
  const isBorrowed = mentions(fn.name).some(({ kind, parent }) => {
    const call = kind === 'member' && parent?.kind === 'member' ? parent.parent : undefined;
    return (
      call?.kind === 'call' && /^(call|apply|bind)$/.test(call.name) && call.arguments[0]?.kind !== 'self'
    );
  });
  const isCopied = mentions('prototype').some(
    (at) =>
      at.kind === 'member' &&
      textOf(file, at.object) === fn.owner &&
      (at.parent?.kind !== 'member' || at.parent.name === fn.name),
  );
  const isListed = ['getOwnPropertyNames', 'getOwnPropertyDescriptors', 'ownKeys']
    .flatMap(mentions)
    .some(() => mentions('getPrototypeOf').length + mentions('prototype').length > 0);
  return isBorrowed || isCopied || isListed;
}

/** Whether `this` in the run is the method's own, and not that of a function inside it. */
export function sharesThis({ host }: RunFlow, fn: FunctionNode): boolean {
  const between =
    host === fn ? [] : [host, ...ancestors(host)].slice(0, [host, ...ancestors(host)].indexOf(fn));
  return between.every((node) => node.kind !== 'function' || isArrow(node));
}

export function homeOf(helper: Helper, { needsClass: isBoundToClass, keepsShape }: ClassTies): Home {
  const { outline, fn } = helper.subject;
  const { flow } = helper;
  const selves = lexicalNodes(flow).filter(({ kind }) => kind === 'self');
  const needsClass =
    isBoundToClass || usesPrivateName(flow) || selves.some((self) => textOf(outline, self) === 'super');
  const usesThis = selves.length > 0;
  if (!fn.parent)
    return { beside: fn.body.statements.at(-1) ?? flow, isStatic: false, passesThis: usesThis, doubts: [] };
  const membership = sharesThis(flow, fn) ? membershipOf(fn) : undefined;
  // In a pasted method there is no outside of the class to put a function in.
  const isPasted = outline.frame !== undefined;
  const mustBeMember = needsClass || isPasted || reliesOnStrictness(helper);
  if (membership && (usesThis || mustBeMember)) {
    const hasThis = isBoundToClass && fn.form !== 'constructor' && /\bthis\b/.test(bareCodeOf(outline, fn));
    if (!usesThis && !hasThis && !isPasted) return staticMethod(outline, membership);
    const doubts = [
      ...when(
        isTakenApart(helper.subject),
        'The methods of this class are listed, or used on other objects: check that one more does no harm.',
      ),
      ...when(
        !keepsShape && !isPasted,
        'With a private method, objects that only have the shape of this class no longer count as one.',
      ),
    ];
    const assumes = when(
      keepsShape === 'here' && !isPasted,
      `no plain object stands in for a ${code(membership.owner.name)}`,
    );
    const isUnsure = assumes.length > 0 || unseenBaseOf(helper.subject, membership.owner) !== undefined;
    // In a static method, `this` is the class.
    const beside = withSemicolon(outline, membership.member);
    if (mustBeMember || !(doubts.length || (isUnsure && helper.subject.mayAssume)))
      return { beside, through: 'this', isStatic: fn.isStatic, passesThis: false, doubts, assumes };
  }
  const doubts = when(
    needsClass,
    'Make the helper a method: it uses `super`, or what only its class can see.',
  );
  return { beside: statementAround(fn), isStatic: false, passesThis: usesThis, doubts };
}

/** What cannot be known, or done, in a member that was pasted without its class. */
export function doubtsAboutPaste({ subject: { outline, file, fn }, flow }: Helper): Prose[] {
  const [target] = fn.parent?.kind === 'assignment' && isArrow(fn) ? fn.parent.targets : [];
  const mayBeField =
    target?.kind === 'name' &&
    statementAround(fn).parent === outline.root.body &&
    !scopesOf(file)
      .declaredIn(file.root)
      .some(({ name }) => name === target.text);
  const isBeforeSuper =
    outline.frame &&
    findAll(fn, 'call').some(({ callee, end }) => callee?.kind === 'self' && end > flow.start);
  return [
    ...when(mayBeField, 'If this is a field of a class, make the helper a method.'),
    ...when(isBeforeSuper, 'Put the helper outside the class: there is no `this` before `super()` has run.'),
  ];
}

function usesPrivateName({ run }: RunFlow): boolean {
  return run.some((statement) =>
    someNode(statement, ({ syntax }) => syntax === 'private_property_identifier', walk),
  );
}

/** The code of a class is strict even in a script, where a write that fails would otherwise be silent. */
function reliesOnStrictness({ subject, flow }: Helper): boolean {
  const mayFail = (node: Node): boolean =>
    node.kind === 'assignment'
      ? node.targets.some(({ kind }) => kind === 'member' || kind === 'index')
      : node.kind === 'unary' && node.operator === 'delete';
  return !hasFeature(subject.outline, 'strict-mode') && flow.nodes.some(mayFail);
}

function withSemicolon({ text }: Outline, { start, end }: Span): Span {
  return { start, end: text[end] === ';' ? end + 1 : end };
}

function staticMethod(outline: Outline, { owner, member }: Membership): Home {
  const doubts = when(!owner.name, 'Give the class a name, to call the helper through.');
  return {
    beside: withSemicolon(outline, member),
    through: owner.name || 'this',
    isStatic: true,
    passesThis: false,
    doubts,
  };
}
