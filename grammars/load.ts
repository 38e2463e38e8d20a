import { Language as WasmLanguage, Parser } from 'web-tree-sitter';
import type { Language } from '../src/engine/language/language';
import type { Reader } from '../src/engine/outline/outline';
import type { ParserMemory } from '../src/engine/read/flat-tree';
import { createReader } from '../src/engine/read/reader';
import { NO_GRAMMAR } from './index';

interface LanguageModule {
  wasm: URL;
  language: Language;
}

const MODULES: Record<string, () => Promise<LanguageModule>> = {
  rust: () => import('./rust'),
  go: () => import('./go'),
  typescript: () => import('./typescript'),
  tsx: () => import('./tsx'),
  javascript: () => import('./javascript'),
  python: () => import('./python'),
  java: () => import('./java'),
  c: () => import('./c'),
  cpp: () => import('./cpp'),
  csharp: () => import('./csharp'),
  php: () => import('./php'),
  kotlin: () => import('./kotlin'),
  swift: () => import('./swift'),
  ruby: () => import('./ruby'),
  html: () => import('./html'),
  svelte: () => import('./html'),
  vue: () => import('./html'),
};

const RUNTIME = new URL('../node_modules/web-tree-sitter/tree-sitter.wasm', import.meta.url);

let readWasm = async (url: URL): Promise<Uint8Array> => {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} could not be fetched (${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
};

// Node cannot fetch a file; asking for the module this way keeps it out of the page's bundle.
if (RUNTIME.protocol === 'file:')
  readWasm = (url) => process.getBuiltinModule('node:fs/promises').readFile(url);

let runtime: Promise<ParserMemory> | undefined;
let lastLoad: Promise<unknown> = Promise.resolve();
const parsers = new Map<string, Promise<Parser>>();
const readers = new Map<string, Reader>();

/** Starts the runtime, once. It takes its options as its module, and puts its views of memory on them. */
export function parserMemory(): Promise<ParserMemory> {
  runtime ??= readWasm(RUNTIME).then(async (wasmBinary) => {
    const module = { wasmBinary, locateFile: () => RUNTIME.href };
    await Parser.init(module);
    return module as typeof module & ParserMemory;
  });
  runtime.catch(() => (runtime = undefined));
  return runtime;
}

/** Grammars are fetched side by side, but must be linked into the runtime one after another. */
export function parserFor(wasm: URL): Promise<Parser> {
  const known = parsers.get(wasm.href);
  if (known) return known;
  const parser = Promise.all([readWasm(wasm), parserMemory(), lastLoad]).then(async ([bytes]) => {
    const grammar = await WasmLanguage.load(bytes);
    return new Parser().setLanguage(grammar);
  });
  parsers.set(wasm.href, parser);
  lastLoad = Promise.all([lastLoad, parser.catch(() => parsers.delete(wasm.href))]);
  return parser;
}

/** The language's rules and techniques, without its grammar. */
export async function loadLanguage(id: string): Promise<LanguageModule> {
  const load = Object.hasOwn(MODULES, id) ? MODULES[id] : undefined;
  if (!load) throw new Error(`${NO_GRAMMAR} "${id}".`);
  return load();
}

/** A load that fails is forgotten, so that the next call tries again. */
export async function loadReader(id: string): Promise<Reader> {
  const known = readers.get(id);
  if (known) return known;
  const { wasm, language } = await loadLanguage(id);
  const reader = createReader(await parserFor(wasm), await parserMemory(), language);
  if (!readers.has(id)) readers.set(id, reader);
  return readers.get(id) ?? reader;
}
