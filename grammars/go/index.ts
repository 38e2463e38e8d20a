import type { Language } from '../../src/engine/language/language';
import { anyOf } from '../../src/engine/text/names';
import { COMMON_SPELLINGS, directives } from '../shared/spellings';
import { goDesign } from './design';
import { goEffects } from './effects';
import { errors } from './errors';
import { goExtraction } from './extraction';
import { goFlow } from './flow';
import { goGrammar } from './grammar';
import { goNaming } from './naming';
import { goPrinter } from './printer';
import { dropResult } from './techniques/drop-result';
import { extractCleanup } from './techniques/extract-cleanup';
import { goTypes } from './types';

export const wasm = new URL('../../node_modules/tree-sitter-go/tree-sitter-go.wasm', import.meta.url);

export const language: Language = {
  id: 'go',
  printer: goPrinter,
  types: goTypes,
  grammar: goGrammar,
  // The key of a struct's literal names a field.
  names: {
    reserved: anyOf(`
    break case chan const continue default defer else fallthrough for func go goto if import interface map package
    range return select struct switch type var _ init main any append bool byte cap clear close copy delete error
    false float(32|64) u?int(8|16|32|64|ptr)? complex(64|128)? comparable imag real iota len make max min new nil panic print println recover rune string true`),
    spellingMatters: ({ syntax, parent, start }) =>
      syntax !== 'identifier' || (parent?.syntax === 'keyed_element' && parent.start === start),
  },
  naming: goNaming,
  techniques: [dropResult, extractCleanup],
  extraction: goExtraction,
  design: goDesign,
  effects: goEffects,
  scoping: { redeclaringShadows: false, membersInScope: false, overloads: false, folderIsPackage: true },
  errors,
  lineComment: '//',
  spellings: {
    ...COMMON_SPELLINGS,
    program: /^package main\b/m,
    commandLine: /\bos\.Args\b/,
    directive: directives('go:', 'nolint', 'lint:'),
    sharedState: /(?:Logger|sync\.(?:\w*Mutex|Once|Pool|WaitGroup|Map))\b/,
    constant: /^time\.(?:Millisecond|Second|Minute|Hour)$/,
    makesValue: /^(?:u?int|float)\d*$/,
    setsUp: /[fF]lag.*Var$/,
  },
  suppression:
    /\/\/\s*(?:nolint\b\S*|lint:(?:file-)?ignore\s+\S+|revive:disable\S*|gocyclo:ignore|NOSONAR)[\s/]*(?<reason>.+)?/,
  isUnsafe: (node, { text }) =>
    (node.kind === 'member' || node.syntax === 'qualified_type') && text.startsWith('unsafe.', node.start),
  flow: goFlow,
  logic: { rejectsUnused: true, hasNoAccessors: true },
  validation: ['go build ./...', 'go vet ./...', 'go test -race ./...'],
};
