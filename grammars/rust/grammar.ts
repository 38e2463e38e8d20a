import type { Loop, Node } from '../../src/engine/outline/nodes';
import { assemble, build } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  nodesOf,
  part,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import * as expression from '../shared/expressions';
import { each, nameNode } from '../shared/expressions';
import * as statement from '../shared/statements';
import { exitOf, loopOf, region, switchOf, valueBlockOf } from '../shared/statements';
import { declarationRules } from './declarations';
import { declarePattern, variantsOf } from './patterns';
import { disguise } from './stand-ins';

const NO_VALUE = /(_item|_declaration|macro_definition|empty_statement)$/;

const block: Rule = (syntax, text) => {
  const label = child(syntax, 'label');
  if (label) label.node = undefined;
  const statements = nodesOf(syntax.children.filter((inner) => inner !== label));
  const last = syntax.children.findLast(({ named }) => named);
  const givesValue = last && last !== label && text[last.end - 1] !== ';' && !NO_VALUE.test(last.type);
  const tail = givesValue && last.node?.kind !== 'exit' ? last.node : undefined;
  const place = { type: 'block', start: child(syntax, '{')?.start ?? syntax.start, end: syntax.end };
  const node = assemble(place, { kind: 'block', statements, braced: true, scoped: true, tail }, statements);
  return label
    ? assemble(syntax, { kind: 'label', name: sliceOf(label, text), statement: node }, [node])
    : node;
};

function anyLoop(syntax: Syntax, text: string, roles: Pick<Loop, 'form'> & Partial<Loop>): Node | undefined {
  const label = child(syntax, 'label');
  const keyword = spanOf(child(syntax, 'for', 'while', 'loop') ?? syntax);
  return loopOf(syntax, { ...roles, keyword, label: sliceOf(label, text) || undefined });
}

const match: Rule = (syntax, text) => {
  const variants = variantsOf(childrenOfType(field(syntax, 'body'), 'match_arm'), text);
  return switchOf(syntax, { form: 'pattern', subject: part(syntax, 'value'), exhaustive: true, variants });
};

const matchArm: Rule = (syntax) => {
  const pattern = field(syntax, 'pattern');
  const value = field(syntax, 'value');
  const first = pattern?.children[0];
  if (!value || !first) return undefined;
  declarePattern(pattern);
  first.node ??= build(first, { kind: 'other' });
  const roles = { labels: [first.node], guard: part(pattern, 'condition'), isDefault: first.type === '_' };
  return build(syntax, { kind: 'case', ...roles, body: valueBlockOf(value) });
};

const letCondition: Rule = (syntax) => {
  const pattern = field(syntax, 'pattern');
  const value = part(syntax, 'value');
  return (
    pattern &&
    value &&
    build(syntax, { kind: 'patternTest', names: declarePattern(pattern), pattern: spanOf(pattern), value })
  );
};

const PANICS = new Set(['panic', 'unreachable', 'todo', 'unimplemented']);

const macro: Rule = (syntax, text) => {
  const path = field(syntax, 'macro');
  const name = sliceOf(field(path, 'name') ?? path, text);
  const args = parts(child(syntax, 'token_tree'));
  const call = assemble(syntax, { kind: 'call', form: 'macro', name, arguments: args }, args);
  return PANICS.has(name) ? exitOf(syntax, 'panic', [call]) : call;
};

/** Inside a macro, `{name}` and `name$` in a string read a variable. */
const string: Rule = (syntax, text) => {
  const captures =
    syntax.parent?.type === 'token_tree'
      ? sliceOf(syntax, text).matchAll(
          /\{\{|(?<=\{)[\p{L}_][\p{L}\w]*(?=[:}])|[\p{L}_][\p{L}\w]*(?=\$[^{}]*\})/gu,
        )
      : [];
  const names = [...captures]
    .filter(([found]) => found !== '{{')
    .map(({ 0: found, index }) => {
      const place = {
        type: 'identifier',
        start: syntax.start + index,
        end: syntax.start + index + found.length,
      };
      return nameNode(place, found);
    });
  return assemble(syntax, { kind: 'literal', form: 'string' }, names);
};

const plainName = expression.nameExcept({
  scoped_identifier: 'name',
  label: '*',
  lifetime: '*',
  enum_variant: 'name',
  mod_item: 'name',
});

/** Among a macro's loose tokens, what follows `.` or `::` is no variable. */
const identifier: Rule = (syntax, text) => {
  const before = syntax.parent?.type === 'token_tree' ? syntax.parent.children.at(-1)?.type : undefined;
  return before === '.' || before === '::' ? undefined : plainName(syntax, text);
};

/** `parse::<u8>(…)` is called by the name before its type arguments. */
const call: Rule = (syntax) => {
  const callee = field(syntax, 'function');
  const named = callee?.type === 'generic_function' ? part(callee, 'function') : callee?.node;
  return expression.callOf(syntax, 'call', named, parts(field(syntax, 'arguments')));
};

const propagate: Rule = (syntax) => {
  const [operand] = parts(syntax);
  return operand && build(syntax, { kind: 'propagate', operand });
};

export const rustGrammar: Grammar = {
  rules: {
    ...declarationRules,

    block,
    expression_statement: statement.expressionStatement,
    if_expression: statement.ifStatement(),
    let_condition: letCondition,
    let_chain: (syntax) =>
      build(syntax, {
        kind: 'logical',
        operator: 'and',
        operators: childrenOfType(syntax, '&&').map(spanOf),
      }),
    for_expression: (syntax, text) =>
      anyLoop(syntax, text, {
        form: 'each',
        names: declarePattern(field(syntax, 'pattern')),
        iterable: part(syntax, 'value'),
      }),
    ...each(['while_expression', 'loop_expression'], (syntax, text) =>
      anyLoop(syntax, text, { form: 'while', condition: part(syntax, 'condition') }),
    ),
    match_expression: match,
    match_arm: matchArm,
    unsafe_block: region('unsafe'),
    return_expression: statement.exit('return'),
    break_expression: statement.jump('break', 'label'),
    continue_expression: statement.jump('continue', 'label'),
    macro_invocation: macro,

    identifier,
    shorthand_field_identifier: expression.name,
    type_identifier: expression.typeName,
    self: expression.self,
    ...each(['string_literal', 'raw_string_literal'], string),
    ...each(['integer_literal', 'float_literal'], expression.literal('number')),
    boolean_literal: expression.literal('boolean'),
    char_literal: expression.literal('character'),
    array_expression: expression.collection('list'),
    tuple_expression: expression.collection('tuple'),
    struct_expression: expression.collection('record'),
    parenthesized_expression: expression.group,
    binary_expression: expression.binary,
    ...each(['unary_expression', 'reference_expression'], expression.prefix),
    field_expression: expression.member('value', 'field'),
    scoped_identifier: expression.member('path', 'name'),
    index_expression: expression.index,
    call_expression: call,
    ...each(['assignment_expression', 'compound_assignment_expr'], expression.assignment()),
    try_expression: propagate,
    await_expression: expression.suspend('await'),
    yield_expression: expression.suspend('yield'),
  },
  transparent: [
    'else_clause',
    'match_block',
    'match_pattern',
    'declaration_list',
    'field_declaration_list',
    'enum_variant_list',
    'parameters',
    'closure_parameters',
    'arguments',
    'mutable_specifier',
    'string_content',
    'escape_sequence',
  ],
  comments: ['line_comment', 'block_comment', 'shebang'],
  strings: ['string_literal', 'raw_string_literal'],
  // Pasted statements may end in a tail expression.
  frames: [{ before: '', after: '\n;' }],
  disguise,
};
