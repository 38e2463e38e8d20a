/** The columns before a line's first sign. */
export function indentOf(line: string): number {
  return Math.max(0, line.replaceAll('\t', '    ').search(/\S/));
}
