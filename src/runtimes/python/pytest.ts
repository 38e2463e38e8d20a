import type { Target } from '../../engine/compare/interpreter';
import type { Sample } from '../../engine/compare/model';
import { baseName } from '../../engine/text/paths';
import type { Written } from '../test-file';
import { described, withOddNumbers, type AskPython } from './interpreter';

/** The file is written by harness/pytest_file.py, which runs each test as it goes. */
export async function writePytest(ask: AskPython, target: Target, samples: Sample[]): Promise<Written> {
  const request = {
    target: { ...described(target), file: baseName(target.file.path) },
    samples: samples.map(({ input, run }) => ({ input, endings: run.endings })),
  };
  const answer = await ask(JSON.stringify(request, withOddNumbers));
  const written = JSON.parse(answer) as { text: string; count: number } | { reason: string };
  if ('reason' in written) return written;
  const word = target.name.replace(/\W+/g, '_').replace(/^_+|_+$/g, '') || 'code';
  // The tests must not be saved over the code.
  const name = `test_${word}${request.target.file === `test_${word}.py` ? '_today' : ''}.py`;
  return { ...written, name, command: `pytest ${name}` };
}
