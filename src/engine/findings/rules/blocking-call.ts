import type { Call, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { enclosing, findAll } from '../../outline/walk';
import { isScript } from '../../patterns/entry-points';
import { linesOf, named, type Site } from '../../patterns/site';
import { callMatches, callOn, dottedPath } from '../../semantics/call-paths';
import { effectsIn } from '../../semantics/effects';
import { parameterNames } from '../../semantics/names';
import { saying } from '../../text/names';
import { code } from '../../text/prose';
import type { FindingRule } from '../rule';

export const blockingCall: FindingRule = {
  id: 'blocking-call',
  title: 'Blocking call',
  explanation:
    'Async code shares one thread among many tasks, on the promise that none of them waits while holding it. One synchronous read or sleep stops them all.',
  remedy: 'Use the async form of the call, and await it.',
  notWhen: 'It runs once at start-up, or in a command that does one thing at a time.',
  example: {
    language: 'python',
    code: `async def poll(job):
    while not await job.done():
        time.sleep(1)`,
  },
  weight: 7,
  inFunction(site) {
    const { outline, fn, facet } = site;
    if (isScript(outline)) return [];
    const calls = findAll(fn, 'call').filter(
      (call) =>
        enclosing(call, 'function')?.isAsync &&
        !isAwaited(call) &&
        !callMatches(outline, call, facet.neverBlocking),
    );
    return (facet.blocking ?? []).flatMap(([pattern, instead]) => {
      const blocking = calls.filter(
        (call) => callMatches(outline, call, pattern) || pattern.test(readFrom(call)),
      );
      const names = blocking.map((call) =>
        call.callee ? textOf(outline, call.callee).replace(/\s/g, '') : call.name,
      );
      if (!blocking.length) return [];
      const text = `${code(fn.name)} is async, but waits on ${named(names)} without letting other tasks run.`;
      return {
        about: names[0] ?? '',
        text,
        lines: linesOf(outline, blocking),
        remedy: `Use ${instead}.`,
        size: blocking.length,
        isMinor: blocking.every((call) => isChore(site, call)),
      };
    });
  },
};

const serves = saying('req|request|res|response|ctx|routes|controllers|handlers|middleware');

/** Most of a program's work on files and processes is done at start-up or in commands, where nothing else waits. */
function isChore({ outline, fn }: Site, call: Call): boolean {
  const isLocalWork = effectsIn(outline, call).some(({ kind }) => kind === 'file' || kind === 'process');
  return isLocalWork && ![outline.path, ...parameterNames(fn)].some(serves);
}

/** `LoadAsync().Result`, where a property of the result is what waits. */
function readFrom(call: Call): string {
  return call.parent?.kind === 'member' && !callOn(call) ? dottedPath(call.parent) : '';
}

/** Also when the wait comes at the end of a chain that the call starts. */
function isAwaited(call: Node): boolean {
  let above = call.parent;
  while (above?.kind === 'member' || above?.kind === 'call') above = above.parent;
  return above?.kind === 'suspend' && above.children[0]?.start === call.start;
}
