import type { Language } from '../../src/engine/language/language';
import { language as c } from '../c';
import { cConstants } from '../c/naming';
import { cppDesign } from './design';
import { cppEffects } from './effects';
import { cppErrors } from './errors';
import { cppExtraction } from './extraction';
import { cppFlow } from './flow';
import { cppGrammar } from './grammar';
import { cppPrinter } from './printer';
import { cppTypes } from './types';

export const wasm = new URL('../../node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm', import.meta.url);

export const language: Language = {
  ...c,
  id: 'cpp',
  printer: cppPrinter,
  types: cppTypes,
  grammar: cppGrammar,
  flow: cppFlow,
  // An enumerator would pick other overloads than an `int` does.
  naming: { constants: cConstants },
  errors: cppErrors,
  design: cppDesign,
  effects: cppEffects,
  extraction: cppExtraction,
  spellings: { ...c.spellings, specialMethod: /^(?:operator\W|~)/ },
  scoping: { ...c.scoping, membersInScope: true, overloads: true },
};
