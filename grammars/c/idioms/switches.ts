import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { someNode } from '../../../src/engine/outline/walk';
import { kindOfLabels } from '../../../src/engine/semantics/keys';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { fallingSwitch } from '../../shared/idioms/switches';
import { macroIn } from '../macros';

export const switchIdiom: SwitchIdiom = {
  takes: ['break'],
  write(parts, subject) {
    const { key, labels, statements } = parts.tests;
    const isWhole = /^(?:integer|character)$/.test(semanticsOf(subject).provedKindOf(key) ?? '');
    const kind = kindOfLabels(labels, subject);
    // A macro may hide a `break`.
    const usesMacro = statements.some((one) => someNode(one, (node) => macroIn(node, subject) !== undefined));
    const fits = isWhole && kind && kind !== 'string' && labels.every((label) => label.kind === 'literal');
    return fits && !usesMacro ? { code: fallingSwitch(parts, subject) } : undefined;
  },
};
