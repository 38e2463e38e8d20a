// Control flow, in its braced form and in the one that ends with `endif` and the like.
import type { Arm, Loop } from '../../src/engine/outline/nodes';
import { assemble, build, looseBlock } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  fields,
  nodesOf,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { each, mark, namesIn } from '../shared/expressions';
import * as statement from '../shared/statements';
import {
  armOf,
  blockOf,
  branchOf,
  elseOf,
  exitOf,
  handlerOf,
  keywordOf,
  ladderOf,
  switchOf,
  unparenthesised,
  valueBlockOf,
} from '../shared/statements';

/** Variables belong to the function, so no block is a scope. */
function unscoped(braced: boolean): Rule {
  return (syntax) => {
    const statements = parts(syntax);
    return assemble(syntax, { kind: 'block', statements, braced, scoped: false }, statements);
  };
}

function armFrom(syntax: Syntax): Arm | undefined {
  const condition = unparenthesised(syntax, 'condition');
  const body = field(syntax, 'body');
  return condition && body && armOf(keywordOf(syntax), { condition, body: blockOf(body) });
}

const ifStatement: Rule = (syntax) => {
  const first = armFrom(syntax);
  if (!first) return undefined;
  const later = childrenOfType(syntax, 'else_if_clause').flatMap((clause) => armFrom(clause) ?? []);
  const clause = child(syntax, 'else_clause');
  const last = field(clause, 'body');
  if (!clause || !last) return branchOf(syntax, [first, ...later], undefined);
  if (last.node?.kind === 'branch') return ladderOf(syntax, [first, ...later], clause, last.node);
  return branchOf(syntax, [first, ...later], elseOf(keywordOf(clause), blockOf(last)));
};

const BREAKABLE = /^(?:for|foreach|while|do|switch)_statement$/;

/** A loop has no name, so `break 2` and the loop that it leaves are both labelled with the loop's depth. */
function breakablesAround(syntax: Syntax): Syntax[] {
  const found: Syntax[] = [];
  for (let above = syntax.parent; above; above = above.parent)
    if (BREAKABLE.test(above.type)) found.push(above);
  return found;
}

const jump: Rule = (syntax, text) => {
  const levels = Number(sliceOf(child(syntax, 'integer'), text) || 1);
  const around = breakablesAround(syntax);
  // To `continue` a switch is to leave it.
  const leaves = syntax.type === 'break_statement' || around[levels - 1]?.type === 'switch_statement';
  const label = levels > 1 ? String(around.length - levels) : undefined;
  return exitOf(syntax, leaves ? 'break' : 'continue', [], label);
};

function loopOf(syntax: Syntax, roles: Pick<Loop, 'form'> & Partial<Loop>): Loop | undefined {
  const head = syntax.children.findIndex(({ type }) => type === ')');
  // `for (…): … endfor` has its statements loose, and a loop that ends in `;` has none.
  const isLoose = head >= 0 && (child(syntax, ':') !== undefined || !fields(syntax, 'body').length);
  const label = String(breakablesAround(syntax).length);
  if (!isLoose) return statement.loopOf(syntax, { label, ...roles });
  const body = looseBlock(nodesOf(syntax.children.slice(head)), syntax.end, { scoped: false });
  const shape = { kind: 'loop', keyword: keywordOf(syntax), body, label } as const;
  return assemble(syntax, { ...shape, names: [], ...roles }, [
    ...nodesOf(syntax.children.slice(0, head)),
    body,
  ]);
}

const forEach: Rule = (syntax) => {
  const [iterable, variables] = syntax.children.filter(({ named }) => named);
  return loopOf(syntax, {
    form: 'each',
    iterable: iterable?.node,
    names: mark(namesIn(variables), 'write', 'function'),
  });
};

const anySwitch: Rule = (syntax) => {
  const isMatch = syntax.type === 'match_expression';
  const subject = unparenthesised(syntax, 'condition');
  const body = field(syntax, 'body');
  if (body) statement.takeInCommas(body);
  const form = subject?.kind === 'literal' ? 'condition' : 'value';
  const traits = { fallsThrough: !isMatch, takesBreak: !isMatch, exhaustive: isMatch };
  return switchOf(syntax, { form, subject, ...traits });
};

const matchArm: Rule = (syntax) => {
  const value = field(syntax, 'return_expression');
  if (!value) return undefined;
  const body = valueBlockOf(value);
  const labels = parts(field(syntax, 'conditional_expressions'));
  return build(syntax, { kind: 'case', labels, isDefault: !labels.length, body });
};

const handler: Rule = (syntax) => {
  const [variable] = mark(namesIn(field(syntax, 'name')), 'declare', 'onward');
  const types = parts(field(syntax, 'type'));
  return handlerOf(syntax, { types, variable });
};

const exitStatement: Rule = (syntax) => {
  const place = { type: 'exit', start: syntax.start, end: syntax.children.at(-2)?.end ?? syntax.end };
  const call = assemble(
    place,
    { kind: 'call', form: 'call', name: 'exit', arguments: parts(syntax) },
    parts(syntax),
  );
  return exitOf(syntax, 'panic', [call]);
};

export const statementRules: Record<string, Rule> = {
  compound_statement: unscoped(true),
  colon_block: unscoped(false),
  expression_statement: statement.expressionStatement,
  if_statement: ifStatement,
  for_statement: statement.countingLoop('initialize', loopOf),
  foreach_statement: forEach,
  while_statement: statement.conditionLoop('while', unparenthesised, loopOf),
  do_statement: statement.conditionLoop('do', unparenthesised, loopOf),
  ...each(['switch_statement', 'match_expression'], anySwitch),
  ...each(['case_statement', 'default_statement'], (syntax) =>
    statement.caseOf(syntax, child(syntax, ':') ? ':' : ';', false),
  ),
  ...each(['match_conditional_expression', 'match_default_expression'], matchArm),
  try_statement: (syntax) => statement.tryOf(syntax),
  catch_clause: handler,
  return_statement: statement.exit('return'),
  throw_expression: statement.exit('throw'),
  exit_statement: exitStatement,
  ...each(['break_statement', 'continue_statement'], jump),
  goto_statement: statement.jump('goto', 'name'),
  named_label_statement: statement.labelled,
};
