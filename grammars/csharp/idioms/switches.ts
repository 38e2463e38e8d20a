import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { fallingSwitch, hasPlainLabels } from '../../shared/idioms/switches';
import { enumOf, writtenTypeOf } from '../../shared/idioms/tables';

export const switchIdiom: SwitchIdiom = {
  takes: ['break'],
  write(parts, subject) {
    const { key, labels } = parts.tests;
    const isEnum = labels.every((label) => enumOf(subject, label) === (writtenTypeOf(subject, key) ?? ''));
    const fits = isEnum || hasPlainLabels(parts, subject, /^(?:int|long|char|string)$/);
    return fits ? { code: fallingSwitch(parts, subject) } : undefined;
  },
};
