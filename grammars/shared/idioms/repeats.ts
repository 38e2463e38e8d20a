// What the spellings of loops over written values share.
import type { Repeat } from '../../../src/engine/language/idioms/repeats';
import type { ExpressionCode } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import { indented, primary, printed, stacked } from '../../../src/engine/rewrite/code';
import { kindOfLabels } from '../../../src/engine/semantics/keys';
import { sole } from '../../../src/engine/text/collections';
import { commonTypeOf } from './tables';

/** The rows between brackets; those of several values between `inner` ones. */
export function bracketed(
  { rows }: Repeat,
  isTall: boolean,
  open: string,
  close: string,
  inner = '[]',
): ExpressionCode {
  const items = rows.map((row) => sole(row) ?? printed`${inner.charAt(0)}${row}${inner.charAt(1)}`);
  const lines = items.map((item) => printed`${item},`);
  return isTall ? primary`${stacked([open, indented(lines), close])}` : primary`${open}${items}${close}`;
}

/** The type of a loop's one variable, where its values are all strings, or all variables of one type. */
export function itemTypeOf({ columns }: Repeat, subject: Subject): string | undefined {
  const values = sole(columns)?.values ?? [];
  const isPlain = kindOfLabels(values, subject) === 'string' || values.every(({ kind }) => kind === 'name');
  return isPlain ? commonTypeOf(subject, values) : undefined;
}
