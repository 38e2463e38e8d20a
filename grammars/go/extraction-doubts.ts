// Where Go's rules on unused names, `:=` and `defer` could turn an extraction sour.
import type { Helper, Slot } from '../../src/engine/language/extraction';
import type { Subject } from '../../src/engine/language/subject';
import type { Name } from '../../src/engine/outline/nodes';
import { remembered, textOf } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { findAll, someNode, walk, walkFlow } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf } from '../../src/engine/semantics/declarations';
import { mentionsInside, mentionsOutside } from '../../src/engine/semantics/variables';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { when } from '../shared/extraction';
import { fillersOf } from './failures';
import { identityDoubt } from './passing';
import { typerOf } from './types';

/** `declared` are the variables that the caller declares with their type. */
export function doubtsAbout(helper: Helper, declared: Slot[]): Prose[] {
  const { subject, flow, results, locals, leftBehind } = helper;
  const { outline } = subject;
  const variables = [...flow.mentions.keys()];
  const typeWords = new Set([...locals, ...declared].flatMap(({ type }) => type?.split(/\W+/) ?? []));
  const hiding = findAll(subject.fn, 'name', walk).find(({ text, reach }) => reach && typeWords.has(text));
  const fillers = helper.ending === 'fails' ? flow.exits.flatMap((exit) => fillersOf(outline, exit)) : [];
  const fillerWords = fillers.flatMap((filler) => filler.split(/\W+/));
  const hider = hiding?.text ?? results.find(({ outer }) => fillerWords.includes(outer))?.outer;
  const isResult = (variable: Variable): boolean =>
    flow.host.returnType !== undefined && contains(flow.host.returnType, variable.declaration);
  const setsResult = variables.some(
    (variable) =>
      isResult(variable) && mentionsInside(flow, variable).some(({ access }) => access !== 'read'),
  );
  const defers = findAll(flow.host.body, 'deferred', walkFlow).some(({ form }) => form === 'defer');
  const sharedTurns = flow.captured.filter(
    (variable) => declarerOf(variable)?.kind === 'loop' && !contains(flow, variable.declaration),
  );
  return [
    ...[...results, ...locals, ...leftBehind].flatMap((slot) => identityDoubt(slot, helper) ?? []),
    ...variables
      .filter((variable) => becomesUnused(variable, helper))
      .map(({ name }) => `${code(name)} would be set and never read on one side, which Go does not allow.`),
    ...variables
      .filter((variable) => mayChangeType(variable, helper))
      .map(
        ({ name }) => `${code(name)} would be declared anew by a \`:=\`: check that its type stays the same.`,
      ),
    ...sharedTurns.map(
      ({ name }) =>
        `A closure captures the loop variable ${code(name)}, which all turns share before Go 1.22.`,
    ),
    ...when(
      setsResult && defers,
      'A named result is set here, and after a panic a deferred call would find its old value.',
    ),
    ...when(hider, `The variable ${code(hider ?? '')} hides a type or package that the new code names.`),
    ...when(
      redeclaresLiteral(subject),
      'A variable here is called `true`, `false` or `nil`: pass it on, or rename it.',
    ),
    ...when(
      /\bruntime\.(Caller|Callers|KeepAlive|SetFinalizer)\b|\.Helper\(\)/.test(
        bareCodeOf(outline, subject.fn.body),
      ),
      'The function depends on its place in the call stack: check the helper does the same.',
    ),
    ...variables
      .filter((variable) => mayBeField(variable, helper))
      .map(
        ({ name }) =>
          `${code(name)} before a colon may be a field or a variable: check what the helper needs.`,
      ),
  ];
}

/** The grammar reads these names as literals wherever they are used. */
const redeclaresLiteral = remembered(({ outline, fn }: Subject) =>
  someNode(fn, (node) => {
    const isTarget = node.parent?.kind === 'binding' && contains(node.parent.target, node);
    return (node.kind === 'name' || isTarget) && /^(true|false|nil)$/.test(textOf(outline, node));
  }),
);

/** In `T{a: 1}` only the type tells whether `a` is a variable. In `T{a: a}` it makes no difference. */
function mayBeField({ references }: Variable, { flow }: Helper): boolean {
  if (references.every((name) => contains(flow, name))) return false;
  const isKey = (name: Name): boolean =>
    name.parent?.syntax === 'keyed_element' && name.parent.children[0] === name;
  return references.filter(isKey).some((key) => {
    const pair = key.parent ?? key;
    const isMap = pair.parent?.parent?.children[0]?.syntax === 'map_type';
    return !isMap && !references.some((other) => other !== key && contains(pair, other));
  });
}

function becomesUnused(variable: Variable, { flow, results, leftBehind }: Helper): boolean {
  const reads = (names: Name[]): boolean => names.some((name) => name.access === 'read');
  const outside = mentionsOutside(flow, variable);
  if (!outside.length) return false;
  const isInput = flow.inputs.includes(variable);
  const isReturned = results.some((slot) => slot.variable === variable);
  const isSignature = !contains(flow.host.body, variable.declaration);
  const isDeclaredByCaller =
    isReturned ||
    !contains(flow, variable.declaration) ||
    leftBehind.some((slot) => slot.variable === variable) ||
    outside.some(({ reach }) => reach);
  const isIdleInHelper = !isInput && !isReturned && !reads(mentionsInside(flow, variable));
  return isIdleInHelper || (isDeclaredByCaller && !isInput && !isSignature && !reads(outside));
}

/** `a, x := …` only assigned to `x` while its declaration stood before it in the same function. */
function mayChangeType(variable: Variable, { subject, flow }: Helper): boolean {
  const isBorn = contains(flow, variable.declaration);
  const [first] = isBorn ? mentionsOutside(flow, variable) : mentionsInside(flow, variable);
  const isAnew = first?.reach !== undefined && !(isBorn ? flow.outputs : flow.inputs).includes(variable);
  return (
    isAnew &&
    !/^(err|ok)$/.test(variable.name) &&
    !/^(int|string|bool)$/.test(typerOf(subject).ofVariable(variable) ?? '')
  );
}
