function respond(status: 200 | 201, body: string): void {
  console.log(status, body);
}
function save(names: string[], isNew: boolean): number {
  const status = isNew ? 201 : 200;
  console.log('saving', status);

  // Answer for each name.
  for (const name of names) {
    if (name.length > 0) {
      respond(status, name);
    } else {
      console.log('skipped');
    }
  }

  console.log('done');
  return names.length;
}
save(['a', ''], true);
