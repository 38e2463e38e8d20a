import type { Language } from '../../src/engine/language/language';
import { COMMON_SPELLINGS } from '../shared/spellings';
import { swiftDesign } from './design';
import { errors } from './errors';
import { swiftExtraction } from './extraction';
import { swiftFlow } from './flow';
import { swiftGrammar } from './grammar';
import { swiftPrinter } from './printer';

export const wasm = new URL(
  '../../node_modules/tree-sitter-wasms/out/tree-sitter-swift.wasm',
  import.meta.url,
);

export const language: Language = {
  id: 'swift',
  printer: swiftPrinter,
  types: {
    isStatic: true,
    kinds: {
      boolean: /^Bool$/,
      integer: /^U?Int(?:8|16|32|64)?$/,
      number: /^(?:Double|Float)$/,
      string: /^String$/,
    },
  },
  grammar: swiftGrammar,
  scoping: { redeclaringShadows: false, membersInScope: true, overloads: true, folderIsPackage: false },
  lineComment: '//',
  spellings: { ...COMMON_SPELLINGS, program: /^@main\b/m, constructorName: 'init' },
  suppression:
    /\b(?:swiftlint:disable(?::\w+)?(?: +\w+)*|swift-format-ignore|NOSONAR)(?: +- +(?<reason>.+))?/,
  isUnsafe: (node) => node.kind === 'call' && /^(?:with)?[uU]nsafe\p{Lu}/u.test(node.name),
  errors,
  design: swiftDesign,
  extraction: swiftExtraction,
  flow: swiftFlow,
  validation: ['swift build', 'swiftlint', 'swift test'],
};
