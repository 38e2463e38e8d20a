import { expect, it } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { extractFunction } from '../../techniques/rules/extract-function';
import { orderIn } from './words';

it.each([
  ['Step 2: now we need to validate the header fields', 'validate header fields'],
  ['Turn the average into a grade', 'turn average into grade'],
  ['Sort the rows so that the newest is first', 'sort rows'],
  ['Check if the user is active', 'check if user is active'],
  ['Adding the fees', 'add fees'],
  ['Merges the rows', 'merge rows'],
  ['Look for runs of samples above the limit.', ''],
  ['Load the users, groups and roles', ''],
  ['Keep the top 3', ''],
  ['If none is given, use the default', ''],
  ['Handle the rest', ''],
  ['Shipping costs', ''],
  ['Order summary', ''],
  ['SortName', ''],
  ['The header is optional here', ''],
  ['TODO: remove this', ''],
  ['total = old(total);', ''],
])('finds the whole order in “%s”, or nothing', (comment, words) => {
  expect(orderIn(comment).join(' ')).toBe(words);
});

function extracted(run: string, names = {}) {
  const closing = run.startsWith('switch') ? '' : '  use(made, total, blanks, result);\n';
  const text = `function format(lines) {\n  go();\n${run}\n${closing}}\n`;
  return rewriteWith(extractFunction, 'javascript', text, { lines: [3, 2 + run.split('\n').length], names });
}

const summing = (name: string, more = '') =>
  `let ${name} = 0;\nfor (const line of lines) {\n  if (line.paid) {\n    ${name} += line.price;${more}\n  }\n}`;

it.each([
  ['computeTotal', summing('total')],
  ['addUpPrices', `// Add up the prices.\n${summing('result')}\n`],
  ['computeTotal', `// Initialise the counter.\n${summing('total')}`],
  ['countBlanks', 'let blanks = 0;\nfor (const line of lines) {\n  if (!line) blanks++;\n}'],
  ['readRows', 'for (const line of lines) {\n  if (line) readRow(line);\n}'],
  ['updateLine', 'for (const line of lines) {\n  line.seen = 1;\n  line.age = 0;\n}'],
  ['validateLines', 'if (!lines.length) throw new Error();\nif (lines.length > 9) throw new Error();'],
  ['listenForClose', "lines.on('close', () => {\n  stop();\n});"],
  ['formatByKind', 'switch (lines.kind) {\n  case 1: return a;\n  default: return b;\n}'],
  ['nameThis', summing('result')],
  ['nameThis', summing('total', ' charge(line);')],
  ['nameThis', '// Check the user.\nif (lines.user) {\n  setPassword(lines);\n  dispatch(error);\n}'],
  ['nameThis', 'const made = lines.first;\nmade.seen = 1;\nsave(made, lines);'],
])('proposes %s for %j', async (name, run) => {
  expect((await extracted(run)).sketch?.helpers.map((helper) => helper.name)).toEqual([name]);
});

it('asks for a name until it has one', async () => {
  const asked = await extracted(summing('result'));
  expect(asked.sketch?.warnings).toEqual([expect.stringMatching(/^Give the helper a name/)]);
  const named = await extracted(summing('result'), { nameThis: 'paidSum' });
  expect(named.sketch?.warnings).toEqual([]);
  expect(named.after).toContain('const result = paidSum(lines);');
});

it('keeps the comment that became the name once, above the helper', async () => {
  const { after } = await extracted(`// Add up the total.\n${summing('total')}`);
  expect(after?.match(/Add up.*\n.*/g)).toEqual(['Add up the total.\nfunction addUpTotal(lines) {']);
});
