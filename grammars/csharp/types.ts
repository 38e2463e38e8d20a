import type { TypeRules } from '../../src/engine/language/types';
import { bareCodeBefore } from '../../src/engine/semantics/code-view';
import { DECIMAL, SMALL_INTEGER, tableOf, usualLiterals } from '../shared/typing';

export const csharpTypes: TypeRules = {
  isStatic: true,
  promotesCharacters: true,
  kinds: {
    boolean: /^bool$/,
    count: /^(?:uint|ulong|ushort|byte)$/,
    integer: /^(?:int|long|short|sbyte)$/,
    number: /^(?:double|float|decimal)$/,
    string: /^[sS]tring$/,
    character: /^char$/,
    list: /^(.+)\[,*\]$|^I?(?:ReadOnly)?(?:List|Collection|Queue|Stack|Span)<(.+)>$/,
    set: /^(?:Hash|I)Set<(.+)>$/,
    map: /^I?(?:ReadOnly)?Dictionary<.+>$/,
  },
  literals: [
    ...usualLiterals('string', 'char', 'bool'),
    [SMALL_INTEGER, 'int'],
    [/^\d+L$/, 'long'],
    [/^[\d.]+f$/i, 'float'],
    [/^[\d.]+m$/i, 'decimal'],
    [DECIMAL, 'double'],
  ],
  results: tableOf('count: string.Length list.Length list.Count set.Count map.Count'),
  // On a `bool?`, `!` gives another.
  mayMislead: ({ kind }) => kind === 'not',
  mayLend: ({ start }, outline) => /\b(?:ref|out)$/.test(bareCodeBefore(outline, start)),
};
