function logAll(prefix) {
  console.log('log');
  console.log(prefix);

  // Print the other arguments.
  for (let index = 1; index < 3; index++) {
    const read = () => arguments[index];
    if (read() === undefined) {
      console.log(prefix, 'missing');
    } else {
      console.log(prefix, read());
    }
  }

  console.log('done');
  return prefix.length;
}
logAll('>', 'first');
logAll('>>', 'first', 'second');
