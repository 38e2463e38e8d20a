import { languageOf } from '../../src/engine/language/language';
import type { NamingFacet } from '../../src/engine/language/naming';
import { bare } from '../../src/engine/outline/walk';
import { hasFeature } from '../../src/engine/semantics/dialect';
import { upperSnakeCase } from '../../src/engine/text/names';
import { terminatorOf } from './dialect';
import { sealBetween } from './sealed';

export const javascriptNaming: NamingFacet = {
  constants: {
    home: 'function',
    spell: upperSnakeCase,
    canReplace(literal, outline, { fn, file }) {
      const { parent } = literal;
      if (sealBetween(literal, fn.body.statements[0] ?? fn.body, outline, file)) return false;
      // Bundlers read module names, and TypeScript narrows on `typeof`, only where the literal itself stands.
      if (parent?.kind === 'call')
        return parent.name !== 'require' && !outline.text.startsWith('import', parent.start);
      return !parent?.children.map(bare).some((side) => side.kind === 'unary' && side.operator === 'typeof');
    },
    declare(name, value, _uses, { file }) {
      // In TypeScript a `var` would widen the literal's type.
      const keyword =
        languageOf(file).naming?.aliases || hasFeature(file, 'block-scoped-variables') ? 'const' : 'var';
      return `${keyword} ${name} = ${value}${terminatorOf(file)}`;
    },
  },
};
