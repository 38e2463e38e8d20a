import type { Interpreters } from '../engine/compare/interpreter';
import { javaScriptForTests } from './javascript/testing';
import { runtimeOf } from './languages';
import { python } from './python/testing';

export const interpretersForTests: Interpreters = (language) => {
  const runtime = runtimeOf(language);
  return runtime && (runtime === 'Python' ? Promise.resolve(python) : javaScriptForTests());
};
