import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { writtenTypeOf } from '../../shared/idioms/tables';

import { switchIdiom as javascriptSwitch } from '../../javascript/idioms/switches';

export const switchIdiom: SwitchIdiom = {
  takes: ['break'],
  // `includes` narrows nothing, and a case does.
  write: (parts, subject) =>
    parts.tests.operators.includes('includes') && writtenTypeOf(subject, parts.tests.key) !== 'string'
      ? undefined
      : javascriptSwitch.write(parts, subject),
};
