import type { FunctionNode, Node, Parameter } from '../../src/engine/outline/nodes';
import { assembleFunction } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import { field, nodesOf, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import { closureOf, makeParameter, typeOf } from '../shared/declarations';
import { each, namesIn } from '../shared/expressions';
import { ofKind } from '../shared/statements';
import { closedBlock, openBlock, placeOf } from '../shared/values';
import { guarded, inlineBlock, VALUED } from './control';

function parametersOf(syntax: Syntax): Parameter[] {
  const written = field(syntax, 'parameters')?.children ?? [];
  return written
    .filter(({ named, type, field }) => named && type !== 'hash_splat_nil' && field !== 'locals')
    .map((parameter) =>
      makeParameter(parameter, {
        names: namesIn(field(parameter, 'name') ?? parameter),
        defaultValue: part(parameter, 'value'),
        isRest: /^(splat|hash_splat|forward)_/.test(parameter.type),
      }),
    );
}

function nodesAfter(syntax: Syntax, offset: number): Node[] {
  return nodesOf(syntax.children.filter(({ start }) => start >= offset));
}

function lastName(path: Syntax | undefined, text: string): string {
  return sliceOf(field(path, 'name') ?? path, text);
}

/** The class or module around a method, and whether `class << self` lies between them. */
function homeOf(syntax: Syntax, text: string): { owner?: string; isStatic: boolean } {
  let isStatic = syntax.type === 'singleton_method';
  for (let above = syntax.parent; above; above = above.parent) {
    isStatic ||= above.type === 'singleton_class';
    if (above.type === 'class' || above.type === 'module')
      return { owner: lastName(field(above, 'name'), text), isStatic };
  }
  return { isStatic };
}

const method: Rule = (syntax, text) => {
  const [nameSyntax, list] = [field(syntax, 'name'), field(syntax, 'parameters')];
  if (!nameSyntax) return undefined;
  const name = sliceOf(nameSyntax, text);
  const parameters = parametersOf(syntax);
  const { end } = list ?? nameSyntax;
  const nodes = nodesAfter(syntax, end);
  const expression = syntax.children.some(({ type }) => type === '=') ? nodes[0] : undefined;
  const body = expression ? inlineBlock(expression) : openBlock(guarded(nodes), end, VALUED);
  const home = homeOf(syntax, text);
  const plainForm = home.owner ? 'method' : 'function';
  const traits = {
    ...home,
    name,
    nameStart: nameSyntax.start,
    parameters,
    parameterList: list && text[list.start] === '(' ? spanOf(list) : undefined,
    counted: spanOf(syntax),
    isPublic: true,
  };
  const form = name === 'initialize' ? 'constructor' : plainForm;
  return assembleFunction(syntax, { form, body, ...traits }, [...parameters, body]);
};

/** The body opens at the last token of the header, since the parameters stand inside the braces. */
const block: Rule = (syntax) => {
  const parameters = parametersOf(syntax);
  const list = field(syntax, 'parameters');
  const nodes = guarded(nodesAfter(syntax, list?.end ?? syntax.start));
  const body = closedBlock(placeOf('block', list?.children.at(-1) ?? syntax, syntax), nodes, VALUED);
  return closureOf(syntax, parameters, body);
};

const lambda: Rule = (syntax) => {
  const inner = part(syntax, 'body');
  if (inner?.kind !== 'function') return undefined;
  const parameters = parametersOf(syntax);
  const { body } = inner;
  return assembleFunction(syntax, { form: 'closure', parameters, body }, [...parameters, body]);
};

/** `private def name … end` is the method itself. */
export function decorated(syntax: Syntax, decorator: string, fn: FunctionNode): FunctionNode {
  fn.start = syntax.start;
  fn.extent = spanOf(syntax);
  fn.isPublic &&= !decorator.startsWith('private');
  return fn;
}

/** `private` hides the methods below it, or the ones that it names. */
function markPrivate(members: Node[], text: string): void {
  let isPublic = true;
  const hidden = new Set<string>();
  for (const member of members) {
    if (member.kind === 'function') member.isPublic &&= isPublic || member.syntax === 'singleton_method';
    if (member.kind !== 'call' || member.receiver || !/^(private|protected|public)$/.test(member.name))
      continue;
    if (!member.arguments.length) isPublic = member.name !== 'private';
    if (member.name === 'private') for (const name of member.arguments) hidden.add(sliceOf(name, text));
  }
  for (const fn of ofKind(members, 'function')) fn.isPublic &&= !hidden.has(`:${fn.name}`);
}

const aType: Rule = (syntax, text) => {
  const body = field(syntax, 'body');
  const members = guarded(parts(body));
  if (body) body.children = members.map((node) => ({ ...body, children: [], node }));
  markPrivate(members, text);
  if (syntax.type === 'singleton_class')
    return typeOf(syntax, text, { form: 'extension', name: homeOf(syntax, text).owner ?? '', members });
  return typeOf(syntax, text, {
    form: syntax.type === 'module' ? 'module' : 'class',
    name: lastName(field(syntax, 'name'), text),
    bases: parts(field(syntax, 'superclass')).map((base) => sliceOf(base, text)),
    members,
  });
};

export const declarationRules: Record<string, Rule> = {
  ...each(['method', 'singleton_method'], method),
  ...each(['block', 'do_block'], block),
  lambda,
  ...each(['class', 'module', 'singleton_class'], aType),
};
