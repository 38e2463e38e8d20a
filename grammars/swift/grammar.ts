import type { Exit } from '../../src/engine/outline/nodes';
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
import { present } from '../shared/declarations';
import { armOf, branchOf, elseOf, exitOf, keywordOf, ladderOf, ofKind, switchOf } from '../shared/statements';
import { openBlock, placeOf } from '../shared/values';
import { bind, blocksIn, conditionOf, statementsIn, traitsOf } from './blocks';
import { declarationRules } from './declarations';
import { expressionRules, STRINGS } from './expressions';
import { prepare } from './prepare';
import { disguise } from './stand-ins';

const ifStatement: Rule = (syntax, text) => {
  const condition = conditionOf(syntax, 'onward');
  const [body, otherwise] = blocksIn(syntax, text, { valued: true });
  if (!condition || !body) return undefined;
  const first = armOf(keywordOf(syntax), { condition, body });
  const [keyword, rest] = [child(syntax, 'else'), syntax.children.at(-1)?.node];
  if (keyword && rest?.kind === 'branch') return ladderOf(syntax, [first], keyword, rest);
  return branchOf(syntax, [first], keyword && otherwise && elseOf(keyword, otherwise));
};

const guardStatement: Rule = (syntax, text) => {
  const condition = conditionOf(syntax, 'flow');
  const [body] = blocksIn(syntax, text);
  if (!condition || !body) return undefined;
  return branchOf(syntax, [armOf(keywordOf(syntax), { condition, body, inverted: true })], undefined);
};

const whileLoop: Rule = (syntax, text) => {
  const condition = conditionOf(syntax, 'onward');
  const [body] = blocksIn(syntax, text);
  if (!condition || !body) return undefined;
  const roles = { keyword: keywordOf(syntax), condition, names: [], body };
  return syntax.type === 'while_statement'
    ? assemble(syntax, { kind: 'loop', form: 'while', ...roles }, [condition, body])
    : assemble(syntax, { kind: 'loop', form: 'do', ...roles }, [body, condition]);
};

const forLoop: Rule = (syntax, text) => {
  const [body] = blocksIn(syntax, text);
  const item = field(syntax, 'item');
  if (!body || !item) return undefined;
  const names = bind([item], 'block', { implied: !child(item, 'case') });
  const waiting = child(syntax, 'await');
  const head = [waiting && build(waiting, { kind: 'suspend', form: 'await' }), item.node];
  const iterable = part(syntax, 'collection');
  // The variables are visible in the `where` clause, but not in what is iterated.
  const filter = child(syntax, 'where_clause')?.node;
  if (!filter) for (const name of names) name.reach = 'onward';
  const roles = { keyword: keywordOf(syntax), names, iterable, body };
  return assemble(syntax, { kind: 'loop', form: 'each', ...roles }, present(...head, iterable, filter, body));
};

function wordAt(token: Syntax | undefined, text: string): string {
  return token && !token.children.length ? text.slice(token.start, token.start + 'where '.length) : '';
}

const switchEntry: Rule = (syntax, text) => {
  const { children } = syntax;
  const colon = child(syntax, ':');
  if (!colon) return undefined;
  const conditions = children.filter((_, index) => /^where\b/.test(wordAt(children[index - 1], text)));
  const patterns = childrenOfType(syntax, 'switch_pattern').filter(
    (pattern) => !conditions.includes(pattern),
  );
  for (const pattern of patterns) bind(pattern.children, 'onward');
  const labels = nodesOf(patterns);
  const guards = nodesOf(conditions);
  const statements = statementsIn(children.slice(children.indexOf(colon) + 1), text);
  const body = openBlock(statements, colon.end, traitsOf(statements, true));
  const isDefault = labels.every((label) => sliceOf(label, text) === '_');
  const head = [...labels, ...guards].sort((a, b) => a.start - b.start);
  return assemble(
    placeOf(syntax.type, syntax, body),
    { kind: 'case', labels, guard: guards[0], isDefault, body },
    [...head, body],
  );
};

const switchStatement: Rule = (syntax) =>
  switchOf(syntax, { form: 'pattern', subject: part(syntax, 'expr'), takesBreak: true, exhaustive: true });

/** A `do` with no `catch` is only a scope. */
const doStatement: Rule = (syntax, text) => {
  const [body] = blocksIn(syntax, text);
  const handlers = ofKind(nodesOf(childrenOfType(syntax, 'catch_block')), 'handler');
  if (!body || !handlers.length) return body && Object.assign(body, { start: syntax.start });
  return assemble(syntax, { kind: 'try', keyword: keywordOf(syntax), body, handlers }, [body, ...handlers]);
};

const catchBlock: Rule = (syntax, text) => {
  const [body] = blocksIn(syntax, text);
  const [keyword] = syntax.children;
  if (!body || !keyword) return undefined;
  const pattern = field(syntax, 'error');
  const [variable] = bind(present(pattern), 'onward');
  const isCast = child(pattern, 'as', 'is') !== undefined;
  const takesAll = !pattern || /^((let|var)\s+\w+|_)$/.test(sliceOf(pattern, text));
  const types = takesAll ? [] : present(isCast ? parts(pattern).at(-1) : pattern.node);
  const roles = { keyword: { start: keyword.start, end: keyword.end }, types, variable, body };
  return assemble(syntax, { kind: 'handler', ...roles }, [
    ...nodesOf([pattern, child(syntax, 'where_clause')]),
    body,
  ]);
};

const TRANSFERS: Exit['form'][] = ['return', 'throw', 'break', 'continue'];

const transfer: Rule = (syntax, text) => {
  const [keyword, ...rest] = syntax.children;
  const form = TRANSFERS.find((word) => word === sliceOf(keyword, text));
  if (!form) return undefined;
  const isJump = form === 'break' || form === 'continue';
  const values = isJump ? [] : nodesOf(rest);
  const label = isJump ? sliceOf(rest[0], text) || undefined : undefined;
  return exitOf(syntax, form, values, label);
};

/** `nil` is a bare token to the grammar, so no rule runs for it. */
function withNil(rule: Rule): Rule {
  return (syntax, text) => {
    for (const inner of syntax.children) {
      for (const token of inner.type === 'statements' ? inner.children : [inner])
        if (token.type === 'nil') token.node = build(token, { kind: 'literal', form: 'null' });
    }
    return rule(syntax, text);
  };
}

const rules: Record<string, Rule> = {
  ...declarationRules,
  ...expressionRules,
  if_statement: ifStatement,
  guard_statement: guardStatement,
  while_statement: whileLoop,
  repeat_while_statement: whileLoop,
  for_statement: forLoop,
  switch_statement: switchStatement,
  switch_entry: switchEntry,
  pattern: (syntax) => (syntax.children.length === 1 ? syntax.children[0]?.node : undefined),
  do_statement: doStatement,
  catch_block: catchBlock,
  control_transfer_statement: transfer,
};

export const swiftGrammar: Grammar = {
  rules: Object.fromEntries(Object.entries(rules).map(([type, rule]) => [type, withNil(rule)])),
  transparent: [
    'statements',
    'class_body',
    'enum_class_body',
    'protocol_body',
    'directive',
    'value_arguments',
    'constructor_suffix',
    'directly_assignable_expression',
    'switch_pattern',
    'value_binding_pattern',
    'parameter_modifiers',
    'parameter_modifier',
    'interpolated_expression',
    'line_str_text',
    'multi_line_str_text',
    'str_escaped_char',
  ],
  comments: ['comment', 'multiline_comment', 'shebang_line'],
  strings: [...STRINGS, 'regex_literal'],
  frames: [{ before: 'class Fragment {\n', after: '\n}' }],
  prepare,
  hidesCode: true,
  disguise,
};
