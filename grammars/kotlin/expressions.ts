import type { Name, Node } from '../../src/engine/outline/nodes';
import { assemble, build, type Place } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import { child, field, nodesOf, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import type { ReadOperator } from '../shared/chains';
import * as chain from '../shared/chains';
import * as expression from '../shared/expressions';
import { each, mark, nameNode } from '../shared/expressions';
import { ofKind } from '../shared/statements';

const NOT_VARIABLES = new Set(['qualified_identifier', 'import', 'enum_entry', 'type_parameter']);

/** The grammar reads these keywords as plain words. */
const identifier: Rule = (syntax, text) => {
  const word = sliceOf(syntax, text);
  if (word === 'true' || word === 'false') return build(syntax, { kind: 'literal', form: 'boolean' });
  if (word === 'null') return build(syntax, { kind: 'literal', form: 'null' });
  if (word === 'break' || word === 'continue') return build(syntax, { kind: 'exit', form: word, values: [] });
  if (syntax.parent?.type === 'user_type') return expression.typeName(syntax, text);
  return NOT_VARIABLES.has(syntax.parent?.type ?? '') ? undefined : expression.name(syntax, text);
};

/** The grammar leaves some `$name` templates as text. */
const string: Rule = (syntax, text) => {
  const inner = parts(syntax);
  const template =
    syntax.type === 'string_literal' ? /\\.|\$([\p{L}_][\p{L}\w]*)/gu : /\$([\p{L}_][\p{L}\w]*)/gu;
  const names = [...sliceOf(syntax, text).matchAll(template)].flatMap(({ index, 1: word }): Name[] => {
    const start = syntax.start + index + 1;
    if (!word || inner.some((node) => node.start <= start && start < node.end)) return [];
    const place = { type: 'identifier', start, end: start + word.length };
    return [nameNode(place, word)];
  });
  const children = [...inner, ...names].sort((a, b) => a.start - b.start);
  return assemble(syntax, { kind: 'literal', form: 'string' }, children);
};

const LEVELS = ['||', '&&', '== != === !==', '< > <= >=', 'in !in', '?:', '', '.. ..<', '+ -', '* / %'];
const [TYPE_TEST, NAMED_INFIX, CAST] = [5, 7, 11];

const unary: ReadOperator = (syntax, text) => {
  const operator = sliceOf(field(syntax, 'operator'), text);
  const plain = chain.unary(syntax.children[0]?.field === 'operator' ? 'prefix' : 'suffix', operator);
  if (operator !== '++' && operator !== '--') return plain;
  return {
    ...plain,
    make(place: Place, target: Node): Node {
      mark(ofKind([target], 'name'), 'update');
      return assemble(place, { kind: 'assignment', operator, targets: [target], values: [] }, [target]);
    },
  };
};

const call: ReadOperator = (syntax) => {
  const [list, lambda] = [child(syntax, 'value_arguments'), child(syntax, 'annotated_lambda')];
  const closures = ofKind(parts(lambda), 'function');
  if (!list) return chain.trailingSuffix(closures);
  return chain.suffix((place, callee) => chain.callTo(place, callee, [...parts(list), ...closures]));
};

const isIndex = ({ parent, start }: Syntax): boolean =>
  parent?.type === 'index_expression' && start > parent.start;

const binary = chain.infix(LEVELS, NAMED_INFIX);

const operatorRules = chain.chainRules(
  {
    binary_expression: binary,
    in_expression: binary,
    range_expression: binary,
    infix_expression: binary,
    is_expression: chain.typeOperator(TYPE_TEST),
    as_expression: chain.typeOperator(CAST),
    unary_expression: unary,
    navigation_expression: (syntax, text) => chain.memberSuffix(sliceOf(syntax.children.at(-1), text)),
    index_expression: (syntax) => chain.indexSuffix(nodesOf(syntax.children.slice(1))),
    call_expression: call,
  },
  isIndex,
);

export const expressionRules: Record<string, Rule> = {
  ...operatorRules,
  identifier,
  ...each(['string_literal', 'multiline_string_literal'], string),
  character_literal: expression.literal('character'),
  ...each(['number_literal', 'float_literal'], expression.literal('number')),
  collection_literal: expression.collection('list'),
  ...each(['this_expression', 'super_expression'], (syntax) => assemble(syntax, { kind: 'self' }, [])),
  parenthesized_expression: expression.group,
  // The name of a named argument is no variable.
  value_argument: (syntax) => parts(syntax).at(-1),
  user_type: expression.soleChild,
  assignment: (syntax, text) => {
    const [targets, values] = [nodesOf([field(syntax, 'left')]), nodesOf([field(syntax, 'right')])];
    const operator = sliceOf(field(syntax, 'operator'), text);
    mark(ofKind(targets, 'name'), operator === '=' ? 'write' : 'update');
    return build(syntax, { kind: 'assignment', operator, targets, values });
  },
};
