import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';

/** What a transaction throws once the browser has closed its connection. */
const DEAD_CONNECTION = new Set(['InvalidStateError', 'UnknownError']);

/** Opening waits for ever while another tab blocks it. */
const OPEN_LIMIT = 5_000;

/** The IndexedDB store. It opens on first use, and again if its connection dies. */
export class Connection {
  #use: UseStore | undefined;

  /** Runs `work` as one transaction: all of it is stored, or none. It may await requests, and nothing else. */
  async transact<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => Promise<T>): Promise<T> {
    try {
      return await this.#attempt(mode, work);
    } catch (error) {
      if (!(error instanceof Error && DEAD_CONNECTION.has(error.name))) throw error;
      this.#use = undefined;
      return this.#attempt(mode, work);
    }
  }

  #attempt<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => Promise<T>): Promise<T> {
    const use = (this.#use ??= createStore('untangle', 'workspaces'));
    return new Promise((resolve, reject) => {
      let overdue = false;
      const timer = setTimeout(() => {
        overdue = true;
        reject(new DOMException('The database did not open.', 'TimeoutError'));
      }, OPEN_LIMIT);
      const start = (store: IDBObjectStore): void => {
        clearTimeout(timer);
        if (!overdue) resolve(complete(store, work));
      };
      use(mode, start).catch(reject);
    });
  }
}

async function complete<T>(store: IDBObjectStore, work: (store: IDBObjectStore) => Promise<T>): Promise<T> {
  const { transaction } = store;
  transaction.db.onversionchange = () => transaction.db.close();
  const ended = promisifyRequest(transaction).then(
    () => true,
    () => false,
  );
  try {
    const result = await work(store);
    if (await ended) return result;
    throw new DOMException('The write was abandoned.', 'AbortError');
  } catch (error) {
    const cause = transaction.error ?? error;
    abandon(transaction);
    throw cause;
  }
}

function abandon(transaction: IDBTransaction): void {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
}
