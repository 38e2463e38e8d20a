// An author's changes to the lists of lessons and steps.
import type { FunctionId } from '../../../engine/text/source';
import { builtInFor, languageOfClass, originalId } from '../../../lessons/built-in';
import { lessonOf, openLesson, withLesson } from '../../../lessons/course';
import type { Course, Lesson, Step } from '../../../lessons/model';
import { randomId } from '../../../workspace/storage/format';
import type { MenuEntry } from '../../kit/types';
import { analysis, notices, workspace } from '../../state';
import { untitledFile } from '../../state/new-workspace';
import { classroom } from '../classroom.svelte';
import { chosenLanguage } from '../open';
import { moved, newStep, STEP_KINDS } from './drafts';

function selectedFunction(): FunctionId | undefined {
  return analysis.selected && { path: workspace.path ?? '', key: analysis.selected.key };
}

export function lessonAdditions(): MenuEntry[] {
  const language = languageOfClass(classroom.course.lessons, chosenLanguage() ?? 'javascript');
  const used = classroom.lessons.map(({ id }) => originalId(id));
  const unused = builtInFor(language).filter(({ id }) => !used.includes(originalId(id)));
  return [
    { label: 'A lesson on my own code', onselect: addOwnLesson },
    ...(unused.length > 0 ? [{ heading: 'Built in' }] : []),
    ...unused.map(({ id, title, minutes }) => ({
      label: title,
      hint: `${minutes} min`,
      onselect: () => addLesson(id),
    })),
  ];
}

function addLesson(entry: Lesson | string): void {
  classroom.rearrange(({ lessons }) => ({ lessons: [...lessons, entry], open: lessons.length }));
}

function addOwnLesson(): void {
  addLesson({ id: randomId(), title: 'New lesson', files: [], steps: [newStep('tell', undefined)] });
  workspace.update({ files: [untitledFile()] });
}

export function moveLesson(to: number): void {
  classroom.update({ lessons: moved(classroom.course.lessons, classroom.lessonIndex, to), open: to });
}

export function removeLesson(): void {
  const { lessonIndex: index, lesson, packed } = classroom;
  const removed = packed.lessons.slice(index, index + 1);
  classroom.rearrange(({ lessons }) => ({ lessons: lessons.toSpliced(index, 1) }));
  offerUndo(lesson.title, ({ lessons }) => {
    const others = lessons.filter((entry) => lessonOf(entry).id !== lesson.id);
    return { lessons: others.toSpliced(index, 0, ...removed), open: index };
  });
}

export function stepAdditions(): MenuEntry[] {
  return (Object.keys(STEP_KINDS) as Step['kind'][]).map((kind) => {
    const { label, description } = STEP_KINDS[kind];
    return { label, description, onselect: () => addStep(kind) };
  });
}

function addStep(kind: Step['kind']): void {
  const place = classroom.stepIndex + 1;
  classroom.editLesson({
    steps: classroom.lesson.steps.toSpliced(place, 0, newStep(kind, selectedFunction())),
  });
  classroom.showStep(place);
}

export function moveStep(to: number): void {
  classroom.editLesson({ steps: moved(classroom.lesson.steps, classroom.stepIndex, to) });
  classroom.showStep(to);
}

export function removeStep(): void {
  const { lesson, step, stepIndex } = classroom;
  classroom.editLesson({ steps: lesson.steps.toSpliced(stepIndex, 1) });
  offerUndo(step.title, (course) => {
    const its = { ...course, open: course.lessons.findIndex((entry) => lessonOf(entry).id === lesson.id) };
    return its.open < 0
      ? {}
      : withLesson(its, { steps: openLesson(its).steps.toSpliced(stepIndex, 0, step) });
  });
}

function offerUndo(title: string, restore: (course: Course) => Partial<Course>): void {
  const { id } = workspace;
  notices.undoable(`Removed “${title}”.`, () => workspace.id === id && classroom.rearrange(restore));
}

/** Each preview starts afresh, at the step that is being written. */
export function preview(): void {
  const { lesson, stepIndex } = classroom;
  classroom.rearrange(() => ({ role: 'preview', work: { [lesson.id]: { step: stepIndex, answers: {} } } }));
}
