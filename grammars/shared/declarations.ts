// Makers for functions, parameters, types and variables.
import type {
  Binding,
  Block,
  Declaration,
  FunctionNode,
  Import,
  Node,
  Parameter,
  TypeDeclaration,
} from '../../src/engine/outline/nodes';
import { assemble, assembleFunction, build, type FunctionTraits } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  part,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';
import { blockOf, ofKind, valueBlockOf } from './statements';

/** What a rule says of a function whose body is found for it. */
export type FunctionRoles = Omit<FunctionTraits, 'body'>;

/**
 * A function with the usual fields: `name`, `parameters` (transparent, its parameters already made), `body`,
 * `type_parameters`. Undefined when it has no body.
 */
export function functionOf(syntax: Syntax, text: string, traits: FunctionRoles): FunctionNode | undefined {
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

/** A closure with its parameters inside its braces, so that all of it counts. */
export function closureOf(
  syntax: Syntax,
  parameters: Parameter[],
  body: Block,
  captures: Node[] = [],
): FunctionNode {
  const traits: FunctionTraits = { form: 'closure', parameters, body, counted: spanOf(syntax) };
  return assembleFunction(syntax, traits, [...captures, ...parameters, body]);
}

/** `static { … }`. */
export const staticBlock: Rule = (syntax) => {
  const body = field(syntax, 'body') ?? child(syntax, 'block');
  const traits = { form: 'method', name: '(static block)', isStatic: true } as const;
  return body && assembleFunction(syntax, { ...traits, body: blockOf(body) }, parts(syntax));
};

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

/** The names of the constants of this syntax type in an enum's body. */
export function variantsIn(syntax: Syntax, constantType: string, text: string): string[] {
  return childrenOfType(field(syntax, 'body'), constantType).map((one) => sliceOf(field(one, 'name'), text));
}

export function basesIn(syntax: Syntax, clauseTypes: string[], text: string): string[] {
  return childrenOfType(syntax, ...clauseTypes).flatMap((clause) =>
    parts(clause).map((base) => sliceOf(base, text)),
  );
}

type BindingRoles = Pick<Binding, 'names' | 'mutable'> & Partial<Binding>;

/** A binding of `target`, with the fields `type` and `value` unless `roles` say otherwise. */
export function bindingOf(syntax: Syntax, target: Span | undefined, roles: BindingRoles): Binding {
  const usual = {
    target: spanOf(target ?? syntax),
    type: part(syntax, 'type'),
    values: present(part(syntax, 'value')),
  };
  return build(syntax, { kind: 'binding', ...usual, ...roles });
}

/** A declaration that is one binding from end to end. */
export function soleBinding(syntax: Syntax, target: Span | undefined, roles: BindingRoles): Declaration {
  const binding = bindingOf(syntax, target, roles);
  return assemble(syntax, { kind: 'declaration', bindings: [binding] }, [binding]);
}

/** An import that holds no code. A line that names the file's own package is one that imports nothing. */
export function importOf(syntax: Syntax, imported: Import['imported']): Import {
  return assemble(syntax, { kind: 'import', imported }, []);
}

export function declarationOf(syntax: Syntax): Declaration {
  return build(syntax, { kind: 'declaration', bindings: ofKind(parts(syntax), 'binding') });
}

export function present<T>(...values: (T | undefined)[]): T[] {
  return values.filter((value) => value !== undefined);
}
