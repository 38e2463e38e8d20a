import { expect, test } from 'vitest';
import { detectLanguage, languageOfFile } from './language';

test.each([
  ['rust', 'fn area(w: u32) -> u32 {\n    w * w\n}'],
  ['go', 'func area(w int) int {\n\treturn w * w\n}'],
  ['go', 'if err != nil {\n\treturn err\n}'],
  ['javascript', 'function area(w) {\n  return w * w;\n}'],
  ['javascript', 'const area = (w) => w * w;'],
  ['javascript', 'function Row({ name }) {\n  return <li>{name}</li>;\n}'],
  ['javascript', 'if (user) {\n  if (user.active) {\n    notify(user);\n  }\n}'],
  ['javascript', 'function show($el) {\n  var $row = $el.parent();\n  $row.show();\n}'],
  ['typescript', 'function area(w: number) {\n  return w * w;\n}'],
  ['typescript', 'private total(order: Order): Money {\n  return this.sum(order.lines);\n}'],
  ['typescript', 'function total(order: Order) {\n  return order.sum;\n}'],
  ['tsx', 'function Row({ name }: Props) {\n  return <li>{name}</li>;\n}'],
  ['python', 'def area(w):\n    return w * w'],
  ['python', '    for row in rows:\n        total += row'],
  ['python', 'def f(x):\n    """Return the thing that we were asked to return, if any."""\n    return x'],
  ['java', 'public int area(int w) {\n    return w * w;\n}'],
  ['c', 'int area(int w) {\n    return w * w;\n}'],
  ['cpp', 'int sum(const std::vector<int>& all) {\n    return all[0];\n}'],
  ['cpp', 'TEST(Area, IsSquare) {\n  EXPECT_EQ(4, Area(2));\n}'],
  ['cpp', 'void Close() {\n  file_->Flush();\n}'],
  ['csharp', 'public int Area(int w)\n{\n    return w * w;\n}'],
  ['kotlin', 'fun area(w: Int): Int {\n    return w * w\n}'],
  ['swift', 'func area(of w: Int) -> Int {\n    return w * w\n}'],
  ['ruby', 'def area(w)\n  w * w\nend'],
  ['php', 'function area($w) {\n    return $w * $w;\n}'],
  ['php', '<!doctype html>\n<?php echo $title; ?>'],
  ['svelte', '<script>\n  let count = $state(0);\n</script>\n<p>{count}</p>'],
  ['vue', '<template><p>{{ count }}</p></template>\n<script>\nexport default {};\n</script>'],
  ['html', '<!DOCTYPE html>\n<script>start();</script>'],
  ['python', '#!/usr/bin/env -S python3.12 -u\nmain()'],
])('%s: %j', (language, text) => {
  expect(detectLanguage(text)).toBe(language);
});

test.each([
  '',
  'hello',
  'We should let the function return early if the user is null; otherwise, for each order, we try again.\nThat is what the class was made for, in the end.',
  'Shopping list:\n- eggs\n- flour\n',
  '{\n  "name": "untangle",\n  "private": true\n}',
  '.card {\n  color: red;\n  margin: 0;\n}',
  'SELECT name\nFROM users\nWHERE id = 1;',
  '#!/bin/sh\nif true; then exit; fi',
])('no language: %j', (text) => {
  expect(detectLanguage(text)).toBeUndefined();
});

test.each([
  ['src/MAIN.RS', '', 'rust'],
  ['list.h', 'typedef struct list list;\nint list_size(const list *self);', 'c'],
  ['list.h', 'class List {\n public:\n  int size() const;\n};', 'cpp'],
  ['empty.h', '', 'c'],
  ['bin/deploy', '#!/usr/bin/ruby\n', 'ruby'],
  ['v1.py/notes', 'def f(): pass', undefined],
])('the file %s', (path, text, language) => {
  expect(languageOfFile(path, text)).toBe(language);
});
