import type { NamingFacet } from '../../src/engine/language/naming';
import { moduleItemAround } from '../../src/engine/rewrite/placement';
import { isPastedMethod } from './home';
import { objectToNewName } from './reflection';

export const pythonNaming: NamingFacet = {
  constants: {
    home: 'module',
    // Message catalogues are collected from literals, and above a pasted method is the body of its class.
    canReplace: ({ parent }, _outline, subject) =>
      (parent?.kind !== 'call' || !/^(_|n?gettext)$/.test(parent.name)) &&
      !isPastedMethod(subject, moduleItemAround(subject.fn)) &&
      !objectToNewName(subject),
  },
};
