import type { NamingFacet } from '../../src/engine/language/naming';
import { bare } from '../../src/engine/outline/walk';
import { sealBetween } from './sealed';

export const javascriptNaming: NamingFacet = {
  constants: {
    home: 'function',
    canReplace(literal, outline, { fn, file }) {
      const { parent } = literal;
      if (sealBetween(literal, fn.body.statements[0] ?? fn.body, outline, file)) return false;
      // Bundlers read module names, and TypeScript narrows on `typeof`, only where the literal itself stands.
      if (parent?.kind === 'call')
        return parent.name !== 'require' && !outline.text.startsWith('import', parent.start);
      return !parent?.children.map(bare).some((side) => side.kind === 'unary' && side.operator === 'typeof');
    },
  },
};
