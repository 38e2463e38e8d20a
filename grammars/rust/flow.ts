import { isTrue, statementsAfter } from '../../src/engine/outline/exits';
import type { Name, Node, PatternTest } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { scopesOf } from '../../src/engine/outline/scopes';
import { ancestors, bare, enclosing, findAll, someNode, walkFlow } from '../../src/engine/outline/walk';
import type { Subject } from '../../src/engine/subject';
import { namesIn } from '../../src/engine/techniques/flow/clashes';
import type { FlowSyntax, Lift } from '../../src/engine/techniques/flow/syntax';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { C_LIKE_FLOW, isOperand, literalConstant, oppositeComparison } from '../shared/flow';
import { declarationOf, declaredType, type Whole } from '../shared/integers';
import { GUARD_CALL, heldBy, isHarmless, isPlace, isView, temporariesIn } from './drops';

function known(node: Node, { file }: Subject): Whole | undefined {
  const isLength = node.kind === 'call' && /^(len|count)$/.test(node.name) && !node.arguments.length;
  return isLength && !/fn (len|count)\([^)]*\) -> (?!usize)/.test(file.text) ? 'count' : undefined;
}

const comparison = oppositeComparison({
  integers: { signed: /^i(\d+|size)$/, unsigned: /^u(\d+|size)$/, isStatic: true, known },
  sidesAgree: true,
  overloading: /\bfn ne\b/,
});

function opposite(test: Node, subject: Subject): string | undefined {
  const text = textOf(subject.outline, test);
  const isOption =
    test.kind === 'call' && text.endsWith('.is_some()') && !subject.file.text.includes('fn is_some');
  return isOption ? text.replace(/some\(\)$/, 'none()') : comparison(test, subject);
}

/** `!` also takes a `&bool`, which `if` does not. */
function standsAlone(operand: Node, subject: Subject): boolean {
  if (operand.kind === 'propagate') return standsAlone(bare(operand.operand), subject);
  if (operand.kind === 'call')
    return !/^(unwrap\w*|expect|get\w*|first|last|borrow|as_ref|deref)$/.test(operand.name);
  if (operand.kind === 'member')
    return !/^\d/.test(operand.name) && !/:\s*&('\w+ )?bool\b/.test(subject.file.text);
  if (operand.kind !== 'name') return true;
  const declaration = declarationOf(subject, operand);
  if (declaration?.type) return declaredType(subject, operand) === 'bool';
  const value = declaration?.kind === 'binding' ? declaration.values[0] : undefined;
  return (
    value !== undefined &&
    !/^(name|unary|branch|switch|block)$/.test(value.kind) &&
    standsAlone(bare(value), subject)
  );
}

/** What an `if let` keeps alive through its arms, and a `let` or a lone `if let` would drop first. */
function keptByTest(test: PatternTest, { outline }: Subject): Node | undefined {
  const leavesPart = /\b(_|ref)\b|\.\./.test(textOf(outline, test.pattern)) || !test.names.length;
  const isOwned = !isPlace(test.value) && !isView(test.value);
  return temporariesIn(outline, test.value)[0] ?? (leavesPart && isOwned ? test.value : undefined);
}

function droppedSooner(value: Node, { outline }: Subject): Prose {
  return `The \`if let\` keeps the value of ${code(textOf(outline, value))} alive; without it, that would be dropped sooner.`;
}

const patternGuard: FlowSyntax['patternGuard'] = (test, subject) => {
  const kept = keptByTest(test, subject);
  if (kept) return { objection: droppedSooner(kept, subject) };
  const [pattern, value] = [test.pattern, test.value].map((span) => textOf(subject.outline, span));
  const isAlternatives = test.children[0]?.syntax === 'or_pattern';
  const header = `let ${isAlternatives ? `(${pattern})` : pattern} = ${value?.endsWith('}') ? `(${value})` : value} else`;
  return header.includes('\n') ? { objection: 'The `let … else` would not fit on a line.' } : { header };
};

/** A name whose value no destructor can touch or borrow: nothing ever takes a reference to it. */
function isNeverLent(name: Name, { outline }: Subject, end: Node): boolean {
  const references = scopesOf(outline).variableOf(name)?.references ?? [];
  const fn = enclosing(name, 'function');
  return references.every((use) => {
    if (contains(end, use) || use.access === 'declare') return true;
    const call = use.parent?.kind === 'member' ? use.parent.parent : undefined;
    const isChanged =
      use.access !== 'read' ||
      (call?.kind === 'call' && (call.parent?.kind === 'statement' || /^(len|is_empty)$/.test(call.name)));
    return enclosing(use, 'function') === fn && (isChanged || use.parent?.kind === 'binary');
  });
}

/** Whether the rest of the block only hands back a value, so that no drop can be seen to come after it. */
function isInert(following: Node[], subject: Subject): boolean {
  const [only, ...more] = following;
  const acts = (node: Node): boolean => {
    if (node.kind === 'call') return node.form === 'macro' || !/^\p{Lu}/u.test(node.name);
    if (node.kind === 'name')
      return !/^\p{Lu}/u.test(node.text) && !(only && isNeverLent(node, subject, only));
    return !/^(exit|literal|collection|member|group|other|unary)$/.test(node.kind);
  };
  return !more.length && !(only && someNode(only, acts));
}

function heldByLift({ branch, body }: Lift, { outline }: Subject): string | undefined {
  const test = branch.arms.find((arm) => arm.body === body)?.condition;
  const bound = test?.kind === 'patternTest' && !isView(test.value) ? test.names[0] : undefined;
  const moved =
    test?.kind === 'patternTest' && isPlace(test.value) && test.value.kind !== 'unary'
      ? test.names[0]
      : undefined;
  const macro = body.statements
    .map(bare)
    .find((node) => node.kind === 'call' && node.form === 'macro' && !STANDARD_MACRO.test(node.name));
  return (heldBy(outline, body.statements) ?? bound ?? moved)?.text ?? (macro && textOf(outline, macro));
}

/** Any other macro may declare a variable. */
const STANDARD_MACRO = /^(e?print(ln)?|write(ln)?|(debug_)?assert(_eq|_ne)?|trace|debug|info|warn|error)$/;

/** The temporaries of a tail outlive the variables of its block, and now those of the block around it. */
function outlivingTemporary({ branch, body, host }: Lift, { outline }: Subject): Node | undefined {
  if (!body.tail || host.tail !== branch) return undefined;
  const before = host.statements.slice(0, -1);
  const locals = new Set(
    namesIn(before)
      .filter(({ access }) => access === 'declare')
      .map(({ text }) => text),
  );
  const isOwnScope = /^(function|arm|else|case|loop)$/.test(host.parent?.kind ?? '');
  const tests = findAll(body.tail, 'patternTest', walkFlow).filter(
    (test) => test.parent?.parent === body.tail,
  );
  const scrutinees = body.tail.kind === 'switch' ? [body.tail.subject] : tests.map(({ value }) => value);
  const guards = scrutinees.flatMap((node) => (node && GUARD_CALL.test(textOf(outline, node)) ? [node] : []));
  return [...temporariesIn(outline, body.tail), ...guards].find(
    (value) =>
      !isHarmless(value) &&
      (!isOwnScope || heldBy(outline, before) || namesIn([value]).some(({ text }) => locals.has(text))),
  );
}

function objectToLift(lift: Lift, subject: Subject): Prose | undefined {
  const { branch, body, following, trailing } = lift;
  const { outline } = subject;
  const held = isInert(following, subject) ? undefined : heldByLift(lift, subject);
  if (held)
    return `${code(held)} would be dropped after the code that follows the \`if\`, instead of before it.`;
  const temporary = outlivingTemporary(lift, subject);
  if (temporary)
    return `The value of ${code(textOf(outline, temporary))} would outlive the variables declared above it.`;
  for (const { condition, body: own } of branch.arms) {
    const kept =
      own === body
        ? undefined
        : findAll(condition, 'patternTest')
            .map((test) => keptForElse(test, subject))
            .find(Boolean);
    if (kept) return droppedSooner(kept, subject);
  }
  if (
    body.statements.some(({ syntax }) => syntax === 'macro_definition' || syntax === 'inner_attribute_item')
  )
    return 'What the block defines would reach code that cannot see it now.';
  const isEndless = (node: Node): boolean =>
    node.kind === 'loop' && node.condition !== undefined && isTrue(bare(node.condition));
  const lacksValue = trailing === 'moved' && someNode(body, isEndless, walkFlow);
  return lacksValue ? 'The compiler takes `while true` to end, and would miss a value after it.' : undefined;
}

/** A value that does not match lives on through the `else`. A `None` holds nothing. */
function keptForElse(test: PatternTest, subject: Subject): Node | undefined {
  const holdsNothing =
    isView(test.value) ||
    isHarmless(test.value) ||
    (textOf(subject.outline, test.pattern).startsWith('Some(') && test.names.length === 1);
  return temporariesIn(subject.outline, test.value)[0] ?? (holdsNothing ? undefined : test.value);
}

function hasAttribute(statement: Node): boolean {
  const siblings = statement.parent?.children ?? [];
  return siblings[siblings.indexOf(statement) - 1]?.syntax === 'attribute_item';
}

export const rustFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  parenthesised: false,
  leave(ended, at, subject) {
    if (ended.kind === 'function')
      return ended.returnType ? undefined : C_LIKE_FLOW.leave(ended, at, subject);
    const isInLabelledBlock = [...ancestors(at)].some(
      (above) => above.kind === 'label' && contains(ended, above),
    );
    return isInLabelledBlock ? undefined : 'continue';
  },
  returnsTail: (fn) => fn.returnType !== undefined || fn.form === 'closure',
  isFiller: ({ syntax }) => syntax === 'empty_statement' || syntax === 'unit_expression',
  isOperand: (node, operator, subject) => node.kind === 'suspend' || isOperand(node, operator, subject),
  opposite,
  standsAlone,
  wrap: (operands, operator, { indent, unit }) =>
    `${operands.join(`\n${indent}${unit}${operator} `)}\n${indent}`,
  patternGuard,
  objectToLift,
  objectToBranch: (branch) =>
    [branch, ...statementsAfter(branch).slice(0, 2)].some(hasAttribute)
      ? 'An attribute decides whether this code is compiled.'
      : undefined,
  cases: {
    separator: ' | ',
    canShare: ({ start, labels }, { outline }) => labels[0]?.start === start && outline.text[start] !== '|',
    constantOf: (label) =>
      literalConstant(label) ??
      /^(?:\w+::)*(\p{Lu}\w*\p{Ll}\w*)(?:\((?:_|\.\.)\)| \{ \.\. \})?$/u.exec(label)?.[1],
  },
};
