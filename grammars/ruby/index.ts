import type { Language } from '../../src/engine/language';
import { rubyGrammar } from './grammar';

export const wasm = new URL('../../node_modules/tree-sitter-ruby/tree-sitter-ruby.wasm', import.meta.url);

export const language: Language = {
  id: 'ruby',
  grammar: rubyGrammar,
  scoping: { redeclaringShadows: false, membersInScope: true, overloads: false, folderIsPackage: false },
  lineComment: '#',
  suppression:
    /#\s*(?:(?:rubocop|standard)\s*:\s*(?:disable|todo)\s+[\w/]+(?:,\s*[\w/]+)*|:reek:\w+|NOSONAR)(?:\s*--\s*(?<reason>.+))?/,
  validation: ['ruby -wc', 'rubocop', 'your tests'],
};
