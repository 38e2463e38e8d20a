import type { Language } from '../../src/engine/language';
import { swiftGrammar } from './grammar';

export const wasm = new URL(
  '../../node_modules/tree-sitter-wasms/out/tree-sitter-swift.wasm',
  import.meta.url,
);

export const language: Language = {
  id: 'swift',
  grammar: swiftGrammar,
  scoping: { redeclaringShadows: false, membersInScope: true, overloads: true, folderIsPackage: false },
  lineComment: '//',
  suppression:
    /\b(?:swiftlint:disable(?::\w+)?(?: +\w+)*|swift-format-ignore|NOSONAR)(?: +- +(?<reason>.+))?/,
  isUnsafe: (node) => node.kind === 'call' && /^(?:with)?[uU]nsafe\p{Lu}/u.test(node.name),
  validation: ['swift build', 'swiftlint', 'swift test'],
};
