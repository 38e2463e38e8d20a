#!/usr/bin/env node
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { Refusal } from '../workspace/intake/limits';
import { CommandError, HELP, parseCommand, type Command } from './arguments';
import { print, warn } from './output';
import { report } from './report';
import { HOST, serve } from './serve';

async function run(command: Exclude<Command, { name: 'compare' }>): Promise<void> {
  if (command.name === 'report') return report(command);
  if (command.name !== 'serve') return print(command.name === 'help' ? HELP : `${version}\n`);
  const server = await serve(join(dirname(fileURLToPath(import.meta.url)), '../page'), command.port);
  await print(`Untangle is at http://${HOST}:${(server.address() as AddressInfo).port}/\n`);
  await once(server, 'close');
}

async function exitStatus(): Promise<number> {
  try {
    const command = parseCommand(process.argv.slice(2));
    if (command.name === 'compare') return await (await import('./compare')).compare(command);
    await run(command);
    return 0;
  } catch (error) {
    // The reader has had enough, as in `untangle report . | head`.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return 0;
    const isExpected = error instanceof CommandError || error instanceof Refusal;
    await warn(isExpected ? error.message : String(error));
    return isExpected ? 2 : 1;
  }
}

// A failed write is dealt with where it was made.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
process.exit(await exitStatus());
