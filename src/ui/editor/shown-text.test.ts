import { expect, test } from 'vitest';
import { ShownText } from './shown-text';

test('what an editor would alter is shown by a stand-in, and survives deleting and undoing', () => {
  const stored = 'a\r\nb\udcff 😀 c';
  const text = new ShownText();
  const shown = text.of(stored);
  expect(shown).toBe('a␍\nb\uecff 😀 c');
  expect(text.toStored(`x${shown}y`, stored)).toBe(`x${stored}y`);
  expect(text.toStored('', stored)).toBe('');
  expect(text.toStored(shown, '')).toBe(stored);
});

test('a character that only looks like a stand-in stays itself', () => {
  expect(new ShownText().toStored('a␍', 'a')).toBe('a␍');
  const text = new ShownText();
  expect(text.toStored(`${text.of('␍\r')}x`, '␍\r')).toBe('␍\rx');
});
