// A closing tab cannot wait for IndexedDB. It leaves its last change in localStorage, which is written
// at once, and the next visit moves that into the database.
import * as v from 'valibot';
import { randomId } from './format';
import { withName } from './parts';
import { headSchema, type Change, type Records } from './records';

const PREFIX = 'untangle:unsaved:';

const changeSchema: v.GenericSchema<unknown, Change> = v.object({
  id: v.string(),
  head: v.optional(headSchema),
  bases: v.array(v.string()),
  whole: v.boolean(),
  puts: v.array(v.tuple([v.string(), v.unknown()])),
  deletes: v.array(v.string()),
});

const changesSchema = v.pipe(v.string(), v.parseJson(), v.array(changeSchema));

/** About what localStorage takes. */
const MAX_CHARACTERS = 4_000_000;

export class Rescue {
  readonly #key = PREFIX + randomId();
  #isLeft = false;

  /** False if the changes do not fit, or localStorage is blocked. */
  leave(changes: Change[]): boolean {
    try {
      const json = JSON.stringify(changes);
      if (json.length > MAX_CHARACTERS) return false;
      localStorage.setItem(this.#key, json);
      this.#isLeft = true;
      return true;
    } catch {
      return false;
    }
  }

  /** The tab lived on, and the database has caught up. */
  withdraw(): void {
    if (this.#isLeft) localStorage.removeItem(this.#key);
    this.#isLeft = false;
  }
}

/** Stores what closed tabs left behind. Gives the names of the copies that had to be made. */
export async function recover(records: Records): Promise<string[]> {
  const copies: string[] = [];
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(PREFIX))) {
    const changes = v.safeParse(changesSchema, localStorage.getItem(key));
    if (!changes.success) continue;
    for (const change of changes.output) {
      if ((await records.apply(change)) !== 'saved') copies.push(...(await keepAsCopy(records, change)));
    }
    localStorage.removeItem(key);
  }
  return copies;
}

/** Another tab has written since, so the change is laid on a copy. */
async function keepAsCopy(records: Records, { id, head, puts, whole }: Change): Promise<string[]> {
  if (!head) return [];
  const name = `${head.name} (recovered)`;
  const beneath = whole ? [] : ((await records.read(id))?.parts ?? []);
  await records.write(randomId(), { head: { ...head, name }, parts: withName([...beneath, ...puts], name) });
  return [name];
}
