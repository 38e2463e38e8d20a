import { expect, it } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { extractCases } from './extract-cases';

const { language, before, after } = extractCases.example;

it('makes a handler of each long arm', async () => {
  const outcome = await rewriteWith(extractCases, language, before);
  expect(outcome.after).toBe(after);
  expect(outcome.sketch).toMatchObject({ exact: true, warnings: [] });
});

it('returns from the handler where the arm broke out of the switch', async () => {
  const text = before.replace('case "save":\n', 'case "save":\n      if (command.dry) break;\n');
  const outcome = await rewriteWith(extractCases, language, text);
  expect(outcome.after).toContain('function runSaveCommand(command) {\n  if (command.dry) return;\n');
});

it('refuses an arm that falls through', async () => {
  const outcome = await rewriteWith(extractCases, language, before.replace('      break;\n', ''));
  expect(outcome.declined).toBe('Its long arms fall through into the next, so none is a handler by itself.');
});

it('refuses arms that share changing variables', async () => {
  const text = before
    .replace('  switch', '  let done = 0, seen = 0;\n  switch')
    .replace(/file.write\(\);|tab.close\(\);/g, 'done++, seen++;')
    .replace(/}\n$/, '  return done / seen;\n}\n');
  expect((await rewriteWith(extractCases, language, text)).declined).toBe(
    'The arms all change `done` and `seen`: give those a type first.',
  );
});
