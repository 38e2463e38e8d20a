function label(tags: string[], note: string | null): string {
  console.log('label');
  console.log(tags.length);

  // Print the tags.
  for (const tag of tags) {
    if (tag.length > 2) {
      console.log('#' + tag);
    } else {
      console.log(tag);
    }
  }
  const hasNote = note !== null;

  console.log('done');
  return hasNote ? note.trim() : '';
}
console.log(label(['a', 'long'], ' hi '));
