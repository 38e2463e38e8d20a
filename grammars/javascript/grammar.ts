import type { Node, Reach } from '../../src/engine/outline/nodes';
import { findAll, walk } from '../../src/engine/outline/walk';
import { build } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import { child, field, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { bindingOf, declarationOf } from '../shared/declarations';
import * as expression from '../shared/expressions';
import { declare, each, mark, markAwait, namesIn } from '../shared/expressions';
import * as statement from '../shared/statements';
import { handlerOf, loopOf, switchOf, unparenthesised } from '../shared/statements';
import { bindFunction, functionRules, widenTo } from './functions';
import { disguise } from './stand-ins';

function reachOf(declaration: Syntax | undefined): Reach {
  return child(declaration, 'var') ? 'function' : 'block';
}

const declarator: Rule = (syntax, text) => {
  const target = field(syntax, 'name');
  if (target?.type === 'identifier') bindFunction(part(syntax, 'value'), target, text);
  const names = declare(target, reachOf(syntax.parent));
  return bindingOf(syntax, target, { names, mutable: Boolean(child(syntax.parent, 'let', 'var')) });
};

const declaration: Rule = (syntax) => {
  const node = declarationOf(syntax);
  if (node.bindings.length === 1) widenTo(syntax, node.bindings[0]?.values[0]);
  return node;
};

const assignment: Rule = (syntax, text) => {
  const left = field(syntax, 'left');
  const fn = bindFunction(part(syntax, 'right'), field(left, 'property') ?? left, text);
  const owner = /^(?:.*\.)?([^.]+)\.prototype\.[^.]+$/.exec(fn ? sliceOf(left, text) : '')?.[1];
  if (fn && owner) Object.assign(fn, { owner, form: 'method', isPublic: true });
  if (fn && /^(module\.)?exports\b/.test(sliceOf(left, text))) fn.isPublic = true;
  return expression.assignment()(syntax, text);
};

const expressionStatement: Rule = (syntax, text) => {
  const [inner] = parts(syntax);
  if (inner?.kind === 'assignment') widenTo(syntax, inner.values[0]);
  return inner?.kind === 'type' && inner.form === 'module'
    ? inner
    : statement.expressionStatement(syntax, text);
};

const countingLoop: Rule = (syntax) => {
  const clause = (name: string): Node | undefined => {
    const node = part(syntax, name);
    if (node?.syntax === 'empty_statement') return undefined;
    return node?.kind === 'statement' ? node.expression : node;
  };
  return loopOf(syntax, {
    form: 'for',
    init: clause('initializer'),
    condition: clause('condition'),
    update: clause('increment'),
  });
};

const eachLoop: Rule = (syntax) => {
  const left = field(syntax, 'left');
  const names = field(syntax, 'kind') ? declare(left, reachOf(syntax)) : mark(namesIn(left), 'write');
  markAwait(child(syntax, 'await'));
  return loopOf(syntax, { form: 'each', names, iterable: part(syntax, 'right') });
};

const switchStatement: Rule = (syntax) => {
  const subject = unparenthesised(syntax, 'value');
  return switchOf(syntax, { form: 'value', subject, fallsThrough: true, takesBreak: true });
};

const handler: Rule = (syntax) => {
  const [variable] = declare(field(syntax, 'parameter'), 'block');
  return handlerOf(syntax, { types: [], variable });
};

const importStatement: Rule = (syntax, text) => {
  const source = sliceOf(field(syntax, 'source'), text).slice(1, -1);
  const clause = child(syntax, 'import_clause')?.node;
  // In `a as b` only the last name is bound.
  const bound = (clause ? findAll(clause, 'name') : []).filter(
    (name) => name.parent?.syntax !== 'import_specifier' || name.parent.children.at(-1) === name,
  );
  const imported = mark(bound, 'declare', 'block').map(({ text: name, parent }) => {
    const original = parent?.syntax === 'import_specifier' ? parent.children[0] : undefined;
    return { name, source, member: original && text.slice(original.start, original.end) };
  });
  return build(syntax, { kind: 'import', imported: imported.length ? imported : [{ name: '', source }] });
};

/** `<div>` names no variable; `<Card>` does. */
const identifier: Rule = (syntax, text) => {
  const isTag = syntax.field === 'name' && syntax.parent?.type.startsWith('jsx_');
  return isTag && /^[a-z]/.test(sliceOf(syntax, text)) ? undefined : expression.name(syntax, text);
};

export const javascriptGrammar: Grammar = {
  rules: {
    ...functionRules,
    ...each(['lexical_declaration', 'variable_declaration', 'using_declaration'], declaration),
    variable_declarator: declarator,
    import_statement: importStatement,

    statement_block: statement.bracedBlock,
    expression_statement: expressionStatement,
    if_statement: statement.ifStatement(unparenthesised),
    for_statement: countingLoop,
    for_in_statement: eachLoop,
    while_statement: statement.conditionLoop('while'),
    do_statement: statement.conditionLoop('do'),
    switch_statement: switchStatement,
    ...each(['switch_case', 'switch_default'], (syntax) => statement.caseOf(syntax, ':', false)),
    try_statement: (syntax) => statement.tryOf(syntax),
    catch_clause: handler,
    with_statement: statement.region('with'),
    return_statement: statement.exit('return'),
    throw_statement: statement.exit('throw'),
    break_statement: statement.jump('break', 'statement_identifier'),
    continue_statement: statement.jump('continue', 'statement_identifier'),
    labeled_statement: statement.labelled,

    identifier,
    ...each(['shorthand_property_identifier', 'shorthand_property_identifier_pattern'], expression.name),
    ...each(['this', 'super'], expression.self),
    ...each(['string', 'template_string'], expression.literal('string')),
    ...each(['true', 'false'], expression.literal('boolean')),
    ...each(['null', 'undefined'], expression.literal('null')),
    number: expression.literal('number'),
    regex: expression.literal('regex'),
    array: expression.collection('list'),
    object: expression.collection('record'),
    parenthesized_expression: expression.group,
    binary_expression: expression.binary,
    unary_expression: expression.prefix,
    ternary_expression: expression.ternary,
    member_expression: expression.member('object', 'property'),
    subscript_expression: expression.index,
    call_expression: expression.call('function'),
    new_expression: expression.call('constructor', 'new'),
    assignment_expression: assignment,
    augmented_assignment_expression: assignment,
    update_expression: expression.increment,
    await_expression: expression.suspend('await'),
    yield_expression: expression.suspend('yield'),
  },
  transparent: [
    'else_clause',
    'finally_clause',
    'switch_body',
    'class_body',
    'formal_parameters',
    'arguments',
    'string_fragment',
    'escape_sequence',
    'template_substitution',
    'regex_pattern',
    'regex_flags',
    'optional_chain',
  ],
  comments: ['comment', 'html_comment', 'hash_bang_line'],
  proseIn: ({ root }) => findAll(root, 'other', walk).filter(({ syntax }) => syntax === 'jsx_text'),
  strings: ['string', 'template_string', 'regex'],
  frames: [
    { before: 'class _ {\n', after: '\n}' },
    { before: '({\n', after: '\n})' },
  ],
  disguise,
};
