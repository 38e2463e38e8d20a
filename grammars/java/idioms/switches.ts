import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { bare, enclosing } from '../../../src/engine/outline/walk';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { printed } from '../../../src/engine/rewrite/code';
import { declarationOf } from '../../../src/engine/semantics/declarations';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { sole } from '../../../src/engine/text/collections';
import { fallingSwitch, headed, oneLinerOf } from '../../shared/idioms/switches';
import { enumOf } from '../../shared/idioms/tables';
import { keyTypeOf } from './tables';

import type { NewCase, NewSwitch } from '../../../src/engine/language/idioms/switches';

function headOf(subject: Subject, { labels }: NewCase): Code {
  // A case names a constant of an enum without its type.
  const names = labels.map((label) => (label.kind === 'member' ? label.name : builderFor(subject).of(label)));
  return labels.length ? printed`case ${names} ->` : printed`default ->`;
}

/** `return switch …`, where each case only gives a value to one and the same use, or throws. */
function asExpression({ key, cases }: NewSwitch, subject: Subject): Code | undefined {
  const uses = new Set<string>();
  const lines = cases.flatMap((one) => {
    const statement = oneLinerOf(one);
    const step = statement && bare(statement);
    if (step?.kind === 'exit' && step.form === 'throw') return printed`${headOf(subject, one)} ${one.body}`;
    const isReturn =
      step?.kind === 'exit' && step.form === 'return' && enclosing(step, 'function')?.returnType;
    const isSetting =
      step?.kind === 'assignment' && step.operator === '=' && step.targets[0]?.kind === 'name';
    const value = isReturn || isSetting ? sole(step.values) : undefined;
    if (!step || !value) return [];
    uses.add(textOf(subject.outline, { start: step.start, end: value.start }).trim());
    return printed`${headOf(subject, one)} ${builderFor(subject).of(value)};`;
  });
  const use = sole([...uses]);
  const isWhole = use && lines.length === cases.length && !cases.at(-1)?.labels.length;
  return isWhole ? printed`${headed(subject, printed`${use} switch (${key})`, lines)};` : undefined;
}

function withArrows(parts: NewSwitch, subject: Subject): Code {
  const lines = parts.cases.map((one) => {
    const only = oneLinerOf(one);
    const isBare = only && (only.kind !== 'exit' || only.form === 'throw');
    return isBare
      ? printed`${headOf(subject, one)} ${one.body}`
      : headed(subject, headOf(subject, one), one.body);
  });
  return asExpression(parts, subject) ?? headed(subject, printed`switch (${parts.key})`, lines);
}

export const switchIdiom: SwitchIdiom = {
  takes: ['break'],
  write(parts, subject) {
    const { labels } = parts.tests;
    const hasArrows = semanticsOf(subject).hasFeature('arrow-switch');
    const isConstant = (label: Node): boolean => {
      if (label.kind === 'member') return hasArrows && enumOf(subject, label) !== undefined;
      const declaration = label.kind === 'name' ? declarationOf(subject, label) : undefined;
      return (
        label.kind !== 'name' ||
        (declaration?.kind === 'binding' && sole(declaration.values)?.kind === 'literal')
      );
    };
    const keys = labels.every(isConstant) ? keyTypeOf(parts.tests, subject) : undefined;
    return keys && { code: (hasArrows ? withArrows : fallingSwitch)(parts, subject), assumes: keys.assumes };
  },
};
