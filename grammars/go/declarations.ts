import type { Node, Parameter } from '../../src/engine/outline/nodes';
import { findAll } from '../../src/engine/outline/walk';
import { assemble, build } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import {
  child,
  field,
  fields,
  nodesOf,
  part,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import {
  bindingOf,
  declarationOf,
  functionOf,
  importOf,
  present,
  soleBinding,
  typeOf,
} from '../shared/declarations';
import { declare, each } from '../shared/expressions';

/** `a, b int` is two parameters. The last of them holds the type that they share. */
function makeParameters(list: Syntax | undefined, isSelf: boolean): void {
  for (const group of list?.children.filter(({ named }) => named) ?? []) {
    const type = part(group, 'type');
    const traits = { kind: 'parameter', type, isSelf, isRest: Boolean(child(group, '...')) } as const;
    const named = fields(group, 'name');
    const parameters = (named.length ? named : [group]).map((at, index, all): Parameter => {
      const names = named.length ? declare(at, 'onward') : [];
      const isLast = index === all.length - 1;
      const place = { type: group.type, start: at.start, end: isLast ? group.end : at.end };
      return assemble(place, { ...traits, names }, [
        ...nodesOf(named.length ? [at] : []),
        ...(isLast ? present(type) : []),
      ]);
    });
    group.node = undefined;
    group.children = parameters.map((node) => ({ ...group, node }));
  }
}

/** Named results are variables of the function; the list stays an `other` node, as its return type. */
function makeResults(result: Syntax | undefined): Node | undefined {
  if (result?.type !== 'parameter_list') return result?.node;
  for (const group of result.children) for (const name of fields(group, 'name')) declare(name, 'onward');
  return (result.node = build(result, { kind: 'other' }));
}

const anyFunction: Rule = (syntax, text) => {
  const receiver = field(syntax, 'receiver');
  const [owner] = parts(receiver).flatMap((node) => findAll(node, 'typeName'));
  makeParameters(receiver, true);
  makeParameters(field(syntax, 'parameters'), false);
  const name = field(syntax, 'name');
  const namedForm = receiver ? 'method' : 'function';
  return functionOf(syntax, text, {
    form: name ? namedForm : 'closure',
    owner: owner?.text,
    declaredName: declare(name, 'block')[0],
    returnType: makeResults(field(syntax, 'result')),
    isPublic: /^\p{Lu}/u.test(sliceOf(name, text)),
  });
};

const specification: Rule = (syntax) => {
  const targets = fields(syntax, 'name');
  const target = { start: syntax.start, end: targets.at(-1)?.end ?? syntax.end };
  const names = targets.flatMap((name) => declare(name, 'onward'));
  const values = parts(field(syntax, 'value'));
  return bindingOf(syntax, target, { names, values, mutable: syntax.type !== 'const_spec' });
};

/** `a, b := …`. A name that its scope already has is only assigned; see `scopesOf`. */
export const shortDeclaration: Rule = (syntax) => {
  const left = field(syntax, 'left');
  const values = nodesOf([field(syntax, 'right')]);
  return soleBinding(syntax, left, { names: declare(left, 'onward'), values, mutable: true });
};

const structField: Rule = (syntax, text) => {
  const binding = specification(syntax, text);
  return binding?.kind === 'binding'
    ? assemble(syntax, { kind: 'declaration', bindings: [binding] }, [binding])
    : undefined;
};

const typeSpecification: Rule = (syntax, text) => {
  const type = field(syntax, 'type');
  if (type?.type === 'struct_type') return typeOf(syntax, text, { form: 'struct', members: parts(type) });
  if (type?.type === 'interface_type')
    return typeOf(syntax, text, { form: 'interface', members: parts(type) });
  return typeOf(syntax, text, { form: 'alias' });
};

/** `type T …` is the type itself; `type ( … )` is an `other` that holds several. */
const typeDeclaration: Rule = (syntax) => {
  const [only] = parts(syntax);
  return only && !child(syntax, '(') ? Object.assign(only, spanOf(syntax)) : undefined;
};

const importDeclaration: Rule = (syntax, text) => {
  const specifications = (child(syntax, 'import_spec_list') ?? syntax).children.filter(
    ({ type }) => type === 'import_spec',
  );
  const imported = specifications.map((item) => {
    const source = sliceOf(field(item, 'path'), text).slice(1, -1);
    const alias = sliceOf(field(item, 'name'), text);
    return { name: alias === '.' ? '*' : alias || source.slice(source.lastIndexOf('/') + 1), source };
  });
  return importOf(syntax, imported);
};

export const declarationRules: Record<string, Rule> = {
  ...each(['function_declaration', 'method_declaration', 'func_literal'], anyFunction),
  ...each(['var_declaration', 'const_declaration'], declarationOf),
  ...each(['var_spec', 'const_spec'], specification),
  ...each(['type_spec', 'type_alias'], typeSpecification),
  ...each(['import_declaration', 'package_clause'], importDeclaration),
  short_var_declaration: shortDeclaration,
  field_declaration: structField,
  type_declaration: typeDeclaration,
};
