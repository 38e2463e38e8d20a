import type { Language } from '../../src/engine/language/language';
import { anyOf } from '../../src/engine/text/names';
import { COMMON_SPELLINGS } from '../shared/spellings';
import { swiftDesign } from './design';
import { swiftEffects } from './effects';
import { errors } from './errors';
import { swiftExtraction } from './extraction';
import { swiftFlow } from './flow';
import { swiftGrammar } from './grammar';
import { swiftPrinter } from './printer';
import { swiftTypes } from './types';

export const wasm = new URL(
  '../../node_modules/tree-sitter-wasms/out/tree-sitter-swift.wasm',
  import.meta.url,
);

export const language: Language = {
  id: 'swift',
  printer: swiftPrinter,
  types: swiftTypes,
  grammar: swiftGrammar,
  scoping: { redeclaringShadows: false, membersInScope: true, overloads: true, folderIsPackage: false },
  lineComment: '//',
  spellings: { ...COMMON_SPELLINGS, program: /^@main\b/m, constructorName: 'init' },
  suppression:
    /\b(?:swiftlint:disable(?::\w+)?(?: +\w+)*|swift-format-ignore|NOSONAR)(?: +- +(?<reason>.+))?/,
  isUnsafe: (node) => node.kind === 'call' && /^(?:with)?[uU]nsafe\p{Lu}/u.test(node.name),
  errors,
  design: swiftDesign,
  effects: swiftEffects,
  names: {
    reserved:
      anyOf(`as break case catch class continue default defer deinit do else enum extension false for func guard
    if import in init inout internal is let nil operator private protocol public repeat return self static struct
    subscript super switch throw throws true try var where while description hash print`),
  },
  extraction: swiftExtraction,
  flow: swiftFlow,
  validation: ['swift build', 'swiftlint', 'swift test'],
};
