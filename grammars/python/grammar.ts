import type { Arm, Else, Name } from '../../src/engine/outline/nodes';
import { assemble, build, looseBlock } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  fields,
  nodesOf,
  part,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { present } from '../shared/declarations';
import * as expression from '../shared/expressions';
import { declare, each, mark, markAwait, namesIn } from '../shared/expressions';
import * as statement from '../shared/statements';
import { armOf, blockOf, elseOf, keywordOf, loopOf, ofKind, switchOf } from '../shared/statements';
import { declarationRules } from './declarations';
import { disguise, prepare } from './stand-ins';

/** Any assignment makes its name a local of the whole function. */
function assigned(target: Syntax | undefined): Name[] {
  return mark(namesIn(target), 'write', 'function');
}

function arm(syntax: Syntax): Arm | undefined {
  const condition = part(syntax, 'condition');
  const body = field(syntax, 'consequence');
  return condition && body && armOf(keywordOf(syntax), { condition, body: blockOf(body) });
}

function otherwise(syntax: Syntax): Else | undefined {
  const node = child(syntax, 'else_clause')?.node;
  return node?.kind === 'else' ? node : undefined;
}

const ifStatement: Rule = (syntax) => {
  const first = arm(syntax);
  return first && statement.branchOf(syntax, [first, ...ofKind(parts(syntax), 'arm')], otherwise(syntax));
};

const elseClause: Rule = (syntax) => {
  const body = field(syntax, 'body');
  return body && elseOf(keywordOf(syntax), blockOf(body));
};

const forLoop: Rule = (syntax) => {
  markAwait(child(syntax, 'async'));
  const names = assigned(field(syntax, 'left'));
  return loopOf(syntax, {
    form: 'each',
    names,
    iterable: part(syntax, 'right'),
    otherwise: otherwise(syntax),
  });
};

const handler: Rule = (syntax) => {
  const body = child(syntax, 'block');
  if (!body) return undefined;
  const caught = fields(syntax, 'value')[0];
  const alias = caught?.type === 'as_pattern' ? field(caught, 'alias') : field(syntax, 'alias');
  const type = (caught?.type === 'as_pattern' ? caught.children[0] : caught)?.node;
  const types = type?.kind === 'collection' ? type.children : present(type);
  return build(syntax, {
    kind: 'handler',
    keyword: keywordOf(syntax),
    types,
    variable: assigned(alias)[0],
    body: blockOf(body),
  });
};

const withStatement: Rule = (syntax, text) => {
  markAwait(child(syntax, 'async'));
  return statement.region('with')(syntax, text);
};

const matchStatement: Rule = (syntax) => {
  const body = field(syntax, 'body');
  if (body) body.node = undefined;
  return switchOf(syntax, { form: 'pattern', subject: part(syntax, 'subject') });
};

const caseClause: Rule = (syntax, text) => {
  const body = field(syntax, 'consequence');
  const labels = nodesOf(childrenOfType(syntax, 'case_pattern'));
  const isDefault = labels.length === 1 && sliceOf(labels[0], text) === '_';
  return (
    body &&
    build(syntax, { kind: 'case', labels, guard: part(syntax, 'guard'), isDefault, body: blockOf(body) })
  );
};

/** In a pattern, a lone name captures; `a.b` and the class in `Point(…)` are read. */
const dottedName: Rule = (syntax, text) => {
  const [first] = syntax.children;
  if (!first || /import/.test(syntax.parent?.type ?? '')) return undefined;
  first.node = expression.name(first, text);
  if (syntax.children.length === 1 && syntax.parent?.type !== 'class_pattern') assigned(first);
  return undefined;
};

const alias: Rule = (syntax) => {
  assigned(field(syntax, 'alias') ?? syntax.children.at(-1));
  return undefined;
};

const comprehension: Rule = (syntax) => {
  const clauses = childrenOfType(syntax, 'for_in_clause', 'if_clause');
  for (const clause of clauses) {
    declare(field(clause, 'left'), 'block');
    markAwait(child(clause, 'async'));
  }
  return build(syntax, {
    kind: 'comprehension',
    clauses: clauses.map(keywordOf),
    source: part(clauses[0], 'right'),
  });
};

const conditional: Rule = (syntax) => {
  const [whenTrue, condition, whenFalse] = parts(syntax);
  if (!whenTrue || !condition || !whenFalse) return undefined;
  return build(syntax, { kind: 'ternary', keyword: keywordOf(syntax), condition, whenTrue, whenFalse });
};

const comparison: Rule = (syntax) => {
  const [left, right, ...more] = parts(syntax);
  const operator = syntax.children[1]?.type;
  return left && right && operator && !more.length
    ? build(syntax, { kind: 'binary', operator, left, right })
    : undefined;
};

const walrus: Rule = (syntax) => {
  const targets = assigned(field(syntax, 'name'));
  return build(syntax, {
    kind: 'assignment',
    operator: ':=',
    targets,
    values: present(part(syntax, 'value')),
  });
};

const deletion: Rule = (syntax) => {
  mark(namesIn(syntax), 'update', 'function');
  return undefined;
};

/** The parts of a joined string stay apart as tokens, so that each may be indented anew. */
const joinedStrings: Rule = (syntax) =>
  assemble(
    syntax,
    { kind: 'literal', form: 'string' },
    parts(syntax).flatMap((piece) => piece.children),
  );

export const pythonGrammar: Grammar = {
  rules: {
    ...declarationRules,

    block: (syntax) => looseBlock(parts(syntax), syntax.start, { scoped: false }),
    expression_statement: statement.expressionStatement,
    if_statement: ifStatement,
    elif_clause: arm,
    else_clause: elseClause,
    for_statement: forLoop,
    while_statement: (syntax) =>
      loopOf(syntax, { form: 'while', condition: part(syntax, 'condition'), otherwise: otherwise(syntax) }),
    try_statement: (syntax) => statement.tryOf(syntax, { otherwise: otherwise(syntax) }),
    ...each(['except_clause', 'except_group_clause'], handler),
    with_statement: withStatement,
    match_statement: matchStatement,
    case_clause: caseClause,
    return_statement: statement.exit('return'),
    raise_statement: statement.exit('throw'),
    break_statement: statement.exit('break'),
    continue_statement: statement.exit('continue'),
    delete_statement: deletion,

    identifier: expression.nameExcept({
      attribute: 'attribute',
      keyword_argument: 'name',
      dotted_name: '*',
      keyword_pattern: '*',
    }),
    dotted_name: dottedName,
    ...each(['as_pattern', 'splat_pattern'], alias),
    string: expression.literal('string'),
    concatenated_string: joinedStrings,
    ...each(['integer', 'float'], expression.literal('number')),
    ...each(['true', 'false'], expression.literal('boolean')),
    none: expression.literal('null'),
    ...each(['list', 'set'], expression.collection('list')),
    ...each(['tuple', 'expression_list'], expression.collection('tuple')),
    dictionary: expression.collection('record'),
    ...each(
      ['list_comprehension', 'set_comprehension', 'dictionary_comprehension', 'generator_expression'],
      comprehension,
    ),
    parenthesized_expression: expression.group,
    ...each(['boolean_operator', 'binary_operator'], expression.binary),
    ...each(['not_operator', 'unary_operator'], expression.prefix),
    comparison_operator: comparison,
    conditional_expression: conditional,
    attribute: expression.member('object', 'attribute'),
    subscript: expression.index,
    call: expression.call('function'),
    ...each(['assignment', 'augmented_assignment'], expression.assignment('function')),
    named_expression: walrus,
    await: expression.suspend('await'),
    yield: expression.suspend('yield'),
  },
  transparent: [
    'parameters',
    'lambda_parameters',
    'argument_list',
    'finally_clause',
    'for_in_clause',
    'if_clause',
    'pattern_list',
    'string_start',
    'string_content',
    'string_end',
    'escape_sequence',
    'escape_interpolation',
    'interpolation',
    'type_conversion',
    'line_continuation',
  ],
  comments: ['comment'],
  strings: ['string'],
  standIns: { header: 'if _:', statement: 'pass' },
  frames: [{ before: 'class _:\n', after: '\n' }],
  disguise,
  prepare,
};
