import { expose } from 'comlink';
import { expect, test, vi } from 'vitest';
import { CompareClient } from './compare-client';
import type { PageSide } from './compare-endpoint';

const file = { path: 'a.js', language: 'javascript', text: '' };
const request = { before: file, after: file };
const forEver = new Promise(() => undefined);

/** Each new worker does the next of these. */
function clientOf(...lives: ((page: PageSide) => unknown)[]) {
  const python = { ask: () => forEver as Promise<string>, stop: vi.fn() };
  const client = new CompareClient({
    spawn() {
      const { port1, port2 } = new MessageChannel();
      const live = lives.shift()!;
      expose({ call: (_method, _args, page: PageSide) => live(page) }, port2);
      return Object.assign(port1, { terminate: () => port1.close() });
    },
    python: () => python,
    patience: { busy: 1, silent: 60_000 },
  });
  return { client, python };
}

test('a stop ends the worker and a busy Python, and the call behind it gets a new worker', async () => {
  const control = new AbortController();
  const { client, python } = clientOf(
    (page) => Promise.all([page.askPython(''), page.tell({ kind: 'ran', runs: 3 })]),
    () => 'second',
  );
  const onProgress = vi.fn(() => control.abort());
  const first = client.compare(request, { signal: control.signal, onProgress });
  const second = client.compare(request);
  await expect(first).rejects.toMatchObject({ name: 'AbortError' });
  expect(onProgress).toHaveBeenCalledWith({ runs: 3 });
  expect(python.stop).toHaveBeenCalledOnce();
  expect(await second).toBe('second');
});

test('a worker that hangs, or cannot load its interpreter, is replaced with a message', async () => {
  const { client, python } = clientOf(
    (page) => Promise.all([page.tell({ kind: 'busy' }), forEver]),
    (page) => Promise.all([page.tell({ kind: 'unavailable', runtime: 'JavaScript' }), forEver]),
  );
  await expect(client.compare(request)).rejects.toThrow('without a pause');
  await expect(client.compare(request)).rejects.toThrow('The JavaScript interpreter could not be loaded');
  expect(python.stop).not.toHaveBeenCalled();
});
