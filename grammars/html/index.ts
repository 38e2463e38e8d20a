// The script blocks of .html, .svelte and .vue files, read in place.
import type { Language } from '../../src/engine/language/language';
import type { Grammar } from '../../src/engine/read/grammar';
import { language as javascript } from '../javascript';
import { language as typescript } from '../typescript';
import { markupIn, scriptsIn, scriptsOnly } from './scripts';

export { wasm } from '../typescript';

const grammar: Grammar = {
  ...typescript.grammar,
  prepare: (text) => typescript.grammar.prepare?.(scriptsOnly(text)) ?? scriptsOnly(text),
  proseIn: ({ text }) => markupIn(text),
  frames: [],
};

function embedded(host: Language): Language {
  const design: Language['design'] = host.design && {
    ...host.design,
    runsOnImport: false,
    isComponent: ({ path }) => /\.(?:vue|svelte)$/.test(path),
  };
  return { ...host, grammar, design, names: { ...host.names, isEmbedded: true } };
}

const typed = embedded(typescript);

export const language: Language = {
  ...embedded(javascript),
  dialectOf: (text) => (scriptsIn(text).some(({ isTypeScript }) => isTypeScript) ? typed : undefined),
};
