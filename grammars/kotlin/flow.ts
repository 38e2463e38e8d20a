import type { Block, FunctionNode, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { bare } from '../../src/engine/outline/walk';
import type { Subject } from '../../src/engine/subject';
import { namesIn } from '../../src/engine/techniques/flow/clashes';
import type { FlowSyntax } from '../../src/engine/techniques/flow/syntax';
import { code, type Prose } from '../../src/engine/text/prose';
import {
  C_LIKE_FLOW,
  isOperand,
  literalConstant,
  oppositeComparison,
  opposites,
  rightEdgeOf,
  withOperator,
  wrapAfterOperator,
} from '../shared/flow';
import { table } from './table';

/** Library functions whose lambda gives nothing back, so that its last statement is no value. */
const TAKES_ACTION = /^(?:forEach|forEachIndexed|onEach|repeat|apply|also|launch)$/;

function leaveLambda(lambda: FunctionNode, { outline, file }: Subject): string | undefined {
  const call = lambda.parent;
  if (call?.kind !== 'call' || !TAKES_ACTION.test(call.name)) return undefined;
  if (file.units.some(({ name }) => name === call.name)) return undefined;
  const label = /(\w+)@\s*$/.exec(outline.text.slice(call.callee?.end, lambda.start))?.[1];
  return `return@${label ?? call.name}`;
}

const leave: FlowSyntax['leave'] = (ended, _at, subject) => {
  // The test of a `do` loop may read what its body declares, which `continue` would skip.
  if (ended.kind === 'loop') return ended.form === 'do' ? undefined : 'continue';
  if (ended.syntax === 'lambda_literal') return leaveLambda(ended, subject);
  const givesNothing = !ended.returnType || textOf(subject.outline, ended.returnType) === 'Unit';
  const canReturn = ended.body.braced && ended.form !== 'constructor' && ended.syntax !== 'getter';
  return givesNothing && canReturn ? 'return' : undefined;
};

const WORD_OPERATORS = opposites(['is', '!is'], ['in', '!in']);

const comparison = oppositeComparison({
  integers: {
    signed: /^(Int|Long|Short|Byte)$/,
    isStatic: true,
    known(node, { file }) {
      const isCount = node.kind === 'member' && /^(size|length|lastIndex)$/.test(node.name);
      return isCount && !/\b(size|length): (?!Int\b|Long\b)/.test(file.text) ? 'integer' : undefined;
    },
  },
});

/** An `if`, `return` or `throw` at the end of an expression takes in whatever follows it. */
function isOpenEnded(node: Node): boolean {
  return rightEdgeOf(node).some(({ kind }) => kind === 'branch' || kind === 'exit');
}

const NARROWS = /\b(?:is|as|null|is\w*Null\w*)\b|!!|\?[.:]/;

/** A smart cast holds behind its own test, and not behind that test or another. */
function objectToJoin(tests: Node[], shared: Block | undefined, { outline }: Subject): Prose | undefined {
  const open = tests.find((test) => isOpenEnded(bare(test)));
  if (open) return `${code(textOf(outline, open))} would take in whatever is put after it.`;
  const written = tests.map((test) => textOf(outline, test)).join('\n');
  const subject = tests[0]?.parent?.parent;
  if (!shared || !NARROWS.test(written)) return undefined;
  const bound = subject?.kind === 'switch' && subject.init ? [subject.init] : [];
  const words = new Set([
    ...(written.match(/[\p{L}\w]+/gu) ?? []),
    ...namesIn(bound).map(({ text }) => text),
  ]);
  const body = textOf(outline, shared);
  const used = body
    .match(/(?<![@\p{L}\w])[\p{L}_][\p{L}\w]*/gu)
    ?.find((word) => words.has(word) && !/^(null|true|false)$/.test(word));
  const narrowed = words.has('this') ? 'this' : used;
  return (
    narrowed && `Each copy may rely on a smart cast of ${code(narrowed)}, which a joined test would not make.`
  );
}

export const kotlinFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  lineWidth: 120,
  terminator: () => '',
  leave,
  oneLineGuard: ({ arm, header, exit }) =>
    arm.parent?.kind === 'branch' && arm.parent.arms.length === 1 && /^(return|continue|break)\b/.test(exit)
      ? `${header} ${exit}`
      : undefined,
  isOperand: (node, operator, subject) => isOperand(node, operator, subject) && !isOpenEnded(node),
  opposite(test, subject) {
    const operator = test.kind === 'binary' ? WORD_OPERATORS.get(test.operator) : undefined;
    return test.kind === 'binary' && operator
      ? withOperator(subject, test, operator)
      : comparison(test, subject);
  },
  standsAlone: (_operand, { file }) => !/\boperator fun (?:[\w<>?]+\.)?not\(/.test(file.text),
  wrap: wrapAfterOperator,
  objectToJoin,
  objectToBranch: ({ parent }) =>
    /^(member|index|binary|logical|unary)$/.test(parent?.kind ?? '')
      ? 'What follows the `if` would apply to its last arm alone.'
      : undefined,
  // A brace on a new line is the trailing lambda of a call before it.
  runsOn: (_previous, next) => next.startsWith('{'),
  cases: {
    separator: ', ',
    separators: { condition: ' || ' },
    constantOf: (label) => (label.includes('$') ? undefined : literalConstant(label)),
  },
  table,
};
