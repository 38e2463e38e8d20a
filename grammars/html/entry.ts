import type { LanguageEntry } from '../entry';

export const svelte: LanguageEntry = {
  id: 'svelte',
  name: 'Svelte',
  extensions: ['svelte'],
  signs: [],
  document:
    /^\s*<(?!\?|!doctype|html)(?=[^]*<\/script>)[^]*(?:\{#(?:if|each|await|snippet) |\$(?:state|props|derived)\(|\bexport let |\son:\w+=\{)/i,
};

export const vue: LanguageEntry = {
  id: 'vue',
  name: 'Vue',
  extensions: ['vue'],
  signs: [],
  document: /^\s*(?=<(?:template|script|style|!--))(?:[^]*\n)?(?:<template[\s>]|<script[^>\n]*\ssetup\b)/,
};

export const html: LanguageEntry = {
  id: 'html',
  name: 'HTML',
  extensions: ['html', 'htm', 'xhtml'],
  signs: [],
  document: /^(?![^]*<\?php)\s*<(?:!doctype html|html\b|(?=[a-z!])[^]*<\/script>)/i,
};
