import type { Language } from '../../src/engine/language/language';
import { someNode, walk } from '../../src/engine/outline/walk';
import { COMMON_SPELLINGS, directives } from '../shared/spellings';
import { pythonDesign } from './design';
import { pythonEffects } from './effects';
import { errors } from './errors';
import { pythonExtraction } from './extraction';
import { pythonFlow } from './flow';
import { pythonGrammar } from './grammar';
import { pythonLogic } from './logic';
import { pythonNames } from './names';
import { pythonNaming } from './naming';
import { pythonPrinter } from './printer';
import { pythonTypes } from './types';

export const wasm = new URL('../../node_modules/tree-sitter-python/tree-sitter-python.wasm', import.meta.url);

export const language: Language = {
  id: 'python',
  printer: pythonPrinter,
  dialect: { 'match-statement': ({ root }) => someNode(root, ({ kind }) => kind === 'switch', walk) },
  types: pythonTypes,
  grammar: pythonGrammar,
  names: pythonNames,
  naming: pythonNaming,
  extraction: pythonExtraction,
  design: pythonDesign,
  effects: pythonEffects,
  scoping: { redeclaringShadows: false, membersInScope: false, overloads: false, folderIsPackage: false },
  errors,
  lineComment: '#',
  spellings: {
    ...COMMON_SPELLINGS,
    script: /^if __name__ == ['"]|^#!|\bsys\.argv\b|\.parse_args\(/m,
    ownFolder: /\b__file__\b/,
    directive: directives('type:', 'pragma:', 'pyright:', 'fmt:', 'noqa', 'pylint'),
    specialMethod: /^__\w+__$/,
    constructorName: '__init__',
    rootType: 'object',
    sharedState: /(?:Logger|Weak[A-Z]\w+|ContextVar|threading\.local)\b/,
    loadsModule: /^(?:__import__|import_module)$/,
    readsVariables: /^(?:eval|locals|vars)$/,
    makesValue: /^(?:set|list|dict|int|float)$/,
  },
  suppression:
    /#.*?\b(?:noqa\b(?::\s*[A-Z]+\d+(?:[\s,]+[A-Z]+\d+)*)?|pylint:\s*disable(?:-next)?=[\w-]+(?:,\s*[\w-]+)*|NOSONAR)[\s#:-]*(?<reason>.+)?/,
  flow: pythonFlow,
  logic: pythonLogic,
  running: async () => (await import('./running')).running,
  validation: ['ruff check', 'mypy', 'your tests'],
};
