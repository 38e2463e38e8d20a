import type { Language } from '../../src/engine/language/language';
import { anyOf } from '../../src/engine/text/names';
import { JVM_SPELLINGS } from '../shared/spellings';
import { kotlinDesign } from './design';
import { kotlinEffects } from './effects';
import { errors } from './errors';
import { kotlinExtraction } from './extraction';
import { kotlinFlow } from './flow';
import { kotlinGrammar } from './grammar';
import { kotlinPrinter } from './printer';
import { kotlinTypes } from './types';

export const wasm = new URL(
  '../../node_modules/@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
  import.meta.url,
);

export const language: Language = {
  id: 'kotlin',
  printer: kotlinPrinter,
  types: kotlinTypes,
  grammar: kotlinGrammar,
  scoping: { redeclaringShadows: false, membersInScope: true, overloads: true, folderIsPackage: false },
  lineComment: '//',
  spellings: { ...JVM_SPELLINGS, program: /^(?:suspend )?fun main\(/m },
  suppression: /@(?:file:)?Suppress(?:Warnings|Lint)?\b|\bktlint-disable\b|\bnoinspection\b|\bNOSONAR\b/,
  isTest: (node, { text }) =>
    node.kind === 'function' &&
    node.annotations.some(({ start, end }) => /^@(?:Parameterized)?Test\b/.test(text.slice(start, end))),
  errors,
  design: kotlinDesign,
  effects: kotlinEffects,
  names: {
    reserved:
      anyOf(`as break class continue do else false for fun if in interface is null object package return super
    this throw true try typealias val var when while it also apply let run with check require error copy equals
    hashCode toString`),
  },
  extraction: kotlinExtraction,
  flow: kotlinFlow,
  logic: { keepsStatements: true, narrows: true },
  validation: ['gradle check'],
};
