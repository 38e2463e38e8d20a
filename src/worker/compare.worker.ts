import { expose } from 'comlink';
import { loadReader } from '../../grammars/load';
import { CompareEndpoint } from './compare-endpoint';
import { holdLifeline } from './lifeline';

expose(
  new CompareEndpoint(loadReader, {
    JavaScript: async () =>
      (await import('../runtimes/javascript/interpreter')).createJavaScriptInterpreter(),
    Python: async (page) =>
      (await import('../runtimes/python/interpreter')).createPythonInterpreter((request) =>
        page.askPython(request),
      ),
  }),
);
holdLifeline();
