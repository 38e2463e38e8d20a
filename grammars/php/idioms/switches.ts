import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { textOf } from '../../../src/engine/outline/outline';
import { fallingSwitch } from '../../shared/idioms/switches';
import { comparesWith } from '../../shared/idioms/tables';
import { assumingPlainKeys } from './tables';

export const switchIdiom: SwitchIdiom = {
  takes: ['break', 'continue'],
  write(parts, subject) {
    // A switch compares as `==` does, and counts as a level for `break 2`.
    const assumes = comparesWith(parts.tests, /^==$/) ? [] : assumingPlainKeys(parts.tests, subject);
    const countsLevels = parts.tests.statements.some((one) =>
      /\b(?:break|continue)\s*\d/.test(textOf(subject.outline, one)),
    );
    return assumes && !countsLevels ? { code: fallingSwitch(parts, subject), assumes } : undefined;
  },
};
