import type { Block, Case, Node, Try } from '../../src/engine/outline/nodes';
import { assemble, type Place } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import { child, field, nodesOf, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';
import { each, namesIn } from '../shared/expressions';
import { armOf, branchOf, caseAt, elseOf, exit, keywordOf, ofKind, switchOf } from '../shared/statements';
import { closedBlock, openBlock, placeOf } from '../shared/values';

export const VALUED = { scoped: false, valued: true };
const UNVALUED = { scoped: false, valued: false };

/** The syntax of a block that is one expression, and has no room for a second statement. */
export const INLINE = 'inline';

export function inlineBlock(node: Node, traits = VALUED): Block {
  return Object.assign(openBlock([node], node.end, traits), { syntax: INLINE });
}

/** The text of a heredoc comes after the statement that opens it, and goes with that statement. */
function withHeredocs(nodes: Node[]): Node[] {
  const statements: Node[] = [];
  for (const node of nodes) {
    const opener = node.syntax === 'heredoc_body' ? statements.at(-1) : undefined;
    if (!opener || opener.kind === 'block' || opener.kind === 'logical') {
      statements.push(node);
      continue;
    }
    opener.children.push(node);
    opener.end = node.end;
    node.parent = opener;
  }
  return statements;
}

function bodyAfter(syntax: Syntax, header: Span, traits = VALUED): Block {
  const own = syntax.children.filter(({ start, field }) => start >= header.end && field !== 'alternative');
  return openBlock(withHeredocs(nodesOf(own)), header.end, traits);
}

function isClause({ kind, syntax }: Node): boolean {
  return kind === 'handler' || kind === 'else' || syntax === 'ensure';
}

/** The statements of a method, block or `begin`: one `try`, if `rescue` or `ensure` follows them. */
export function guarded(nodes: Node[], whole?: Place): Node[] {
  const first = nodes.find(isClause);
  const statements = withHeredocs(first ? nodes.slice(0, nodes.indexOf(first)) : nodes);
  if (!first) return statements;

  const clauses = nodes.filter(isClause);
  const body = openBlock(statements, first.start, VALUED);
  const [finalizer] = ofKind(clauses, 'block');
  const [otherwise] = ofKind(clauses, 'else');
  const opening = whole ? { start: whole.start, end: whole.start + 'begin'.length } : undefined;
  const keyword = opening ?? ('keyword' in first ? first.keyword : spanOf(first));
  const place = whole ?? placeOf('body_statement', body, clauses.at(-1) ?? first);
  const roles = { keyword, body, handlers: ofKind(clauses, 'handler'), otherwise, finalizer };
  return [assemble(place, { kind: 'try', ...roles }, [body, ...clauses])];
}

const begin: Rule = (syntax) => {
  const nodes = parts(syntax);
  return nodes.some(isClause) ? guarded(nodes, syntax)[0] : closedBlock(syntax, withHeredocs(nodes), VALUED);
};

const rescue: Rule = (syntax) => {
  const keyword = keywordOf(syntax);
  const [caught, target] = [field(syntax, 'exceptions'), field(syntax, 'variable')];
  const body = bodyAfter(syntax, target ?? caught ?? keyword);
  const roles = { keyword, types: parts(caught), variable: namesIn(target)[0], body };
  return assemble(placeOf(syntax.type, syntax, body), { kind: 'handler', ...roles }, [
    ...nodesOf([caught, target]),
    body,
  ]);
};

const rescueModifier: Rule = (syntax): Try | undefined => {
  const [tried, fallback] = [part(syntax, 'body'), part(syntax, 'handler')];
  if (!tried || !fallback) return undefined;
  const keyword = keywordOf(syntax);
  const [body, reaction] = [inlineBlock(tried), inlineBlock(fallback)];
  const roles = { keyword, types: [], body: reaction };
  const handler = assemble(placeOf(syntax.type, keyword, reaction), { kind: 'handler', ...roles }, [
    reaction,
  ]);
  return assemble(syntax, { kind: 'try', keyword, body, handlers: [handler] }, [body, handler]);
};

const conditional: Rule = (syntax) => {
  const condition = part(syntax, 'condition');
  if (!condition) return undefined;
  const inverted = syntax.type === 'unless';
  const first = armOf(keywordOf(syntax), { condition, inverted, body: bodyAfter(syntax, condition) });
  const rest = part(syntax, 'alternative');
  const branch =
    rest?.kind === 'branch'
      ? branchOf(syntax, [first, ...rest.arms], rest.otherwise)
      : branchOf(syntax, [first], rest?.kind === 'else' ? rest : undefined);
  return Object.assign(branch, { alwaysHasValue: true });
};

const conditionalModifier: Rule = (syntax) => {
  const [statement, condition] = [part(syntax, 'body'), part(syntax, 'condition')];
  if (!statement || !condition) return undefined;
  const body = inlineBlock(statement);
  const roles = { keyword: keywordOf(syntax), condition, body, inverted: syntax.type === 'unless_modifier' };
  const arm = assemble(syntax, { kind: 'arm', ...roles }, [body, condition]);
  return Object.assign(branchOf(syntax, [arm], undefined), { alwaysHasValue: true });
};

/** The test of an `until` is kept as a negation, so that every loop runs while its condition holds. */
function loopTest(syntax: Syntax): Node | undefined {
  const operand = part(syntax, 'condition');
  if (!operand || !syntax.type.startsWith('until')) return operand;
  return assemble(placeOf('until', operand, operand), { kind: 'not', operand }, [operand]);
}

const whileLoop: Rule = (syntax) => {
  const condition = loopTest(syntax);
  if (!condition) return undefined;
  const body = bodyAfter(syntax, condition, UNVALUED);
  const roles = { keyword: keywordOf(syntax), condition, names: [], body };
  return assemble(syntax, { kind: 'loop', form: 'while', ...roles }, [condition, body]);
};

const loopModifier: Rule = (syntax) => {
  const statement = part(syntax, 'body');
  const condition = statement && loopTest(syntax);
  if (!statement || !condition) return undefined;
  const body = inlineBlock(statement, UNVALUED);
  const form = statement.syntax === 'begin' ? 'do' : 'while';
  const roles = { keyword: keywordOf(syntax), condition, names: [], body };
  return assemble(syntax, { kind: 'loop', form, ...roles }, [body, condition]);
};

const forLoop: Rule = (syntax) => {
  const [pattern, source] = [field(syntax, 'pattern'), field(syntax, 'value')];
  if (!source) return undefined;
  const body = bodyAfter(syntax, source, UNVALUED);
  const roles = { keyword: keywordOf(syntax), names: namesIn(pattern), iterable: parts(source)[0], body };
  return assemble(syntax, { kind: 'loop', form: 'each', ...roles }, [...nodesOf([pattern, source]), body]);
};

const clause: Rule = (syntax, text) => {
  const labels = nodesOf(syntax.children.filter(({ field }) => field === 'pattern'));
  const guard = part(syntax, 'guard');
  const body = bodyAfter(syntax, guard ?? labels.at(-1) ?? keywordOf(syntax));
  const isDefault = syntax.type === 'in_clause' && sliceOf(labels[0], text) === '_';
  return caseAt(placeOf(syntax.type, syntax, body), { labels, guard, isDefault, body });
};

function defaultCase({ keyword, body }: { keyword: Span; body: Block }): Case {
  return caseAt(placeOf('else', keyword, body), { labels: [], isDefault: true, body });
}

const caseExpression: Rule = (syntax) => {
  const last = child(syntax, 'else');
  if (last?.node?.kind === 'else') last.node = defaultCase(last.node);
  const subject = part(syntax, 'value');
  const isMatch = syntax.type === 'case_match';
  const valueForm = subject ? 'value' : 'condition';
  return switchOf(syntax, { form: isMatch ? 'pattern' : valueForm, subject, exhaustive: isMatch });
};

export const controlRules: Record<string, Rule> = {
  ...each(['if', 'unless', 'elsif'], conditional),
  ...each(['if_modifier', 'unless_modifier'], conditionalModifier),
  else: (syntax) => elseOf(keywordOf(syntax), bodyAfter(syntax, keywordOf(syntax))),
  ...each(['while', 'until'], whileLoop),
  ...each(['while_modifier', 'until_modifier'], loopModifier),
  for: forLoop,
  ...each(['case', 'case_match'], caseExpression),
  ...each(['when', 'in_clause'], clause),
  begin,
  rescue,
  rescue_modifier: rescueModifier,
  ensure: (syntax) => Object.assign(bodyAfter(syntax, keywordOf(syntax), UNVALUED), { syntax: 'ensure' }),
  return: exit('return'),
  break: exit('break'),
  ...each(['next', 'redo'], exit('continue')),
  retry: exit('retry'),
};
