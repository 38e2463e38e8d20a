function file(shelves: Partial<Record<string, string[]>>, genre: string, titles: string[]): number {
  shelves[genre] ??= [];
  console.log('filing');

  // Shelve the titles.
  for (const title of titles) {
    if (title.length > 0) {
      console.log('shelved', title);
    } else {
      console.log('untitled');
    }
  }
  shelves[genre].push(...titles);

  console.log('done');
  return titles.length;
}
const shelves = {};
file(shelves, 'crime', ['A', '']);
console.log(shelves);
