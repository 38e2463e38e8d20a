// What only the Rust compiler could settle about an extraction.
import type { Helper, Slot } from '../../src/engine/language/extraction';
import type { FunctionNode, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { annotationsOf } from '../../src/engine/outline/units';
import type { Variable } from '../../src/engine/outline/variable';
import { findAll, someNode, walk } from '../../src/engine/outline/walk';
import { declarerOf } from '../../src/engine/semantics/declarations';
import { lastOf } from '../../src/engine/semantics/run-flow';
import { mentionsInside } from '../../src/engine/semantics/variables';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { when } from '../shared/extraction';
import type { Type } from '../shared/typing';
import { dropsAreUnseen } from './drops';
import { FORMATS, OTHER_MACROS } from './library';
import { dropsQuietly, isCopy, isSelfContained } from './ownership';
import { referent, typerOf } from './types';

const HIDDEN = /^(\?|return|break|continue|await|[-+*/%|&^]=|mut)$/;

const hasLocalItems = remembered((fn: FunctionNode) =>
  someNode(fn.body, ({ kind, syntax }) => kind === 'import' || syntax === 'macro_definition'),
);

/** `parameters` and `receiver` are as the helper declares them; `returned` is its return type. */
export function doubtsAbout(helper: Helper, parameters: Slot[], receiver: string[], returned: Type): Prose[] {
  const { subject, flow, results } = helper;
  const { outline, fn } = subject;
  const macros = flow.run
    .flatMap((statement) => findAll(statement, 'call', walk))
    .filter(({ form }) => form === 'macro');
  const opaque = macros.filter(
    (macro) =>
      !(FORMATS.test(macro.name) || OTHER_MACROS.test(macro.name)) ||
      tokensIn(outline, macro).some((token) => HIDDEN.test(textOf(outline, token))),
  );
  const isAttribute = (node: Node | undefined): boolean => node?.syntax === 'attribute_item';
  const before = flow.run[0].parent?.children.findLast(({ end }) => end <= flow.start);
  const isConditional = flow.nodes.some(
    (node) => isAttribute(node) && textOf(outline, node).startsWith('#[cfg'),
  );
  return [
    ...opaque.map(
      ({ name }) => `Check what ${code(`${name}!`)} does: a macro can return, or change a variable, unseen.`,
    ),
    ...[...flow.mentions.keys()]
      .filter((variable) => isDroppedSooner(variable, helper))
      .map(({ name }) => `${code(name)} would be dropped when the helper returns, sooner than it is now.`),
    ...results
      .filter(({ type }) => type && !isSelfContained(type, subject))
      .map(({ name }) => `${code(name)} may borrow: name its lifetime in the helper's signature.`),
    ...when(
      isElisionUnsure(helper, parameters, receiver, returned),
      'Name the lifetime of what the helper returns.',
    ),
    ...when(
      mayStoreBorrow(helper, parameters, receiver),
      'A reference may be stored where it has to outlive the helper: name its lifetime.',
    ),
    ...when(
      results.length > 1 && results.some(({ type }) => !dropsQuietly(type, subject)),
      'Check that the results are still dropped in the same order.',
    ),
    ...when(
      helper.question?.exits.some((exit) => namesWhatMayMove(exit, helper)),
      'The value that is returned is used by the helper too: check that the helper only borrows it.',
    ),
    ...when(
      flow.host !== fn,
      'The closure around it would capture its variables differently: check it still compiles.',
    ),
    ...when(
      hasLocalItems(fn),
      'The function has its own `use` or macro: repeat it in the helper if it is needed there.',
    ),
    ...when(
      isConditional || isAttribute(before),
      'An attribute stands on a statement here: check that it still covers the same code.',
    ),
    ...when(
      annotationsOf(outline, fn).some(
        (text) =>
          !/^#\[(cfg|allow|test|inline|doc|must_use|deprecated|cold|should_panic|expect)\b/.test(text),
      ),
      'The function has an attribute that the helper may need too.',
    ),
    ...when(
      helper.locals.length + helper.leftBehind.length,
      'A variable is declared on both sides: check which of them needs it.',
    ),
  ];
}

/** How a parameter is passed is judged by all its uses in the run, and this one stays with the caller. */
function namesWhatMayMove(exit: Node, { subject, flow, parameters }: Helper): boolean {
  const isNamed = ({ variable }: Slot): boolean =>
    mentionsInside(flow, variable).some((name) => contains(exit, name));
  return (
    someNode(exit, ({ kind }) => kind === 'self') ||
    parameters.some((slot) => isNamed(slot) && !isCopy(slot.type, subject))
  );
}

/** A variable of the run's own block lives to the end of that block, and a helper would end it early. */
function isDroppedSooner(variable: Variable, { subject, flow, results }: Helper): boolean {
  const block = flow.run[0].parent;
  const declarer = declarerOf(variable);
  const isOwn =
    contains(flow, variable.declaration) && declarer?.kind === 'binding' && declarer.parent?.parent === block;
  const endsBlock = block?.kind === 'block' && block.statements.at(-1) === lastOf(flow.run);
  if (
    !isOwn ||
    endsBlock ||
    dropsAreUnseen(subject.file) ||
    results.some((slot) => slot.variable === variable)
  )
    return false;
  const [value] = declarer.values;
  const type = typerOf(subject).ofVariable(variable);
  // `let a = &make();` keeps what it borrows alive.
  const keepsTemporary = value?.kind === 'unary' && ['call', 'collection'].includes(value.operand.kind);
  return (
    (!value || someNode(value, mayOwn)) && !dropsQuietly(keepsTemporary ? referent(type) : type, subject)
  );
}

/** Arithmetic on numbers of unknown width owns nothing. */
function mayOwn(node: Node): boolean {
  if (node.kind === 'name')
    return node.parent?.kind !== 'binary' && node.parent?.kind !== 'index' && node.parent?.kind !== 'unary';
  return (
    node.kind === 'call' || node.kind === 'collection' || node.kind === 'function' || node.kind === 'self'
  );
}

/** A lifetime left out of the return type has to mean the same in the helper as in the function. */
function isElisionUnsure(
  { subject, ending }: Helper,
  parameters: Slot[],
  receiver: string[],
  returned: Type,
): boolean {
  if (/\bimpl\b/.test(returned ?? '')) return true;
  if (ending === 'falls' || !/&(?!')|'(?!static)/.test(returned ?? '')) return false;
  const isDeclared = ({ variable, type }: Slot): boolean =>
    isSelfContained(type, subject) ||
    (variable !== undefined &&
      declarerOf(variable)?.kind === 'parameter' &&
      type === typerOf(subject).ofVariable(variable));
  const keepsSelf = receiver[0] === textOf(subject.outline, subject.fn.parameters[0] ?? subject.fn);
  return !(keepsSelf && parameters.every(isDeclared));
}

/** A borrow whose lifetime the helper's signature forgets, next to a place that could keep it. */
function mayStoreBorrow({ subject, flow }: Helper, parameters: Slot[], receiver: string[]): boolean {
  const owner = subject.fn.parent?.kind === 'type' ? subject.fn.parent.name : '';
  const targets = [
    ...parameters.map(({ type }) => type),
    ...when(receiver.length, `${receiver[0]?.replace('self', '')}${owner}`),
  ];
  const canKeep = targets.some(
    (type) =>
      (/\bmut |Cell\b/.test(type ?? '') && /'(?!_)|&/.test(referent(type) ?? '')) ||
      (type?.includes('mut ') && type.endsWith(owner || '?') && !isSelfContained(owner, subject)),
  );
  const isWeakened = ({ variable, type }: Slot): boolean => {
    const isWritten =
      variable !== undefined &&
      declarerOf(variable)?.kind === 'parameter' &&
      type === typerOf(subject).ofVariable(variable);
    const isAddressed = mentionsInside(flow, variable).some(
      ({ parent }) => parent?.kind === 'unary' && parent.operator === '&',
    );
    return isWritten ? isAddressed && isCopy(type, subject) : !isSelfContained(type, subject) || isAddressed;
  };
  return canKeep && parameters.some(isWeakened);
}
