class Queue<T> {
  items: T[] = [];
  drain = (limit: number): number => {
    console.log('draining');
    console.log(limit);

    // Print the first items.
    for (let index = 0; index < limit; index++) {
      if (index < this.items.length) {
        console.log(this.items[index]);
      } else {
        console.log('empty');
      }
    }

    console.log('done');
    return limit;
  };
}
const copy: Queue<string> = { ...new Queue<string>(), items: ['a'] };
copy.drain(1);
