import type { FileSurvey, FunctionSummary } from '../survey/model';
import { notesOn, ownValue, type FunctionNotes, type Notes } from '../verdict/notes';
import { healthOf, type Health } from './health';
import type { ReportRequest } from './model';

export function overruledHealth({ files, notes, profile, histories }: ReportRequest): Health {
  const surveys = files.map(({ survey }) => (notes ? overruled(survey, notes) : survey));
  return healthOf(surveys, profile, histories);
}

/** The survey with the user's verdicts in place of the computed ones. */
export function overruled(survey: FileSurvey, notes: Notes): FileSurvey {
  if (!ownValue(notes.functions, survey.path)) return survey;
  const functions = survey.functions.map((summary) =>
    rejudged(summary, notesOn(notes, survey.path, summary.key)),
  );
  return { ...survey, functions };
}

function rejudged(summary: FunctionSummary, { override, note }: FunctionNotes): FunctionSummary {
  const { judgement } = summary;
  if (!judgement || !override || override === judgement.verdict) return summary;
  const headline = `Overruled from ${judgement.verdict.toLowerCase()}${note ? `: ${note}` : ''}`;
  return { ...summary, judgement: { ...judgement, verdict: override, headline } };
}
