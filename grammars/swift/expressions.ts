import type { FunctionNode, Node } from '../../src/engine/outline/nodes';
import { assemble, build, type Place } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import { child, childrenOfType, field, nodesOf, part, parts, sliceOf } from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import type { ReadOperator } from '../shared/chains';
import * as chain from '../shared/chains';
import * as expression from '../shared/expressions';
import { each, mark } from '../shared/expressions';
import { exitOf, ofKind } from '../shared/statements';

const LEVELS = [
  '?',
  '||',
  '&&',
  '== != === !== < > <= >= ~=',
  '??',
  'as is',
  '..< ...',
  '+ - | ^ &+ &-',
  '* / % & &*',
  '<< >>',
];
const [TERNARY, CUSTOM, CAST] = [1, 4, 6];

const ternary: ReadOperator = (syntax) => ({
  fix: 'infix',
  precedence: TERNARY,
  groupsRight: true,
  make(place, condition, whenFalse) {
    const whenTrue = part(syntax, 'if_true');
    if (!whenTrue) return assemble(place, { kind: 'other' }, [condition, whenFalse]);
    const roles = { keyword: spanOf(syntax.children[1] ?? syntax), condition, whenTrue, whenFalse };
    return assemble(place, { kind: 'ternary', ...roles }, [condition, whenTrue, whenFalse]);
  },
});

/** `.north` names a member of a type that is left out, and no variable. */
const prefix: ReadOperator = (syntax, text) => {
  const operator = sliceOf(syntax.children[0], text);
  if (operator !== '.') return chain.unary('prefix', operator);
  return {
    fix: 'prefix',
    precedence: chain.SUFFIX + 1,
    make: (place, operand) =>
      operand.kind === 'name'
        ? assemble(place, { kind: 'typeName', text: operand.text }, [])
        : assemble(place, { kind: 'other' }, [operand]),
  };
};

function awaited(place: Place, operand: Node): Node {
  return assemble(place, { kind: 'suspend', form: 'await' }, [operand]);
}

/** An `await` after `try` was hidden from the parser. */
const attempt: ReadOperator = (syntax, text) => {
  const keyword = syntax.children[0] ?? syntax;
  const operator = sliceOf(keyword, text).replace(/\s/g, '');
  const start = keyword.end + 1;
  return {
    fix: 'prefix',
    precedence: chain.PREFIX,
    make(place, tried) {
      const operand = /^await\b/.test(text.slice(start, start + 'await '.length))
        ? awaited({ type: 'await_expression', start, end: tried.end }, tried)
        : tried;
      return operator === 'try'
        ? assemble(place, { kind: 'propagate', operand }, [operand])
        : assemble(place, { kind: 'unary', operator, operand }, [operand]);
    },
  };
};

const NEVER_RETURNS = /^(fatalError|preconditionFailure)$/;

function called(place: Place, callee: Node, args: Node[]): Node {
  const call = chain.callTo(place, callee, args);
  if (callee.kind !== 'name' || !NEVER_RETURNS.test(callee.text)) return call;
  return exitOf(place, 'panic', [call]);
}

/** The grammar reads `defer { … }` as a call with a closure. */
function deferred(place: Place, { body }: FunctionNode): Node {
  return assemble(place, { kind: 'deferred', form: 'defer', action: body }, [body]);
}

const call: ReadOperator = (syntax, text) => {
  const suffix = child(syntax, 'call_suffix');
  const list = child(suffix, 'value_arguments');
  const closures = ofKind(nodesOf(childrenOfType(suffix, 'lambda_literal')), 'function');
  const [block] = closures;
  if (block && sliceOf(child(syntax, 'simple_identifier'), text) === 'defer')
    return chain.suffix((place) => deferred(place, block));
  if (!list) return chain.trailingSuffix(closures);
  const args = [...parts(list), ...closures];
  return text[list.start] === '['
    ? chain.indexSuffix(args)
    : chain.suffix((place, callee) => called(place, callee, args));
};

const BINARY = [
  'disjunction',
  'conjunction',
  'equality',
  'comparison',
  'nil_coalescing',
  'range',
  'additive',
  'multiplicative',
  'infix',
].map((kind) => `${kind}_expression`);

const binary = chain.infix(LEVELS, CUSTOM);

const operatorRules = chain.chainRules(
  {
    ...Object.fromEntries([...BINARY, 'bitwise_operation'].map((type) => [type, binary])),
    ternary_expression: ternary,
    check_expression: chain.typeOperator(CAST),
    as_expression: chain.typeOperator(CAST),
    prefix_expression: prefix,
    try_expression: attempt,
    await_expression: () => ({
      fix: 'prefix',
      precedence: chain.PREFIX,
      make: awaited,
    }),
    postfix_expression: (syntax, text) => chain.unary('suffix', sliceOf(syntax.children.at(-1), text)),
    navigation_expression: (syntax, text) =>
      chain.memberSuffix(sliceOf(field(syntax, 'suffix')?.children.at(-1), text)),
    call_expression: call,
  },
  (syntax) => syntax.field === 'if_true',
);

const identifier: Rule = (syntax, text) => {
  if (sliceOf(syntax, text) === 'fallthrough')
    return build(syntax, { kind: 'exit', form: 'fallthrough', values: [] });
  const { parent } = syntax;
  const isLabel = parent?.type === 'tuple_expression' && syntax.field === 'name';
  const isCase = parent?.type !== 'prefix_expression' && parent?.children.at(-1)?.type === '.';
  return isLabel || isCase || parent?.type === 'enum_entry' ? undefined : expression.name(syntax, text);
};

const assignment: Rule = (syntax, text) => {
  const [targets, values] = [nodesOf([field(syntax, 'target')]), nodesOf([field(syntax, 'result')])];
  const operator = sliceOf(field(syntax, 'operator'), text);
  const written = targets.flatMap((target) => (target.kind === 'collection' ? target.children : [target]));
  mark(ofKind(written, 'name'), operator === '=' ? 'write' : 'update');
  return build(syntax, { kind: 'assignment', operator, targets, values });
};

const construction: Rule = (syntax, text) => {
  const [callee, ...args] = parts(syntax);
  const name = /^[\w.]*?(\w+)(?![\w.])/.exec(sliceOf(callee, text))?.[1] ?? '';
  return build(syntax, { kind: 'call', form: 'new', name, callee, arguments: args });
};

export const STRINGS = ['line_string_literal', 'multi_line_string_literal', 'raw_string_literal'];

export const expressionRules: Record<string, Rule> = {
  ...operatorRules,
  simple_identifier: identifier,
  type_identifier: expression.typeName,
  user_type: expression.soleChild,
  ...each(STRINGS, expression.literal('string')),
  regex_literal: expression.literal('regex'),
  ...each(
    ['integer', 'real', 'hex', 'oct', 'bin'].map((kind) => `${kind}_literal`),
    expression.literal('number'),
  ),
  boolean_literal: expression.literal('boolean'),
  array_literal: expression.collection('list'),
  dictionary_literal: expression.collection('record'),
  tuple_expression: (syntax, text) =>
    expression.group(syntax, text) ?? expression.collection('tuple')(syntax, text),
  ...each(['self_expression', 'super_expression'], expression.self),
  value_argument: (syntax) => part(syntax, 'value'),
  constructor_expression: construction,
  assignment,
};
