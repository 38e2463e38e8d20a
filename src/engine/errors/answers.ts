// How a skipped level is kept among a function's answers.
import type { FunctionNotes } from '../notes';
import { EXCUSES } from './guide';
import type { ErrorLevel, ExcuseId } from './model';

export function skipId(rowId: string, level: ErrorLevel, excuse: ExcuseId): string {
  return `${rowId}/skip/${level}/${excuse}`;
}

export function excuseFor(
  answers: FunctionNotes['answers'],
  rowId: string,
  level: ErrorLevel,
): ExcuseId | undefined {
  return Object.values(EXCUSES).find(({ id }) => answers?.[skipId(rowId, level, id)])?.id;
}
