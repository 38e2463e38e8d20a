import type { NamingFacet } from '../../src/engine/techniques/naming';
import { upperSnakeCase } from '../../src/engine/text/names';

export const pythonNaming: NamingFacet = {
  constants: {
    home: 'module',
    // The underscore keeps it out of `import *`.
    spell: (words) => `_${upperSnakeCase(words)}`,
    // Message catalogues are collected from literals.
    canReplace: ({ parent }) => parent?.kind !== 'call' || !/^(_|n?gettext)$/.test(parent.name),
    declare: (name, value) => `${name} = ${value}`,
  },
};
