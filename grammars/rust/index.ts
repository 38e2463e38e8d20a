import type { Language } from '../../src/engine/language/language';
import { textOf } from '../../src/engine/outline/outline';
import { annotationsOf } from '../../src/engine/outline/units';
import { ancestors } from '../../src/engine/outline/walk';
import { anyOf } from '../../src/engine/text/names';
import { COMMON_SPELLINGS } from '../shared/spellings';
import { rustDesign } from './design';
import { rustEffects } from './effects';
import { errors } from './errors';
import { rustExtraction } from './extraction';
import { rustFlow } from './flow';
import { rustGrammar } from './grammar';
import { rustNaming } from './naming';
import { rustPrinter } from './printer';
import { borrowParameter } from './techniques/borrow-parameter';
import { dropResult } from './techniques/drop-result';
import { letElse } from './techniques/let-else';
import { questionMark } from './techniques/question-mark';
import { rustTypes } from './types';

export const wasm = new URL('../../node_modules/tree-sitter-rust/tree-sitter-rust.wasm', import.meta.url);

const FORMATS = /^(?:e?print(?:ln)?|write(?:ln)?|format|panic|vec|matches|(?:debug_)?assert_(?:eq|ne))$/;

export const language: Language = {
  id: 'rust',
  printer: rustPrinter,
  types: rustTypes,
  grammar: rustGrammar,
  // A macro may quote its arguments, and a shorthand names a field too.
  names: {
    reserved: anyOf(`
    as async await box break const continue crate dyn else enum extern false fn for if impl in let loop macro match mod
    move mut pub ref return self Self static struct super trait true try type unsafe use where while yield _ drop main
    clone (to|as|into|try|size|clone)_\\w+ write_(str|char|fmt|all) read_(line|exact|to_\\w+) (find|filter|flat)_map for_each
    (skip|take|map)_while (min|max)_by(_key)?`),
    spellingMatters: (name) =>
      name.syntax !== 'identifier' ||
      name.parent?.syntax === 'shorthand_field_initializer' ||
      [...ancestors(name)].some(
        (call) => call.kind === 'call' && call.form === 'macro' && !FORMATS.test(call.name),
      ),
  },
  naming: rustNaming,
  techniques: [questionMark, letElse, dropResult, borrowParameter],
  extraction: rustExtraction,
  design: rustDesign,
  effects: rustEffects,
  scoping: { redeclaringShadows: true, membersInScope: false, overloads: false, folderIsPackage: false },
  errors,
  lineComment: '//',
  spellings: {
    ...COMMON_SPELLINGS,
    program: /^(?:pub )?(?:async )?fn main\(/m,
    fileAnnotation: '#![',
    success: 'Ok',
  },
  suppression: /^#!?\[(?:allow\([^)]*clippy::|expect\()(?:.*reason\s*=\s*"(?<reason>[^"]*)")?/s,
  isUnsafe: (node, outline) =>
    (node.syntax === 'function_modifiers' && /\bunsafe\b/.test(textOf(outline, node))) ||
    (node.kind === 'call' && node.form === 'macro' && node.name === 'asm'),
  isTest: (node, outline) =>
    annotationsOf(outline, node).some((text) => /^#\[(cfg\(test\)|(\w+::)?(test|bench)\b)/.test(text)),
  flow: rustFlow,
  logic: { keepsStatements: true },
  validation: ['cargo check', 'cargo clippy', 'cargo test'],
  asyncCaution: 'If the future is spawned, all that it holds across an await must still be `Send`.',
};
