import { bare } from '../../src/engine/outline/walk';
import { hasFeature } from '../../src/engine/semantics/dialect';
import type { NamingFacet } from '../../src/engine/techniques/naming';
import { upperSnakeCase } from '../../src/engine/text/names';
import { terminatorOf } from './dialect';

export const javascriptNaming: NamingFacet = {
  constants: {
    home: 'function',
    spell: upperSnakeCase,
    canReplace({ parent }, { text }) {
      // Bundlers read module names, and TypeScript narrows on `typeof`, only where the literal itself stands.
      if (parent?.kind === 'call')
        return parent.name !== 'require' && !text.startsWith('import', parent.start);
      return !parent?.children.map(bare).some((side) => side.kind === 'unary' && side.operator === 'typeof');
    },
    declare(name, value, _uses, { file, fn }) {
      const keyword = hasFeature(file, 'block-scoped-variables') ? 'const' : 'var';
      const runsOn = /^[([`+*/-]/.test(file.text.charAt(fn.body.statements[0]?.start ?? 0));
      return `${keyword} ${name} = ${value}${runsOn ? ';' : terminatorOf(file)}`;
    },
  },
};
