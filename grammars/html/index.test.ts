import { expect, test } from 'vitest';
import { guardClause } from '../../src/engine/techniques/rules/guard-clause';
import { outlineFor, rewriteWith } from '../testing';

async function functionsIn(language: string, text: string) {
  const { units, lines, syntaxErrors } = await outlineFor(language, text);
  expect(syntaxErrors).toEqual([]);
  return units.map((fn) => `${fn.name}:${lines.lineAt(fn.nameStart)}`);
}

test('reads every script that holds code, and nothing else', async () => {
  const page = [
    '<p>function prose() { 🧵 }</p>',
    '<!-- <script>function old() {}</script> -->',
    '<script type="application/json">{ "a": 1 }</script>',
    '<script src="a.js"></script>',
    '<SCRIPT>function first() {} // note</SCRIPT><script type=module>function second() {}',
    '</script>',
  ];
  expect(await functionsIn('html', page.join('\n'))).toEqual(['first:5', 'second:5']);
});

test('a typed block is TypeScript, an untyped one JavaScript', async () => {
  const typed =
    '<script lang="ts" generics="T extends Array<string>">\n  function pick(row: T): void {}\n</script>\n{#if a}<b />{/if}';
  expect(await functionsIn('svelte', typed)).toEqual(['pick:2']);
  expect((await outlineFor('svelte', typed)).language.id).toBe('typescript');
  expect((await outlineFor('vue', '<script setup>\nconst a = 1;\n</script>')).language.id).toBe('javascript');
});

test('a rewrite changes the script and leaves the markup', async () => {
  const component = (body: string) =>
    `<template><p>{{ a }}</p></template>\n<script>\nexport default {\n  save(form) {\n${body}  },\n};\n</script>\n`;
  const steps = (indent: string) => ['a', 'b', 'c', 'd'].map((step) => `${indent}${step}(form);\n`).join('');
  const { after } = await rewriteWith(
    guardClause,
    'vue',
    component(`    if (form.valid) {\n${steps('      ')}    }\n`),
  );
  expect(after).toBe(component(`    if (!form.valid) {\n      return;\n    }\n${steps('    ')}`));
});
