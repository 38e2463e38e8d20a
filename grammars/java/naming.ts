import type { NamingFacet } from '../../src/engine/language/naming';
import { textOf } from '../../src/engine/outline/outline';
import { literalType } from '../../src/engine/semantics/typer';
import { javaTypes } from './types';

export const javaNaming: NamingFacet = {
  constants: {
    home: 'function',
    canReplace: () => true,
    typeOf: ([use], { outline }) => use && literalType(javaTypes, textOf(outline, use)),
  },
};
