// Runs beside Pyodide, in a place that holds nothing: an empty context in Node, or a sandboxed frame's worker.
// Pyodide is told that this is a bare JavaScript shell, where it expects no network and no files.
/* eslint @typescript-eslint/no-unused-vars: off -- parts.ts joins it to the code that uses it. */

const NOW = Date.UTC(2024, 0, 15, 12);
const MOST_MEMORY = 512 * 2 ** 20;
const PAGE_BYTES = 2 ** 16;
/** Pyodide checks it against its own, though we load no packages. */
const ABI = '2026_0';

/** An empty context has none. Pyodide needs it only for text in ASCII, as our answers are. */
class TextDecoder {
  /** @param {Uint8Array} bytes */
  decode(bytes) {
    let text = '';
    for (let at = 0; at < bytes.length; at += 8192)
      text += String.fromCharCode.apply(null, bytes.subarray(at, at + 8192));
    return text;
  }
}

class TextEncoder {
  /** @param {string} text */
  encode(text) {
    return Uint8Array.from(text, (character) => character.charCodeAt(0));
  }
}

/** @param {Record<string, Uint8Array>} files */
function actAsShell(files) {
  const nothing = () => undefined;
  const shell = {
    WorkerGlobalScope: undefined,
    MessageChannel: undefined,
    TextDecoder: undefined,
    read: nothing,
    load: nothing,
    print: nothing,
    setTimeout: nothing,
    clearTimeout: nothing,
    readbuffer: (path) => files[path.slice(1)].buffer,
    performance: { now: () => 0 },
    // Emscripten asks a shell for random bytes with `head -cN /dev/urandom | base64`.
    os: { system: (_, [, command]) => 'A'.repeat(Math.ceil((Number(/\d+/.exec(command)) * 4) / 3)) },
  };
  for (const [name, value] of Object.entries(shell))
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
}

function fixClock() {
  Date.now = () => NOW;
  Date.prototype.getTimezoneOffset = () => 0;
  for (const part of ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds'])
    Date.prototype[`get${part}`] = Date.prototype[`getUTC${part}`];
}

/** Python takes a refusal as a `MemoryError`. */
function limitMemory() {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * PAGE_BYTES > MOST_MEMORY) throw new RangeError('Out of memory');
    return grow.call(this, pages);
  };
}

/**
 * @param {() => typeof import('pyodide').loadPyodide} loader
 * @param {Function} createPyodideModule
 * @param {Record<string, string>} harness
 * @param {Record<string, Uint8Array>} files
 * @returns {Promise<(request: string) => string>}
 */
async function startPython(loader, createPyodideModule, harness, files) {
  actAsShell(files);
  fixClock();
  limitMemory();
  const python = await loader()({
    indexURL: '/',
    createPyodideModule,
    lockFileContents: { info: { abi_version: ABI }, packages: {} },
    jsglobals: Object.create(null),
    env: { PYTHONHASHSEED: '0', PYTHONDONTWRITEBYTECODE: '1' },
    stdin: () => null,
    stdout: () => undefined,
    stderr: () => undefined,
  });
  python.FS.mkdirTree('/untangle/harness');
  for (const [name, text] of Object.entries(harness)) python.FS.writeFile(`/untangle/harness/${name}`, text);
  return python.runPython(
    'import sys; sys.path.append("/untangle"); from harness.main import answer; answer',
  );
}
