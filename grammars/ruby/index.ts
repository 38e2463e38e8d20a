import type { Language } from '../../src/engine/language/language';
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
  suppression:
    /#\s*(?:(?:rubocop|standard)\s*:\s*(?:disable|todo)\s+[\w/]+(?:,\s*[\w/]+)*|:reek:\w+|NOSONAR)(?:\s*--\s*(?<reason>.+))?/,
  errors,
  design: rubyDesign,
  extraction: rubyExtraction,
  flow: rubyFlow,
  validation: ['ruby -wc', 'rubocop', 'your tests'],
};
