import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { fallingSwitch } from '../../shared/idioms/switches';
import { assumingStrict } from './tables';

export const switchIdiom: SwitchIdiom = {
  takes: ['break'],
  write(parts, subject) {
    const assumes = assumingStrict(parts.tests, subject);
    return assumes && { code: fallingSwitch(parts, subject), assumes };
  },
};
