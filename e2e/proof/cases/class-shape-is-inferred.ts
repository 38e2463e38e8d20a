class Printer {
  count = 0;
  write(lines: string[]): number {
    console.log('writing');
    console.log(lines.length);

    // Number the lines.
    for (const line of lines) {
      if (line.length > 0) {
        console.log(++this.count, line);
      } else {
        console.log('');
      }
    }

    console.log('done');
    return this.count;
  }
}
let output = new Printer();
output.write(['a', '']);
output = { count: 0, write: () => 0 };
console.log(output.write(['b']));
