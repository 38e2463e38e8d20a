import type { Language } from '../../src/engine/language/language';
import { anyOf } from '../../src/engine/text/names';
import { COMMON_SPELLINGS } from '../shared/spellings';
import { cDesign } from './design';
import { cEffects } from './effects';
import { cErrors } from './errors';
import { cExtraction } from './extraction';
import { cFlow } from './flow';
import { cGrammar } from './grammar';
import { cConstants } from './naming';
import { cPrinter } from './printer';
import { cTypes } from './types';
import { RESERVED } from './words';

export const wasm = new URL('../../node_modules/tree-sitter-c/tree-sitter-c.wasm', import.meta.url);

export const language: Language = {
  id: 'c',
  printer: cPrinter,
  types: cTypes,
  grammar: cGrammar,
  flow: cFlow,
  logic: { keepsStatements: true, mixesSigns: true },
  naming: { constants: cConstants },
  errors: cErrors,
  design: cDesign,
  effects: cEffects,
  names: {
    reserved: anyOf(
      `${RESERVED} main read write open close free exit abort time remove index link printf signal`,
    ),
  },
  extraction: cExtraction,
  scoping: { redeclaringShadows: false, membersInScope: false, overloads: false, folderIsPackage: false },
  lineComment: '//',
  spellings: {
    ...COMMON_SPELLINGS,
    program: /^(?:int\s+|void\s+)?main\s*\(/m,
    successStatus: 'EXIT_SUCCESS',
  },
  suppression:
    /\b(?:NOLINT(?:NEXTLINE|BEGIN)?|NOSONAR|cppcheck-suppress|gsl::suppress|lizard forgives)\b(?:\([^)]*\))?(?:\s*(?::|--?)\s*(?<reason>[^*\n]+))?/,
  isUnsafe: (node, { text }) =>
    node.syntax === 'gnu_asm_expression' ||
    (node.syntax === 'expression_statement' && text.startsWith('__asm', node.start)) ||
    (node.kind === 'call' && /^(?:_|sig|__builtin_)?(?:set|long)jmp$/.test(node.name)),
  isTest: (node) => node.kind === 'function' && /^(?:\w*TEST\w*|SCENARIO)\(/.test(node.name),
  validation: ['make (or cmake --build), with -Wall -Wextra', 'clang-tidy'],
};
