import type { FlowSyntax, Lift } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Block, Branch, FunctionNode, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { bare } from '../../src/engine/outline/walk';
import { namesIn } from '../../src/engine/rewrite/flow/clashes';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarationOf } from '../../src/engine/semantics/declarations';
import { consumerOf } from '../../src/engine/semantics/exits';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { isOneOf } from '../../src/engine/text/collections';
import { code, type Prose } from '../../src/engine/text/prose';
import { present } from '../shared/declarations';
import {
  C_LIKE_FLOW,
  enumConstant,
  literalConstant,
  oppositeComparison,
  opposites,
  withOperator,
} from '../shared/flow';
import { siteOfTests } from '../shared/hidden-code';
import { rightEdgeOf } from '../shared/operands';

/** Library functions whose lambda gives nothing back, so that its last statement is no value. */
const TAKES_ACTION = /^(?:forEach|forEachIndexed|onEach|repeat|apply|also|launch)$/;

/** The `return` that leaves only this lambda: by its own label, or by the name of the call that takes it. */
export function returnFrom({ parent, start }: FunctionNode, outline: Outline): string {
  const label = /(\w+)@$/.exec(bareCodeOf(outline, { start: parent?.start ?? start, end: start }))?.[1];
  return `return@${label ?? (parent?.kind === 'call' ? parent.name : '')}`;
}

function leaveLambda(lambda: FunctionNode, { outline, file }: Subject): string | undefined {
  const call = lambda.parent;
  if (call?.kind !== 'call' || !TAKES_ACTION.test(call.name)) return undefined;
  return file.units.some(({ name }) => name === call.name) ? undefined : returnFrom(lambda, outline);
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

const comparison = oppositeComparison();

/** An `if`, `return` or `throw` at the end of an expression takes in whatever follows it. */
export function isOpenEnded(node: Node): boolean {
  return rightEdgeOf(node).some(({ kind }) => kind === 'branch' || kind === 'exit');
}

const NARROWS = /\b(?:is|as|null|is\w*Null\w*)\b|!!|\?[.:]/;

/** The tests, and the values of the variables in them: `val isCat = pet is Cat` casts as its test would. */
function withDefinitions(tests: Node[], subject: Subject): Node[] {
  const found = new Set(tests);
  for (const node of found) {
    const flags = namesIn([node]).filter(({ parent }) =>
      isOneOf(parent?.kind, 'arm', 'case', 'logical', 'not', 'group', 'binding'),
    );
    for (const declaration of flags.map((name) => declarationOf(subject, name)))
      if (declaration?.kind === 'binding' && declaration.values[0]) found.add(declaration.values[0]);
  }
  return [...found];
}

/** A smart cast holds behind its own test, and not behind that test or another. */
function objectToJoin(tests: Node[], shared: Block | undefined, subject: Subject): Prose | undefined {
  const { outline } = subject;
  const open = tests.find((test) => isOpenEnded(bare(test)));
  if (open) return `${code(textOf(outline, open))} would take in whatever is put after it.`;
  const casting = withDefinitions(tests, subject).filter((test) => NARROWS.test(bareCodeOf(outline, test)));
  if (!shared || !casting.length) return undefined;
  const site = siteOfTests(tests);
  const head = site?.kind === 'switch' ? present(site.init, site.subject) : [];
  const words = new Set(
    [...casting, ...head].flatMap((node) => bareCodeOf(outline, node).match(/[\p{L}\w]+/gu) ?? []),
  );
  const body = bareCodeOf(outline, shared);
  const used = body
    .match(/(?<![@\p{L}\w])[\p{L}_][\p{L}\w]*/gu)
    ?.find((word) => words.has(word) && !/^(null|true|false)$/.test(word));
  const narrowed = words.has('this') ? 'this' : used;
  return (
    narrowed && `Each copy may rely on a smart cast of ${code(narrowed)}, which a joined test would not make.`
  );
}

/** As an `else if`, it would leave the whole chain without an `else`, and so without a value. */
function endsValuedChain({ otherwise, parent: block }: Branch, subject: Subject): boolean {
  const holder = block?.children.length === 1 && !otherwise ? block.parent : undefined;
  const consumer = holder?.kind === 'else' && holder.parent ? consumerOf(holder.parent) : undefined;
  return consumer !== undefined && !(consumer.kind === 'function' && leaveLambda(consumer, subject));
}

function objectToBranch(branch: Branch, subject: Subject): Prose | undefined {
  if (isOneOf(branch.parent?.kind, 'member', 'index', 'binary', 'logical', 'unary'))
    return 'What follows the `if` would apply to its last arm alone.';
  return endsValuedChain(branch, subject) ? 'The `if` around this one gives a value.' : undefined;
}

/** The test of a `do` loop sees the variables of its body. */
function objectToLift({ body, host: { parent: loop } }: Lift, { outline }: Subject): Prose | undefined {
  const tested =
    loop?.kind === 'loop' && loop.form === 'do' && loop.condition ? namesIn([loop.condition]) : [];
  const own = scopesOf(outline).declaredIn(body);
  const name = tested.find(({ text }) => own.some((variable) => variable.name === text));
  return name && `The test of the loop would read the block’s own ${code(name.text)}.`;
}

export const kotlinFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  leave,
  opposite(test, subject) {
    const operator = test.kind === 'binary' ? WORD_OPERATORS.get(test.operator) : undefined;
    return test.kind === 'binary' && operator
      ? withOperator(subject, test, operator)
      : comparison(test, subject);
  },
  standsAlone: (_operand, { file }) =>
    !/\boperator (?:\w+ )*fun[ <](?:[\w.<>?,*]+\.)?not\(/.test(bareCodeOf(file)),
  objectToJoin,
  objectToBranch,
  objectToLift,
  // A brace on a new line is the trailing lambda of a call before it.
  runsOn: (_previous, next) => next.startsWith('{'),
  cases: {
    constantOf: (label, subject) =>
      label.includes('$') ? undefined : (literalConstant(label) ?? enumConstant(label, subject)),
  },
};
