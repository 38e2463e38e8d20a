/** Gathers items and hands them on together: the first at once, the rest at most once in each interval. */
export class Batcher<T> {
  readonly #deliver: (items: T[]) => void;
  readonly #interval: number;
  #items: T[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #delay = 0;

  constructor(interval: number, deliver: (items: T[]) => void) {
    this.#interval = interval;
    this.#deliver = deliver;
  }

  add(item: T): void {
    this.#items.push(item);
    this.#timer ??= setTimeout(() => this.flush(), this.#delay);
  }

  flush(): void {
    clearTimeout(this.#timer);
    const items = this.#items;
    this.#timer = undefined;
    this.#items = [];
    this.#delay = this.#interval;
    if (items.length > 0) this.#deliver(items);
  }
}
