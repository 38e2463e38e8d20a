// The ways into a course. Each makes or reopens a workspace, and overwrites none.
import { isLessonLanguage, type LessonLanguage } from '../../lessons/built-in';
import { selfStudyIn, startCourse, startingCode } from '../../lessons/course';
import { readLessonFile } from '../../lessons/lesson-file';
import type { Course, Syllabus } from '../../lessons/model';
import type { Workspace } from '../../workspace/model';
import { asNewWorkspace, randomId } from '../../workspace/storage/format';
import { causeOf } from '../kit/cause';
import { analysis, notices, preferences, workspace } from '../state';
import { openSaved } from '../workspaces/actions';
import { saving } from '../workspaces/saving.svelte';
import { newStep } from './author/drafts';
import { classroom } from './classroom.svelte';

/** The workspace that keeps one's progress through the built-in lessons. */
const SELF_STUDY = 'lessons';

export function isSelfStudy(): boolean {
  return saving.openId === SELF_STUDY;
}

export async function selfStudy(): Promise<Workspace | undefined> {
  // Without a record that can be read, there is no progress to show.
  return isSelfStudy() ? workspace.current : saving.library.load(SELF_STUDY).catch(() => undefined);
}

export function chosenLanguage(): LessonLanguage | undefined {
  return isLessonLanguage(preferences.lessonLanguage) ? preferences.lessonLanguage : undefined;
}

export async function openBuiltIn(id: string, language: LessonLanguage): Promise<void> {
  const syllabus = selfStudyIn(language);
  const isStored = (await saving.library.list()).some((row) => row.id === SELF_STUDY);
  if (!isStored) saving.open({ ...startCourse(syllabus, 'learner'), id: SELF_STUDY });
  else if (!(await openSaved(SELF_STUDY))) openCourse(syllabus, 'learner');
  classroom.rearrange(() => ({ lessons: syllabus.lessons, open: syllabus.lessons.indexOf(id) }));
}

export function openCourse(syllabus: Syllabus, role: Course['role']): void {
  saving.open(asNewWorkspace(startCourse(syllabus, role)));
}

export async function openLessonFile(file: File): Promise<boolean> {
  try {
    openCourse(await readLessonFile(file), 'learner');
    return true;
  } catch (error) {
    notices.fail(causeOf(error));
    return false;
  }
}

/** It starts with a prediction on the selected function, and the teacher's note on that as the reveal. */
export function authorFromWorkspace(): void {
  const { current, files, profile, path = '' } = workspace;
  const focus = analysis.selected && { path, key: analysis.selected.key };
  const first = {
    ...newStep(focus ? 'predict' : 'tell', focus),
    after: focus && workspace.notesOn(focus).note,
  };
  const lesson = { id: randomId(), title: current.name, files: startingCode(files), profile, steps: [first] };
  openCourse({ title: `${current.name} (class)`, lessons: [lesson] }, 'author');
}
