import { expect, test } from 'vitest';
import { detectLanguage, languageOfPath } from './language';
import { unreadLanguageOf, unreadOf } from './unread';

test.each([
  ['SQL', 'SELECT name, COUNT(*)\nFROM orders o\nWHERE o.paid = 1\nGROUP BY name;'],
  ['SQL', 'select * from users where id = 1'],
  ['SQL', 'CREATE TABLE a (\n  id INT PRIMARY KEY\n);'],
  ['Shell', '#!/usr/bin/env bash\nls'],
  ['Shell', 'deploy() {\n  if [ -z "$1" ]; then\n    echo "none"\n    return 1\n  fi\n}'],
  ['PowerShell', 'function Go($a) {\n  if ($a -eq 1) { Write-Host "one" }\n}'],
  ['Perl', 'sub total {\n  my ($a, $b) = @_;\n  my $sum = $a + $b;\n  return $sum;\n}'],
  [
    'Lua',
    'local function sum(t)\n  local s = 0\n  for _, v in ipairs(t) do\n    s = s + v\n  end\n  return s\nend',
  ],
  ['R', 'mean2 <- function(x) {\n  if (length(x) == 0) return(NA)\n  sum(x) / length(x)\n}'],
  ['MATLAB', 'function y = twice(x)\n  for i = 1:10\n    y = 2 * x;\n  end\nend'],
  ['Haskell', 'twice :: Int -> Int\ntwice x = 2 * x'],
  ['HTML', '<div class="a">\n  <p>Hello</p>\n</div>'],
  ['CSS', '.card {\n  color: red;\n  margin: 0;\n}'],
  ['JSON', '{\n  "name": "shop",\n  "private": true\n}'],
])('%s is named', (name, text) => {
  expect(unreadLanguageOf(text)).toBe(name);
});

test.each([
  'def load(db):\n    return db.run("""\n    SELECT a FROM b GROUP BY a\n    """',
  'function broken(a) {\n  if (a) return a +* 2;\n',
  'var names = from p in people\n  select p.Name;\nvar ages = from p in people select p.Age;',
  '<?php\necho $a;\necho $b;\nif ($a) {',
  'Dear team, the build was late again on Tuesday.',
])('broken code and prose are not: %j', (text) => {
  expect(unreadLanguageOf(text)).toBeUndefined();
});

test('a GitHub address gets the way to its zip, but not code that has one', () => {
  for (const address of [
    'https://github.com/a/b/tree/main\n',
    'github.com/a/b',
    'git clone git@github.com:a/b.git',
  ])
    expect(unreadOf(address)?.advice).toContain('Download ZIP');
  expect(unreadOf('import "github.com/a/b"')).toBeUndefined();
});

test('an Arduino sketch is C++', () => {
  expect(languageOfPath('Blink.ino')).toBe('cpp');
  expect(detectLanguage('void loop() {\n  digitalWrite(13, HIGH);\n  delay(1000);\n}')).toBe('cpp');
});
