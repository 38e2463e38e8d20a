// Rules and makers for control flow that most grammars spell alike.
import type {
  Arm,
  Block,
  Branch,
  Case,
  Else,
  Exit,
  Handler,
  Loop,
  Node,
  Region,
  Switch,
  Try,
} from '../../src/engine/outline/nodes';
import { assemble, build, looseBlock, type Place } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import { child, field, nodesOf, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';

export const bracedBlock: Rule = (syntax) => {
  const statements = parts(syntax);
  return assemble(syntax, { kind: 'block', statements, braced: true, scoped: true }, statements);
};

/** The block that `body` is, or a loose one around its one statement. Call it before building the parent. */
export function blockOf(body: Syntax): Block {
  if (body.node?.kind === 'block') return body.node;
  return (body.node = looseBlock(nodesOf([body]), body.end, { scoped: true }));
}

/** Like `blockOf`, where a body that is no block is an expression that gives the value. */
export function valueBlockOf(body: Syntax): Block {
  if (body.node?.kind === 'block') return body.node;
  const tail = body.node?.kind === 'exit' ? undefined : body.node;
  return (body.node = looseBlock(nodesOf([body]), body.end, { scoped: true, tail }));
}

/** The expression in a field, without the parentheses that the statement asks for. */
export function unparenthesised(syntax: Syntax, name: string): Node | undefined {
  const found = field(syntax, name);
  if (found?.node?.kind === 'group' && found.type === 'parenthesized_expression')
    found.node = found.node.inner;
  return part(syntax, name);
}

/** The span of a construct's first token. */
export function keywordOf(syntax: Syntax): Span {
  return spanOf(syntax.children.find(({ named }) => !named) ?? syntax);
}

const UNWRAPPED = new Set<Node['kind']>(['branch', 'loop', 'switch', 'exit', 'block', 'region', 'label']);

export const expressionStatement: Rule = (syntax) => {
  const [expression, ...more] = parts(syntax);
  if (!expression || more.length) return undefined;
  if (!UNWRAPPED.has(expression.kind)) return build(syntax, { kind: 'statement', expression });
  // A block keeps to its braces; the others take in their semicolon.
  if (expression.kind !== 'block') expression.end = syntax.end;
  return expression;
};

export function armOf(keyword: Span, roles: Pick<Arm, 'init' | 'condition' | 'body' | 'inverted'>): Arm {
  const children = [roles.init, roles.condition, roles.body].filter((node) => node !== undefined);
  return assemble(
    { type: 'arm', start: keyword.start, end: roles.body.end },
    { kind: 'arm', keyword, ...roles },
    children,
  );
}

export function elseOf(keyword: Span, body: Block): Else {
  const place = { type: 'else', start: keyword.start, end: body.end };
  return assemble(place, { kind: 'else', keyword: spanOf(keyword), body }, [body]);
}

export function branchOf(syntax: Syntax, arms: Branch['arms'], otherwise: Else | undefined): Branch {
  return assemble(syntax, { kind: 'branch', arms, otherwise }, otherwise ? [...arms, otherwise] : [...arms]);
}

/** `else if` goes on with the branch before it: the arms of `rest` join those, from the `else` on. */
export function ladderOf(syntax: Syntax, arms: Branch['arms'], elseAt: Span, rest: Branch): Branch {
  rest.arms[0].start = rest.arms[0].keyword.start = elseAt.start;
  return branchOf(syntax, [...arms, ...rest.arms], rest.otherwise);
}

/**
 * An `if` with the fields `condition`, `consequence` and `alternative`. `conditionOf` is `unparenthesised`
 * where the statement has parentheses of its own. An `else_clause` must be transparent.
 */
export function ifStatement(conditionOf: (syntax: Syntax, name: string) => Node | undefined = part): Rule {
  return (syntax) => {
    const condition = conditionOf(syntax, 'condition');
    const consequence = field(syntax, 'consequence');
    if (!condition || !consequence) return undefined;
    const first = armOf(keywordOf(syntax), {
      init: part(syntax, 'initializer'),
      condition,
      body: blockOf(consequence),
    });

    const clause = child(syntax, 'else_clause');
    const keyword = child(clause ?? syntax, 'else');
    const alternative = clause ? clause.children.at(-1) : field(syntax, 'alternative');
    if (!keyword || !alternative) return branchOf(syntax, [first], undefined);
    if (alternative.node?.kind === 'branch') return ladderOf(syntax, [first], keyword, alternative.node);
    return branchOf(syntax, [first], elseOf(keyword, blockOf(alternative)));
  };
}

/** A loop whose body is the field `body`. */
export function loopOf(syntax: Syntax, roles: Pick<Loop, 'form'> & Partial<Loop>): Loop | undefined {
  const body = field(syntax, 'body');
  return (
    body &&
    build(syntax, { kind: 'loop', keyword: keywordOf(syntax), names: [], body: blockOf(body), ...roles })
  );
}

/** `while (…) …` and `do … while (…)`. */
export function conditionLoop(form: 'while' | 'do', conditionOf = unparenthesised, make = loopOf): Rule {
  return (syntax) => make(syntax, { form, condition: conditionOf(syntax, 'condition') });
}

/** `for (…; …; …)`. */
export function countingLoop(initField: string, make = loopOf): Rule {
  return (syntax) => {
    const [init, condition, update] = [initField, 'condition', 'update'].map((name) => part(syntax, name));
    return make(syntax, { form: 'for', init, condition, update });
  };
}

/** Unless `roles` say so, its cases do not fall through, take no `break` and need not cover every value. */
export function switchOf(
  syntax: Syntax,
  roles: Pick<Switch, 'form'> & Partial<Switch>,
  children = parts(syntax),
): Switch {
  const usual = { keyword: keywordOf(syntax), fallsThrough: false, takesBreak: false, exhaustive: false };
  return assemble(syntax, { kind: 'switch', ...usual, cases: ofKind(children, 'case'), ...roles }, children);
}

/** A case that consists of its labels, its guard and its body. */
export function caseAt(place: Place, roles: Pick<Case, 'labels' | 'guard' | 'isDefault' | 'body'>): Case {
  const { labels, guard, body } = roles;
  return assemble(place, { kind: 'case', ...roles }, guard ? [...labels, guard, body] : [...labels, body]);
}

/** A case whose labels stand before the token `separator` and whose statements stand after it. */
export function caseOf(syntax: Syntax, separator: string, scoped: boolean): Case {
  const at = syntax.children.findIndex(({ type }) => type === separator);
  const labels = nodesOf(syntax.children.slice(0, Math.max(at, 0)));
  const body = looseBlock(nodesOf(syntax.children.slice(at + 1)), syntax.end, { scoped });
  return caseAt(syntax, { labels, isDefault: !labels.length, body });
}

export function ofKind<K extends Node['kind']>(nodes: Node[], kind: K): Extract<Node, { kind: K }>[] {
  return nodes.filter((node): node is Extract<Node, { kind: K }> => node.kind === kind);
}

/** A `try` whose handlers have a rule, and whose `finally_clause` is transparent. */
export function tryOf(syntax: Syntax, roles: Partial<Try> = {}): Try | undefined {
  const body = field(syntax, 'body');
  if (!body) return undefined;
  const [finalizer] = ofKind(parts(child(syntax, 'finally_clause')), 'block');
  const handlers = ofKind(parts(syntax), 'handler');
  return build(syntax, {
    kind: 'try',
    keyword: keywordOf(syntax),
    body: blockOf(body),
    handlers,
    finalizer,
    ...roles,
  });
}

/** A `catch` clause whose block is its `body` field. */
export function handlerOf(syntax: Syntax, caught: Pick<Handler, 'types' | 'variable'>): Handler | undefined {
  const body = field(syntax, 'body');
  return (
    body && build(syntax, { kind: 'handler', keyword: keywordOf(syntax), ...caught, body: blockOf(body) })
  );
}

/** A keyword and the block that it holds something for. */
export function region(form: Region['form']): Rule {
  return (syntax) => {
    const body = field(syntax, 'body') ?? syntax.children.at(-1);
    return body && build(syntax, { kind: 'region', form, body: blockOf(body) });
  };
}

/** An exit that consists of its values. */
export function exitOf(place: Place, form: Exit['form'], values: Node[], label?: string): Exit {
  return assemble(place, { kind: 'exit', form, values, label }, values);
}

/** `return`, `throw`: what follows the keyword is the value. */
export function exit(form: Exit['form']): Rule {
  return (syntax) => build(syntax, { kind: 'exit', form, values: parts(syntax) });
}

/** `break`, `continue`, `goto`: a child of type `labelType` is the label. */
export function jump(form: Exit['form'], labelType: string): Rule {
  return (syntax, text) => {
    const label = child(syntax, labelType);
    const values = nodesOf(syntax.children.filter((inner) => inner !== label));
    return exitOf(syntax, form, values, sliceOf(label, text) || undefined);
  };
}

/** `name: statement`. */
export const labelled: Rule = (syntax, text) => {
  const name = sliceOf(syntax.children[0], text);
  const statements = nodesOf(syntax.children.slice(1));
  const [statement] = statements;
  if (statement?.kind === 'loop') statement.label = name;
  return assemble(syntax, { kind: 'label', name, statement }, statements);
};

/** Each arm in a list takes in the comma after it, so that it can be moved or removed whole. */
export function takeInCommas({ children }: Syntax): void {
  for (const [index, { node }] of children.entries()) {
    const next = children[index + 1];
    if (node?.kind === 'case' && next?.type === ',') node.end = next.end;
  }
}
