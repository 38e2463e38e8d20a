import type { NameRules } from '../../src/engine/language/language';
import { wordSet } from '../../src/engine/text/names';

export const pythonNames: NameRules = {
  familiarBases: wordSet(`
    object ABC Generic Protocol NamedTuple dict list set tuple str int
    BaseException Exception ValueError TypeError KeyError RuntimeError OSError`),
  isClassPrivate: (name) => name.startsWith('__'),
};
