import type { NameRules } from '../../src/engine/language/language';
import { anyOf, wordSet } from '../../src/engine/text/names';

export const pythonNames: NameRules = {
  reserved: anyOf(`
    False None True and as assert async await break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield __\\w*__ _ abs all any
    bool dict filter float format id input int iter len list map max min next object open print range set
    sorted str sum super tuple type zip _make _replace _asdict _fields`),
  familiarBases: wordSet(`
    object ABC Generic Protocol NamedTuple dict list set tuple str int
    BaseException Exception ValueError TypeError KeyError RuntimeError OSError`),
  isClassPrivate: (name) => name.startsWith('__'),
};
