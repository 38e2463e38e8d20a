import { bare } from '../../src/engine/outline/walk';
import type { Outline } from '../../src/engine/outline/outline';
import type { NamingFacet } from '../../src/engine/techniques/naming';
import { upperSnakeCase } from '../../src/engine/text/names';

/** The file's own way to end a statement. */
export function terminatorOf({ text }: Outline): string {
  return /;\s*$/m.test(text) || !/^\s*(const|let|return) /m.test(text) ? ';' : '';
}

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
      const keyword =
        /\b(const|let|import|class)\s/.test(file.text) || !/\bvar\s/.test(file.text) ? 'const' : 'var';
      const runsOn = /^[([`+*/-]/.test(file.text.charAt(fn.body.statements[0]?.start ?? 0));
      return `${keyword} ${name} = ${value}${runsOn ? ';' : terminatorOf(file)}`;
    },
  },
};
