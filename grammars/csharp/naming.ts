import type { NamingFacet } from '../../src/engine/language/naming';
import { textOf } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { enclosing } from '../../src/engine/outline/walk';
import { literalType } from '../../src/engine/semantics/typer';
import { csharpTypes } from './types';

export const csharpNaming: NamingFacet = {
  constants: {
    home: 'function',
    canReplace(literal, outline) {
      const body = enclosing(literal, 'function')?.body ?? literal;
      return (
        literalType(csharpTypes, textOf(outline, literal)) !== undefined &&
        !tokensIn(outline, body).some(({ hidden }) => hidden)
      );
    },
    typeOf: ([use], { outline }) => use && literalType(csharpTypes, textOf(outline, use)),
  },
};
