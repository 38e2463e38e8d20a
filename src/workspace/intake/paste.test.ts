import { expect, test } from 'vitest';
import { cleanInPlace, cleanPaste } from './paste';

const LINES = [
  'def total(rows):',
  '    result = 0',
  '',
  ...Array.from({ length: 8 }, (_, index) => `    result += rows[${index}]`),
  '    return result',
];
const CODE = LINES.join('\n');
const FENCE = '```';
const numbered = (gutter: (number: string) => string) =>
  LINES.map((line, index) => (gutter(String(index + 1)) + line).trimEnd()).join('\n');

test.each([
  ['a fence', `${FENCE}python\n${CODE}\n${FENCE}`, ['Markdown fences']],
  ['a fence that is not closed', `~~~\n${CODE}`, ['Markdown fences']],
  [
    'a chat answer',
    `Here's the code:\n\n${FENCE}py\n${CODE}\n${FENCE}\nRun it:\n${FENCE}sh\npython a.py\n${FENCE}\nDone!`,
    ['Markdown fences'],
  ],
  ['cat -n', numbered((number) => `${number.padStart(6)}\t`), ['line numbers']],
  ['right-aligned numbers', numbered((number) => `${number.padStart(2)}  `), ['line numbers']],
  ['left-aligned numbers', numbered((number) => number.padEnd(4)), ['line numbers']],
  ['ragged numbers', numbered((number) => `${number} `), ['line numbers']],
  ['grep -n', numbered((number) => `${number}:`), ['line numbers']],
  ['a bar', numbered((number) => `${number.padStart(2)} | `), ['line numbers']],
  ['numbers with no gap', numbered((number) => number), ['line numbers']],
  ['a gutter copied first', `${LINES.map((_, index) => index + 1).join('\n')}\n${CODE}`, ['line numbers']],
  ['no-break spaces', CODE.replaceAll(' ', '\u00a0'), ['no-break spaces']],
  ['terminal colours', CODE.replace('def', '\x1b[1;34mdef\x1b[0m'), ['terminal colours']],
  ['a zero-width space', CODE.replace('total', '\u200btotal'), ['invisible characters']],
  [
    'all at once',
    `${FENCE}\r\n${numbered((number) => `${number}.\u00a0`)}\r\n${FENCE}`,
    ['Markdown fences', 'no-break spaces', 'line numbers'],
  ],
])('cleans %s', (_, pasted, removed) => {
  expect(cleanPaste(pasted)).toMatchObject({ text: CODE, removed });
});

test.each([
  ['a fence in a docstring', `"""\n${FENCE}python\nimport thing\n${FENCE}\n"""\n`],
  ['a fence in a comment', `/*\n${FENCE}\nlet a = 1;\n${FENCE}\n*/\n`],
  ['a fence in a here-document', `text = <<~DOC\n${FENCE}\nputs 1\n${FENCE}\nDOC\n`],
  ['a no-break space in a string or comment', 'const unit = "5\u00a0kg"; // 5\u00a0kg\n'],
  ['a no-break space in markup', 'const label = <b>5\u00a0kg</b>;\n'],
  ['a no-break space in a regular expression', "text.replace(/\u00a0/g, ' ');\n"],
  ['a no-break space in a string of several lines', 'let help = "Weight:\n  5\u00a0kg";\n'],
  ['a colour in a string', 'print("\x1b[31mred")\n'],
  ['numbered arms', '1 => one(),\n2 => two(),\n3 => three(),\n'],
  ['numbered keys', '1: "a",\n2: "b",\n3: "c"\n'],
  ['a column of numbers', '1\n2\n3\n'],
])('leaves %s alone', (_, code) => {
  expect(cleanPaste(code)).toMatchObject({ text: code, removed: [] });
});

test('a fence names the language', () => {
  expect(cleanPaste(`${FENCE}golang\nx()\n${FENCE}`).language).toBe('go');
});

test('in a file, the code keeps its place', () => {
  expect(cleanInPlace(`${FENCE}js\nrun();\n${FENCE}\n`).text).toBe('     \nrun();\n   \n');
});
