// Where a Python helper goes, and how it is reached from there.
import type { Helper, Writing } from '../../src/engine/language/extraction';
import type { Subject } from '../../src/engine/language/subject';
import type { FunctionNode, Node, TypeDeclaration } from '../../src/engine/outline/nodes';
import { remembered, type Outline } from '../../src/engine/outline/outline';
import { commentsAbove } from '../../src/engine/outline/tokens';
import { annotationsOf, namesakesOf } from '../../src/engine/outline/units';
import type { Variable } from '../../src/engine/outline/variable';
import { ancestors, bare, enclosing, findAll, isSelf, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { unseenBaseOf } from '../../src/engine/semantics/free-names';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { isReassigned } from '../../src/engine/semantics/variables';
import { isOneOf } from '../../src/engine/text/collections';
import { anyOf } from '../../src/engine/text/names';
import type { Prose } from '../../src/engine/text/prose';
import { when, wordsOfCode } from '../shared/extraction';
import { listsMembers, listsModule, namesRead } from './reflection';

const IMPLICIT_CLASS_METHODS = anyOf('__new__ __init_subclass__ __class_getitem__');
const METHOD_DECORATOR = /^@(?:classmethod|staticmethod|[\w.]*property|[\w.]+\.(?:setter|deleter))$/;
/** These leave the methods of a class alone. */
const PLAIN_DECORATOR = /^@(?:\w+\.)*(?:dataclass|total_ordering|final|unique|define|frozen|s|skip\w*)\b/;
const NEEDS_CLASS = /(?<!\w)__(?!\w*__\b)\w+|(?<!\.)\b__class__\b|\bsuper\(\)/;

export interface Home extends Pick<Writing, 'beside' | 'side' | 'gap' | 'doubts'> {
  decorator?: string;
  /** The name through which the helper is called. */
  through?: string;
  takesSelf: boolean;
}

const firstParameterOf = (fn: FunctionNode): string => fn.parameters[0]?.names[0]?.text ?? '';

/** Whether the function looks like a method that was pasted without its class. */
export function isPastedMethod({ outline, file }: Subject, fn: Node | undefined): boolean {
  if (fn?.kind !== 'function' || fn.parent?.parent !== outline.root) return false;
  const decorators = annotationsOf(outline, fn);
  if (decorators.some((decorator) => METHOD_DECORATOR.test(decorator))) return true;
  const isIndented = outline.lines.indentAt(fn.start) !== '';
  return /^(?:self|cls)$/.test(firstParameterOf(fn)) && (isIndented || !namesRead(file).has(fn.name));
}

/** At the margin and among other code, it may as well be a function that a framework binds to an object. */
function mayBeFunction({ outline, file, fn }: Subject): boolean {
  return (
    !outline.lines.indentAt(fn.start) &&
    (file.root.body.statements.some(({ kind }) => kind !== 'function') ||
      !annotationsOf(outline, fn).every((decorator) => METHOD_DECORATOR.test(decorator)))
  );
}

/** Whether one more method would change what the class is, or what is made of it. */
function countsItsMembers(type: TypeDeclaration, outline: Outline, file: Outline): boolean {
  const { imports, types } = file.contents;
  const isProtocol = (base: string): boolean =>
    /\b(?:Protocol|Interface)\b/.test(base) ||
    imports.some((line) => bareCodeOf(file, line).includes(`Protocol as ${/\w*/.exec(base)?.[0]}`));
  const isHooked = (at: TypeDeclaration): boolean =>
    at.children.some(
      (part) =>
        part.syntax === 'keyword_argument' &&
        /^metaclass=(?!(?:abc\.)?ABCMeta$)/.test(bareCodeOf(file, part)),
    ) || at.members.some((member) => member.kind === 'function' && member.name === '__getattribute__');
  const lineage = new Set([type.name, ...type.bases]);
  for (const name of lineage)
    for (const known of types) if (known.name === name) known.bases.forEach((base) => lineage.add(base));
  return (
    type.bases.some(isProtocol) ||
    !annotationsOf(outline, type).every((decorator) => PLAIN_DECORATOR.test(decorator)) ||
    types.some((known) => lineage.has(known.name) && isHooked(known)) ||
    listsMembers(file)
  );
}

/** Each `Class.method` that may run on an object of another class, which would lack a new method. */
const methodsLent = remembered((file: Outline): Set<string> => {
  const scopes = scopesOf(file);
  const isForHeir = ({ parent }: Node, owner: string): boolean =>
    parent?.kind === 'call' &&
    parent.arguments.slice(0, 1).some(isSelf) &&
    [...ancestors(parent)].some((above) => above.kind === 'type' && above.bases.includes(owner));
  const members = findAll(file.root, 'member', walk).flatMap((member) => {
    const { object, name } = member;
    if (
      name === '__class__' &&
      member.parent?.kind === 'assignment' &&
      member.parent.targets.includes(member)
    )
      return '*';
    return object.kind === 'name' && !isForHeir(member, object.text) ? `${object.text}.${name}` : [];
  });
  const calledByClassBody = findAll(file.root, 'call', walk).flatMap(({ callee, name }) => {
    const scope = callee?.kind === 'name' ? scopes.variableOf(callee)?.scope : undefined;
    return scope?.kind === 'type' ? `${scope.name}.${name}` : [];
  });
  return new Set([...members, ...calledByClassBody]);
});

/** The classes whose bodies, and not a function's, hold `fn`, from the inside out. */
function classesAround(fn: FunctionNode): TypeDeclaration[] {
  const around = [...ancestors(fn)];
  const reach = around.findIndex(({ kind }) => kind === 'function');
  return around.slice(0, reach).filter((above) => above.kind === 'type');
}

const isClassMethod = ({ outline, fn }: Subject): boolean =>
  IMPLICIT_CLASS_METHODS.test(fn.name) || annotationsOf(outline, fn).includes('@classmethod');

/** The `self` or `cls` through which a helper can be called, if it may be a method at all. */
const receiverOf = remembered((subject: Subject): Variable | undefined => {
  const { outline, file, fn } = subject;
  const [owner] = classesAround(fn);
  const receiver = scopesOf(outline).lookUp(firstParameterOf(fn), fn.body);
  if (!receiver || fn.parameters[0]?.isRest || isReassigned(receiver)) return undefined;
  if (annotationsOf(outline, fn).includes('@staticmethod')) return undefined;
  const isLent = (): boolean => ['*', `${fn.owner}.${fn.name}`].some((key) => methodsLent(file).has(key));
  const hasRoom = owner
    ? fn.owner && !countsItsMembers(owner, outline, file)
    : isPastedMethod(subject, fn) && !mayBeFunction(subject);
  return hasRoom && (isClassMethod(subject) || (receiver.name === 'self' && !isLent()))
    ? receiver
    : undefined;
});

/** Two underscores keep a method from overriding one of a base that is not in view. */
export function privatePrefix(subject: Subject): string {
  const { fn } = subject;
  const [owner] = classesAround(fn);
  if (owner && receiverOf(subject) && unseenBaseOf(subject, owner)) return '__';
  return fn.owner || !enclosing(fn, 'function')?.parent ? '_' : '';
}

/** A script runs from the top, so its helper goes under the last definition before the call, or else first. */
function homeInScript({ subject: { outline, fn }, flow }: Helper): Home {
  const earlier = fn.body.statements.filter(({ start }) => start <= flow.start);
  const isHeading = (statement: Node, at: number): boolean =>
    isOneOf(statement.kind, 'function', 'type', 'import') || (!at && bare(statement).kind === 'literal');
  const last = earlier.findLast(isHeading);
  const [first = flow] = earlier;
  const doubts = [
    ...when(
      /\b(?:globals|vars|dir)\(|\b__main__\b|\bsys\.modules\b/.test(bareCodeOf(outline)),
      'This file looks at its own globals by name: check that those it needs are still there.',
    ),
    ...when(
      !last &&
        commentsAbove(outline, first).some(({ start }) =>
          /^#(?:!|.*coding[:=])/.test(outline.lines.textOf(outline.lines.lineAt(start))),
        ),
      'Keep the line that says how to run the file at its top.',
    ),
  ];
  return { beside: last ?? first, side: last ? 'after' : 'before', gap: 2, takesSelf: false, doubts };
}

export function homeOf(helper: Helper): Home {
  const { subject, flow, name } = helper;
  const { outline, file, fn } = subject;
  if (!fn.parent) return homeInScript(helper);
  const receiver = receiverOf(subject);
  if (receiver) {
    const takesSelf = flow.mentions.has(receiver) || wordsOfCode(outline, flow).has('super');
    const bound = isClassMethod(subject) ? '@classmethod' : undefined;
    const decorator = takesSelf ? bound : '@staticmethod';
    const beside = namesakesOf(fn).at(-1) ?? fn;
    // A selection that starts at `def` loses the indentation of that line alone.
    const lostIndent =
      !outline.lines.indentAt(fn.start) && /^(?: {8}|\t\t)/.test(outline.lines.indentAt(fn.body.start));
    const doubts = when(lostIndent, 'Indent the helper’s `def` as far as the other methods of its class.');
    return { beside, side: 'after', gap: 1, decorator, through: receiver.name, takesSelf, doubts };
  }
  const classes = classesAround(fn);
  const [owner] = classes;
  // A decorator or a class body may call the function before the code below it has run.
  const side = owner || fn.annotations.length ? 'before' : 'after';
  const beside = classes.at(-1) ?? (side === 'before' ? namesakesOf(fn)[0] : undefined) ?? fn;
  const doubts: Prose[] = [
    ...when(
      owner && NEEDS_CLASS.test(`${name} ${bareCodeOf(outline, flow)}`),
      'Keep the helper inside the class: it uses `super()` or a name that the class mangles.',
    ),
    ...when(isPastedMethod(subject, fn), 'If this is a method, put the helper outside its class.'),
    ...when(listsModule(file), 'This file lists its own functions, and would find the helper among them.'),
  ];
  return { beside, side, gap: outline.lines.indentAt(beside.start) ? 1 : 2, takesSelf: false, doubts };
}
