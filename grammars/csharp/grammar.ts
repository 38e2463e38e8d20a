import type { Block, Case, Node } from '../../src/engine/outline/nodes';
import { findAll } from '../../src/engine/outline/walk';
import { build, looseBlock } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  fields,
  nodesOf,
  part,
  parts,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import { present } from '../shared/declarations';
import * as expression from '../shared/expressions';
import { declare, each, mark, namesIn, simpleName } from '../shared/expressions';
import { proseInDirectives } from '../shared/prose';
import * as statement from '../shared/statements';
import {
  caseAt,
  handlerOf,
  keywordOf,
  loopOf,
  ofKind,
  region,
  switchOf,
  valueBlockOf,
} from '../shared/statements';
import { declarationRules } from './declarations';
import { prepare } from './prepare';
import { disguise } from './stand-ins';

function caseOf(syntax: Syntax, head: Syntax[], body: Block): Case {
  const guard = parts(head.find(({ type }) => type === 'when_clause'))[0];
  const labels = nodesOf(head.filter(({ type }) => type !== 'when_clause'));
  const isDefault = !labels.length || labels[0]?.syntax === 'discard';
  return caseAt(syntax, { labels, guard, isDefault, body });
}

const section: Rule = (syntax) => {
  const colon = syntax.children.findIndex(({ type }) => type === ':');
  const body = looseBlock(nodesOf(syntax.children.slice(colon + 1)), syntax.end, { scoped: false });
  return caseOf(syntax, syntax.children.slice(0, Math.max(0, colon)), body);
};

const expressionArm: Rule = (syntax) => {
  const value = syntax.children.at(-1);
  return value && caseOf(syntax, syntax.children.slice(0, -1), valueBlockOf(value));
};

const anySwitch: Rule = (syntax) => {
  const isExpression = syntax.type === 'switch_expression';
  statement.takeInCommas(syntax);
  const cases = ofKind(parts(syntax), 'case');
  const form = cases.some(({ labels }) =>
    /^(?:declaration|recursive|type)_pattern$/.test(labels[0]?.syntax ?? ''),
  )
    ? 'pattern'
    : 'value';
  const roles = { keyword: spanOf(child(syntax, 'switch') ?? syntax), subject: parts(syntax)[0], cases };
  // No section may run on into the next, but labels are stacked as if one could.
  const traits = { fallsThrough: !isExpression, takesBreak: !isExpression, exhaustive: isExpression };
  return switchOf(syntax, { form, ...roles, ...traits });
};

const handler: Rule = (syntax) => {
  const caught = child(syntax, 'catch_declaration');
  const [variable] = declare(field(caught, 'name'), 'onward');
  const types = present(part(caught, 'type'));
  return handlerOf(syntax, { types, variable });
};

const forEach: Rule = (syntax) =>
  loopOf(syntax, {
    form: 'each',
    keyword: spanOf(child(syntax, 'foreach') ?? syntax),
    names: declare(field(syntax, 'left'), 'onward'),
    iterable: part(syntax, 'right'),
  });

const yieldStatement: Rule = (syntax, text) =>
  (child(syntax, 'break') ? statement.exit('return') : expression.suspend('yield'))(syntax, text);

const isPattern: Rule = (syntax, text) => {
  const [value, pattern] = parts(syntax);
  const names = pattern ? findAll(pattern, 'name').filter(({ reach }) => reach) : [];
  if (!value || !pattern || !names.length) return expression.binary(syntax, text);
  return build(syntax, {
    kind: 'patternTest',
    names: mark(names, 'declare', 'flow'),
    value,
    pattern: spanOf(pattern),
  });
};

function declaring(reach: 'onward' | 'flow'): Rule {
  return (syntax) => {
    for (const name of fields(syntax, 'name')) declare(name, reach);
    return undefined;
  };
}

/** An argument is its value; `out` and `ref` let the callee set it. */
const argument: Rule = (syntax) => {
  const value = syntax.children.at(-1);
  const passing = child(syntax, 'out', 'ref')?.type;
  if (passing && value?.type === 'identifier') mark(namesIn(value), passing === 'out' ? 'write' : 'update');
  return syntax.children.length === 1 ? value?.node : undefined;
};

function memberOf(
  syntax: Syntax,
  object: Node | undefined,
  name: Syntax | undefined,
  text: string,
): Node | undefined {
  return object && name && build(syntax, { kind: 'member', object, name: simpleName(name, text) });
}

const invocation: Rule = (syntax, text) => {
  const callee = field(syntax, 'function');
  const call = expression.callOf(syntax, 'call', callee?.node, parts(field(syntax, 'arguments')));
  if (callee?.type === 'generic_name') call.name = simpleName(callee, text);
  return call;
};

const unary: Rule = (syntax, text) => {
  if (child(syntax, '++', '--')) return expression.increment(syntax, text);
  return syntax.type === 'prefix_unary_expression' ? expression.prefix(syntax, text) : undefined;
};

const query: Rule = (syntax) => {
  const sources = childrenOfType(syntax, 'from_clause', 'join_clause', 'let_clause');
  for (const clause of sources) declare(field(clause, 'name') ?? child(clause, 'identifier'), 'onward');
  const clauses = childrenOfType(syntax, 'from_clause', 'join_clause', 'where_clause').map(keywordOf);
  return build(syntax, { kind: 'comprehension', clauses, source: parts(sources[0]).at(-1) });
};

const TYPE_PLACES =
  /^(?:type_argument_list|base_list|type_parameter|type_parameter_constraints_clause|qualified_name)$/;
const VARIABLE_PLACES =
  /^(?:parameter|(?:bracketed_)?parameter_list|variable_declarator|catch_declaration|from_clause)$|_pattern$|_designation$|^declaration_expression$/;

/** The grammar has one kind of identifier for variables, members and types. */
const identifier: Rule = (syntax, text) => {
  const place = syntax.parent?.type ?? '';
  if (syntax.field === 'type' || syntax.field === 'returns' || TYPE_PLACES.test(place))
    return expression.typeName(syntax, text);
  const isMember = place === 'generic_name' || (syntax.field === 'name' && !VARIABLE_PLACES.test(place));
  return isMember ? undefined : expression.name(syntax, text);
};

const STRINGS = [
  'string_literal',
  'verbatim_string_literal',
  'raw_string_literal',
  'interpolated_string_expression',
];

export const csharpGrammar: Grammar = {
  rules: {
    ...declarationRules,

    block: statement.bracedBlock,
    expression_statement: statement.expressionStatement,
    if_statement: statement.ifStatement(),
    for_statement: statement.countingLoop('initializer'),
    foreach_statement: forEach,
    while_statement: statement.conditionLoop('while', part),
    do_statement: statement.conditionLoop('do', part),
    switch_statement: anySwitch,
    switch_section: section,
    switch_expression_arm: expressionArm,
    try_statement: (syntax) => statement.tryOf(syntax),
    catch_clause: handler,
    ...each(['using_statement', 'checked_statement'], region('using')),
    ...each(['unsafe_statement', 'fixed_statement'], region('unsafe')),
    ...each(['throw_statement', 'throw_expression'], statement.exit('throw')),
    break_statement: statement.exit('break'),
    continue_statement: statement.exit('continue'),
    goto_statement: statement.jump('goto', 'identifier'),
    labeled_statement: statement.labelled,
    yield_statement: yieldStatement,

    identifier,
    return_statement: statement.exit('return'),
    arrow_expression_clause: (syntax) => {
      const [value] = parts(syntax);
      return looseBlock(present(value), syntax.end, {
        scoped: true,
        tail: value?.kind === 'exit' ? undefined : value,
      });
    },
    lock_statement: region('lock'),
    switch_expression: anySwitch,
    parenthesized_expression: expression.group,
    ...each(['binary_expression', 'is_expression'], expression.binary),
    is_pattern_expression: isPattern,
    conditional_expression: expression.ternary,
    member_access_expression: (syntax, text) =>
      memberOf(syntax, part(syntax, 'expression'), field(syntax, 'name'), text),
    conditional_access_expression: (syntax, text) =>
      memberOf(
        syntax,
        part(syntax, 'condition'),
        field(child(syntax, 'member_binding_expression'), 'name'),
        text,
      ),
    element_access_expression: expression.index,
    assignment_expression: expression.assignment(),
    argument,
    predefined_type: expression.typeName,
    ...each(['integer_literal', 'real_literal'], expression.literal('number')),
    ...each(STRINGS, expression.literal('string')),
    boolean_literal: expression.literal('boolean'),
    character_literal: expression.literal('character'),
    null_literal: expression.literal('null'),
    ...each(['initializer_expression', 'collection_expression'], expression.collection('list')),
    tuple_expression: expression.collection('tuple'),
    ...each(['prefix_unary_expression', 'postfix_unary_expression'], unary),
    await_expression: expression.suspend('await'),
    invocation_expression: invocation,
    ...each(['object_creation_expression', 'implicit_object_creation_expression'], expression.creation),
    query_expression: query,
    constant_pattern: (syntax) => parts(syntax)[0],
    ...each(
      [
        'declaration_pattern',
        'recursive_pattern',
        'var_pattern',
        'list_pattern',
        'parenthesized_variable_designation',
      ],
      declaring('onward'),
    ),
    declaration_expression: declaring('flow'),
  },
  keywords: each(['this', 'base'], (syntax, text) =>
    /_declaration$|^(?:modifier|constructor_initializer)$/.test(syntax.parent?.type ?? '')
      ? undefined
      : expression.self(syntax, text),
  ),
  transparent: [
    'global_statement',
    'declaration_list',
    'enum_member_declaration_list',
    'extension_body',
    'accessor_list',
    'parameter_list',
    'bracketed_parameter_list',
    'argument_list',
    'bracketed_argument_list',
    'switch_body',
    'finally_clause',
    'modifier',
    'string_literal_content',
    'string_content',
    'raw_string_start',
    'raw_string_content',
    'raw_string_end',
    'interpolation_start',
    'interpolation_quote',
    'interpolation_brace',
    'character_literal_content',
    'escape_sequence',
  ],
  comments: ['comment'],
  strings: [...STRINGS, 'character_literal'],
  frames: [{ before: 'class Fragment {\n', after: '\n}' }],
  prepare,
  hidesCode: true,
  proseIn: proseInDirectives,
  disguise,
};
