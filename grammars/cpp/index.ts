import type { Language } from '../../src/engine/language';
import { language as c } from '../c';
import { cppDesign } from './design';
import { cppErrors } from './errors';
import { cppExtraction } from './extraction';
import { cppFlow } from './flow';
import { cppGrammar } from './grammar';

export const wasm = new URL('../../node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm', import.meta.url);

export const language: Language = {
  ...c,
  id: 'cpp',
  grammar: cppGrammar,
  flow: cppFlow,
  errors: cppErrors,
  design: cppDesign,
  extraction: cppExtraction,
  scoping: { ...c.scoping, membersInScope: true, overloads: true },
};
