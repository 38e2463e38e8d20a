import type { Language } from '../../src/engine/language/language';
import { COMMON_SPELLINGS, directives } from '../shared/spellings';
import { javascriptDesign } from './design';
import { javascriptDialect } from './dialect';
import { javascriptEffects } from './effects';
import { errors } from './errors';
import { javascriptExtraction } from './extraction';
import { javascriptFlow } from './flow';
import { javascriptGrammar } from './grammar';
import { javascriptNames } from './names';
import { javascriptNaming } from './naming';
import { javascriptPrinter } from './printer';
import { javascriptTypes } from './types';

export const wasm = new URL(
  '../../node_modules/tree-sitter-javascript/tree-sitter-javascript.wasm',
  import.meta.url,
);

export const language: Language = {
  id: 'javascript',
  printer: javascriptPrinter,
  types: javascriptTypes,
  grammar: javascriptGrammar,
  names: javascriptNames,
  dialect: javascriptDialect,
  naming: javascriptNaming,
  extraction: javascriptExtraction,
  design: javascriptDesign,
  effects: javascriptEffects,
  scoping: { redeclaringShadows: false, membersInScope: false, overloads: false, folderIsPackage: false },
  errors,
  lineComment: '//',
  spellings: {
    ...COMMON_SPELLINGS,
    mayGiveNaN: /^(?:Number|parseFloat|parseInt)$/,
    script: /^#!|\brequire\.main\s*===|\bimport\.meta\.main\b|\bprocess\.argv\b|\.listen\(/,
    ownFolder: /\b(?:__dirname|import\.meta)\b/,
    exports: /\bmodule\.exports\b|^\(?exports\b/,
    folderFramework: /^@(?:loopback|adonisjs|ember)\b/,
    directive: directives('eslint', 'biome', 'ts-', '(?:istanbul|c8|v8) ignore'),
    specialMethod: /^\[/,
    constructorName: 'constructor',
    loadsModule: /^(?:require|__import\w+)$/,
  },
  suppression:
    /\b(?:eslint-disable|biome-ignore|oxlint-disable|tslint:disable|NOSONAR)(?:.*?(?:\s--|:)\s+(?<reason>.+?)\s*(?:\*\/)?$)?/s,
  flow: javascriptFlow,
  logic: { ordersAnything: true, looseEquality: 'numerals' },
  running: async () => (await import('./running')).running,
  validation: ['eslint', 'your tests'],
};
