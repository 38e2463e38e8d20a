import type { Language } from '../../src/engine/language/language';
import { anyOf } from '../../src/engine/text/names';
import { COMMON_SPELLINGS } from '../shared/spellings';
import { rubyDesign } from './design';
import { rubyEffects } from './effects';
import { errors } from './errors';
import { rubyExtraction } from './extraction';
import { rubyFlow } from './flow';
import { rubyGrammar } from './grammar';
import { rubyPrinter } from './printer';
import { rubyTypes } from './types';

export const wasm = new URL('../../node_modules/tree-sitter-ruby/tree-sitter-ruby.wasm', import.meta.url);

export const language: Language = {
  id: 'ruby',
  printer: rubyPrinter,
  types: rubyTypes,
  grammar: rubyGrammar,
  scoping: { redeclaringShadows: false, membersInScope: true, overloads: false, folderIsPackage: false },
  lineComment: '#',
  spellings: {
    ...COMMON_SPELLINGS,
    script:
      /^if (?:__FILE__ == \$(?:0|PROGRAM_NAME)|\$(?:0|PROGRAM_NAME) == __FILE__)|^#!|\b(?:ARGV|OptionParser)\b/m,
    commandLine: /\b(?:ARGV|at_exit)\b/,
    specialMethod: /^[^\w(]/,
    constructorName: 'initialize',
    loadsModule: /^require$/,
  },
  suppression:
    /#\s*(?:(?:rubocop|standard)\s*:\s*(?:disable|todo)\s+[\w/]+(?:,\s*[\w/]+)*|:reek:\w+|NOSONAR)(?:\s*--\s*(?<reason>.+))?/,
  errors,
  design: rubyDesign,
  effects: rubyEffects,
  names: {
    reserved:
      anyOf(`alias and begin break case class def do else elsif end ensure false for if in module next nil not
    or redo rescue retry return self super then true undef unless until when while yield clone display dup format
    freeze hash initialize inspect load loop method open print puts raise require select send sleep system test`),
  },
  extraction: rubyExtraction,
  flow: rubyFlow,
  logic: { hasMutableText: true },
  validation: ['ruby -wc', 'rubocop', 'your tests'],
};
