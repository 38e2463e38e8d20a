import type { Block, Loop, Node } from '../../src/engine/outline/nodes';
import { assemble, build } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import { child, fields, nodesOf, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import type { Span } from '../../src/engine/text/span';
import { present } from '../shared/declarations';
import { declare } from '../shared/expressions';
import {
  armOf,
  branchOf,
  caseAt,
  elseOf,
  exit,
  exitOf,
  keywordOf,
  ladderOf,
  ofKind,
  switchOf,
} from '../shared/statements';
import { closedBlock, openBlock, placeOf } from '../shared/values';
import { declarationRules, declareIn, variableOf, variablesOf } from './declarations';
import { expressionRules } from './expressions';
import { prepare } from './prepare';
import { disguise } from './stand-ins';

const GIVES_VALUE = new Set(['if_expression', 'when_entry', 'try_expression', 'catch_block']);

function traitsIn(parent: Syntax | undefined): { scoped: true; valued: boolean } {
  return { scoped: true, valued: GIVES_VALUE.has(parent?.type ?? '') };
}

/** The block or lone statement after a token. */
function bodyAfter(syntax: Syntax, token: Span): Block {
  const next = syntax.children.find(({ start }) => start >= token.end);
  return next?.node?.kind === 'block'
    ? next.node
    : openBlock(present(next?.node), token.end, traitsIn(syntax));
}

const ifExpression: Rule = (syntax) => {
  const [condition, close, keyword] = [part(syntax, 'condition'), child(syntax, ')'), child(syntax, 'else')];
  if (!condition || !close) return undefined;
  const first = armOf(keywordOf(syntax), { condition, body: bodyAfter(syntax, close) });
  if (!keyword) return branchOf(syntax, [first], undefined);
  const rest = syntax.children.at(-1)?.node;
  if (rest?.kind === 'branch') return ladderOf(syntax, [first], keyword, rest);
  return branchOf(syntax, [first], elseOf(keyword, bodyAfter(syntax, keyword)));
};

function loop(form: Loop['form']): Rule {
  return (syntax, text) => {
    const opener = child(syntax, form === 'do' ? 'do' : ')');
    if (!opener) return undefined;
    const variables = variablesOf(syntax);
    const names = declareIn(variables);
    const condition = part(syntax, 'condition');
    const iterable = form === 'each' ? syntax.children[syntax.children.indexOf(opener) - 1]?.node : undefined;
    const body = bodyAfter(syntax, opener);
    const label = sliceOf(child(syntax, 'label'), text).slice(0, -1) || undefined;
    const children = present(...nodesOf([variables]), iterable, condition, body).sort(
      (a, b) => a.start - b.start,
    );
    const roles = { form, keyword: keywordOf(syntax), names, condition, iterable, body, label };
    return assemble(syntax, { kind: 'loop', ...roles }, children);
  };
}

const whenEntry: Rule = (syntax, text) => {
  const arrow = child(syntax, '->');
  if (!arrow) return undefined;
  const labels = nodesOf(fields(syntax, 'condition'));
  const hasGuard = syntax.children.some(({ type, start }) => type === ',' && text[start] !== ',');
  const guard = hasGuard ? labels.pop() : undefined;
  const body = bodyAfter(syntax, arrow);
  return caseAt(placeOf(syntax.type, syntax, body), { labels, guard, isDefault: !labels.length, body });
};

function headOf(syntax: Syntax | undefined): { init?: Node; subject?: Node } {
  const variables = variablesOf(syntax);
  return syntax && variables ? { init: variableOf(syntax, variables) } : { subject: parts(syntax).at(-1) };
}

const whenExpression: Rule = (syntax) => {
  const head = child(syntax, 'when_subject');
  const { init, subject } = headOf(head);
  const cases = ofKind(parts(syntax), 'case');
  const testsTypes = cases.some(({ labels }) => labels[0]?.syntax === 'type_test');
  const subjectForm = testsTypes ? 'type' : 'value';
  const form = head ? subjectForm : 'condition';
  return switchOf(syntax, { form, init, subject }, present(init, subject, ...cases));
};

const tryExpression: Rule = (syntax) => {
  const [body, finalizer] = ofKind(parts(syntax), 'block');
  const handlers = ofKind(parts(syntax), 'handler');
  return body && build(syntax, { kind: 'try', keyword: keywordOf(syntax), body, handlers, finalizer });
};

const catchBlock: Rule = (syntax) => {
  const [type, body] = parts(syntax).slice(-2);
  if (!type || body?.kind !== 'block') return undefined;
  const [variable] = declare(child(syntax, 'identifier'), 'onward');
  return build(syntax, { kind: 'handler', keyword: keywordOf(syntax), types: [type], variable, body });
};

/** The grammar reads `break@outer` as the word `outer` with the label `break`. */
const labelled: Rule = (syntax, text) => {
  const [form, label] = sliceOf(syntax, text).split('@', 2);
  if (form === 'break' || form === 'continue') return exitOf(syntax, form, [], label);
  return undefined;
};

/** The label of `return@each` only says which function is left, so it is no labelled jump. */
const returnExpression: Rule = (syntax) => {
  const values = nodesOf(syntax.children.filter(({ field }) => field !== 'label'));
  return exitOf(syntax, 'return', values);
};

export const kotlinGrammar: Grammar = {
  rules: {
    ...declarationRules,
    ...expressionRules,
    block: (syntax) => closedBlock(syntax, parts(syntax), traitsIn(syntax.parent)),
    if_expression: ifExpression,
    for_statement: loop('each'),
    while_statement: loop('while'),
    do_while_statement: loop('do'),
    when_expression: whenExpression,
    when_entry: whenEntry,
    try_expression: tryExpression,
    catch_block: catchBlock,
    labeled_expression: labelled,
    return_expression: returnExpression,
    throw_expression: exit('throw'),
  },
  transparent: [
    'class_body',
    'enum_class_body',
    'primary_constructor',
    'class_parameters',
    'delegation_specifiers',
    'function_body',
    'finally_block',
    'variable_declaration',
    'multi_variable_declaration',
    'value_arguments',
    'annotated_lambda',
    'interpolation',
    'string_content',
    'escape_sequence',
  ],
  comments: ['line_comment', 'block_comment', 'shebang'],
  strings: ['string_literal', 'multiline_string_literal', 'character_literal'],
  frames: [
    { before: '', after: '\n' },
    { before: 'class Fragment {\n', after: '\n}' },
  ],
  prepare,
  disguise,
};
