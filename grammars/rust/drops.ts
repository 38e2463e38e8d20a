// When values are dropped. Without types, a value is harmless only when it comes from a well-known place.
import type { Binding, Call, Name, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { bare, walk } from '../../src/engine/outline/walk';

/** Methods that give a view of their receiver, or a number: nothing with a destructor. */
const VIEW =
  /^(len|count|is_\w+|(starts|ends)_with|contains(_key)?|iter(_mut)?|chars|char_indices|bytes|lines|keys|values|trim\w*|split\w*|rsplit\w*|strip_(pre|suf)fix|as_\w+|first|last|find|rfind|position|enumerate|rev|skip|zip|min|max|abs|pow|sum|(checked|saturating|wrapping)_\w+)$/;
/** Methods that use up their receiver and pass on what it held. */
const PASSES_ON =
  /^(unwrap(_or(_else|_default)?)?|expect|ok|ok_or(_else)?|map|map_err|map_or|and_then|filter|filter_map|copied|cloned|into|into_iter|collect)$/;
/** Methods that look into their receiver. */
const LOOKS_IN = /^(get|get_mut|next|nth)$/;
/** What makes a value of its own, whose destructor only frees memory. */
const PLAIN_OWNER =
  /^(to_string|to_owned|to_vec|to_(ascii_)?(lower|upper)case|replace|repeat|join|format|parse)$/;

export const GUARD_CALL = /\.(try_)?(lock|borrow|borrow_mut|read|write)\(\)/;

export function isPlace(expression: Node): boolean {
  const node = bare(expression);
  if (node.kind === 'member' || node.kind === 'index') return isPlace(node.object);
  return node.kind === 'unary' ? isPlace(node.operand) : node.kind === 'name' || node.kind === 'self';
}

/** A place, or a view of one: it owns nothing. */
export function isView(expression: Node): boolean {
  const node = bare(expression);
  if (node.kind === 'member' || node.kind === 'index') return isView(node.object);
  if (node.kind === 'unary' || node.kind === 'propagate') return isView(node.operand);
  if (node.kind !== 'call') return node.kind === 'literal' || isPlace(node);
  if (!node.receiver) return false;
  if (PASSES_ON.test(node.name))
    return node.name !== 'collect' && !isPlace(node.receiver) && isView(node.receiver);
  const looksIn =
    LOOKS_IN.test(node.name) && (node.name === 'next' ? !isPlace(node.receiver) : node.arguments.length > 0);
  return (VIEW.test(node.name) || looksIn) && isView(node.receiver);
}

/** Dropping it later, or sooner, cannot be told. */
export function isHarmless(expression: Node): boolean {
  const node = bare(expression);
  if (node.kind === 'propagate') return isHarmless(node.operand);
  if (node.kind === 'collection') return node.form !== 'record' && node.children.every(isHarmless);
  if (node.kind === 'call') return isHarmlessCall(node);
  if (node.kind === 'name') return /^\p{Lu}[\p{Lu}\d_]+$|^None$/u.test(node.text);
  const isComputed = node.kind === 'binary' || node.kind === 'logical' || node.kind === 'not';
  return isComputed || node.syntax === 'type_cast_expression' || isView(node);
}

function isHarmlessCall(call: Call): boolean {
  const { name, receiver } = call;
  if (PLAIN_OWNER.test(name) || isView(call) || /^(len|count|sum|is_\w+)$/.test(name)) return true;
  if (receiver?.kind === 'name' && receiver.text === 'String') return true;
  return receiver !== undefined && PASSES_ON.test(name) && isHarmless(receiver) && !isPlace(receiver);
}

const PLAIN_TYPE = /^(&.*|[iuf](\d+|size)|bool|char|String)$/s;

function hasPlainType(outline: Outline, { type }: Pick<Binding, 'type'>): boolean {
  return type !== undefined && PLAIN_TYPE.test(textOf(outline, type));
}

/** The first variable that these statements declare whose destructor might be felt. */
export function heldBy(outline: Outline, statements: Node[]): Name | undefined {
  return statements
    .flatMap((statement) => (statement.kind === 'declaration' ? statement.bindings : []))
    .filter(
      (binding) =>
        !(hasPlainType(outline, binding) && !binding.values.some(extendsTemporary)) &&
        !(binding.values[0] && isHarmless(binding.values[0])),
    )
    .flatMap(({ names }) => names)[0];
}

/** `let x: &T = &make();` keeps what it borrows for as long as `x`. */
function extendsTemporary(value: Node): boolean {
  return value.kind === 'unary' && value.operator.startsWith('&') && !isView(value);
}

/** The values that an expression makes, borrows, and so keeps until its statement ends. */
export function temporariesIn(outline: Outline, expression: Node): Node[] {
  const found: Node[] = [];
  walk(expression, (node) => {
    if (node.kind === 'block' || node.kind === 'function') return false;
    if (node.kind === 'call' && node.form === 'macro' && GUARD_CALL.test(textOf(outline, node)))
      found.push(node);
    const borrowed = borrowedBy(node);
    if (borrowed && !isView(borrowed) && !isPath(outline, borrowed, node)) found.push(borrowed);
    return true;
  });
  return found;
}

function isPath({ text }: Outline, object: Node, member: Node): boolean {
  return member.kind === 'member' && text.startsWith('::', object.end);
}

function borrowedBy(node: Node): Node | undefined {
  switch (node.kind) {
    case 'member':
      return node.parent?.kind === 'call' && PASSES_ON.test(node.name) ? undefined : node.object;
    case 'index':
      return node.object;
    case 'unary':
      return node.operator === '-' ? undefined : node.operand;
    default:
      return undefined;
  }
}
