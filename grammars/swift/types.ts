import type { TypeRules } from '../../src/engine/language/types';
import { callOn } from '../../src/engine/semantics/call-paths';
import { DECIMAL, SMALL_INTEGER, usualLiterals } from '../shared/typing';

export const swiftTypes: TypeRules = {
  isStatic: true,
  kinds: {
    boolean: /^Bool$/,
    integer: /^U?Int(?:8|16|32|64)?$/,
    number: /^(?:Double|Float)$/,
    string: /^String$/,
    list: /^\[([^:]+)\]$/,
    set: /^Set<(.+)>$/,
  },
  literals: [...usualLiterals('String', 'Character', 'Bool'), [SMALL_INTEGER, 'Int'], [DECIMAL, 'Double']],
  // A method may be `mutating`.
  mayLend: (use) => callOn(use) !== undefined,
};
