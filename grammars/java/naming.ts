import type { NamingFacet } from '../../src/engine/language/naming';
import { literalType } from '../../src/engine/semantics/typer';
import { upperSnakeCase } from '../../src/engine/text/names';
import { javaTypes } from './types';

export const javaNaming: NamingFacet = {
  constants: {
    home: 'function',
    spell: upperSnakeCase,
    canReplace: () => true,
    // Being final makes it a constant expression, which narrows and interns as the literal did.
    declare: (name, value) => `final ${literalType(javaTypes, value)} ${name} = ${value};`,
  },
};
