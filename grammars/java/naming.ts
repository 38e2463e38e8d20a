import type { NamingFacet } from '../../src/engine/language/naming';
import { upperSnakeCase } from '../../src/engine/text/names';

function typeOf(value: string): string {
  if (value.startsWith('"')) return 'String';
  if (/l$/i.test(value)) return 'long';
  if (/^0x/i.test(value) && !/p/i.test(value)) return 'int';
  if (/f$/i.test(value)) return 'float';
  return /[.edp]/i.test(value) ? 'double' : 'int';
}

export const javaNaming: NamingFacet = {
  constants: {
    home: 'function',
    spell: upperSnakeCase,
    canReplace: () => true,
    // Being final makes it a constant expression, which narrows and interns as the literal did.
    declare: (name, value) => `final ${typeOf(value)} ${name} = ${value};`,
  },
};
