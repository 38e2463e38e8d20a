import type { Case, Node } from '../../src/engine/outline/nodes';
import { walkFlow } from '../../src/engine/outline/walk';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import { child, field, part, parts, type Syntax } from '../../src/engine/read/syntax';
import { present } from '../shared/declarations';
import * as expression from '../shared/expressions';
import { each } from '../shared/expressions';
import { proseInDirectives } from '../shared/prose';
import * as statement from '../shared/statements';
import { handlerOf, loopOf, ofKind, switchOf } from '../shared/statements';
import { declarationRules } from './declarations';
import { prepare } from './prepare';
import { disguiseC } from './stand-ins';

/** C++ has a clause of its own for a condition, which may start with an initialiser. */
function conditionOf(syntax: Syntax): Node | undefined {
  const clause = field(syntax, 'condition');
  return clause?.type === 'condition_clause'
    ? part(clause, 'value')
    : statement.unparenthesised(syntax, 'condition');
}

function initOf(syntax: Syntax): Node | undefined {
  return part(field(syntax, 'condition'), 'initializer');
}

const ifStatement: Rule = (syntax, text) => {
  const initializer = field(field(syntax, 'condition'), 'initializer');
  if (initializer) syntax.children.push(initializer);
  return statement.ifStatement(conditionOf)(syntax, text);
};

/** A label may stand anywhere inside its switch, even in the middle of a loop. */
function casesIn(statements: Node[]): Case[] {
  const cases: Case[] = [];
  for (const inner of statements)
    walkFlow(inner, (node) => (node.kind === 'case' ? cases.push(node) : node.kind !== 'switch'));
  return cases;
}

const switchStatement: Rule = (syntax) => {
  const [init, subject] = [initOf(syntax), conditionOf(syntax)];
  const statements = parts(field(syntax, 'body'));
  const roles = { init, subject, cases: casesIn(statements), fallsThrough: true, takesBreak: true };
  return switchOf(syntax, { form: 'value', ...roles }, [...present(init, subject), ...statements]);
};

/** A macro such as `list_for_each` was shown to the parser as a `while`. */
const whileStatement: Rule = (syntax, text) => {
  const condition = conditionOf(syntax);
  const name = /^\w*/.exec(text.slice(syntax.start, syntax.start + 200))?.[0] ?? '';
  if (name === 'while') return loopOf(syntax, { form: 'while', condition });
  const keyword = { start: syntax.start, end: syntax.start + name.length };
  return loopOf(syntax, { form: 'each', keyword, iterable: condition });
};

const exceptClause: Rule = (syntax) => handlerOf(syntax, { types: [] });

const structuredTry: Rule = (syntax) =>
  statement.tryOf(syntax, { finalizer: ofKind(parts(child(syntax, 'seh_finally_clause')), 'block')[0] });

/** A struct is a value, so to set a field, or to hand out an address, may change the variable. */
function markChanged(target: Syntax | undefined): void {
  let root = target;
  while (root?.type === 'field_expression' && child(root, '.')) root = field(root, 'argument');
  if (root?.node?.kind === 'name') expression.mark([root.node], 'update');
}

const assignment: Rule = (syntax, text) => {
  markChanged(field(syntax, 'left'));
  return expression.assignment()(syntax, text);
};

const pointer: Rule = (syntax, text) => {
  if (child(syntax, '&')) markChanged(field(syntax, 'argument'));
  return expression.prefix(syntax, text);
};

export const cGrammar: Grammar = {
  rules: {
    ...declarationRules,

    compound_statement: statement.bracedBlock,
    expression_statement: statement.expressionStatement,
    if_statement: ifStatement,
    for_statement: statement.countingLoop('initializer'),
    while_statement: whileStatement,
    do_statement: statement.conditionLoop('do'),
    switch_statement: switchStatement,
    case_statement: (syntax) => statement.caseOf(syntax, ':', false),
    seh_try_statement: structuredTry,
    seh_except_clause: exceptClause,
    return_statement: statement.exit('return'),
    break_statement: statement.exit('break'),
    continue_statement: statement.exit('continue'),
    goto_statement: statement.jump('goto', 'statement_identifier'),
    labeled_statement: statement.labelled,

    identifier: expression.nameExcept({ attribute: '*', destructor_name: '*', qualified_identifier: 'name' }),
    type_identifier: expression.typeName,
    number_literal: expression.literal('number'),
    ...each(['true', 'false'], expression.literal('boolean')),
    string_literal: expression.literal('string'),
    char_literal: expression.literal('character'),
    null: expression.literal('null'),
    initializer_list: expression.collection('list'),
    parenthesized_expression: expression.group,
    binary_expression: expression.binary,
    unary_expression: expression.prefix,
    pointer_expression: pointer,
    conditional_expression: expression.ternary,
    field_expression: expression.member('argument', 'field'),
    subscript_expression: expression.index,
    call_expression: expression.call('function'),
    assignment_expression: assignment,
    update_expression: expression.increment,
  },
  transparent: [
    ...['init', 'pointer', 'array', 'function', 'parenthesized', 'attributed'].map(
      (kind) => `${kind}_declarator`,
    ),
    'type_qualifier',
    'parameter_list',
    'argument_list',
    'field_declaration_list',
    'enumerator_list',
    'declaration_list',
    'else_clause',
    'seh_finally_clause',
    'string_content',
    'escape_sequence',
    'character',
  ],
  comments: ['comment'],
  strings: ['string_literal', 'char_literal'],
  frames: [],
  prepare: (text) => prepare(text, 'c'),
  hidesCode: true,
  proseIn: proseInDirectives,
  disguise: disguiseC,
};
