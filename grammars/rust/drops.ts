// When values are dropped. Without types, a value is harmless only when it comes from a well-known place.
import type { Subject } from '../../src/engine/language/subject';
import type { Binding, Call, Name, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { bare, walk } from '../../src/engine/outline/walk';
import { bareCodeAfter, bareCodeOf } from '../../src/engine/semantics/code-view';

/** Methods that give a view of their receiver, or a number: nothing with a destructor. */
const VIEW =
  /^(len|count|is_\w+|(starts|ends)_with|contains(_key)?|iter(_mut)?|chars|char_indices|bytes|lines|keys|values|trim\w*|r?split(n|_once|_at|_whitespace|_first|_last)?|strip_(pre|suf)fix|as_\w+|first|last|find|rfind|position|enumerate|rev|skip|zip|min|max|abs|pow|sum|(checked|saturating|wrapping)_\w+)$/;
/** Methods that use up their receiver and pass on what it held. */
const PASSES_ON =
  /^(unwrap(_or(_else|_default)?)?|expect|ok|ok_or(_else)?|map|map_err|map_or|and_then|filter|filter_map|copied|cloned|into|into_iter|collect)$/;
/** What makes a value of its own, whose destructor only frees memory. */
const PLAIN_OWNER = /^(to_string|to_owned|to_vec|to_(ascii_)?(lower|upper)case|repeat|join|format|parse)$/;

export const GUARD_CALL = /\.(try_)?(lock|borrow|borrow_mut|read|write)\(\)/;

/** In a file with destructors of its own, a familiar name or an operator may make such a value too. */
export const hasDestructors = remembered((file: Outline): boolean => /\bDrop for\b/.test(bareCodeOf(file)));

/** Whatever may have a destructor that can be felt, or one that holds on to a borrow. */
const FELT_DROP =
  /\b(Drop|Rc|Arc|Mutex|RwLock|RefCell|dyn|unsafe|extern|drain|splice|extract_if|peek_mut|into_(iter|keys|values)|mod \w+;)|->[^{]*\bimpl\b|\binclude!|\bstd::(?!collections|fmt|cmp|num|str|ops|iter|convert)/;
const FIRST_OF_PATH = /(?<!\w|::|\.)(\p{Ll}\w*)::(?!<)/gu;
const STANDARD_ROOT = /^(std|fmt|cmp|iter|str|char|[iuf](\d+|size))$/;

/** A whole program, made of plain data only: nothing in it can tell when a value is dropped. */
export const dropsAreUnseen = remembered(
  (file: Outline): boolean =>
    file.units.some(({ name, owner }) => name === 'main' && !owner) &&
    !FELT_DROP.test(bareCodeOf(file)) &&
    [...bareCodeOf(file).matchAll(FIRST_OF_PATH)].every(([, root = '']) => STANDARD_ROOT.test(root)),
);

function isOwnFunction({ file }: Subject, { name }: Call): boolean {
  return hasDestructors(file) && file.units.some((fn) => fn.name === name);
}

export function isPlace(expression: Node): boolean {
  const node = bare(expression);
  if (node.kind === 'member' || node.kind === 'index') return isPlace(node.object);
  return node.kind === 'unary' ? isPlace(node.operand) : node.kind === 'name' || node.kind === 'self';
}

/** A place, or a view of one: it owns nothing. */
export function isView(subject: Subject, expression: Node): boolean {
  const node = bare(expression);
  if (node.kind === 'member' || node.kind === 'index') return isView(subject, node.object);
  if (node.kind === 'unary' || node.kind === 'propagate') return isView(subject, node.operand);
  if (node.kind !== 'call') return node.kind === 'literal' || isPlace(node);
  return (
    node.receiver !== undefined && givesView(subject, node, node.receiver) && isView(subject, node.receiver)
  );
}

function givesView(subject: Subject, call: Call, receiver: Node): boolean {
  const { name } = call;
  if (isOwnFunction(subject, call) || mayMakeValue(subject, call)) return false;
  if (name === 'next' || PASSES_ON.test(name)) return name !== 'collect' && !isPlace(receiver);
  return VIEW.test(name) || (/^get(_mut)?$/.test(name) && call.arguments.length > 0);
}

/** The closure of a `map` gives whatever it likes. */
function mayMakeValue({ outline, file }: Subject, call: Call): boolean {
  return call.arguments.some(
    (argument) =>
      GUARD_CALL.test(bareCodeOf(outline, argument)) ||
      (hasDestructors(file) && PASSES_ON.test(call.name) && argument.kind !== 'literal'),
  );
}

/** Dropping it later, or sooner, cannot be told. */
export function isHarmless(subject: Subject, expression: Node): boolean {
  const node = bare(expression);
  switch (node.kind) {
    case 'propagate':
      return isHarmless(subject, node.operand);
    case 'collection':
      return node.form !== 'record' && node.children.every((item) => isHarmless(subject, item));
    case 'call':
      return isHarmlessCall(subject, node);
    case 'name':
      return /^\p{Lu}[\p{Lu}\d_]+$|^None$/u.test(node.text);
    case 'binary':
    case 'member':
      return !hasDestructors(subject.file) && (node.kind === 'binary' || isView(subject, node));
    default:
      return (
        node.kind === 'logical' ||
        node.kind === 'not' ||
        node.syntax === 'type_cast_expression' ||
        (node.kind !== 'self' && isView(subject, node))
      );
  }
}

function isHarmlessCall(subject: Subject, call: Call): boolean {
  const { name, receiver } = call;
  if (isOwnFunction(subject, call) || mayMakeValue(subject, call)) return false;
  if (PLAIN_OWNER.test(name) || isView(subject, call) || /^(len|count|sum|is_\w+)$/.test(name)) return true;
  if (receiver?.kind === 'name' && receiver.text === 'String') return true;
  return (
    receiver !== undefined && PASSES_ON.test(name) && !isPlace(receiver) && isHarmless(subject, receiver)
  );
}

const PLAIN_TYPE = /^(&.*|[iuf](\d+|size)|bool|char|String)$/s;

function isPlain(subject: Subject, { type, values: [value] }: Binding): boolean {
  if (value && isHarmless(subject, value)) return true;
  // `let x: &T = &make();` keeps what it borrows for as long as `x`.
  const extendsTemporary = value?.kind === 'unary' && value.operator.startsWith('&');
  return type !== undefined && PLAIN_TYPE.test(textOf(subject.outline, type)) && !extendsTemporary;
}

/** The first variable that these statements declare whose destructor might be felt. */
export function heldBy(subject: Subject, statements: Node[]): Name | undefined {
  return statements
    .flatMap((statement) => (statement.kind === 'declaration' ? statement.bindings : []))
    .filter((binding) => !isPlain(subject, binding))
    .flatMap(({ names }) => names)[0];
}

/** The values that an expression makes, borrows, and so keeps until its statement ends. */
export function temporariesIn(subject: Subject, expression: Node): Node[] {
  const found: Node[] = [];
  walk(expression, (node) => {
    if (node.kind === 'block' || node.kind === 'function') return false;
    const isMacro = node.kind === 'call' && node.form === 'macro';
    if (
      isMacro &&
      (hasDestructors(subject.file) ? /\w\(/ : GUARD_CALL).test(bareCodeOf(subject.outline, node))
    )
      found.push(node);
    if (!isKey(subject, node))
      found.push(...borrowedBy(subject, node).filter((value) => !isView(subject, value)));
    return true;
  });
  return found;
}

/** The `&name.to_lowercase()` of a look-up, whose result borrows from the collection alone. */
function isKey(subject: Subject, node: Node): boolean {
  const call = node.parent;
  if (node.kind !== 'unary' || call?.kind !== 'call' || !/^(get|get_mut|remove)$/.test(call.name))
    return false;
  return !subject.file.units.some(({ name }) => name === call.name) && isHarmless(subject, node.operand);
}

function borrowedBy({ outline }: Subject, node: Node): Node[] {
  switch (node.kind) {
    case 'member': {
      const isPath = bareCodeAfter(outline, node.object.end).startsWith('::');
      return isPath || (node.parent?.kind === 'call' && PASSES_ON.test(node.name)) ? [] : [node.object];
    }
    case 'index':
      return [node.object];
    case 'unary':
      return node.operator === '-' ? [] : [node.operand];
    case 'binary':
      return /^([=!]=|[<>]=?)$/.test(node.operator)
        ? node.children.filter(({ kind }) => kind === 'call')
        : [];
    default:
      return [];
  }
}

/** The values that a `match` or an `if let` tests. */
export function scrutineesOf(node: Node): Node[] {
  if (node.kind === 'switch') return node.subject ? [node.subject] : [];
  const tests = node.kind === 'branch' ? node.arms.map(({ condition }) => condition) : [];
  return tests.flatMap((test) => (test.kind === 'patternTest' ? test.value : []));
}
