import { promisifyRequest } from 'idb-keyval';
import * as v from 'valibot';
import { Connection } from './connection';
import { checkVersion, FormatError } from './format';
import type { Difference, StoredPart } from './parts';

export const headSchema = v.object({
  version: v.number(),
  /** New with each edit. A tab may write only on top of the revision that it last saw. */
  revision: v.string(),
  savedAt: v.pipe(v.number(), v.finite()),
  name: v.string(),
  fileCount: v.number(),
});

/** The small record by which a workspace is listed. */
export type Head = v.InferOutput<typeof headSchema>;

/** All that is stored of one workspace, as found. */
export interface RawRecord {
  head: unknown;
  parts: StoredPart[];
}

export interface Change extends Difference {
  id: string;
  /** Absent when only the view has changed. */
  head?: Head;
  /** The revisions that it can be laid on. */
  bases: string[];
  /** It holds every part, so it needs nothing beneath it. */
  whole: boolean;
}

export type Outcome = 'saved' | 'conflict' | 'missing';

const HEAD = 'workspace:';
const LAST_OPENED = 'last-opened';
const PUTS_PER_TURN = 50;

const partPrefix = (id: string): string => `part:${id}:`;

/** Every key that starts with `prefix`, whose last character is a colon. */
const under = (prefix: string): IDBKeyRange =>
  IDBKeyRange.bound(prefix, `${prefix.slice(0, -1)};`, false, true);

export function readHead(head: unknown, subject: string): Head {
  checkVersion(v.is(v.object({ version: v.unknown() }), head) ? head.version : undefined, subject);
  if (!v.is(headSchema, head))
    throw new FormatError('damaged', `${subject} is damaged: its heading cannot be read.`);
  return head;
}

export function nameIn(head: unknown): string {
  return v.is(v.object({ name: v.string() }), head) ? head.name : 'Unnamed workspace';
}

/** The keys and transactions of the database. It does not look inside a part. */
export class Records {
  readonly #connection = new Connection();

  heads(): Promise<[id: string, head: unknown][]> {
    return this.#connection.transact('readonly', (store) => entriesUnder(store, HEAD));
  }

  head(id: string): Promise<unknown> {
    return this.#get(HEAD + id);
  }

  read(id: string): Promise<RawRecord | undefined> {
    return this.#connection.transact('readonly', (store) => readRecord(store, id));
  }

  write(id: string, { head, parts }: RawRecord): Promise<void> {
    return this.#connection.transact('readwrite', async (store) => {
      store.put(head, HEAD + id);
      await putParts(store, id, parts);
    });
  }

  /** Gives back what was removed. */
  remove(id: string): Promise<RawRecord | undefined> {
    return this.#connection.transact('readwrite', async (store) => {
      const record = await readRecord(store, id);
      deleteRecord(store, id);
      return record;
    });
  }

  removeAt(id: string, revision: string): Promise<void> {
    return this.#connection.transact('readwrite', async (store) => {
      const head = await promisifyRequest<unknown>(store.get(HEAD + id));
      if (v.is(headSchema, head) && head.revision === revision) deleteRecord(store, id);
    });
  }

  apply(change: Change): Promise<Outcome> {
    const { id, head } = change;
    return this.#connection.transact('readwrite', async (store) => {
      const outcome = outcomeOf(change, await promisifyRequest<unknown>(store.get(HEAD + id)));
      if (outcome !== 'saved') return outcome;
      if (head) store.put(head, HEAD + id);
      if (change.whole) store.delete(under(partPrefix(id)));
      for (const name of change.deletes) store.delete(partPrefix(id) + name);
      await putParts(store, id, change.puts);
      return outcome;
    });
  }

  async lastOpened(): Promise<string | undefined> {
    const id = await this.#get(LAST_OPENED);
    return typeof id === 'string' ? id : undefined;
  }

  async setLastOpened(id: string): Promise<void> {
    await this.#connection.transact('readwrite', (store) => promisifyRequest(store.put(id, LAST_OPENED)));
  }

  #get(key: string): Promise<unknown> {
    return this.#connection.transact('readonly', (store) => promisifyRequest<unknown>(store.get(key)));
  }
}

function outcomeOf({ head, bases, whole }: Change, stored: unknown): Outcome {
  if (stored === undefined) return whole ? 'saved' : 'missing';
  if (!v.is(headSchema, stored)) return 'conflict';
  if (!head) return 'saved';
  // Its own revision is there if it was stored just as the connection died.
  const follows = [...bases, head.revision].includes(stored.revision);
  return follows && stored.version <= head.version ? 'saved' : 'conflict';
}

async function entriesUnder(store: IDBObjectStore, prefix: string): Promise<[string, unknown][]> {
  const [keys, values] = await Promise.all([
    promisifyRequest(store.getAllKeys(under(prefix))),
    promisifyRequest<unknown[]>(store.getAll(under(prefix))),
  ]);
  return keys.map((key, index) => [String(key).slice(prefix.length), values[index]]);
}

async function readRecord(store: IDBObjectStore, id: string): Promise<RawRecord | undefined> {
  const head = await promisifyRequest<unknown>(store.get(HEAD + id));
  return head === undefined ? undefined : { head, parts: await entriesUnder(store, partPrefix(id)) };
}

function deleteRecord(store: IDBObjectStore, id: string): void {
  store.delete(HEAD + id);
  store.delete(under(partPrefix(id)));
}

/** Waiting for a request now and then lets the page draw, and keeps the transaction open. */
async function putParts(store: IDBObjectStore, id: string, parts: readonly StoredPart[]): Promise<void> {
  for (const [index, [name, value]] of parts.entries()) {
    const request = store.put(value, partPrefix(id) + name);
    if ((index + 1) % PUTS_PER_TURN === 0) await promisifyRequest(request);
  }
}
