type Parsed = { ok: true; value: number } | { ok: false; value: string };
function parse(text: string): Parsed {
  return text === '' ? { ok: false, value: 'empty' } : { ok: true, value: Number(text) };
}
function total(cells: string[]): string {
  console.log('total');

  // Read the cells.
  for (const cell of cells) {
    if (cell.length > 4) {
      console.log('long', cell);
    } else {
      console.log('short', cell);
    }
  }
  const { ok, value } = parse(cells.join(''));

  console.log('done');
  return ok ? value.toFixed(2) : value.toUpperCase();
}
console.log(total(['1', '2']));
