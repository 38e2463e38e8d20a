// Makers for functions, parameters, types and variables.
import type {
  Binding,
  Declaration,
  FunctionNode,
  Node,
  Parameter,
  TypeDeclaration,
} from '../../src/engine/outline/nodes';
import {
  assemble,
  assembleFunction,
  build,
  type FunctionTraits,
  type Place,
} from '../../src/engine/read/build';
import { field, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import { ofKind, valueBlockOf } from './statements';

/**
 * A function with the usual fields: `name`, `parameters` (transparent, its parameters already made), `body`,
 * `type_parameters`. Undefined when it has no body.
 */
export function functionOf(
  syntax: Syntax,
  text: string,
  traits: Omit<FunctionTraits, 'body'>,
): FunctionNode | undefined {
  const bodySyntax = field(syntax, 'body');
  if (!bodySyntax) return undefined;
  const body = valueBlockOf(bodySyntax);
  const name = field(syntax, 'name');
  const list = field(syntax, 'parameters');
  const children = parts(syntax);
  const usual = {
    body,
    name: sliceOf(name, text),
    nameStart: name?.start ?? syntax.start,
    parameters: ofKind(children, 'parameter'),
    parameterList: list && spanOf(list),
    typeParameters: part(syntax, 'type_parameters'),
  };
  return assembleFunction(syntax, Object.assign(usual, traits), children);
}

/** Makes `syntax` a parameter, whatever its own rule made of it. */
export function makeParameter(
  syntax: Syntax,
  roles: Pick<Parameter, 'names'> & Partial<Parameter>,
): Parameter {
  const inner = syntax.node && syntax.node.kind !== 'other' ? [syntax.node] : parts(syntax);
  return (syntax.node = assemble(
    syntax,
    { kind: 'parameter', isSelf: false, isRest: false, ...roles },
    inner,
  ));
}

/** A type whose members are the parts of its transparent `body` field, unless given. */
export function typeOf(
  syntax: Syntax,
  text: string,
  roles: Pick<TypeDeclaration, 'form'> & Partial<TypeDeclaration>,
): TypeDeclaration {
  const name = roles.name ?? sliceOf(field(syntax, 'name'), text);
  const members = roles.members ?? parts(field(syntax, 'body'));
  if (roles.form !== 'module' && name) for (const method of ofKind(members, 'function')) method.owner = name;
  return build(syntax, { kind: 'type', bases: [], variants: [], annotations: [], ...roles, name, members });
}

/** A declaration that is one binding from end to end. */
export function soleBinding(
  place: Place,
  roles: Omit<Binding, 'kind' | 'start' | 'end' | 'syntax' | 'parent' | 'children'>,
  children: Node[],
): Declaration {
  const binding = assemble(place, { kind: 'binding', ...roles }, children);
  return assemble(place, { kind: 'declaration', bindings: [binding] }, [binding]);
}

export function declarationOf(syntax: Syntax): Declaration {
  return build(syntax, { kind: 'declaration', bindings: ofKind(parts(syntax), 'binding') });
}

export function present<T>(...values: (T | undefined)[]): T[] {
  return values.filter((value) => value !== undefined);
}
