import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../../engine/analyser';
import { RenameTracker, withRenames } from './renames';

const analyser = new Analyser(loadReader);
const unit = (name: string, work = 'send') => `function ${name}(a) {\n  if (a) ${work}(a);\n}\n`;

/** The key that `key` has after the file has been through each of `texts`. */
async function follow(key: string, ...texts: string[]): Promise<string> {
  const tracker = new RenameTracker();
  for (const text of texts) {
    const { functions } = await analyser.update({ path: 'a.js', language: 'javascript', text });
    key = tracker.next(text, functions, [key]).get(key) ?? key;
  }
  return key;
}

test('follows a rename, even as the function moves', async () => {
  expect(await follow('ship', unit('ship'), unit('other', 'log') + unit('post'))).toBe('post');
});

test('follows a name that is deleted and typed again', async () => {
  expect(await follow('ship', unit('ship'), '', unit('p'), unit('post'))).toBe('post');
});

test('follows a function when a namesake is put above it', async () => {
  expect(await follow('ship', unit('ship'), unit('ship', 'log') + unit('ship'))).toBe('ship#2');
});

test('stays with a function whose body is edited', async () => {
  expect(await follow('ship', unit('ship'), unit('ship', 'log') + unit('copy'))).toBe('ship');
});

test('does not pass to other code that takes its place, nor to a twin that was there', async () => {
  expect(await follow('ship', unit('ship'), 'function add(a, b) {\n  return a + b;\n}\n')).toBe('ship');
  expect(await follow('ship', unit('ship') + unit('twin'), unit('twin'))).toBe('ship');
});

test('renamed keys can swap', () => {
  const swap = new Map([
    ['a', 'b'],
    ['b', 'a'],
  ]);
  expect(withRenames({ a: 1, b: 2, c: 3 }, swap)).toEqual({ a: 2, b: 1, c: 3 });
});
