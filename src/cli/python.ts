import { spawn } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import type { Interpreter } from '../engine/compare/interpreter';
import { createPythonInterpreter } from '../runtimes/python/interpreter';
import { pythonParts } from '../runtimes/python/parts';
import { Sandbox, type Place, type Reply } from '../runtimes/python/sandbox';
import program from './python-child.js?raw';

/** With nothing allowed, the permission model refuses all files, processes, threads and add-ons. */
const LEAST_RIGHTS = [
  process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
  '--disallow-code-generation-from-strings',
  '--max-old-space-size=512',
];

function openChild(onReply: (reply: Reply) => void): Place {
  const child = spawn(process.execPath, [...LEAST_RIGHTS, '--eval', program], {
    env: { TZ: 'UTC' },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
  });
  const end = (): void => {
    process.off('exit', end);
    child.kill('SIGKILL');
  };
  process.on('exit', end);
  child.on('message', (reply) => onReply(reply as Reply));
  child.on('error', ({ message }) => onReply({ failure: message }));
  child.on('exit', (code, signal) => onReply({ failure: `Its process ended (${signal ?? code}).` }));
  // An idle Python does not keep the command alive. While it works, the sandbox's timer does.
  child.unref();
  child.channel?.unref();
  return { send: (message) => child.send(message), end };
}

/** Python in a child process, which starts on first use and ends with this one. */
export function pythonInChild(): Interpreter & Pick<Sandbox, 'ask' | 'stop'> {
  const sandbox = new Sandbox({ parts: () => pythonParts(readFile), open: openChild });
  const ask = (request: string): Promise<string> => sandbox.ask(request);
  return { ...createPythonInterpreter(ask), ask, stop: () => sandbox.stop() };
}
