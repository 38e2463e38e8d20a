import type { Block, Case, Node } from '../../src/engine/outline/nodes';
import { findAll } from '../../src/engine/outline/walk';
import { build, looseBlock } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  nodesOf,
  part,
  parts,
  type Syntax,
} from '../../src/engine/read/syntax';
import { present } from '../shared/declarations';
import * as expression from '../shared/expressions';
import { declare, each } from '../shared/expressions';
import * as statement from '../shared/statements';
import { blockOf, caseAt, handlerOf, loopOf, region, switchOf, unparenthesised } from '../shared/statements';
import { declarationRules, initializerOf, makeAnonymousClass } from './declarations';
import { disguise } from './stand-ins';

const MEMBER_LISTS = new Set(['class_body', 'enum_body_declarations']);

/** Where a switch stands as a statement; anywhere else it is an expression, and so covers every value. */
const STATEMENT_PLACES =
  /^(block|constructor_body|program|switch_block_statement_group|labeled_statement|(if|for|enhanced_for|while|do)_statement)$/;

const block: Rule = (syntax, text) => {
  syntax.node = statement.bracedBlock(syntax, text);
  return MEMBER_LISTS.has(syntax.parent?.type ?? '') ? initializerOf(syntax) : syntax.node;
};

function caseOf(label: Syntax, body: Block, end: number): Case {
  const guard = parts(child(label, 'guard'))[0];
  const labels = nodesOf(label.children.filter(({ type }) => type !== 'guard'));
  const isDefault = !labels.length || labels.some((node) => node.kind === 'name' && node.text === 'default');
  const place = { type: 'switch_label', start: label.start, end };
  return caseAt(place, { labels, guard, isDefault, body });
}

function casesIn(group: Syntax): Case[] {
  const labels = childrenOfType(group, 'switch_label');
  const rest = group.children.filter(({ named, type }) => named && type !== 'switch_label');
  return labels.map((label, index) => {
    if (group.type === 'switch_rule' && rest[0]) return caseOf(label, blockOf(rest[0]), group.end);
    const end =
      index === labels.length - 1
        ? group.end
        : (group.children[group.children.indexOf(label) + 1] ?? label).end;
    return caseOf(label, looseBlock(end === group.end ? nodesOf(rest) : [], end, { scoped: false }), end);
  });
}

const anySwitch: Rule = (syntax) => {
  const subject = unparenthesised(syntax, 'condition');
  const groups = childrenOfType(field(syntax, 'body'), 'switch_rule', 'switch_block_statement_group');
  const cases = groups.flatMap(casesIn);
  const isExpression = !STATEMENT_PLACES.test(syntax.parent?.type ?? '');
  const form = cases.some(({ labels }) => labels[0]?.syntax === 'pattern') ? 'pattern' : 'value';
  const traits = {
    fallsThrough: groups[0]?.type !== 'switch_rule',
    takesBreak: true,
    exhaustive: isExpression,
  };
  return switchOf(syntax, { form, subject, ...traits }, [...present(subject), ...cases]);
};

const handler: Rule = (syntax) => {
  const parameter = child(syntax, 'catch_formal_parameter');
  const [variable] = declare(field(parameter, 'name'), 'onward');
  const types = parts(child(parameter, 'catch_type'));
  return handlerOf(syntax, { types, variable });
};

const creation: Rule = (syntax, text) => {
  makeAnonymousClass(syntax, text);
  return expression.creation(syntax, text);
};

const instanceOf: Rule = (syntax, text) => {
  const [value, ...pattern] = parts(syntax);
  declare(field(syntax, 'name'), 'flow');
  const names = pattern.flatMap((node: Node) => findAll(node, 'name')).filter(({ reach }) => reach);
  if (!value || !pattern[0] || !names.length) return expression.binary(syntax, text);
  expression.mark(names, 'declare', 'flow');
  return build(syntax, {
    kind: 'patternTest',
    names,
    value,
    pattern: { start: pattern[0].start, end: syntax.end },
  });
};

const patternVariable: Rule = (syntax) => {
  declare(child(syntax, 'identifier'), 'onward');
  return undefined;
};

const NUMBERS = ['decimal', 'hex', 'octal', 'binary'].map((base) => `${base}_integer_literal`);

const NAMED_DECLARATIONS = [
  'method',
  'constructor',
  'compact_constructor',
  'class',
  'record',
  'interface',
  'enum',
  'annotation_type',
];

export const javaGrammar: Grammar = {
  rules: {
    ...declarationRules,

    block,
    constructor_body: statement.bracedBlock,
    expression_statement: statement.expressionStatement,
    if_statement: statement.ifStatement(unparenthesised),
    for_statement: statement.countingLoop('init'),
    enhanced_for_statement: (syntax) =>
      loopOf(syntax, {
        form: 'each',
        names: declare(field(syntax, 'name'), 'onward'),
        iterable: part(syntax, 'value'),
      }),
    while_statement: statement.conditionLoop('while'),
    do_statement: statement.conditionLoop('do'),
    switch_expression: anySwitch,
    ...each(['try_statement', 'try_with_resources_statement'], (syntax) =>
      statement.tryOf(syntax, { resources: part(syntax, 'resources') }),
    ),
    catch_clause: handler,
    synchronized_statement: region('lock'),
    return_statement: statement.exit('return'),
    throw_statement: statement.exit('throw'),
    yield_statement: statement.exit('give'),
    break_statement: statement.jump('break', 'identifier'),
    continue_statement: statement.jump('continue', 'identifier'),
    labeled_statement: statement.labelled,

    identifier: expression.nameExcept({
      ...Object.fromEntries(NAMED_DECLARATIONS.map((kind) => [`${kind}_declaration`, 'name'])),
      field_access: 'field',
      method_invocation: 'name',
      annotation: 'name',
      marker_annotation: 'name',
      element_value_pair: 'key',
      scoped_identifier: '*',
    }),
    type_identifier: expression.typeName,
    ...each(['this', 'super'], expression.self),
    ...each(
      [...NUMBERS, 'decimal_floating_point_literal', 'hex_floating_point_literal'],
      expression.literal('number'),
    ),
    ...each(['true', 'false'], expression.literal('boolean')),
    string_literal: expression.literal('string'),
    character_literal: expression.literal('character'),
    null_literal: expression.literal('null'),
    array_initializer: expression.collection('list'),
    parenthesized_expression: expression.group,
    binary_expression: expression.binary,
    unary_expression: expression.prefix,
    ternary_expression: expression.ternary,
    instanceof_expression: instanceOf,
    ...each(['type_pattern', 'record_pattern_component'], patternVariable),
    field_access: expression.member('object', 'field'),
    array_access: expression.index,
    method_invocation: expression.methodCall((syntax) => part(syntax, 'object')),
    object_creation_expression: creation,
    assignment_expression: expression.assignment(),
    update_expression: expression.increment,
  },
  transparent: [
    'class_body',
    'interface_body',
    'enum_body',
    'enum_body_declarations',
    'annotation_type_body',
    'formal_parameters',
    'inferred_parameters',
    'argument_list',
    'finally_clause',
    'type_list',
    'string_fragment',
    'multiline_string_fragment',
    'escape_sequence',
  ],
  comments: ['line_comment', 'block_comment'],
  strings: ['string_literal'],
  frames: [{ before: 'class Fragment {\n', after: '\n}' }],
  disguise,
};
