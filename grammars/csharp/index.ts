import type { Language } from '../../src/engine/language/language';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { annotationsOf } from '../../src/engine/outline/units';
import { anyOf } from '../../src/engine/text/names';
import { COMMON_SPELLINGS } from '../shared/spellings';
import { csharpDesign } from './design';
import { csharpDialect } from './dialect';
import { csharpEffects } from './effects';
import { csharpErrors } from './errors';
import { csharpExtraction } from './extraction';
import { csharpFlow } from './flow';
import { csharpGrammar } from './grammar';
import { csharpNaming } from './naming';
import { csharpPrinter } from './printer';
import { csharpTypes } from './types';

export const wasm = new URL(
  '../../node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm',
  import.meta.url,
);

function isUnsafe(node: Node, outline: Outline): boolean {
  if (node.kind !== 'function') return node.syntax === 'pointer_type';
  const heading = tokensIn(outline, { start: node.start, end: node.nameStart });
  return heading.some((token) => textOf(outline, token) === 'unsafe');
}

export const language: Language = {
  id: 'csharp',
  printer: csharpPrinter,
  types: csharpTypes,
  grammar: csharpGrammar,
  dialect: csharpDialect,
  flow: csharpFlow,
  logic: { ordersAnything: true },
  naming: csharpNaming,
  errors: csharpErrors,
  design: csharpDesign,
  effects: csharpEffects,
  names: {
    reserved: anyOf(`
    as base bool break byte case catch char checked class const continue decimal default delegate do double else enum
    event fixed float for foreach goto if in int interface internal is lock long namespace new null object operator out
    params ref return short string struct switch this throw try using value var void while
    Equals GetHashCode GetType ToString Finalize Dispose Main`),
  },
  extraction: csharpExtraction,
  scoping: { redeclaringShadows: true, membersInScope: true, overloads: true, folderIsPackage: false },
  lineComment: '//',
  spellings: {
    ...COMMON_SPELLINGS,
    program: /\bstatic (?:async )?[\w<>]+ Main\(/,
    specialMethod: /^(?:operator\W|~)/,
    httpStatus: /(?:\bStatus|^return (?:Results\.)?)$/,
  },
  suppression:
    /SuppressMessage\b(?:.*Justification\s*=\s*"(?<reason>[^"]*)")?|#pragma warning disable|ReSharper disable|\bNOSONAR\b/s,
  isUnsafe,
  isTest: (node, outline) =>
    annotationsOf(outline, node).some((text) =>
      /^\[(?:Fact|Theory|Test(?:Case|Method|Class|Fixture)?)\b/.test(text),
    ),
  validation: ['dotnet build', 'dotnet test'],
};
