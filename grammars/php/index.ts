import type { Language } from '../../src/engine/language/language';
import { anyOf } from '../../src/engine/text/names';
import { COMMON_SPELLINGS } from '../shared/spellings';
import { phpDesign } from './design';
import { phpEffects } from './effects';
import { phpErrors } from './errors';
import { phpExtraction } from './extraction';
import { phpFlow } from './flow';
import { phpGrammar } from './grammar';
import { phpPrinter } from './printer';
import { phpTypes } from './types';

export const wasm = new URL('../../node_modules/tree-sitter-php/tree-sitter-php_only.wasm', import.meta.url);

export const language: Language = {
  id: 'php',
  printer: phpPrinter,
  types: phpTypes,
  grammar: phpGrammar,
  flow: phpFlow,
  logic: { ordersAnything: true, looseEquality: 'anything' },
  errors: phpErrors,
  design: phpDesign,
  effects: phpEffects,
  names: {
    reserved:
      anyOf(`array break case class clone continue default die do echo else empty exit for foreach function if
    include isset list match new print require return static switch throw try unset use while count sort \\$this`),
  },
  extraction: phpExtraction,
  scoping: { redeclaringShadows: false, membersInScope: false, overloads: false, folderIsPackage: false },
  lineComment: '//',
  spellings: {
    ...COMMON_SPELLINGS,
    script: /\$(?:argv|_GET|_POST|_REQUEST)\b/,
    ownFolder: /\b__(?:DIR|FILE)__\b/,
    folderFramework: /^Illuminate\b/,
    specialMethod: /^__/,
    constructorName: '__construct',
    readsVariables: /^(?:eval|compact|get_defined_vars)$/,
    makesValue: /^array$/,
  },
  suppression:
    /(?:@SuppressWarnings|@phpstan-ignore|@psalm-suppress|@noinspection|phpcs:(?:ignore|disable)|@codingStandardsIgnore|\bNOSONAR)(?:.* -- (?<reason>[^*\n]+))?/,
  isTest: (node) => node.kind === 'type' && node.bases.some((base) => base.endsWith('TestCase')),
  validation: ['php -l', 'phpstan analyse (or psalm)', 'phpunit'],
};
