// These maps are replaced and never changed: a reactive map of thousands of files would cost more than it saves.
import type { FileSurvey } from '../../engine/survey/model';
import type { FileHistory } from '../../engine/survey/rank';

export type Surveys = ReadonlyMap<string, FileSurvey>;

export function withSurveys(known: Iterable<[string, FileSurvey]>, found: readonly FileSurvey[]): Surveys {
  const surveys = new Map(known);
  for (const survey of found) surveys.set(survey.path, survey);
  return surveys;
}

export function withoutPaths(known: Surveys, paths: readonly string[]): Surveys {
  const surveys = new Map(known);
  for (const path of paths) surveys.delete(path);
  return surveys;
}

export function historiesOf(history: Record<string, FileHistory> = {}): ReadonlyMap<string, FileHistory> {
  return new Map(Object.entries(history));
}
