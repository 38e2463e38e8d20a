import type { Node } from '../../src/engine/outline/nodes';
import { assemble, build } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import { child, field, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import * as expression from '../shared/expressions';
import { each, nameNode } from '../shared/expressions';
import { exitOf } from '../shared/statements';
import { declarationRules } from './declarations';
import { prepare } from './prepare';
import { disguise } from './stand-ins';
import { statementRules } from './statements';

const variable: Rule = (syntax, text) => {
  const written = sliceOf(syntax, text);
  if (written === '$this') return assemble(syntax, { kind: 'self' }, []);
  const isProperty = syntax.parent?.type === 'scoped_property_access_expression' && syntax.field === 'name';
  return isProperty ? undefined : nameNode(syntax, written);
};

const TYPE_PLACES =
  /^(?:named_type|base_clause|class_interface_clause|object_creation_expression|use_declaration)$/;
const PLAIN_PLACES = /^(?:attribute|property_hook|goto_statement|named_label_statement)$/;

/** A bare word is a function, a constant, a class or a member. */
const word: Rule = (syntax, text) => {
  const place = syntax.parent?.type ?? '';
  const written = sliceOf(syntax, text).replace(/.*\\/, '');
  const isFirst = syntax.start === syntax.parent?.start;
  const isScope = syntax.field === 'scope' || (place === 'class_constant_access_expression' && isFirst);
  if (isScope || TYPE_PLACES.test(place)) return assemble(syntax, { kind: 'typeName', text: written }, []);
  if (syntax.field === 'name' || place === 'class_constant_access_expression' || PLAIN_PLACES.test(place))
    return undefined;
  return nameNode(syntax, written);
};

/** `self::` and `static::` reach the methods of the class itself, as `$this->` does. */
const relativeScope: Rule = (syntax, text) =>
  (child(syntax, 'parent') ? expression.typeName : expression.self)(syntax, text);

const member: Rule = (syntax, text) => {
  const [object] = parts(syntax);
  const name = sliceOf(field(syntax, 'name') ?? syntax.children.at(-1), text);
  return object && build(syntax, { kind: 'member', object, name });
};

const argumentsOf = (syntax: Syntax): Node[] => parts(child(syntax, 'arguments'));

/** These take their array by reference. */
const CHANGES_FIRST = /^(?:array_(?:push|pop|shift|unshift|splice|walk)|u?[ak]?r?sort|shuffle)$/;

/** `die` and `exit` are part of the language, and never come back. */
const functionCall: Rule = (syntax) => {
  const call = expression.callOf(syntax, 'call', part(syntax, 'function'), argumentsOf(syntax));
  if (CHANGES_FIRST.test(call.name)) markChanged(call.arguments[0]);
  const [matches] = /^preg_match(?:_all)?$/.test(call.name) ? call.arguments.slice(2) : [];
  if (matches?.kind === 'name') expression.mark([matches], 'write', 'function');
  return /^(?:die|exit)$/i.test(call.name) ? exitOf(syntax, 'panic', [call]) : call;
};

const creation: Rule = (syntax) => expression.callOf(syntax, 'new', parts(syntax)[0], argumentsOf(syntax));

const array: Rule = (syntax, text) => {
  const isKeyed = syntax.children.some((element) => child(element, '=>'));
  return expression.collection(isKeyed ? 'record' : 'list')(syntax, text);
};

const SUPERGLOBAL = /^\$(?:_[A-Z]+|GLOBALS)$/;

/** An array is a value, so to set one of its elements is to change the variable. */
function markChanged(target: Node | undefined): void {
  let root = target;
  while (root?.kind === 'index') root = root.object;
  if (root?.kind === 'name')
    expression.mark([root], 'update', SUPERGLOBAL.test(root.text) ? undefined : 'function');
}

const assignment: Rule = (syntax, text) => {
  const target = part(syntax, 'left');
  if (target?.kind === 'index') markChanged(target);
  return expression.assignment('function')(syntax, text);
};

const STRINGS = ['string', 'encapsed_string', 'heredoc', 'nowdoc', 'shell_command_expression'];

export const phpGrammar: Grammar = {
  rules: {
    ...declarationRules,
    ...statementRules,

    variable_name: variable,
    ...each(['name', 'qualified_name', 'relative_name'], word),
    relative_scope: relativeScope,
    ...each(['integer', 'float'], expression.literal('number')),
    ...each(STRINGS, expression.literal('string')),
    boolean: expression.literal('boolean'),
    null: expression.literal('null'),
    array_creation_expression: array,
    ...each(['argument', 'array_element_initializer', 'named_type'], expression.soleChild),
    parenthesized_expression: expression.group,
    binary_expression: expression.binary,
    ...each(['unary_op_expression', 'error_suppression_expression'], expression.prefix),
    conditional_expression: expression.ternary,
    ...each(
      ['member', 'nullsafe_member', 'scoped_property', 'class_constant'].map(
        (kind) => `${kind}_access_expression`,
      ),
      member,
    ),
    subscript_expression: expression.index,
    ...each(
      ['member_call_expression', 'nullsafe_member_call_expression', 'scoped_call_expression'],
      expression.methodCall((syntax) => parts(syntax)[0]),
    ),
    function_call_expression: functionCall,
    object_creation_expression: creation,
    ...each(
      ['assignment_expression', 'reference_assignment_expression', 'augmented_assignment_expression'],
      assignment,
    ),
    update_expression: expression.increment,
    yield_expression: expression.suspend('yield'),
  },
  transparent: [
    'declaration_list',
    'enum_declaration_list',
    'property_hook_list',
    'formal_parameters',
    'arguments',
    'else_if_clause',
    'else_clause',
    'finally_clause',
    'switch_block',
    'match_block',
    'match_condition_list',
    'type_list',
    'by_ref',
    'string_content',
    'escape_sequence',
    'heredoc_start',
    'heredoc_body',
    'heredoc_end',
    'nowdoc_body',
    'nowdoc_string',
  ],
  comments: ['comment'],
  strings: STRINGS,
  words: ['variable_name'],
  frames: [{ before: 'class Fragment {\n', after: '\n}' }],
  prepare,
  hidesCode: true,
  proseIn: ({ tokens }) => tokens.filter(({ hidden }) => hidden),
  disguise,
};
