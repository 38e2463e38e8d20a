import type { Increment } from '../language/figures';
import type { FunctionNode, Logical, Node, Switch } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { bare } from '../outline/walk';
import type { Span } from '../text/span';

/** How deep a node stands: `depth` for the cognitive measure, `level` for `nesting`. */
interface Position {
  node: Node;
  depth: number;
  level: number;
}

type Cost = Partial<Pick<Increment, 'cyclomatic' | 'cognitive' | 'depthPenalty' | 'level'>>;

const ARM: Cost = { cyclomatic: 1 };
const FLAT: Cost = { cognitive: 1 };
const FLAT_ARM: Cost = { cyclomatic: 1, cognitive: 1 };

/** Every construct in a function that costs something, in source order. Nested units are left out. */
export function incrementsOf(
  outline: Outline,
  fn: FunctionNode,
  isDiscounted: (node: Switch) => boolean,
): Increment[] {
  const found: Increment[] = [];
  const add = (span: Span, cost: Cost, label = textOf(outline, span).replace(/\s+/g, ' ')): void => {
    const { cyclomatic = 0, cognitive = 0, depthPenalty = 0, level = 0 } = cost;
    found.push({ start: span.start, end: span.end, label, cyclomatic, cognitive, depthPenalty, level });
  };

  const pending: Position[] = fn.children.map((node) => ({ node, depth: 0, level: 0 }));
  for (let at = pending.pop(); at; at = pending.pop()) {
    const { node, depth } = at;
    if (node.kind === 'function' && node.isUnit) continue;
    const level = opensLevel(node, isDiscounted) ? at.level + 1 : at.level;
    charge(
      node,
      { cognitive: 1 + depth, depthPenalty: depth, level: level > at.level ? level : 0 },
      level,
      add,
    );
    for (const child of node.children) {
      if (child.children.length || child.kind === 'exit') {
        pending.push({ node: child, depth: addsDepth(node, child) ? depth + 1 : depth, level });
      }
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

function opensLevel(node: Node, isDiscounted: (node: Switch) => boolean): boolean {
  if (node.kind === 'switch') return !isDiscounted(node);
  if (node.kind === 'function') return node.body.braced;
  return node.kind === 'branch' || node.kind === 'loop' || node.kind === 'try';
}

/** Bodies stand one deeper than their construct; conditions and subjects do not. */
function addsDepth(node: Node, child: Node): boolean {
  switch (node.kind) {
    case 'arm':
    case 'loop':
    case 'handler':
    case 'function':
      return child === node.body;
    case 'else':
      return node.parent?.kind !== 'try';
    case 'switch':
      return child.kind === 'case';
    case 'ternary':
      return child !== node.condition;
    default:
      return false;
  }
}

type Add = (span: Span, cost: Cost, label?: string) => void;

function armOf({ cognitive, depthPenalty, level }: Cost): Cost {
  return { cyclomatic: 1, cognitive, depthPenalty, level };
}

/** `nested` is the cost of a construct that pays for its depth. */
function charge(node: Node, nested: Cost, level: number, add: Add): void {
  switch (node.kind) {
    case 'branch':
      return node.arms.forEach((arm, index) => add(arm.keyword, index ? FLAT_ARM : armOf(nested)));
    case 'else':
      return node.parent?.kind === 'binding'
        ? add(node.keyword, FLAT_ARM, 'let-else')
        : add(node.keyword, FLAT);
    case 'loop':
    case 'handler':
      return add(node.keyword, armOf(nested));
    case 'ternary':
      return add(node.keyword, armOf(nested), 'conditional expression');
    case 'switch':
      add(node.keyword, nested);
      for (const { isDefault, labels, guard, start, end } of node.cases) {
        if (!isDefault) add(labels[0] ?? { start, end }, ARM, 'case');
        if (guard) add(guard, ARM, 'case guard');
      }
      return;
    case 'try':
      return add(node.keyword, { level });
    case 'function':
      return node.body.braced
        ? add({ start: node.body.start, end: node.body.start + 1 }, { level }, 'closure')
        : undefined;
    case 'comprehension':
      return node.clauses.forEach((clause) => add(clause, ARM, 'comprehension clause'));
    case 'logical':
      return chargeOperators(node, add);
    case 'exit':
      return node.label !== undefined || node.form === 'goto'
        ? add(node, FLAT, node.form === 'goto' ? 'goto' : `labelled ${node.form}`)
        : undefined;
  }
}

/** Runs are counted in reading order across parentheses, so the outermost operator does them all. */
function chargeOperators(node: Logical, add: Add): void {
  let outer = node.parent;
  while (outer?.kind === 'group') outer = outer.parent;
  if (outer?.kind === 'logical') return;

  const operators: { span: Span; operator: Logical['operator'] }[] = [];
  const pending: Node[] = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind !== 'logical') continue;
    for (const span of next.operators) operators.push({ span, operator: next.operator });
    for (const operand of next.children) pending.push(bare(operand));
  }
  let previous: Logical['operator'] | undefined;
  for (const { span, operator } of operators.sort((a, b) => a.span.start - b.span.start)) {
    add(span, operator === previous || operator === 'coalesce' ? ARM : FLAT_ARM);
    previous = operator;
  }
}
