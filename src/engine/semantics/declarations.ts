// Where a file declares its variables, types, fields and functions.
import type { Subject } from '../language/subject';
import type { Binding, Name, Node, Parameter, TypeDeclaration } from '../outline/nodes';
import { remembered, textOf, type Outline } from '../outline/outline';
import { commentsIn } from '../outline/tokens';
import type { Variable } from '../outline/variable';
import { findAll, walk } from '../outline/walk';
import { groupedBy, sole } from '../text/collections';
import type { Span } from '../text/span';
import { writerOf } from './liveness';
import { scopesOf } from './scopes';

/** A written type on one line. */
export function typeText(outline: Outline, span: Span | undefined): string | undefined {
  if (!span || commentsIn(outline, span).length) return undefined;
  const text = textOf(outline, span);
  // Line breaks may be all that parts the members of a record type.
  return /\{.*\n/s.test(text)
    ? undefined
    : text.replace(/\s+/g, ' ').replace(/([<([]) |,? ([>)\]])/g, '$1$2');
}

/** The binding, parameter, loop or pattern that declares a variable. */
export function declarerOf({ declaration }: Variable): Node | undefined {
  const writer = writerOf(declaration);
  return writer === declaration ? declaration.parent : writer;
}

/** The binding or parameter that declares this name and no other, without a pattern. */
export function declarationOf({ outline }: Subject, name: Name): Binding | Parameter | undefined {
  const declaration = scopesOf(outline).variableOf(name)?.declaration;
  const holder = declaration?.parent;
  if (holder?.kind === 'parameter') return holder.names.length === 1 && !holder.isRest ? holder : undefined;
  return holder?.kind === 'binding' &&
    holder.names.length === 1 &&
    holder.target.start === declaration?.start &&
    holder.target.end === declaration.end
    ? holder
    : undefined;
}

const typesByName = remembered(({ root }: Outline) =>
  groupedBy(findAll(root, 'type', walk), ({ name }) => name),
);

/** The file's declaration of a type, unless it has several. */
export function typeNamed(outline: Outline, name: string): TypeDeclaration | undefined {
  const found = (typesByName(outline).get(name) ?? []).filter(({ form }) => form !== 'extension');
  return name ? sole(found) : undefined;
}

export function extensionsOf(outline: Outline, name: string): TypeDeclaration[] {
  return (typesByName(outline).get(name) ?? []).filter(({ form }) => form === 'extension');
}

export function fieldNamed(
  outline: Outline,
  type: TypeDeclaration | undefined,
  name: string,
): Binding | undefined {
  return type?.members
    .flatMap((member) => (member.kind === 'declaration' ? member.bindings : []))
    .find(({ target }) => textOf(outline, target).split(/,\s*/).includes(name));
}
