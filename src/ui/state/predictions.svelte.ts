import type { Assessment, FileSurvey } from '../../engine/survey/model';
import type { FunctionId } from '../../engine/text/source';
import type { Course } from '../../lessons/model';
import type { Surveys } from './surveys';
import { workspace } from './workspace.svelte';

/** Keeps back the verdicts that a lesson has yet to ask the learner for. */
class Predictions {
  /** Set by the lessons' code when it has been fetched. Until then a lesson shows no verdict at all. */
  pendingIn = $state.raw<(course: Course) => FunctionId[]>();

  /** As text, so that what rests on it is not redone at every other change to the course. */
  readonly #pending = $derived.by(() => {
    const { course } = workspace;
    return course ? this.pendingIn?.(course).map(nameOf).join('') : '';
  });

  awaits(id: FunctionId): boolean {
    return this.#pending?.includes(nameOf(id)) ?? true;
  }

  sealSurveys(surveys: Surveys): Surveys {
    if (this.#pending === '') return surveys;
    return new Map([...surveys].map(([path, survey]) => [path, this.#sealSurvey(survey)]));
  }

  /** Takes out what the editor shows of a verdict. The panels give way as a whole. */
  sealDetail<Detail extends Assessment>(detail: Detail): Detail {
    if (!this.awaits({ path: detail.path, key: detail.summary.key })) return detail;
    const tints = { essential: [], accidental: [] };
    return { ...detail, sketches: [], further: [], classification: { ...detail.classification, tints } };
  }

  #sealSurvey(survey: FileSurvey): FileSurvey {
    const functions = survey.functions.map((summary) =>
      this.awaits({ path: survey.path, key: summary.key }) ? { ...summary, judgement: undefined } : summary,
    );
    return { ...survey, functions };
  }
}

function nameOf({ path, key }: FunctionId): string {
  return JSON.stringify([path, key]);
}

export const predictions = new Predictions();
