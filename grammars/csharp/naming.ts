import type { NamingFacet } from '../../src/engine/language/naming';
import { textOf } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { enclosing } from '../../src/engine/outline/walk';
import { pascalCase } from '../../src/engine/text/names';

const TYPES: [RegExp, string][] = [
  [/^"/, 'string'],
  [/^(?:\d{1,9}|0x[\da-f]{1,7})$/i, 'int'],
  [/^\d+L$/, 'long'],
  [/^[\d.]+f$/i, 'float'],
  [/^[\d.]+m$/i, 'decimal'],
  [/^\d*\.\d+$/, 'double'],
];

const typeOf = (value: string): string | undefined => TYPES.find(([form]) => form.test(value))?.[1];

export const csharpNaming: NamingFacet = {
  constants: {
    home: 'function',
    spell: pascalCase,
    canReplace(literal, outline) {
      const body = enclosing(literal, 'function')?.body ?? literal;
      return (
        typeOf(textOf(outline, literal)) !== undefined &&
        !tokensIn(outline, body).some(({ hidden }) => hidden)
      );
    },
    // A `const` narrows and interns as the literal did.
    declare: (name, value) => `const ${typeOf(value)} ${name} = ${value};`,
  },
};
