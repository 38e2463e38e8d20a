import type { Language } from '../../src/engine/language/language';
import { COMMON_SPELLINGS } from '../shared/spellings';
import { rubyDesign } from './design';
import { errors } from './errors';
import { rubyExtraction } from './extraction';
import { rubyFlow } from './flow';
import { rubyGrammar } from './grammar';
import { rubyPrinter } from './printer';

export const wasm = new URL('../../node_modules/tree-sitter-ruby/tree-sitter-ruby.wasm', import.meta.url);

export const language: Language = {
  id: 'ruby',
  printer: rubyPrinter,
  types: { isStatic: false, kinds: {} },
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
  extraction: rubyExtraction,
  flow: rubyFlow,
  validation: ['ruby -wc', 'rubocop', 'your tests'],
};
