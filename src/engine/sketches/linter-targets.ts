import type { Complaint } from '../language/technique';
import { functionAtLine } from '../survey/function-at-line';
import type { FileSurvey, FunctionSummary } from '../survey/model';
import { namesIn, type LinterMessage } from './linter-output';
import type {} from './model';

export interface LintedFunction {
  path: string;
  summary: FunctionSummary;
  complaint: Complaint;
  message: string;
}

/** The functions that the messages are about: each once for each kind of complaint, in the order given. */
export function functionsNamed(
  messages: readonly LinterMessage[],
  surveys: readonly FileSurvey[],
): { found: LintedFunction[]; unplaced: LinterMessage[] } {
  const paths = new Set(messages.map(({ path }) => path));
  const files = new Map([...paths].map((path) => [path, fileFor(path, surveys)]));
  // Pasted code has a made-up name, so the one file there is stands for whichever file is meant.
  const pasted = surveys.length === 1 && ![...files.values()].some(Boolean) ? surveys[0] : undefined;
  const found = new Map<string, LintedFunction>();
  const unplaced: LinterMessage[] = [];
  for (const entry of messages) {
    const survey = files.get(entry.path) ?? pasted;
    const linesApply = survey !== pasted || paths.size === 1;
    const summary =
      survey && (byName(entry, survey) ?? (linesApply ? functionAtLine(survey, entry.line) : undefined));
    if (!summary) {
      unplaced.push(entry);
      continue;
    }
    const { message, complaint = 'complexity' } = entry;
    const key = JSON.stringify([survey.path, summary.key, complaint]);
    if (!found.has(key)) found.set(key, { path: survey.path, summary, complaint, message });
  }
  return { found: [...found.values()], unplaced };
}

/** The linter ran in another folder, so paths are matched from their ends. A tie is no match. */
function fileFor(path: string, surveys: readonly FileSurvey[]): FileSurvey | undefined {
  const parts = path.split('/').reverse();
  const [best, second] = surveys
    .filter((survey) => survey.path.endsWith(parts[0] ?? ''))
    .map((survey) => ({ survey, shared: sharedParts(parts, survey.path.split('/').reverse()) }))
    .sort((a, b) => b.shared - a.shared);
  return best && best.shared > (second?.shared ?? 0) ? best.survey : undefined;
}

/** Counts a half more when nothing is left of either path, so that `a.go` prefers `a.go` to `x/a.go`. */
function sharedParts(a: string[], b: string[]): number {
  const differsAt = a.findIndex((part, index) => part !== b[index]);
  if (differsAt >= 0) return differsAt;
  return a.length + (a.length === b.length ? 0.5 : 0);
}

/** A name holds even when lines have moved since the linter ran. Only a complaint quotes the function itself. */
function byName(entry: LinterMessage, { functions }: FileSurvey): FunctionSummary | undefined {
  const names = entry.complaint ? namesIn(entry) : [];
  const distance = ({ line }: FunctionSummary): number => Math.abs(line - entry.line);
  return functions.filter(({ name }) => names.includes(name)).sort((a, b) => distance(a) - distance(b))[0];
}
