import type { FlowSyntax } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Branch, FunctionNode, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, bare, findAll, someNode, walkFlow } from '../../src/engine/outline/walk';
import { targetOf } from '../../src/engine/semantics/exits';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { C_LIKE_FLOW, oppositeComparison } from '../shared/flow';
import { objectToHiddenCode, siteOfTests } from '../shared/hidden-code';

const OPERATORS = new Set<Node['kind']>(['logical', 'not', 'binary', 'unary']);

/** These take all that follows them as their own, even when they stand inside a tighter operator. */
const GREEDY =
  /assignment_expression$|^(?:print_intrinsic|arrow_function|(?:yield|throw|(?:include|require)(?:_once)?)_expression)$/;

/** What stands in a test without parentheses of its own. */
function exposedIn(test: Node): Node[] {
  const found: Node[] = [];
  walkFlow(
    test,
    (node) => found.push(node) && (OPERATORS.has(node.kind) || node.syntax === 'cast_expression'),
  );
  return found;
}

/** `and`, `or` and `xor` bind more loosely than an assignment does. */
export function isWordOperator(node: Node, { outline }: Subject): boolean {
  if (node.kind === 'binary') return node.operator.toLowerCase() === 'xor';
  return node.kind === 'logical' && node.operators.some((span) => /^\w/.test(textOf(outline, span)));
}

function looseTest(test: Node, { outline }: Subject): Prose {
  return `Beside another operator, ${code(textOf(outline, test))} would group in another way.`;
}

function objectToSite(site: Node, subject: Subject): Prose | undefined {
  const isLost = findAll(subject.fn, 'exit').some((exit) => exit.label !== undefined && !targetOf(exit));
  return isLost
    ? 'A numbered `break` or `continue` here leaves a `switch`.'
    : objectToHiddenCode(site, subject);
}

function objectToBranch(branch: Branch, subject: Subject): Prose | undefined {
  if (branch.arms.some(({ body }) => body.syntax === 'colon_block'))
    return 'This `if` is written with `endif`.';
  const isTangled = (test: Node): boolean =>
    (test.kind === 'logical' && exposedIn(test).some(({ syntax }) => GREEDY.test(syntax))) ||
    // The parser lets `print` take in an `or`, which PHP does not.
    (isWordOperator(test, subject) && GREEDY.test(test.parent?.syntax ?? ''));
  const tangled = branch.arms.find(({ condition }) => someNode(condition, isTangled, walkFlow))?.condition;
  return tangled ? looseTest(tangled, subject) : objectToSite(branch, subject);
}

const objectToJoin: FlowSyntax['objectToJoin'] = (tests, shared, subject) => {
  if (shared && someNode(shared, ({ syntax }) => syntax === 'anonymous_class'))
    return 'Each copy declares a class of its own.';
  const site = siteOfTests(tests);
  if (site?.kind === 'switch') return objectToSite(site, subject);
  const loose = tests.find((test) =>
    exposedIn(bare(test)).some(
      (node) => isWordOperator(node, subject) || (node !== bare(test) && GREEDY.test(node.syntax)),
    ),
  );
  return loose && looseTest(loose, subject);
};

/** A bare `return` does not compile where a value is promised. */
function canReturn(fn: FunctionNode, { outline }: Subject): boolean {
  return (
    fn.form !== 'top-level' && (!fn.returnType || fn.isGenerator || textOf(outline, fn.returnType) === 'void')
  );
}

export const phpFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  leave(ended, at, subject) {
    if (ended.kind === 'function') return canReturn(ended, subject) ? 'return' : undefined;
    // In a `switch`, `continue` acts on the switch.
    const isInSwitch = [...ancestors(at)].some((above) => above.kind === 'switch' && contains(ended, above));
    return isInSwitch ? undefined : 'continue';
  },
  opposite: oppositeComparison({ equals: '===' }),
  objectToBranch,
  objectToJoin,
  objectToLift: ({ body }) =>
    body.statements.some(({ kind }) => kind === 'function' || kind === 'type')
      ? 'Outside its `if`, the declaration would be made whatever the condition.'
      : undefined,
  // A `switch` compares loosely, so that `true` matches any label: no case moves past another.
  cases: { constantOf: () => undefined },
};
