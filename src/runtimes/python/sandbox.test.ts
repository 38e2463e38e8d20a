import { afterEach, expect, test, vi } from 'vitest';
import { Sandbox } from './sandbox';

afterEach(() => void vi.useRealTimers());

/** Its places echo every request but `hang`. */
function echoing(parts = async () => ({ script: '', files: {} })) {
  const log = [];
  const open = (onReply) => {
    log.push('open');
    return {
      send: (message) => message !== 'hang' && onReply({ text: String(message) }),
      end: () => log.push('end'),
    };
  };
  return { log, sandbox: new Sandbox({ parts, open }) };
}

test('a Python that hangs is ended, and the next request gets a new one', async () => {
  vi.useFakeTimers();
  const { log, sandbox } = echoing();
  const answers = Promise.allSettled([sandbox.ask('hang'), sandbox.ask('next')]);
  await vi.runAllTimersAsync();
  expect(await answers).toMatchObject([
    { reason: { message: expect.stringContaining('8 seconds') } },
    { value: 'next' },
  ]);
  expect(log).toEqual(['open', 'end', 'open']);
});

test('stopping rejects what was asked, and starts nothing', async () => {
  const { log, sandbox } = echoing();
  const answer = sandbox.ask('one');
  sandbox.stop();
  await expect(answer).rejects.toThrow('stopped');
  expect(log).toEqual([]);
});

test('files that do not come give the cause, and are asked for again', async () => {
  const parts = vi
    .fn(async () => ({ script: '', files: {} }))
    .mockRejectedValueOnce(new Error('No network.'));
  const { sandbox } = echoing(parts);
  await expect(sandbox.ask('one')).rejects.toThrow('Python could not be started. No network.');
  expect(await sandbox.ask('two')).toBe('two');
});
