import { expose } from 'comlink';
import { loadReader } from '../../grammars/load';
import { createPythonInterpreter } from '../runtimes/python/interpreter';
import { writePytest } from '../runtimes/python/pytest';
import { CompareEndpoint } from './compare-endpoint';
import { holdLifeline } from './lifeline';

expose(
  new CompareEndpoint(loadReader, {
    JavaScript: {
      start: async () => (await import('../runtimes/javascript/interpreter')).createJavaScriptInterpreter(),
      testWriter: async () => (await import('../runtimes/javascript/vitest/write')).writeVitest,
    },
    Python: {
      start: async (page) => createPythonInterpreter((request) => page.askPython(request)),
      testWriter: async (page) => (target, samples) =>
        writePytest((request) => page.askPython(request), target, samples),
    },
  }),
);
holdLifeline();
