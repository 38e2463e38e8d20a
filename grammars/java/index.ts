import type { Language } from '../../src/engine/language/language';
import { JVM_SPELLINGS } from '../shared/spellings';
import { javaDesign } from './design';
import { javaDialect } from './dialect';
import { javaEffects } from './effects';
import { errors } from './errors';
import { javaExtraction } from './extraction';
import { javaFlow } from './flow';
import { javaGrammar } from './grammar';
import { javaNames } from './names';
import { javaNaming } from './naming';
import { javaPrinter } from './printer';
import { javaTypes } from './types';

export const wasm = new URL('../../node_modules/tree-sitter-java/tree-sitter-java.wasm', import.meta.url);

export const language: Language = {
  id: 'java',
  printer: javaPrinter,
  types: javaTypes,
  dialect: javaDialect,
  grammar: javaGrammar,
  names: javaNames,
  naming: javaNaming,
  extraction: javaExtraction,
  design: javaDesign,
  effects: javaEffects,
  scoping: { redeclaringShadows: true, membersInScope: true, overloads: true, folderIsPackage: false },
  errors,
  lineComment: '//',
  spellings: JVM_SPELLINGS,
  suppression:
    /@Suppress(?:FB)?Warnings\b(?:.*justification\s*=\s*"(?<reason>[^"]*)")?|\bNOSONAR\b|\bNOPMD\b|CHECKSTYLE[:.]OFF/s,
  flow: javaFlow,
  logic: { rejectsUnreachable: true, hasNoAccessors: true },
  validation: ['mvn verify (or gradle check)'],
};
