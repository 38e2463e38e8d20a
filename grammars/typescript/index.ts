import type { Language } from '../../src/engine/language/language';
import { language as javascript } from '../javascript';
import { typedErrors } from '../javascript/errors';
import { typescriptDesign } from './design';
import { typescriptExtraction } from './extraction';
import { typescriptFlow } from './flow';
import { typescriptGrammar } from './grammar';
import { typescriptNaming } from './naming';
import { typescriptPrinter } from './printer';
import { typescriptTypes } from './types';

export const wasm = new URL(
  '../../node_modules/tree-sitter-typescript/tree-sitter-typescript.wasm',
  import.meta.url,
);

export const language: Language = {
  ...javascript,
  id: 'typescript',
  printer: typescriptPrinter,
  types: typescriptTypes,
  grammar: typescriptGrammar,
  naming: typescriptNaming,
  extraction: typescriptExtraction,
  design: typescriptDesign,
  errors: typedErrors,
  flow: typescriptFlow,
  logic: { ordersAnything: true, looseEquality: 'numerals', narrows: true },
  validation: ['tsc --noEmit', 'eslint', 'your tests'],
};
