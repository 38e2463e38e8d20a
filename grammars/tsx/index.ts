import type { Language } from '../../src/engine/language/language';
import { language as typescript } from '../typescript';

export const wasm = new URL(
  '../../node_modules/tree-sitter-typescript/tree-sitter-tsx.wasm',
  import.meta.url,
);

export const language: Language = { ...typescript, id: 'tsx' };
