// What extraction must get right in every language that has the construct.
import { describe, expect, it } from 'vitest';
import { extractFunction } from '../../src/engine/techniques/rules/extract-function';
import { typeAlias } from '../../src/engine/techniques/rules/type-alias';
import { rewriteWith } from '../testing';
import { extractMarked, rewriteMarked } from '../testing-extraction';

/** A method, indented as in its class, whose first statement is to move. */
function pasted(head: string, statement: string): string {
  const [rest, end] = head.endsWith(':') ? ['done()', ''] : ['done();', '    }\n'];
  return `    ${head}\n        ⟦${statement}⟧\n        ${rest}\n${end}`;
}

describe('a method pasted without its class', () => {
  it.each([
    [
      'python',
      'def subject(self, rows):',
      'self.log(rows)',
      'self._log_rows(rows)',
      'def _log_rows(self, rows)',
    ],
    [
      'python',
      '@classmethod\n    def subject(cls, rows):',
      'cls.log(rows)',
      'cls._log_rows(rows)',
      '(cls, rows)',
    ],
    ['javascript', 'subject(rows) {', 'this.log(rows);', 'this.logRows(rows)', '\n    logRows(rows) {'],
    [
      'rust',
      'pub fn subject(&self, rows: u8) {',
      'self.log(rows);',
      'self.log_rows(rows)',
      'log_rows(&self, rows',
    ],
    ['rust', 'pub fn subject(&self, rows: u8) {', 'log(rows);', 'Self::log_rows(rows)', 'fn log_rows(rows'],
    [
      'php',
      'public function subject($rows) {',
      '$this->log($rows);',
      '$this->logRows($rows)',
      'private function',
    ],
    ['php', 'function subject($rows) {', '$this->log($rows);', '$this->logRows($rows)', 'function logRows'],
    [
      'cpp',
      'void subject(int rows) const {',
      'this->log(rows);',
      'log_rows(rows)',
      '    void log_rows(int rows) const',
    ],
  ])('gets a helper that it can call: %s %j', async (language, head, statement, call, declaration) => {
    const { after, sketch } = await rewriteMarked(language, pasted(head, statement));
    expect(after).toContain(call);
    expect(after).toContain(declaration);
    expect(sketch?.exact).toBe(language !== 'cpp');
  });

  it.each([
    ['python', '@staticmethod\n    def subject(rows):', 'log(rows)', 'outside its class'],
    ['javascript', 'subject = (rows) => {', 'this.log(rows);', 'make the helper a method'],
    ['rust', 'fn subject(&self, rows: u8) {', 'self.log(rows);', 'belongs to a trait'],
    ['java', 'public Shop(int rows) {', 'this.size = rows;', '`final` field'],
  ])('gets a draft where the class decides: %s %j', async (language, head, statement, doubt) => {
    const { sketch } = await rewriteMarked(language, pasted(head, statement));
    expect(sketch?.todo.join(' ')).toContain(doubt);
  });

  it.each([
    ['javascript', 'constructor(rows) {\n  ⟦log(rows);⟧\n  super(rows);\n}', 'before `super()`'],
    ['python', 'def subject(self, rows):\n        ⟦self.log(rows)⟧\n        done()', 'Indent the helper'],
    [
      'python',
      '@app.task(bind=True)\ndef subject(self):\n    ⟦self.log()⟧\n    done()',
      'If this is a method',
    ],
  ])('and in %s %j', async (language, before, doubt) => {
    expect(await extractMarked(language, before)).toContain(doubt);
  });

  it('gets no exact alias inside a Rust `impl`', async () => {
    const type = 'HashMap<String, Vec<Option<String>>>';
    const alias = async (self: string) =>
      (
        await rewriteWith(
          typeAlias,
          'rust',
          `fn subject(${self}a: ${type}, b: ${type}) -> ${type} {\n    a\n}\n`,
        )
      ).sketch;
    expect([(await alias(''))?.exact, (await alias('&self, '))?.exact]).toEqual([true, false]);
  });
});

describe('a block that a `return` would leave with its function', () => {
  const ruby = (body: string) =>
    `def subject(rows)\n  rows.each do |row|\n    start\n    ${body}\n  end\n  done\nend\n`;
  const kotlin = (body: string) =>
    `fun subject(rows: List<Int>) {\n  rows.map { row ->\n    start()\n    ${body}\n  }\n  done()\n}\n`;

  it.each([
    ['ruby', ruby('⟦log(row)⟧')],
    ['kotlin', kotlin('⟦log(row)⟧')],
  ])('ends in a plain call in %s', async (language, before) => {
    const { after } = await rewriteMarked(language, before);
    expect(after).toMatch(/^ {4}\w+\(row\)$[^]*log\(row\)/m);
    expect(after).not.toContain('return');
  });

  it('keeps its label at the call, and out of the helper', async () => {
    const before = kotlin('if (row > 1) {\n      ⟦log(row)\n      return@map row⟧\n    }\n    0');
    expect((await rewriteMarked('kotlin', before)).after).toMatch(/return@map \w+\(row\)[^]*return row/);
  });

  it.each([
    ['ruby', ruby('⟦row.each { |cell| return cell if cell }⟧'), 'leaves more than the block'],
    ['ruby', ruby('⟦row.each { |cell| yield cell }⟧'), 'belongs to the method'],
    ['kotlin', kotlin('⟦row.let { if (it > 1) return }⟧'), 'leaves more than the block'],
    ['kotlin', kotlin('⟦row.let { if (it > 1) return@map 0 }⟧'), 'leaves more than the block'],
  ])('is not moved: %s %#', async (language, before, reason) => {
    expect(await extractMarked(language, before)).toContain(reason);
  });
});

it.each([
  [
    'python',
    `
    def subject(rows, tried):
        for row in rows:
            ⟦try:
                if not row:
                    continue
                log(row)
            finally:
                tried += 1⟧
        return tried`,
  ],
  [
    'javascript',
    `
    function subject(rows, tried) {
      for (const row of rows) {
        ⟦try {
          if (!row) continue;
          log(row);
        } finally {
          tried += 1;
        }⟧
      }
      return tried;
    }`,
  ],
])('a result is not returned before a `finally` sets it: %s', async (language, before) => {
  expect(await extractMarked(language, before)).toContain('draft: Return `tried` after the `finally`');
});

it('a PHP helper sets its own local once', async () => {
  const text =
    '<?php\nfunction subject($a) {\n  $x = 1;\n  show($x);\n  $x = $a + 2;\n  show($x);\n  keep($x);\n  done();\n}\n';
  const { after } = await rewriteWith(extractFunction, 'php', text, { lines: [5, 7] });
  expect(after).toMatch(/\(\$a\) \{\n {2}\$x = \$a \+ 2;/);
});
