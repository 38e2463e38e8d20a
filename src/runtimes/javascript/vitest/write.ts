import { baseName } from '../../../engine/text/paths';
import type { TestWriter } from '../../test-file';
import { IMPORTS, loaderFor } from './loader';
import { OneTest } from './one-test';
import { madePlain } from './plain';
import { subjectOf } from './subject';

const NO_SAMPLES = 'No input was found on which it runs to its end.';
const NOT_PLAIN =
  'It needs more than plain mocks can give it, such as a private field or a callback that is called.';

/** A Vitest file of what the function does today. */
export const writeVitest: TestWriter = async (target, samples, interpreter) => {
  const original = await interpreter.load(target);
  if ('reason' in original) return original;
  await original.close();
  const subject = subjectOf(target);
  if (typeof subject === 'string') return { reason: subject };
  const loaded = await interpreter.load(subject.target);
  if ('reason' in loaded) return { reason: NOT_PLAIN };

  const { file } = target;
  const isAsync = /\basync\b|\bPromise\b|\.(?:then|catch)\(/.test(file.text);
  const tests = new Map<string, string>();
  const needs = new Set<string>();
  const reached = new Set<number>();
  for (const sample of samples) {
    const plain = await madePlain(sample, loaded, subject);
    const id = JSON.stringify(plain?.input);
    if (!plain || tests.has(id) || JSON.stringify(plain.input.receiver).includes('"#')) continue;
    const test = new OneTest(plain, subject, isAsync);
    tests.set(id, test.write(plain.run.lines.filter((line) => !reached.has(line))));
    for (const line of plain.run.lines) reached.add(line);
    for (const name of test.needs) needs.add(name);
  }
  await loaded.close();
  if (tests.size === 0) return { reason: samples.length ? NOT_PLAIN : NO_SAMPLES };

  const source = baseName(file.path);
  const name = `${source.replace(/\.\w+$/, '')}.${target.name}.test.js`.replace(/[^\w.-]+/g, '-');
  const heading = `// What ${target.name} in ${source} does today, on inputs that reach its branches.\n// Keep this file beside ${source}.`;
  const parts = [`${heading}\n${IMPORTS}`, ...tests.values(), loaderFor(file, subject, [...needs])];
  return { name, text: `${parts.join('\n\n')}\n`, count: tests.size, command: `npx vitest run ${name}` };
};
