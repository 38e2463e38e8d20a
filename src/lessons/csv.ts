/** Without the byte-order mark, Excel does not read the file as UTF-8. */
export function csvOf(rows: readonly (readonly (string | number)[])[]): string {
  return `\uFEFF${rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}

/** A spreadsheet takes text that starts so for a formula, unless an apostrophe comes first. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = FORMULA.test(value) ? `'${value}` : value;
  // Where Excel's separator is the semicolon, it starts a cell after each one, quoted or not.
  return `"${text.replace(/([;\t\n] *)(?=[=+\-@])/g, "$1'").replaceAll('"', '""')}"`;
}
