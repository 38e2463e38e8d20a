import { expect, test } from 'vitest';
import { parseLinterOutput } from './linter-output';

const read = (output: string) =>
  parseLinterOutput(output).map(({ path, line, complaint }) => `${path} ${line} ${complaint}`);

test('golangci-lint', () => {
  const output = `pkg/order.go:12:1: cyclomatic complexity 31 of func \`(*Shop).Ship\` is high (> 30) (gocyclo)
func (s *Shop) Ship(o Order) error {
^
pkg/order.go:90: Function 'loadGlobals' is too long (70 > 60) (funlen)
pkg/order.go:14:2: \`if o.Paid\` has complex nested blocks (complexity: 6) (nestif)
pkg/tax.go:3:5: rate is a global variable (gochecknoglobals)
pkg/tax.go:8:9: Magic number: 42, in <return> detected (mnd)
pkg/tax.go:20: 20-45 lines are duplicate of \`pkg/vat.go:5-30\` (dupl)
6 issues:
* gocyclo: 1`;
  expect(read(output)).toEqual([
    'pkg/order.go 12 complexity',
    'pkg/order.go 90 length',
    'pkg/order.go 14 nesting',
    'pkg/tax.go 3 global',
    'pkg/tax.go 8 magic-value',
    'pkg/tax.go 20 duplication',
  ]);
});

test("ESLint's stylish form, in colour and with Windows paths", () => {
  const output = [
    '\u001b[4mC:\\my shop\\cart.js\u001b[24m',
    "   3:1  \u001b[33mwarning\u001b[39m  Function 'total' has a complexity of 21. Maximum allowed is 20  complexity",
    '  11:9  error    Blocks are nested too deeply (5). Maximum allowed is 4  max-depth',
    '',
    'C:\\my shop\\tax.ts',
    "  1:7  error  'rate' is assigned a value but never used  no-unused-vars",
    '',
    '✖ 3 problems (2 errors, 1 warning)',
  ].join('\r\n');
  expect(read(output)).toEqual([
    'C:/my shop/cart.js 3 complexity',
    'C:/my shop/cart.js 11 nesting',
    'C:/my shop/tax.ts 1 undefined',
  ]);
});

test("ESLint's unix form", () => {
  const output = "/app/a.js:4:1: Function 'f' has too many parameters (7). [Error/max-params]\n\n1 problem";
  expect(read(output)).toEqual(['/app/a.js 4 parameters']);
});

test('clippy, without the places of its notes', () => {
  const output = `warning: this function has too many arguments (9/7)
  --> src/lib.rs:40:1
   |
40 | fn draw(a: u8) {
   |
note: the lint level is defined here
  --> src/lib.rs:1:9
src/main.rs:7:4: warning: this function has too many lines (120/100)`;
  expect(read(output)).toEqual(['src/lib.rs 40 parameters', 'src/main.rs 7 length']);
});

test('Ruff, concise and full', () => {
  const output = `shop.py:41:5: C901 \`dispatch\` is too complex (17 > 10)
PLR0915 Too many statements (61 > 50)
  --> shop.py:90:5`;
  expect(read(output)).toEqual(['shop.py 41 complexity', 'shop.py 90 length']);
});

test('other text gives nothing', () => {
  expect(read('All checks passed!\nSee you at 10:30 tomorrow.\n  3:1  error  no path above')).toEqual([]);
});
