// A constant that differs between copies becomes a parameter only where a variable means the same.
import { expect, it } from 'vitest';
import { extractDuplicate } from '../../src/engine/techniques/rules/extract-duplicate';
import { rewriteWith } from '../testing';

const AROUND = {
  go: ['const ONE int = 1\nconst TWO int = 2\nfunc subject(n int) {', '}'],
  rust: ['const ONE: u8 = 1;\nconst TWO: u8 = 2;\nfn subject(n: u8) {', '}'],
  java: ['class Main {\nstatic final int ONE = 1, TWO = 2;\nvoid subject(char n) {', '}\n}'],
};

it.each([
  ['go', 'var row [@]int; log(row)', false],
  ['go', 'log(n * @)', true],
  ['rust', 'const STEP: u8 = @ + 1; log(STEP)', false],
  ['rust', 'log(n * @)', true],
  ['java', 'log(n > 5 ? @ : n)', false],
  ['java', 'final int first = @; byte low = first', false],
  ['java', 'log(n * @)', true],
] as const)('%s: %s', async (language, statement, isPassed) => {
  const copy = (value: string): string =>
    `  if (n > 0) {\n    ${statement.replace('@', value)};\n    if (n > 9) {\n      warn(n, n + n);\n    }\n    show(n, n * n);\n  }`;
  const [opening, closing] = AROUND[language];
  const text = [opening, copy('ONE'), '  pause();', copy('TWO'), closing, ''].join('\n');
  const { sketch, declined } = await rewriteWith(extractDuplicate, language, text);
  if (isPassed) expect(sketch?.exact).toBe(true);
  else expect(declined).toContain('The copies differ in `ONE` and `TWO`');
});
