// Where `?` asks more of a value's type than the `match` did.
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { codeOf } from '../../../src/engine/outline/tokens';
import { bare, enclosing } from '../../../src/engine/outline/walk';
import { scopesOf } from '../../../src/engine/semantics/scopes';
import { code, type Prose } from '../../../src/engine/text/prose';
import { GIVES_WRAPPER } from '../library';
import { referent, typerOf } from '../types';

/** Calls whose error type is whatever the code around them needs, which `?` would leave open. */
const INFERRED =
  /\b(into|from|collect|sum|product|try_fold|try_for_each|default|custom|deserialize|Ok|Err)\b(?! :: <)/;

const WRAPPER = /^[\w:]*(Option|Result)\b/;

/**
 * Why `?` might not compile, or convert differently, as far as the text shows. `mayBeCoerced` says that the
 * arm returns its error as it is.
 */
export function typeDoubt(subject: Subject, value: Node, mayBeCoerced: boolean): Prose | undefined {
  const { outline, fn } = subject;
  const source = sourceOf(subject, value);
  const quoted = code(textOf(outline, value));
  const types = source ? writtenTypesOf(subject, source) : [];
  const ownType = fn.returnType ? textOf(outline, fn.returnType) : '';
  const ownError = ownType.slice(ownType.lastIndexOf(','));
  // A borrowed `Result` lends its error, which only a function that fails with a reference could return.
  const ownsError = mayBeCoerced && !ownError.includes('&');
  if (!source || !(ownsError || isOwnedWrapper(subject, source)))
    return `Check that ${quoted} is owned here and not used again: \`?\` consumes it.`;
  if (source.kind !== 'parameter' && isInferred(subject, source))
    return `The error type of ${quoted} may be inferred from the \`return\`; if so, it now needs an annotation.`;

  const mayCoerce = /\bdyn\b/.test(ownType) || /^,.*[&[]/s.test(ownError);
  const isSame = types.length > 0 && types.every((type) => type.endsWith(ownError));
  return mayCoerce && !isSame && mayBeCoerced
    ? `Check that \`From\` converts the failure of ${quoted} as the \`return\` did.`
    : undefined;
}

function isInferred({ outline, fn }: Subject, source: Node): boolean {
  const name = source.kind === 'call' && !source.receiver ? source.name : '';
  const isClosure = scopesOf(outline).lookUp(name, source)?.declaration.parent?.kind === 'binding';
  // An `Option` has no error type for its arguments to leave open.
  const givesOption = fn.returnType !== undefined && textOf(outline, fn.returnType).startsWith('Option');
  const isLookUp = givesOption && source.kind === 'call' && /^get(_mut)?$/.test(source.name);
  return isClosure || (!isLookUp && INFERRED.test(codeOf(outline, source)));
}

/** Of a parameter, or of every function in the file that a call may mean. */
function writtenTypesOf({ outline, file }: Subject, source: Node): string[] {
  if (source.kind === 'parameter') return source.type ? [textOf(outline, source.type)] : [];
  const namesakes = file.units.filter(({ name }) => source.kind === 'call' && name === source.name);
  return namesakes.flatMap(({ returnType }) => (returnType ? textOf(file, returnType) : []));
}

/** Whether the value is known to be an `Option` or `Result` itself: a pattern looks through a reference, and `?` does not. */
function isOwnedWrapper(subject: Subject, source: Node): boolean {
  const isUnwrapping = source.kind === 'call' && /^(unwrap\w*|expect)$/.test(source.name);
  const wrapped = source.kind === 'propagate' ? source.operand : isUnwrapping && source.receiver;
  const inner = bare(wrapped || source);
  const made = inner.kind === 'suspend' ? (inner.children[0] ?? inner) : inner;
  const types = writtenTypesOf(subject, made);
  if (types.length) return types.every((type) => WRAPPER.test(wrapped ? type.replace(/^[\w:]+</, '') : type));
  if (wrapped || made.kind !== 'call') return false;
  // These mean something else on a `Box`, an `Rc` or a cell.
  if (/^(as_ref|as_mut|clone)$/.test(made.name))
    return WRAPPER.test(referent(typerOf(subject).of(made.receiver)) ?? '');
  return (
    (made.arguments.length ? /^get(_mut)?$/ : /^(min|max)$/).test(made.name) || GIVES_WRAPPER.test(made.name)
  );
}

/** What makes the value: a call, or the call or parameter behind a variable that is used nowhere else. */
function sourceOf(subject: Subject, value: Node): Node | undefined {
  if (
    value.kind === 'suspend' ||
    value.kind === 'propagate' ||
    (value.kind === 'call' && value.form !== 'macro')
  )
    return value;
  const variable = value.kind === 'name' ? scopesOf(subject.outline).variableOf(value) : undefined;
  const holder = variable?.declaration.parent;
  if (variable?.references.length !== 2 || !holder) return undefined;
  if (enclosing(holder, 'loop') !== enclosing(value, 'loop')) return undefined;
  if (holder.kind === 'parameter') return holder;
  return holder.kind === 'binding' && holder.values[0] ? sourceOf(subject, holder.values[0]) : undefined;
}
