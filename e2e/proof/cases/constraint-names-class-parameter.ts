class Table<Row> {
  headers<Key extends keyof Row>(keys: Key[]): number {
    console.log('headers');
    console.log(keys.length);

    // Print the keys.
    for (const key of keys) {
      if (typeof key === 'string') {
        console.log(key.toUpperCase());
      } else {
        console.log('?');
      }
    }

    console.log('done');
    return keys.length;
  }
}
new Table<{ id: number; name: string }>().headers(['id', 'name']);
