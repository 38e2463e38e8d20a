// Grammars and interpreters are too large to fetch for everyone, so they are kept apart from the page, as they are used.

/** The tree-sitter runtime is `tree-sitter-HASH.wasm`; a grammar has its name before the hash. */
const GRAMMAR = /tree-sitter-([^/]+)-[\w-]{8}\.wasm$/;

/** Pyodide's files, QuickJS's, and the chunk that prepares code for it. */
const INTERPRETER =
  /\/(pyodide(?:\.asm)?|python_stdlib|emscripten-module[.\w]*|interpreter)-[\w-]{8}(\.\w+)$/;

/** What the page can ask of the service worker. */
export type Question = 'missing-grammars' | 'take-over';

/** The same for every version of one such file, and undefined for any other file. */
export function onDemandName(url: string): string | undefined {
  return GRAMMAR.exec(url)?.[1] ?? INTERPRETER.exec(url)?.slice(1).join('');
}

export class OnDemandCache {
  /** Copies of Untangle on one host share the browser's caches, so each is named for its folder. */
  constructor(private readonly scope: string) {}

  async urls(): Promise<string[]> {
    return (await (await this.#open()).keys()).map(({ url }) => url);
  }

  async get(url: string): Promise<Response | undefined> {
    return (await this.#open()).match(url, { ignoreVary: true });
  }

  async put(url: string, response: Response): Promise<void> {
    return (await this.#open()).put(url, response);
  }

  /** Fetches the file, unless it is already kept. */
  async keep(url: string, signal?: AbortSignal): Promise<void> {
    if (await this.get(url)) return;
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`The server answered ${response.status} for ${onDemandName(url)}.`);
    await this.put(url, response);
  }

  async remove(url: string): Promise<void> {
    await (await this.#open()).delete(url, { ignoreVary: true });
  }

  #open(): Promise<Cache> {
    return caches.open(`untangle-grammars-${this.scope}`);
  }
}
