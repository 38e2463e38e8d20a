// Grammars are too large to fetch for everyone, so they are kept apart from the page, as they are used.

/** The tree-sitter runtime is `tree-sitter-HASH.wasm`; a grammar has its name before the hash. */
const GRAMMAR = /tree-sitter-([^/]+)-[\w-]{8}\.wasm$/;

/** What the page can ask of the service worker. */
export type Question = 'missing-grammars' | 'take-over';

/** The same for every version of one grammar, and undefined for any other file. */
export function grammarName(url: string): string | undefined {
  return GRAMMAR.exec(url)?.[1];
}

export class GrammarCache {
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

  /** Fetches the grammar, unless it is already kept. */
  async keep(url: string, signal?: AbortSignal): Promise<void> {
    if (await this.get(url)) return;
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`The server answered ${response.status} for ${grammarName(url)}.`);
    await this.put(url, response);
  }

  async remove(url: string): Promise<void> {
    await (await this.#open()).delete(url, { ignoreVary: true });
  }

  #open(): Promise<Cache> {
    return caches.open(`untangle-grammars-${this.scope}`);
  }
}
