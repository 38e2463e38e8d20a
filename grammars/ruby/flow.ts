import type { FlowSyntax, Lift } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import { isModifier, partsOf } from '../../src/engine/outline/branches';
import type { Arm, Branch, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { commentsIn } from '../../src/engine/outline/tokens';
import { bare, findAll, someNode, walk } from '../../src/engine/outline/walk';
import { endOf } from '../../src/engine/rewrite/flow/block-text';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { statementsAfter } from '../../src/engine/semantics/exits';
import { isOneOf } from '../../src/engine/text/collections';
import { code, type Prose } from '../../src/engine/text/prose';
import { literalConstant } from '../shared/flow';
import { introducedBy, isOperand, isTight, mentionedIn, opposite, standsAlone } from './conditions';
import { INLINE } from './control';

/** The parser reads `not (a) > b` as `not(a) > b`, and `!a in b` as `!(a in b)`. Ruby does neither. */
function isMisread(node: Node, outline: Outline): boolean {
  if (node.kind === 'patternTest')
    return isOneOf(node.parent?.kind, 'not', 'unary', 'binary', 'ternary') && node.parent?.syntax !== 'until';
  const isLoose = isOneOf(node.kind, 'not', 'unary') && /^(not|defined\?)\s/.test(textOf(outline, node));
  return isLoose && /^ *[-+*/%&|^<>=!?.]/.test(outline.text.slice(node.end, node.end + 8));
}

function objectToMisread(tests: Node[], outline: Outline): Prose | undefined {
  const test = tests.find((one) => someNode(one, (node) => isMisread(node, outline)));
  return test && `${code(textOf(outline, test))} may not group as it seems to. Add parentheses first.`;
}

/** A word is a variable only after the parser has passed its assignment, so code that changes places may change it. */
function objectToLift({ branch, body, host, trailing }: Lift, { outline }: Subject): Prose | undefined {
  if (host.syntax === INLINE) return 'Only one expression can stand there.';
  const otherwise = branch.otherwise?.body === body ? undefined : branch.otherwise;
  const movedUp = trailing ? statementsAfter(branch) : (otherwise?.body.statements ?? []);
  const textIn = (nodes: Node[]): string => nodes.map((node) => bareCodeOf(outline, node)).join('\n');
  const word =
    mentionedIn(textIn(movedUp), introducedBy([body], outline)) ??
    mentionedIn(textIn([body]), introducedBy(movedUp, outline));
  return (
    word && `${code(word)} is a variable only below its first assignment, and the lines would change places.`
  );
}

function countOf(syntax: string, node: Node): number {
  return findAll(node, 'literal', walk).filter((literal) => literal.syntax === syntax).length;
}

const HEREDOC: Prose = 'The text of a heredoc has to stay under the line that opens it.';

function objectToBranch(branch: Branch, { outline, file }: Subject): Prose | undefined {
  const tests = branch.arms.map(({ condition }) => condition);
  const pieces = [...tests, ...partsOf(branch).map(({ body }) => body)];
  if (pieces.some((piece) => countOf('heredoc_beginning', piece) !== countOf('heredoc_body', piece)))
    return HEREDOC;
  const misread = objectToMisread(tests, outline);
  if (misread) return misread;
  if (commentsIn(outline, branch).some((comment) => textOf(outline, comment).startsWith('=begin')))
    return 'A `=begin` comment has to stay at the margin.';
  const redefined = /\bdef (?:self\.)?(raise|fail)\b(?![?!=])/.exec(bareCodeOf(file))?.[1];
  return redefined && `This file has a ${code(redefined)} of its own, which may return.`;
}

const LINE_WIDTH = 100;

/** Joined, modifiers would run over a line, bury an assignment, or share a remark that is about one of them. */
function readBetterApart(tests: Node[], outline: Outline): boolean {
  const { lines } = outline;
  const arms = tests.flatMap(({ parent }) => (parent?.kind === 'arm' && isModifier(parent) ? parent : []));
  const [first] = arms;
  if (!first) return false;
  const lead = first.condition.start - lines.startOf(lines.lineAt(first.condition.start));
  const width = tests.reduce((sum, { start, end }) => sum + end - start + ' && ()'.length, lead);
  const isMarked = (arm: Arm): boolean =>
    endOf(outline, arm) > arm.end || someNode(arm.condition, ({ kind }) => kind === 'assignment');
  return width > LINE_WIDTH || arms.some(isMarked);
}

function objectToJoin(tests: Node[], shared: Node | undefined, subject: Subject): Prose | undefined {
  const { outline } = subject;
  if ([...tests, shared].some((node) => node && countOf('heredoc_beginning', node))) return HEREDOC;
  if (readBetterApart(tests, outline))
    return 'These one-line checks read better as a list than as one condition.';
  const isLabel = ({ parent }: Node): boolean => parent?.kind === 'case' || parent?.kind === 'switch';
  const fitsRun = (operand: Node): boolean => isOperand(operand, 'and', subject);
  const odd = tests
    .filter((test) => !isLabel(test))
    .find((condition) => {
      const test = bare(condition);
      if (test.syntax === 'range' || test.syntax === 'regex') return true;
      return test.kind === 'logical' && !isTight(test, outline) && !test.children.every(fitsRun);
    });
  return odd
    ? `Beside \`&&\` or \`||\`, ${code(textOf(outline, odd))} would be read differently.`
    : objectToMisread(tests, outline);
}

/** Constants and plain values. A pattern such as `a, b` or `id:` cannot be one of several without brackets. */
const SHARED_PATTERN = /^(?:(?::?\w+(?:::\w+)*|"[^"]*"|'[^']*')(?: \| |$))+$/;

export const rubyFlow: FlowSyntax = {
  leave(ended, at) {
    if (ended.kind === 'loop') return 'next';
    // Only an `if` with no `else` is sure to give the `nil` that a bare exit gives.
    if (ended.form === 'top-level' || (at.kind === 'branch' && at.otherwise)) return undefined;
    return ended.form === 'closure' ? 'next' : 'return';
  },
  isZeroTrue: true,
  returnsTail: ({ form }) => form !== 'top-level',
  returnWord(tail, fn, { outline }) {
    const isValue = tail.kind === 'call' || isTight(tail.kind === 'ternary' ? tail.whenFalse : tail, outline);
    if (!isValue || someNode(tail, ({ syntax }) => syntax === 'do_block')) return undefined;
    return fn.form === 'closure' ? 'next' : 'return';
  },
  opposite,
  standsAlone,
  objectToLift,
  objectToJoin,
  objectToBranch,
  cases: {
    canShare: ({ syntax, labels }, { outline }) =>
      syntax === 'when' || labels.every((label) => SHARED_PATTERN.test(textOf(outline, label))),
    constantOf: (label) =>
      /#[{@$]/.test(label)
        ? undefined
        : (literalConstant(label) ?? /^(:\w+[?!]?|nil|true|false)$/.exec(label)?.[0]),
  },
};
