interface Settings { indent?: number }
function print(lines: string[], indent: Settings['indent'] = 2): number {
  console.log('print');
  console.log(lines.length);

  // Indent the lines.
  for (const line of lines) {
    if (line.length > 0) {
      console.log(' '.repeat(indent) + line);
    } else {
      console.log('');
    }
  }

  console.log('done');
  return lines.length;
}
print(['a', '']);
