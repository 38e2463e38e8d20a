import { expect, test } from 'vitest';
import { fenced, inlineCode, plain, prose, quote, table } from './markup';

test('text stays text', () => {
  expect(plain('<img src=x> ![a](http://b) *c* &amp;')).toBe(
    '&lt;img src=x&gt; !\\[a\\](http\\://b) \\*c\\* &amp;amp;',
  );
  expect(quote('# Title\n\n- item\n1. one\n===')).toBe('> \\# Title\n>\n> \\- item\n> 1\\. one\n> \\===');
  expect(prose('`a<b>_c` is <b>_c_ and ` alone')).toBe('`a<b>_c` is &lt;b&gt;\\_c\\_ and \\` alone');
});

test('code cannot close its own span, fence or cell', () => {
  expect(inlineCode('`a\nb')).toBe('`` `a b ``');
  expect(fenced('```\n<b>\n', 'diff')).toBe('````diff\n```\n<b>\n````');
  expect(table(['A'], [['`a || b`']])).toBe('| A |\n| --- |\n| `a \\|\\| b` |');
});
