import type { FlowSyntax } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, bare } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarationOf } from '../../src/engine/semantics/declarations';
import { statementsAfter } from '../../src/engine/semantics/exits';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { isOneOf } from '../../src/engine/text/collections';
import { contains } from '../../src/engine/text/span';
import { C_LIKE_FLOW, literalConstant, oppositeComparison } from '../shared/flow';
import { hasAttribute, objectToLift, patternGuard } from './lifting';
import { payloadsOf } from './payloads';

const comparison = oppositeComparison({
  decides: (_side, { file }) => !bareCodeOf(file).includes('PartialOrd<'),
  overloading: /\bfn ne\b/,
});

function opposite(test: Node, subject: Subject): string | undefined {
  const text = textOf(subject.outline, test);
  const isOption =
    test.kind === 'call' && text.endsWith('.is_some()') && !bareCodeOf(subject.file).includes('fn is_some');
  if (isOption) return text.replace(/some\(\)$/, 'none()');
  const flipped = comparison(test, subject);
  // After a cast, `<` opens a list of type arguments.
  return flipped && /\bas\s+[\w:]+\s*<(?!=)/.test(flipped) ? undefined : flipped;
}

/** `!` also takes a `&bool`, which `if` does not. */
function standsAlone(operand: Node, subject: Subject): boolean {
  if (operand.kind === 'propagate') return standsAlone(bare(operand.operand), subject);
  if (operand.kind === 'call')
    return !/^(unwrap\w*|expect|get\w*|first|last|borrow|as_ref|deref)$/.test(operand.name);
  if (operand.kind === 'member')
    return !/^\d/.test(operand.name) && !/:&('\w+ )?bool\b/.test(bareCodeOf(subject.file));
  if (operand.kind !== 'name') return true;
  const declaration = declarationOf(subject, operand);
  if (declaration?.type) return semanticsOf(subject).provedKindOf(operand) === 'boolean';
  const value = declaration?.kind === 'binding' ? declaration.values[0] : undefined;
  return (
    value !== undefined &&
    !isOneOf(value.kind, 'name', 'unary', 'branch', 'switch', 'block') &&
    standsAlone(bare(value), subject)
  );
}

function bindAlike(labels: Node[], { outline, file }: Subject): boolean {
  const [first, ...others] = labels.map((label) => {
    const payloads = payloadsOf(file, textOf(outline, label));
    return payloads && [...payloads].join();
  });
  return first !== undefined && others.every((other) => other === first);
}

export const rustFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  leave(ended, at, subject) {
    if (ended.kind === 'function')
      return ended.returnType ? undefined : C_LIKE_FLOW.leave(ended, at, subject);
    const isInLabelledBlock = [...ancestors(at)].some(
      (above) => above.kind === 'label' && contains(ended, above),
    );
    return isInLabelledBlock ? undefined : 'continue';
  },
  returnsTail: (fn) => fn.returnType !== undefined || fn.form === 'closure',
  returnsAsItAssigns: (declared, returned) =>
    returned !== undefined && !/\b(?:impl|dyn)\b/.test(returned) && (declared ?? returned) === returned,
  isFiller: ({ syntax }) => syntax === 'empty_statement' || syntax === 'unit_expression',
  opposite,
  standsAlone,
  patternGuard,
  objectToLift,
  objectToBranch: (branch) =>
    [branch, ...statementsAfter(branch).slice(0, 2)].some(hasAttribute)
      ? 'An attribute decides whether this code is compiled.'
      : undefined,
  cases: {
    bindAlike,
    canShare: ({ start, labels }, { outline }) => labels[0]?.start === start && outline.text[start] !== '|',
    constantOf: (label) =>
      literalConstant(label) ??
      /^(?:\w+::)*(\p{Lu}\w*\p{Ll}\w*)(?:\((?:_|\.\.)\)| \{ \.\. \})?$/u.exec(label)?.[1],
  },
};
