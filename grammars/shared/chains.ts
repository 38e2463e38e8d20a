// Reads a run of operators anew, for grammars whose trees do not follow their language's precedence: they
// take `!a.b()` for `(!a).b()`, or `a == b && c` for `a == (b && c)`.
import type { Logical, Node } from '../../src/engine/outline/nodes';
import { assemble, build, type Place } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import { nodesOf, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';
import { placeOf } from './values';

/** A higher `precedence` binds more tightly. */
type Operator = { precedence: number } & (
  | { fix: 'prefix' | 'suffix'; make(place: Place, operand: Node): Node }
  | { fix: 'infix'; groupsRight?: boolean; make(place: Place, left: Node, right: Node): Node }
);

/** The operator of one syntax node. Its operands are the node's first child, its last, or both. */
export type ReadOperator = (syntax: Syntax, text: string) => Operator;

export const PREFIX = 20;
export const SUFFIX = 30;

type Link = { operator: Operator; syntax: Syntax };

/** `isEnclosed` tells an expression that stands between two tokens of its parent's operator, as in `a[i]`. */
export function chainRules(
  readers: Record<string, ReadOperator>,
  isEnclosed: (syntax: Syntax) => boolean,
): Record<string, Rule> {
  const table = new Map(Object.entries(readers));
  const rule: Rule = (syntax, text) => {
    if (table.has(syntax.parent?.type ?? '') && !isEnclosed(syntax)) return undefined;
    const chain = new Chain();
    const pending: (Syntax | Link)[] = [syntax];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if ('operator' in next) chain.addOperator(next);
      else if (table.has(next.type)) pending.push(...unfolded(next, table.get(next.type)?.(next, text)));
      else chain.addOperand(next.node ?? build(next, { kind: 'other' }));
    }
    return chain.close();
  };
  return Object.fromEntries([...table.keys()].map((type) => [type, rule]));
}

/** Last first. */
function unfolded(syntax: Syntax, operator: Operator | undefined): (Syntax | Link)[] {
  if (!operator) return [];
  const before = operator.fix === 'prefix' ? [] : syntax.children.slice(0, 1);
  const after = operator.fix === 'suffix' ? [] : syntax.children.slice(-1);
  return [...after, { operator, syntax }, ...before];
}

class Chain {
  private readonly operands: Node[] = [];
  private readonly waiting: Link[] = [];

  addOperand(node: Node): void {
    this.operands.push(node);
  }

  addOperator(link: Link): void {
    const { operator } = link;
    if (operator.fix !== 'prefix')
      this.settle(operator.precedence + Number(operator.fix === 'infix' && operator.groupsRight === true));
    if (operator.fix === 'suffix') this.apply(link);
    else this.waiting.push(link);
  }

  close(): Node | undefined {
    this.settle(0);
    return this.operands[0];
  }

  private settle(least: number): void {
    const { waiting } = this;
    for (let top = waiting.at(-1); top && top.operator.precedence >= least; top = waiting.at(-1)) {
      waiting.pop();
      this.apply(top);
    }
  }

  private apply({ operator, syntax }: Link): void {
    const { operands } = this;
    const last = operands.pop();
    if (!last) return;
    if (operator.fix === 'infix') {
      const first = operands.pop() ?? last;
      operands.push(operator.make(placeOf(syntax.type, first, last), first, last));
    } else {
      const [from, to] = operator.fix === 'prefix' ? [syntax, last] : [last, syntax];
      operands.push(operator.make(placeOf(syntax.type, from, to), last));
    }
  }
}

const LOGICAL = new Map<string, Logical['operator']>([
  ['&&', 'and'],
  ['||', 'or'],
  ['??', 'coalesce'],
  ['?:', 'coalesce'],
]);

function logical(place: Place, operator: Logical['operator'], at: Span, [left, right]: [Node, Node]): Node {
  if (left.kind !== 'logical' || left.operator !== operator)
    return assemble(place, { kind: 'logical', operator, operators: [at] }, [left, right]);
  left.operators.push(at);
  left.children.push(right);
  left.end = place.end;
  right.parent = left;
  return left;
}

/** `levels` lists the operators from the loosest up, with spaces between; `other` is the level of the rest. */
export function infix(levels: readonly string[], other: number): ReadOperator {
  const precedences = new Map(
    levels.flatMap((level, index) => level.split(' ').map((word): [string, number] => [word, index + 1])),
  );
  return (syntax, text) => {
    const at = spanOf(syntax.children[1] ?? syntax);
    const operator = sliceOf(at, text);
    const connective = LOGICAL.get(operator);
    return {
      fix: 'infix',
      precedence: precedences.get(operator) ?? other,
      make: (place, left, right) =>
        connective
          ? logical(place, connective, at, [left, right])
          : assemble(place, { kind: 'binary', operator, left, right }, [left, right]),
    };
  };
}

/** `x is T`, `x as T`. */
export function typeOperator(precedence: number): ReadOperator {
  return (syntax, text) => ({
    fix: 'suffix',
    precedence,
    make(place, left) {
      const right =
        nodesOf(syntax.children.slice(2))[0] ??
        assemble(placeOf('type', { start: place.end }, place), { kind: 'other' }, []);
      const operator = sliceOf(syntax.children[1], text);
      return assemble(place, { kind: 'binary', operator, left, right }, [left, right]);
    },
  });
}

export function unary(fix: 'prefix' | 'suffix', operator: string): Operator {
  return {
    fix,
    precedence: fix === 'prefix' ? PREFIX : SUFFIX,
    make: (place, operand) =>
      operator === '!' && fix === 'prefix'
        ? assemble(place, { kind: 'not', operand }, [operand])
        : assemble(place, { kind: 'unary', operator, operand }, [operand]),
  };
}

export function suffix(make: (place: Place, operand: Node) => Node): Operator {
  return { fix: 'suffix', precedence: SUFFIX, make };
}

export function memberSuffix(name: string): Operator {
  return suffix((place, object) => assemble(place, { kind: 'member', object, name }, [object]));
}

export function indexSuffix(indices: Node[]): Operator {
  return suffix((place, object) => assemble(place, { kind: 'index', object }, [object, ...indices]));
}

/** A capital marks a construction. */
export function callTo(place: Place, callee: Node, args: Node[]): Node {
  const word = callee.kind === 'name' || callee.kind === 'typeName' ? callee.text : '';
  const [name, receiver] = callee.kind === 'member' ? [callee.name, callee.object] : [word, undefined];
  const form = /^\p{Lu}/u.test(name) ? 'new' : 'call';
  return assemble(place, { kind: 'call', form, name, receiver, callee, arguments: args }, [callee, ...args]);
}

/** Closures that follow a call's parentheses are more of its arguments. */
export function trailingSuffix(closures: Node[]): Operator {
  return suffix((place, operand) =>
    operand.kind === 'call' && operand.callee
      ? callTo(place, operand.callee, [...operand.arguments, ...closures])
      : callTo(place, operand, closures),
  );
}
