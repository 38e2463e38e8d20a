import type { Deferred, Switch } from '../../src/engine/outline/nodes';
import { assemble, build } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import { child, field, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { present } from '../shared/declarations';
import * as expression from '../shared/expressions';
import { declare, each, mark, namesIn } from '../shared/expressions';
import * as statement from '../shared/statements';
import { loopOf, switchOf } from '../shared/statements';
import { declarationRules, shortDeclaration } from './declarations';
import { disguise } from './stand-ins';

const forStatement: Rule = (syntax) => {
  const range = child(syntax, 'range_clause');
  if (range) {
    const left = field(range, 'left');
    const names = child(range, ':=') ? declare(left, 'onward') : mark(namesIn(left), 'write');
    return loopOf(syntax, { form: 'each', names, iterable: part(range, 'right') });
  }
  const clause = child(syntax, 'for_clause');
  if (!clause) return loopOf(syntax, { form: 'while', condition: parts(syntax).at(-2) });
  const [init, condition, update] = ['initializer', 'condition', 'update'].map((name) => part(clause, name));
  return loopOf(syntax, { form: 'for', init, condition, update });
};

function anySwitch(form: Switch['form']): Rule {
  return (syntax) => {
    declare(field(syntax, 'alias'), 'onward');
    const subject = part(syntax, 'value');
    const roles = {
      init: part(syntax, 'initializer'),
      subject,
      takesBreak: true,
      exhaustive: form === 'select',
    };
    return switchOf(syntax, { form: form === 'value' && !subject ? 'condition' : form, ...roles });
  };
}

const receive: Rule = (syntax, text) => {
  if (child(syntax, ':=')) return shortDeclaration(syntax, text);
  return field(syntax, 'left') ? expression.assignment()(syntax, text) : part(syntax, 'right');
};

function deferred(form: Deferred['form']): Rule {
  return (syntax) => {
    const [action] = parts(syntax);
    return action && build(syntax, { kind: 'deferred', form, action });
  };
}

const expressionStatement: Rule = (syntax, text) => {
  const [inner] = parts(syntax);
  if (inner?.kind !== 'call' || inner.name !== 'panic' || inner.receiver)
    return statement.expressionStatement(syntax, text);
  return build(syntax, { kind: 'exit', form: 'panic', values: [inner] });
};

/** The blank identifier is no variable. */
const identifier: Rule = (syntax, text) =>
  sliceOf(syntax, text) === '_' ? undefined : expression.name(syntax, text);

function followsNew(syntax: Syntax, text: string): boolean {
  if (syntax.parent?.type === 'qualified_type' && syntax.field === 'name') return false;
  let holder = syntax.parent;
  while (
    holder &&
    /^(?:pointer|qualified|generic|parenthesized)_type$|^type_(?:arguments|elem)$/.test(holder.type)
  )
    holder = holder.parent;
  return holder?.type === 'argument_list' && sliceOf(field(holder.parent, 'function'), text) === 'new';
}

/** The grammar takes `limit` in `new(limit)` for a type. It may as well be a variable that is read. */
const typeOrValue: Rule = (syntax, text) =>
  followsNew(syntax, text)
    ? assemble(
        syntax,
        { kind: 'typeName', text: sliceOf(syntax, text) },
        present(expression.name(syntax, text)),
      )
    : expression.typeName(syntax, text);

export const goGrammar: Grammar = {
  rules: {
    ...declarationRules,

    block: statement.bracedBlock,
    expression_statement: expressionStatement,
    if_statement: statement.ifStatement(),
    for_statement: forStatement,
    expression_switch_statement: anySwitch('value'),
    type_switch_statement: anySwitch('type'),
    select_statement: anySwitch('select'),
    ...each(['expression_case', 'type_case', 'communication_case', 'default_case'], (syntax) =>
      statement.caseOf(syntax, ':', true),
    ),
    receive_statement: receive,
    defer_statement: deferred('defer'),
    go_statement: deferred('spawn'),
    return_statement: statement.exit('return'),
    fallthrough_statement: statement.exit('fallthrough'),
    break_statement: statement.jump('break', 'label_name'),
    continue_statement: statement.jump('continue', 'label_name'),
    goto_statement: statement.jump('goto', 'label_name'),
    labeled_statement: statement.labelled,
    assignment_statement: expression.assignment(),
    ...each(['inc_statement', 'dec_statement'], expression.increment),

    identifier,
    type_identifier: typeOrValue,
    package_identifier: (syntax, text) => (followsNew(syntax, text) ? typeOrValue(syntax, text) : undefined),
    ...each(['interpreted_string_literal', 'raw_string_literal'], expression.literal('string')),
    ...each(['int_literal', 'float_literal', 'imaginary_literal'], expression.literal('number')),
    ...each(['true', 'false'], expression.literal('boolean')),
    rune_literal: expression.literal('character'),
    nil: expression.literal('null'),
    composite_literal: expression.collection('record'),
    parenthesized_expression: expression.group,
    binary_expression: expression.binary,
    unary_expression: expression.prefix,
    selector_expression: expression.member('operand', 'field'),
    ...each(['index_expression', 'slice_expression'], expression.index),
    call_expression: expression.call('function'),
  },
  transparent: [
    'statement_list',
    'expression_list',
    'argument_list',
    'parameter_list',
    'var_spec_list',
    'field_declaration_list',
    'for_clause',
    'range_clause',
    'literal_element',
    'escape_sequence',
    'interpreted_string_literal_content',
    'raw_string_literal_content',
  ],
  comments: ['comment'],
  strings: ['interpreted_string_literal', 'raw_string_literal'],
  // The grammar wants a line break after the last statement.
  frames: [{ before: '', after: '\n' }],
  disguise,
};
