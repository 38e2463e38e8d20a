import type { FileSurvey, FunctionSummary } from './model';

/** The innermost function that holds the line. */
export function functionAtLine({ functions }: FileSurvey, line: number): FunctionSummary | undefined {
  const length = ({ start, end }: FunctionSummary): number => end - start;
  return functions
    .filter((summary) => summary.line <= line && line <= summary.endLine)
    .sort((a, b) => length(a) - length(b))[0];
}
