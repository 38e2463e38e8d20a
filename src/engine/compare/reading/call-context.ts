// Reads expressions in a form that survives a refactoring: through new variables, parameters and helpers.
import type { Binary, Call, FunctionNode, Name, Node } from '../../outline/nodes';
import { constantValueOf, isTrue } from '../../outline/operators';
import { textOf, type Outline } from '../../outline/outline';
import { tokensIn } from '../../outline/tokens';
import type { Variable } from '../../outline/variable';
import { bare, enclosing, findAll, unitAround, walk } from '../../outline/walk';
import { callsIn } from '../../semantics/calls';
import { isWrite, writerOf } from '../../semantics/liveness';
import { scopesOf } from '../../semantics/scopes';
import { sole } from '../../text/collections';
import { all, any, not, type Condition, type Test } from './logic';

const OUTCOMES = { '==': '=', '!=': '<>', '<': '<', '<=': '<=', '>': '>', '>=': '=>' };
const CONSTANT = /^"|^([\w:. ]+ (\.|::) )?\p{Lu}\w*$/u;
const LAYOUT = new Set(['(', ')', ',', ';']);
/** Ends a chain of variables or helpers that leads back to itself. */
const MOST_HOPS = 8;

/** One function's view of the code, with what its caller passed. */
export class CallContext {
  constructor(
    readonly outline: Outline,
    /** The names that both versions use. These are taken to mean the same in each, and all others are looked through. */
    private readonly shared: ReadonlySet<string>,
    private readonly passed = new Map<Variable | undefined, [Node, CallContext]>(),
    private readonly hops = 0,
  ) {}

  /** The function of this file that a call leads to, as that call sees it. */
  follow(call: Call): [FunctionNode, CallContext] | undefined {
    const { outline } = this;
    const calls = callsIn(outline).get(unitAround(call) ?? outline.root);
    const target = calls?.find((local) => local.call === call)?.target;
    if (!target || this.hops > MOST_HOPS) return undefined;
    const passed: CallContext['passed'] = new Map();
    for (const [index, { names }] of target.parameters.filter(({ isSelf }) => !isSelf).entries()) {
      const [name, value] = [sole(names), call.arguments[index]];
      if (name && value) passed.set(scopesOf(outline).variableOf(name), [value, this]);
    }
    return [target, new CallContext(outline, this.shared, passed, this.hops + 1)];
  }

  /** Equal for two expressions that say the same. */
  codeOf(expression: Node): string {
    const [node, context] = this.behind(expression);
    if (context !== this) return context.codeOf(node);
    const { outline } = this;
    const names = findAll(node, 'name', walk).filter((name) => name !== node);
    const meant = new Map(names.map((name) => [name.start, this.codeOf(name)]));
    const words = tokensIn(outline, node).map((token) => meant.get(token.start) ?? textOf(outline, token));
    const code = words.filter((word) => !LAYOUT.has(word)).join(' ') || textOf(outline, node);
    return code.replace(/['`]/g, '"').replaceAll('?.', '.');
  }

  /** `place` is where it stands in the code that asked. */
  conditionOf(expression: Node, place = expression): Condition {
    const [node, context] = this.behind(expression);
    if (context !== this) return context.conditionOf(node, place);
    if (node.kind === 'not') return not(this.conditionOf(node.operand, place));
    if (node.kind === 'logical' && node.operator !== 'coalesce') {
      const parts = node.children.map((part) => this.conditionOf(part, place === expression ? part : place));
      return node.operator === 'and' ? all(...parts) : any(...parts);
    }
    const truth: Test = { ...this.testOn([node], place), against: 0, outcomes: '<>' };
    return (node.kind === 'binary' && this.comparison(node, place)) || truth;
  }

  compared(left: Node, outcomes: string, right: Node, place: Node): Test {
    const [first, second] = [this.codeOf(left), this.codeOf(right)];
    const [own, other] = [this.constantIn(left), this.constantIn(right)];
    if (other !== undefined && (own === undefined || standing(other) > standing(own)))
      return { ...this.testOn([left], place), against: other, outcomes };
    const isPair = standing(own) === standing(other);
    if (isPair && first <= second) return { ...this.testOn([left, right], place), against: '', outcomes };
    return this.compared(right, mirrored(outcomes), left, place);
  }

  private comparison({ left, relation, right }: Binary, place: Node): Condition | undefined {
    if (!relation) return undefined;
    if (relation === 'in' || relation === 'not in') {
      const test = this.testOn([left, right], place);
      return {
        ...test,
        term: `in ${String(test.term)}`,
        against: 0,
        outcomes: relation === 'in' ? '<>' : '=',
      };
    }
    if (!isTrue(right)) return this.compared(left, OUTCOMES[relation], right, place);
    const truth = this.conditionOf(left, place);
    return relation === '==' ? truth : not(truth);
  }

  /** All that counts as false is 0, so that `!x` and `x == null` are one test. */
  private constantIn(expression: Node): Test['against'] | undefined {
    const [node, context] = this.behind(expression);
    if (context !== this) return context.constantIn(node);
    const [value, code] = [constantValueOf(node), this.codeOf(node)];
    if (value !== undefined && !value) return 0;
    const number = Number(code.replace(/[ _]/g, '') || NaN);
    if (Number.isFinite(number)) return number;
    return CONSTANT.test(code) ? code : undefined;
  }

  private testOn(nodes: Node[], place: Node): Omit<Test, 'against' | 'outcomes'> {
    const variables = nodes.flatMap((node) => this.localsIn(node));
    const isRecast = variables.some(({ references }) => references.some((name) => this.isSetByNewCall(name)));
    const term = isRecast ? Symbol() : nodes.map((node) => this.codeOf(node)).join(' to ');
    return { kind: 'test', term, isIndirect: variables.length > 0, node: place };
  }

  /** The variables that it reads, other than parameters and globals. */
  private localsIn(expression: Node): Variable[] {
    const [node, context] = this.behind(expression);
    if (context !== this) return context.localsIn(node);
    if (node.kind !== 'name') return findAll(node, 'name', walk).flatMap((name) => this.localsIn(name));
    const variable = scopesOf(this.outline).variableOf(node);
    const isLocal = variable && enclosing(variable.declaration, 'function')?.parent;
    return isLocal && !enclosing(variable.declaration, 'parameter') ? [variable] : [];
  }

  private isSetByNewCall(name: Name): boolean {
    const writer = isWrite(name) ? writerOf(name) : undefined;
    const values = writer?.kind === 'binding' || writer?.kind === 'assignment' ? writer.values : [];
    return values.some((value) => findAll(value, 'call').some((call) => !this.shared.has(call.name)));
  }

  /** What an expression stands for, if it is a parameter, a new variable or a call to a new one-line helper. */
  private behind(expression: Node): [Node, CallContext] {
    const node = bare(expression);
    if (node.kind === 'unary' && node.operator.startsWith('&')) return this.behind(node.operand);
    if (node.kind === 'name') return this.meaningOf(node) ?? [node, this];
    const [helper, inside] = (node.kind === 'call' && !this.shared.has(node.name) && this.follow(node)) || [];
    const only = helper && sole(helper.body.statements);
    const value = only?.kind === 'exit' && only.form === 'return' ? sole(only.values) : helper?.body.tail;
    return only && value && inside ? [value, inside] : [node, this];
  }

  private meaningOf(name: Name): [Node, CallContext] | undefined {
    const variable = scopesOf(this.outline).variableOf(name);
    if (!variable || isWrite(name) || this.hops > MOST_HOPS) return undefined;
    const writes = variable.references.filter(isWrite);
    if (writes.some((write) => write !== variable.declaration)) return undefined;
    const value = this.shared.has(name.text) ? undefined : valueGivenTo(variable.declaration);
    if (!value) return this.passed.get(variable);
    return [value, new CallContext(this.outline, this.shared, this.passed, this.hops + 1)];
  }
}

function valueGivenTo(name: Name): Node | undefined {
  const writer = writerOf(name);
  if (writer.kind === 'assignment') return sole(writer.targets) === name ? sole(writer.values) : undefined;
  const isPlain = writer.kind === 'binding' && writer.target.end === name.end;
  return isPlain && sole(writer.names) ? sole(writer.values) : undefined;
}

/** The side that stands higher is what the other is held against. */
function standing(constant: Test['against'] | undefined): number {
  if (constant === undefined) return 0;
  return typeof constant === 'number' || constant.startsWith('"') ? 2 : 1;
}

function mirrored(outcomes: string): string {
  return [...outcomes]
    .reverse()
    .map((outcome) => '>=<'.charAt('<=>'.indexOf(outcome)))
    .join('');
}
