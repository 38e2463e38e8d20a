import type { Language } from '../../src/engine/language/language';
import { pythonDesign } from './design';
import { errors } from './errors';
import { pythonExtraction } from './extraction';
import { pythonFlow } from './flow';
import { pythonGrammar } from './grammar';
import { pythonNames } from './names';
import { pythonNaming } from './naming';
import { pythonPrinter } from './printer';

export const wasm = new URL('../../node_modules/tree-sitter-python/tree-sitter-python.wasm', import.meta.url);

export const language: Language = {
  id: 'python',
  printer: pythonPrinter,
  types: {
    isStatic: false,
    kinds: {
      boolean: /^bool$/,
      integer: /^int$/,
      number: /^float$/,
      string: /^str$/,
      list: /^[lL]ist\b/,
      set: /^[sS]et\b/,
      map: /^[dD]ict\b/,
    },
  },
  grammar: pythonGrammar,
  names: pythonNames,
  naming: pythonNaming,
  extraction: pythonExtraction,
  design: pythonDesign,
  scoping: { redeclaringShadows: false, membersInScope: false, overloads: false, folderIsPackage: false },
  errors,
  lineComment: '#',
  suppression:
    /#.*?\b(?:noqa\b(?::\s*[A-Z]+\d+(?:[\s,]+[A-Z]+\d+)*)?|pylint:\s*disable(?:-next)?=[\w-]+(?:,\s*[\w-]+)*|NOSONAR)[\s#:-]*(?<reason>.+)?/,
  flow: pythonFlow,
  validation: ['ruff check', 'mypy', 'your tests'],
};
