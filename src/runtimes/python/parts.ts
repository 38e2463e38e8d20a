// Puts together what a sandbox is handed. It can fetch nothing for itself.
import guest from './guest.js?raw';

const HARNESS = import.meta.glob<string>('./harness/*.py', { query: '?raw', import: 'default', eager: true });

const FILES = {
  loader: new URL('../../../node_modules/pyodide/pyodide.mjs', import.meta.url),
  glue: new URL('../../../node_modules/pyodide/pyodide.asm.mjs', import.meta.url),
  wasm: new URL('../../../node_modules/pyodide/pyodide.asm.wasm', import.meta.url),
  library: new URL('../../../node_modules/pyodide/python_stdlib.zip', import.meta.url),
};

export interface PythonParts {
  /** An expression: a function that takes `files`, and promises the function that answers requests. */
  script: string;
  files: Record<string, Uint8Array>;
}

/** Pyodide's two modules become part of a plain script, since a sandbox cannot import. */
export async function pythonParts(read: (url: URL) => Promise<Uint8Array>): Promise<PythonParts> {
  const readText = async (url: URL): Promise<string> => new TextDecoder().decode(await read(url));
  const [loader, glue, wasm, library] = await Promise.all([
    readText(FILES.loader),
    readText(FILES.glue),
    read(FILES.wasm),
    read(FILES.library),
  ]);
  const harness = Object.entries(HARNESS).map(([path, text]) => [path.split('/').at(-1), text]);
  const script = `((files) => {
    'use strict';
    ${guest}
    const loader = () => { ${loader.replace(/export\{(\w+) as loadPyodide.*/, 'return $1;')}\n};
    const glue = () => { ${glue.replaceAll('import.meta.url', '""').replace('export default', 'return')}\n};
    return startPython(loader, glue(), ${JSON.stringify(Object.fromEntries(harness))}, files);
  })`;
  return { script, files: { 'pyodide.asm.wasm': wasm, 'python_stdlib.zip': library } };
}
