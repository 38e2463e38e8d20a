import { lessonOf } from '../../../lessons/course';
import { csvOf } from '../../../lessons/csv';
import type { Course, Lesson, Step, Submission } from '../../../lessons/model';
import { answerTo, workOn } from '../../../lessons/progress';
import { workspaceFileName } from '../../../workspace/storage/workspace-file';
import { download } from '../../kit/download';
import { VERDICTS } from '../../kit/verdicts';
import { markOf, STANDINGS } from './marks.svelte';

const HEADINGS = ['Learner', 'Lesson', 'Step', 'Answer', 'Reason', 'Hints taken', 'Saw the solution'];

/** One row for each learner and question, in every lesson. */
export async function exportTally({ title, lessons, submissions = [] }: Course): Promise<void> {
  const rows = submissions.flatMap((submission) =>
    lessons
      .map(lessonOf)
      .flatMap((lesson) =>
        lesson.steps.filter(({ kind }) => kind !== 'tell').map((step) => rowOf(submission, lesson, step)),
      ),
  );
  download(workspaceFileName(title, '.csv'), csvOf([HEADINGS, ...(await Promise.all(rows))]), 'text/csv');
}

async function rowOf(submission: Submission, lesson: Lesson, step: Step): Promise<(string | number)[]> {
  const work = workOn(submission, lesson);
  const { guess, reason = '', hintsTaken = 0, sawSolution } = answerTo(work, step);
  const mark = markOf(lesson, step, work);
  await mark?.read;
  const answer = mark ? STANDINGS[mark.standing] : guess ? VERDICTS[guess].label : 'No answer';
  return [
    submission.learner,
    lesson.title,
    step.title,
    answer,
    reason,
    hintsTaken,
    sawSolution ? 'Yes' : 'No',
  ];
}
